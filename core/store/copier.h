#pragma once

#include "core/data/progress.h"
#include "core/store/workspace.h"

#include <QHash>
#include <QVariant>

namespace lg {

/// Some rows of a table to copy. `select` names the table that is gone through by id as `r`, and
/// ends in a condition.
struct CopyRule
{
    QString table;
    QString select;
    /// The table that is gone through, if that is another.
    QString through;
    /// SQL for the bytes that a row has beyond the usual.
    QString weight;
};

/// All of the table; `condition` may narrow that.
CopyRule allOf(const QString& table, const QString& condition = "1");
/// The samples of the tests that meet `condition`.
CopyRule curvesOf(const QString& condition = "1");

/// Fills a new workspace file from one that others go on writing to. It holds that for a few
/// milliseconds at a time, where SQLite's own copy would hold it throughout. Only for core/store.
///
/// Records are only ever added, so it goes through them by id, and then through those added
/// meanwhile.
class Copier
{
public:
    /// `source` must have the newest format. The file is of no use until finish() has returned.
    Copier(Workspace& source, const QString& file);

    /// Whether the source has the tables of its format, and no others.
    bool hasUsualTables();
    /// The views and indexes that people have added.
    void copyOwnObjects();
    /// For a table with no id, in the order of its key. A row may change after it is copied.
    void copyByKey(const QString& table, const QStringList& key);
    /// Copies by the rules until it has caught up. The last few rows, and the `small` tables, are
    /// read at one instant, which the copy is then the state of.
    void copy(const std::vector<CopyRule>& rules, const std::vector<CopyRule>& small,
              const Progress& progress = {});
    void finish();

    Workspace& target() { return m_target; }

private:
    /// Returns how many rows it went through.
    qint64 copyNew(const CopyRule& rule, const Progress& progress);
    void insert(const QString& table, std::vector<QVariantList> rows);
    qsizetype widthOf(const QString& table);

    Workspace& m_source;
    Workspace m_target;
    /// By CopyRule::select, the id that has been reached.
    QHash<QString, qint64> m_done;
    qint64 m_onDisk = 0;
};

/// Has `fill` write a file beside `target`, and gives it that name once it is on disk, with the
/// mode and owner of `like`. An existing file is never replaced.
void writeNewWorkspace(const QString& target, const QString& like,
                       const std::function<void(const QString&)>& fill);

} // namespace lg
