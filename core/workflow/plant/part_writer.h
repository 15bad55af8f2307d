#pragma once

#include "core/io/import.h"
#include "core/store/datasets.h"
#include "core/store/imports.h"
#include "core/store/units.h"

namespace lg {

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
        /// The blocks that conflict with nothing.
        QStringList sound;
        bool revived = false;
        int file = -1;
        /// The dataset's newest block before that file.
        qint64 blocksBefore = 0;
    };
    QMap<QString, Receipt> m_receipts; ///< By dataset.
};

/// Says that these rows differ from those stored, and what to do.
QString conflictText(const QString& source, const Dataset& dataset, const Column& times);

} // namespace lg
