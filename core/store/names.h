#pragma once

#include "core/data/plant_time.h"
#include "core/data/settings.h"
#include "core/store/workspace.h"

#include <QHash>

namespace lg {

/// What people have set for a dataset or a model, as records: "name", "retired", and a dataset's
/// options. With no `model` it is for the dataset; else that is a ModelInfo's UUID.
void appendSetting(Workspace& workspace, const QString& dataset, const QString& model,
                   const QString& key, const QString& value, const QString& person);

/// The zone is this computer's until somebody has set one.
PlantTime loadPlantTime(Workspace& workspace);
/// It holds for the whole workspace, which must have a dataset to file it under.
void appendPlantTime(Workspace& workspace, const PlantTime& time, const QString& person);

struct StoredSettings
{
    /// The values that stand, by the dataset's name and by the model's UUID.
    QHash<QString, SettingValues> ofDatasets;
    QHash<QString, SettingValues> ofModels;
    /// Every name that a dataset was ever given, with the dataset.
    QHash<QString, QString> aliases;
};

StoredSettings loadSettings(Workspace& workspace);

} // namespace lg
