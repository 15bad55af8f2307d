#pragma once

#include "core/data/progress.h"
#include "core/data/records.h"
#include "core/data/series.h"
#include "core/store/workspace.h"

#include <memory>
#include <optional>

namespace lg {

/// The retired ones too.
std::vector<Dataset> listDatasets(Workspace& workspace);
/// By any name that it has had, so that a station's live input outlasts a renaming.
std::optional<Dataset> findDataset(Workspace& workspace, const QString& name);
/// Throws an Error that lists the datasets there are.
Dataset requireDataset(Workspace& workspace, const QString& name);
/// Dataset::name for any name of it; the name itself if there is no such dataset yet.
QString datasetKey(Workspace& workspace, const QString& name);
/// Creates the dataset, or adds the signals that it does not have yet.
void saveDataset(Workspace& workspace, const Dataset& dataset);

} // namespace lg
