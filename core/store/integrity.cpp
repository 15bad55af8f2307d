#include "core/store/integrity.h"

#include "core/data/series_codec.h"
#include "core/store/query.h"

#include <QDateTime>
#include <QFileInfo>

namespace lg {
namespace {

void checkSamples(Workspace& workspace, const char* table, QStringList& damage,
                  const Progress& progress)
{
    const qint64 last =
        Query(workspace, QString("SELECT max(rowid) FROM ") + table).run().firstInteger();
    Query row(workspace,
              QString("SELECT rowid, samples FROM %1 WHERE rowid > ? AND rowid <= ?").arg(table));
    // In batches, so that a writer never waits long.
    constexpr qint64 batch = 100;
    for (qint64 done = 0; done < last; done += batch) {
        progress.report(double(done) / double(last));
        for (row.run(done, done + batch); row.next();) {
            const qint64 id = row.integer();
            try {
                decodeSeries(row.bytes());
            } catch (const Error&) {
                damage << Tr::tr("The samples in row %1 of the table %2 cannot be read.")
                              .arg(QString::number(id), table);
            }
        }
    }
}

} // namespace

QStringList damageIn(Workspace& workspace, const Progress& progress)
{
    QStringList damage;
    Query pages(workspace, "PRAGMA integrity_check(20)");
    for (pages.run(); pages.next();) {
        if (const QString line = pages.text(); line != "ok")
            damage << line;
    }
    if (!damage.isEmpty())
        return damage;
    Query orphans(workspace, R"(SELECT "table", rowid FROM pragma_foreign_key_check
        UNION ALL SELECT 'units', id FROM units WHERE uuid NOT IN (SELECT unit FROM curves) LIMIT 20)");
    for (orphans.run(); orphans.next();) {
        const QString table = orphans.text();
        damage << Tr::tr("Row %1 of the table %2 refers to something that is missing.")
                      .arg(orphans.text(), table);
    }
    checkSamples(workspace, "curves", damage, progress.part(0.3, 0.7));
    checkSamples(workspace, "blocks", damage, progress.part(0.7, 1));
    return damage;
}

QString replaceWorkspace(const QString& path, Workspace& backup)
{
    const QString stamp = QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmsszzz");
    const QString incoming = path + ".restoring-" + stamp;
    const auto tidy = qScopeGuard([&] { QFile::remove(incoming); });
    backup.backUp(incoming);
    // Its ids will be given out a second time, so others must sync with it from the start.
    Workspace(incoming).setPreferences("identity", {});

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
        current.emplace(path);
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
