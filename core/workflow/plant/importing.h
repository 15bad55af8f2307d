#pragma once

#include "core/data/records.h"
#include "core/data/series.h"
#include "core/io/import.h"
#include "core/workflow/open_workspace.h"

namespace lg {

struct ImportRequest
{
    std::vector<Source> sources;
    QString dataset;
    SettingValues reading;
    QString person;
    /// Whether the person has given the PIN. Without, a workspace that has one keeps its recipes.
    bool engineer = false;
};

struct ImportOutcome
{
    ImportReport report;
    /// Where the data went: one dataset, or one for each machine.
    QStringList datasets;
    /// Tests, or rows of a history.
    qint64 added = 0;
    qint64 known = 0;
    qint64 differing = 0;
    qint64 labels = 0;

    QString summary() const;
};

/// Whether importFiles() would change an existing dataset's recipe.
bool changesRecipe(const QString& workspacePath, const ImportRequest& request);

/// Reads the files and adds them to the dataset, whole or not at all. The workspace and the dataset
/// are created if they are missing, but only once the files have proved sound. READING options
/// that an import was given become the dataset's recipe, and apply to later files of that layout.
ImportOutcome importFiles(const QString& workspacePath, const ImportRequest& request,
                          const Progress& progress = {});

/// Reads with the recipe beneath the given options. Where the file has changed its layout, the part
/// of the recipe that names columns is dropped.
Import parseWithRecipe(const std::vector<Source>& sources, ImportOptions options,
                       const SettingValues& recipe, const Progress& progress = {});

/// Tells `options` what the dataset holds, so that a later file is read to match.
void suitTo(const Dataset& dataset, ImportOptions& options);

/// The READING options kept for this dataset.
SettingValues recipeFor(Workspace& workspace, const QString& dataset);

/// The dataset that holds a further machine's history: "dataset/machine".
QString machineDataset(const QString& dataset, const QString& machine);

} // namespace lg
