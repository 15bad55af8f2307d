#include "core/store/salvage.h"

#include "core/data/files.h"
#include "core/store/imports.h"
#include "core/store/integrity.h"
#include "core/store/replica.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace lg {
namespace {

/// Gives a label or a decision a test and a model to refer to, if their own rows are lost.
void addStandIns(Workspace& workspace, const QStringList& columns, const QVariantList& record)
{
    const auto cell = [&](const char* column) { return record.value(columns.indexOf(column)); };
    const auto nameOf = [&](const char* column) {
        return "lost-" + cell(column).toString().left(8);
    };
    if (!cell("unit").isNull()) {
        const bool added =
            Query(workspace, "INSERT OR IGNORE INTO units (uuid, dataset, name, product, lot, "
                             "recorded_at) VALUES (?, ?, ?, '', '', ?)")
                .run(cell("unit"), cell("dataset"), nameOf("unit"), cell("recorded_at"))
                .changedRows();
        if (added && workspace.format() > 1)
            Query(workspace, "UPDATE units SET tested_at = unixepoch(recorded_at) WHERE uuid = ?")
                .run(cell("unit"));
    }
    if (!cell("model").isNull())
        Query(
            workspace,
            R"(INSERT OR IGNORE INTO models (uuid, name, version, detector, dataset, settings, summary,
            person, station, recorded_at, parameters) VALUES (?, ?, 1, 'auto', ?, '{}', '{}', '', '', ?, x''))")
            .run(cell("model"), nameOf("model"), cell("dataset"), cell("recorded_at"));
}

/// Copies the rows that can be read, stepping over the pages that cannot.
void copyReadable(Workspace& from, Workspace& to, const QString& name, QStringList& lost)
{
    QStringList columns;
    for (const QVariantList& row :
         Query(to, "SELECT name FROM pragma_table_info(?) ORDER BY cid").run(name).allRows(1))
        columns << row[0].toString();
    if (columns.isEmpty())
        return;
    Query insert(to, QString("INSERT INTO %1 VALUES (?%2)")
                         .arg(name, QString(", ?").repeated(columns.size() - 1)));
    qint64 done = 0;
    qint64 refused = 0;
    qint64 firstLost = 0;
    const auto closeGap = [&](qint64 next) {
        if (const qint64 first = std::exchange(firstLost, 0); first > 0)
            lost << (next > 0 ? Tr::tr("Rows %1 to %2 of the table %3")
                                    .arg(first)
                                    .arg(std::max(first, next - 1))
                              : Tr::tr("Rows from %1 on of the table %2").arg(first))
                        .arg(name);
    };
    // One row at a time at first, as a page holds a few hundred; then in ever longer strides.
    for (qint64 failures = 0; failures < 2040;) {
        try {
            Query row(from, QString("SELECT rowid, %1 FROM %2 WHERE rowid >= ? ORDER BY rowid")
                                .arg(columns.join(", "), name));
            for (row.run(done + 1); row.next(); failures = 0) {
                const qint64 id = row.integer();
                if (id <= done)
                    throw StorageError(from.path());
                closeGap(done = id);
                QVariantList cells(columns.size());
                std::ranges::generate(cells, [&row] { return row.value(); });
                try {
                    if (name == "labels" || name == "decisions")
                        addStandIns(to, columns, cells);
                    insert.runWith(cells);
                } catch (const Rejected&) {
                    ++refused;
                }
            }
            break;
        } catch (const Busy&) {
            throw;
        } catch (const StorageError& error) {
            if (error.message().contains(to.path()))
                throw;
            firstLost = firstLost > 0 ? firstLost : done + 1;
            done += qint64(1) << std::max<qint64>(0, ++failures - 2000);
        }
    }
    closeGap(0);
    if (refused > 0)
        lost << Tr::tr("Rows of the table %1 that are spoilt, or refer to something lost: %2")
                    .arg(name)
                    .arg(refused);
}

void dropDamaged(Workspace& workspace, QStringList& lost, const Progress& progress)
{
    for (const DamagedRow& row : damagedRows(workspace, progress)) {
        lost << row.title;
        if (row.table == "blocks") {
            Query(workspace, "DELETE FROM blocks WHERE uuid = ?").run(row.uuid);
        } else {
            Query(workspace, "DELETE FROM curves WHERE unit = ?").run(row.uuid);
            Query(workspace, "INSERT INTO absent VALUES (?, 'lost')").run(row.uuid);
        }
    }
    // Others must sync with it from the start, and it with them, to give back what it has lost.
    Query(workspace, "DELETE FROM preferences WHERE key = 'identity' OR key LIKE 'sync/%'").run();
    for (const QVariantList& dataset :
         Query(workspace, "SELECT name FROM datasets").run().allRows(1))
        refreshHidden(*workspaceReplica(workspace), dataset[0].toString());
}

} // namespace

QStringList salvageWorkspace(const QString& path, const QString& target, const Progress& progress)
{
    if (QFileInfo::exists(target))
        throw Error(
            Tr::tr("%1 exists already and is not overwritten. Choose another name.").arg(target));
    Workspace damaged(path, Workspace::Open::Damaged);
    const QString partial = QFileInfo(target).absoluteFilePath() + ".partial";
    QFile::remove(partial);
    const auto tidy = qScopeGuard([&] { QFile::remove(partial); });

    QStringList lost;
    {
        const Migrations& all = workspaceMigrations();
        Workspace copy(partial, Workspace::Open::OrCreate,
                       {all.begin(), all.begin() + std::max(1, damaged.format())});
        QStringList tables = QStringList{"preferences", "datasets", "signals"} + recordTables() +
                             QStringList{"departed"};
        tables.insert(tables.indexOf("units") + 1, "curves");
        copy.write([&] {
            Query(copy, "DELETE FROM preferences").run();
            for (qsizetype i = 0; i < tables.size(); ++i) {
                progress.part(0, 0.7, Tr::tr("Copying")).report(double(i) / double(tables.size()));
                copyReadable(damaged, copy, tables[i], lost);
            }
        });
    }
    {
        Workspace copy(partial, Workspace::Open::Copy);
        copy.write([&] { dropDamaged(copy, lost, progress.part(0.7, 1, Tr::tr("Checking"))); });
    }
    copyOwnership(path, partial);
    if (!QFile::rename(partial, target))
        throw Error(
            Tr::tr("%1 exists already and is not overwritten. Choose another name.").arg(target));
    return lost;
}

} // namespace lg
