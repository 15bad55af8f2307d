#pragma once

#include "core/io/import.h"
#include "core/store/workspace.h"

namespace lg {

struct ImportRequest
{
    std::vector<Source> sources;
    QString dataset;
    SettingValues reading;
    QString person;
};

struct ImportOutcome
{
    ImportReport report;
    /// Where the data went: one dataset, or one for each machine.
    QStringList datasets;
    /// Tests, or rows of a history.
    qint64 added = 0;
    qint64 known = 0;
    qint64 labels = 0;

    QString summary() const;
};

/// Reads the files and adds them to the dataset, whole or not at all. The workspace and the dataset
/// are created if they are missing, but only once the files have proved sound. READING options
/// that an import was given become the dataset's recipe, and apply to later files of that layout.
ImportOutcome importFiles(const QString& workspacePath, const ImportRequest& request,
                          const Progress& progress = {});

/// The READING options kept for this dataset.
SettingValues recipeFor(Workspace& workspace, const QString& dataset);

/// The dataset that holds a further machine's history: "dataset/machine".
QString machineDataset(const QString& dataset, const QString& machine);

} // namespace lg
