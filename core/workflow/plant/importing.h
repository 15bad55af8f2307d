#pragma once

#include "core/io/import.h"
#include "core/store/datasets.h"
#include "core/store/imports.h"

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

/// Stores what one import or delivery has brought. Use it inside Workspace::write().
class PartWriter
{
public:
    /// Creates or extends the datasets. Throws an Error that names `source` if it does not suit
    /// them.
    PartWriter(Workspace& workspace, const QString& dataset, const ImportReport& report,
               const QString& source, QString person);

    struct Stored : ProfileWriter::Result
    {
        QString dataset;
        /// Of a history: the rows that told something new.
        Column newTimes;
        /// And those that give another value than is stored, or than an earlier file gave.
        Column conflicts;
    };
    Stored add(const ImportedPart& part);
    /// Records the labels that came with the parts, and returns how many were new. `asImport` also
    /// records what was stored as an import that can be undone.
    qint64 finish(bool asImport);
    QStringList datasets() const { return m_datasetOf.values(); }

private:
    Workspace& m_workspace;
    DataKind m_kind;
    QString m_person;
    QString m_source;
    ProfileWriter m_profiles;
    QMap<QString, QString> m_datasetOf; ///< By machine.

    struct Receipt
    {
        ImportRecord record;
        ImportedItems items;
        std::vector<Label> labels;
        bool revived = false;
        int file = -1;
        /// The dataset's newest block before that file.
        qint64 blocksBefore = 0;
    };
    QMap<QString, Receipt> m_receipts; ///< By dataset.
};

/// Says that these rows differ from those stored, and what to do.
QString conflictText(const QString& source, const Dataset& dataset, const Column& times);

/// The READING options kept for this dataset.
SettingValues recipeFor(Workspace& workspace, const QString& dataset);

/// The dataset that holds a further machine's history: "dataset/machine".
QString machineDataset(const QString& dataset, const QString& machine);

} // namespace lg
