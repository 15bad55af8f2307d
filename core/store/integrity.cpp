#include "core/store/integrity.h"

#include "core/data/files.h"
#include "core/store/live_state.h"
#include "core/store/query.h"
#include "core/store/replica.h"
#include "core/store/samples.h"

#include <QDateTime>
#include <QFileInfo>

namespace lg {
namespace {

/// `select` gives, for a range of ids: the UUID, two values to describe the row by, the checksum,
/// and the cells that it is of.
void checkRows(Workspace& workspace, const char* table, const QString& select, qsizetype cells,
               qint64 batch, const std::function<QString(const QVariantList&)>& describe,
               std::vector<DamagedRow>& found, const Progress& progress)
{
    const qint64 last =
        Query(workspace, QString("SELECT max(id) FROM ") + table).run().firstInteger();
    Query query(workspace,
                select +
                    " WHERE r.id > ? AND r.id <= ? AND r.uuid NOT IN (SELECT uuid FROM absent)");
    // In batches, so that a writer never waits long.
    for (qint64 done = 0; done < last; done += batch) {
        progress.report(double(done) / double(last));
        for (const QVariantList& row : query.run(done, done + batch).allRows(4 + cells)) {
            if (row.last().toByteArray().isEmpty() || row[3].toLongLong() != checksumOf(row.mid(4)))
                found.push_back({table, row[0].toString(), describe(row)});
        }
    }
}

/// SQLite holds the file throughout.
QStringList damageToStructure(Workspace& workspace)
{
    QStringList damage;
    Query pages(workspace, "PRAGMA integrity_check(20)");
    for (pages.run(); pages.next();) {
        if (const QString line = pages.text(); line != "ok")
            damage << line;
    }
    if (!damage.isEmpty())
        return damage;
    Query orphans(workspace, R"(SELECT "table", rowid FROM pragma_foreign_key_check LIMIT 20)");
    for (orphans.run(); orphans.next();) {
        const QString table = orphans.text();
        damage << Tr::tr("Row %1 of the table %2 refers to something that is missing.")
                      .arg(orphans.text(), table);
    }
    return damage;
}

QStringList unreadableTables(Workspace& workspace, const Progress& progress)
{
    QStringList damage;
    const QStringList tables = recordTables();
    for (qsizetype i = 0; i < tables.size(); ++i) {
        progress.report(double(i) / double(tables.size()));
        try {
            forEachInBatches(
                workspace, qPrintable(tables[i]),
                QString("SELECT uuid FROM %1 NOT INDEXED WHERE uuid <> ?").arg(tables[i]), {},
                [](Query&) {});
        } catch (const Busy&) {
            throw;
        } catch (const StorageError&) {
            damage << Tr::tr("%1: damaged.").arg(tables[i]);
        }
    }
    return damage;
}

} // namespace

std::vector<DamagedRow> damagedRows(Workspace& workspace, const Progress& progress)
{
    std::vector<DamagedRow> found;
    checkRows(
        workspace, "units",
        "SELECT uuid, name, dataset, checksum, samples FROM (SELECT * FROM units WHERE archived IS "
        "NULL) r LEFT JOIN curves c ON c.unit = r.uuid",
        1, 200,
        [](const QVariantList& row) {
            return Tr::tr("The samples of the unit %1 in \"%2\"")
                .arg(row[1].toString(), row[2].toString());
        },
        found, progress.part(0, 0.5));
    checkRows(
        workspace, "blocks",
        "SELECT uuid, iif(dated, datetime(first_time, 'unixepoch') || ' – ' || datetime(last_time, "
        "'unixepoch'), "
        "first_time || ' – ' || last_time), dataset, checksum, samples FROM blocks r JOIN datasets "
        "d ON d.name = dataset",
        1, 8,
        [](const QVariantList& row) {
            return Tr::tr("The samples of \"%2\" at %1").arg(row[1].toString(), row[2].toString());
        },
        found, progress.part(0.5, 0.9));
    checkRows(
        workspace, "models",
        "SELECT uuid, name, version, checksum, " + checksummedColumns("models").join(", ") +
            " FROM models r",
        4, 1,
        [](const QVariantList& row) {
            return Tr::tr("The model %1")
                .arg(ModelInfo{.name = row[1].toString(), .version = row[2].toInt()}.title());
        },
        found, progress.part(0.9, 1));
    return found;
}

bool sparesStructure(Workspace& workspace)
{
    return QFileInfo(workspace.path()).size() > 20'000'000 && hasLiveInput(workspace);
}

QStringList damageIn(Workspace& workspace, const Progress& progress)
{
    QStringList damage = sparesStructure(workspace)
                             ? unreadableTables(workspace, progress.part(0, 0.3))
                             : damageToStructure(workspace);
    if (!damage.isEmpty())
        return damage;
    for (const DamagedRow& row : damagedRows(workspace, progress.part(0.3, 1)))
        damage << Tr::tr("%1: damaged.").arg(row.title);
    return damage;
}

QString replaceWorkspace(const QString& given, const QString& backup,
                         const std::function<void(const QString&)>& vet)
{
    // A link stays a link.
    const QString path = QFileInfo(given).isSymLink() ? QFileInfo(given).symLinkTarget() : given;
    const QString stamp = QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmsszzz");
    const QString incoming = path + ".restoring-" + stamp;
    const auto tidy = qScopeGuard([&] { QFile::remove(incoming); });
    Workspace(backup, Workspace::Open::AsItIs).backUp(incoming);
    // Its ids will be given out a second time, so others must sync with it from the start.
    Workspace(incoming, Workspace::Open::Copy).setPreferences("identity", {});
    vet(incoming);
    copyOwnership(path, incoming);

    QString kept = QFileInfo::exists(path) ? path + ".before-restore-" + stamp : QString();
    const auto swap = [&] {
        const bool aside = kept.isEmpty() || QFile::rename(path, kept);
        // A journal belongs to the old file, and would ruin the new one.
        if (aside && !QFile::rename(path + "-journal", kept + "-journal"))
            QFile::remove(path + "-journal");
        if (aside && QFile::rename(incoming, path))
            return;
        QFile::rename(kept, path);
        throw Error(Tr::tr("%1 cannot be replaced. Close other programs that use it, and check "
                           "that you may write there.")
                        .arg(path));
    };
    std::optional<Workspace> current;
    try {
        current.emplace(path, Workspace::Open::AsItIs);
    } catch (const Busy&) {
        throw;
    } catch (const Error&) {
        // It is damaged or missing, so nobody is writing to it.
        swap();
        return kept;
    }
    // Under the write lock. A program that still has the old file open is then refused by SQLite.
    current->write(swap);
    return kept;
}

} // namespace lg
