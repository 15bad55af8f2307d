#pragma once

#include "core/data/catalog.h"
#include "core/data/plant_time.h"
#include "core/data/records.h"
#include "core/workflow/open_workspace.h"

namespace lg {

/// Putting things right afterwards. All of it is records, which sync, and removes nothing.

/// Throws an Error if the name is empty or taken.
void renameDataset(Workspace& workspace, const Dataset& dataset, const QString& name,
                   const QString& person);
void retireDataset(Workspace& workspace, const Dataset& dataset, bool retired,
                   const QString& person);

// These take a name for all of its versions, or "name@2" for one.
void renameModel(Workspace& workspace, const QString& model, const QString& name,
                 const QString& person);
void retireModel(Workspace& workspace, const QString& model, bool retired, const QString& person);

/// Hides what the import added, or shows it again. Returns what to tell the user.
QString undoImport(Workspace& workspace, qint64 id, bool undone, const QString& person);

/// How the Operate page works for a dataset: "scan-pattern" and "release".
SettingList operateSettings();
/// Records those that are given. Throws a UsageError if one is wrong.
void setOperateSettings(Workspace& workspace, const Dataset& dataset, const SettingValues& values,
                        const QString& person);

PlantTime plantTimeOf(Workspace& workspace);
/// What is empty stays as it is. Throws a UsageError if either is wrong.
PlantTime setPlantTime(Workspace& workspace, const QString& zone, const QString& shifts,
                       const QString& person);

/// Oldest first.
std::vector<ImportRecord> importsOf(Workspace& workspace);

} // namespace lg
