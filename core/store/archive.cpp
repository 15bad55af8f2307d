#include "core/store/archive.h"

#include "core/data/series_codec.h"
#include "core/data/text.h"
#include "core/store/caches.h"
#include "core/store/copier.h"
#include "core/store/integrity.h"
#include "core/store/live_state.h"
#include "core/store/query.h"
#include "core/store/samples.h"
#include "core/store/units.h"

#include <QElapsedTimer>
#include <QThread>

namespace lg {
namespace {

constexpr std::size_t testsPerStep = 1000;

/// One of many writes in a row. Other writers only look now and then whether the file is free, so
/// it is left free for as long as it was held.
void writeInTurn(Workspace& workspace, const std::function<void()>& work)
{
    QElapsedTimer held;
    held.start();
    workspace.write(work);
    QThread::msleep(std::min<qint64>(held.elapsed(), 200));
}

Series samplesOfBlock(Workspace& workspace, qint64 id)
{
    Query row(workspace, "SELECT samples, checksum FROM blocks WHERE id = ?");
    return row.run(id).next() ? verifiedSamples(row, workspace, Tr::tr("The history")) : Series();
}

void replaceSamples(Workspace& workspace, qint64 id, const Series& samples)
{
    const QByteArray bytes = encodeSeries(samples);
    Query(workspace,
          "UPDATE blocks SET first_time = ?, last_time = ?, samples = ?, checksum = ? WHERE id = ?")
        .run(samples.time.front(), samples.time.back(), bytes, checksumOf({bytes}), id);
    Query(workspace, "DELETE FROM outlines WHERE block = ?").run(id);
}

/// A block that reaches past the time keeps its UUID in the workspace, so the archive's part gets
/// another.
void cutBlocksAt(Workspace& archive, double before)
{
    for (const QVariantList& block :
         Query(archive, "SELECT id, dataset FROM blocks WHERE last_time >= ?")
             .run(before)
             .allRows(2)) {
        const Series whole = samplesOfBlock(archive, block[0].toLongLong());
        const Series head = whole.slice(whole.rowsIn({-infinity, justBefore(before)}));
        replaceSamples(archive, block[0].toLongLong(), head);
        Query(archive, "UPDATE blocks SET uuid = ?, packs = NULL WHERE id = ?")
            .run(newUuid(), block[0]);
    }
}

} // namespace

void writeArchive(Workspace& workspace, double before, const QString& target,
                  const Progress& progress)
{
    const auto oldTest = [before](const char* test) {
        return QString("%1.tested_at < %2 AND %1.archived IS NULL AND %1.%3")
            .arg(test, plainNumber(before), isShown);
    };
    const QString isDated = "r.dataset IN (SELECT name FROM datasets WHERE dated)";
    std::vector<CopyRule> rules{curvesOf(oldTest("r")), allOf("units", oldTest("r")),
                                allOf("blocks", QString("r.first_time < %1 AND %2 AND r.%3")
                                                    .arg(plainNumber(before), isDated, isShown))};
    for (const char* table : {"labels", "decisions"})
        rules.push_back(allOf(table, QString("(EXISTS (SELECT 1 FROM units u WHERE u.uuid = r.unit "
                                             "AND %1) OR (r.from_time < %2 AND %3))")
                                         .arg(oldTest("u"), plainNumber(before), isDated)));
    for (const char* table :
         {"models", "thresholds", "choices", "limits", "waivers", "settings", "imports"})
        rules.push_back(allOf(table));

    writeNewWorkspace(target, workspace.path(), [&](const QString& file) {
        Copier copier(workspace, file);
        copier.copyByKey("hidden", {"uuid"});
        copier.copy(rules,
                    {allOf("datasets"), allOf("signals"), allOf("absent"), allOf("norms"),
                     allOf("preferences", "key IN ('format-1-choices', 'pin')")},
                    progress.part(0, 0.8));
        cutBlocksAt(copier.target(), before);
        copier.finish();
        if (const auto rows =
                damagedRows(copier.target(), progress.part(0.8, 1, Tr::tr("Checking")));
            !rows.empty())
            throw damaged(workspace, rows.front().title);
    });
}

qint64 removeArchivedTests(Workspace& workspace, Workspace& archive, const QString& dataset,
                           const ArchivedResults& results, const Progress& progress)
{
    // All are marked before any loses its samples, so that nobody's cached tests miss theirs.
    qint64 marked = 0;
    Query inArchive(archive,
                    "SELECT count(*) FROM units u JOIN curves c ON c.unit = u.uuid WHERE id = ?");
    Query mark(workspace, "UPDATE units SET archived = ? WHERE id = ?");

    for (std::size_t begin = 0; begin < results.size(); begin += testsPerStep) {
        progress.report(0.3 * double(begin) / double(results.size()));
        ArchivedResults step(results.begin() + begin,
                             results.begin() + std::min(results.size(), begin + testsPerStep));
        archive.read([&] {
            std::erase_if(step, [&](const auto& test) {
                return inArchive.run(test.first).firstInteger() == 0;
            });
        });
        writeInTurn(workspace, [&] {
            for (const auto& [id, result] : step)
                mark.run(textOf(result), id);
        });
        marked += std::ssize(step);
    }
    outdateCaches(workspace, dataset);

    // Also those that an earlier run had marked when it was cut short.
    const qint64 last = revisionsOf(workspace).units;
    const QString among = "FROM curves WHERE unit IN (SELECT uuid FROM units WHERE dataset = ? AND "
                          "id > ? AND id <= ? AND archived IS NOT NULL)";
    Query count(workspace, "SELECT count(*) " + among);
    Query remove(workspace, "DELETE " + among);
    for (qint64 done = 0; done < last; done += testsPerStep) {
        progress.report(0.3 + 0.7 * double(done) / double(last));
        const qint64 end = done + qint64(testsPerStep);
        if (count.run(dataset, done, end).firstInteger() > 0)
            writeInTurn(workspace, [&] { remove.run(dataset, done, end); });
    }
    return marked;
}

qint64 removeArchivedRows(Workspace& workspace, Workspace& archive, const QString& dataset,
                          double before, const Progress& progress)
{
    // The archive's blocks have the ids of those that they came from.
    const std::vector<QVariantList> blocks =
        Query(archive, "SELECT id, uuid FROM blocks WHERE dataset = ?").run(dataset).allRows(2);
    if (blocks.empty())
        return 0;
    qint64 rows = 0;

    for (std::size_t i = 0; i < blocks.size(); ++i) {
        progress.report(double(i) / double(blocks.size()));
        const qint64 id = blocks[i][0].toLongLong();
        const Series whole = samplesOfBlock(workspace, id);
        const RowRange kept = whole.rowsIn({before, infinity});
        writeInTurn(workspace, [&] {
            if (kept.size() > 0)
                replaceSamples(workspace, id, whole.slice(kept));
            else
                Query(workspace, "DELETE FROM blocks WHERE id = ?").run(id);
            Query(workspace, "INSERT OR IGNORE INTO departed (uuid) VALUES (?)").run(blocks[i][1]);
            Query(workspace, "DELETE FROM traces WHERE dataset = ?").run(dataset);
        });
        rows += qint64(whole.size() - kept.size());
    }
    outdateCaches(workspace, dataset);
    return rows;
}

bool giveRoomBack(Workspace& workspace, const Progress& progress)
{
    constexpr qint64 incremental = 2;
    constexpr int pagesPerStep = 1000;
    if (Query(workspace, "PRAGMA auto_vacuum").run().firstInteger() != incremental) {
        // A file from format 1 is rebuilt once, whole.
        if (hasLiveInput(workspace))
            return false;
        try {
            Query(workspace, "PRAGMA auto_vacuum = INCREMENTAL").run();
            Query(workspace, "VACUUM").run();
        } catch (const StorageError&) {
            return false;
        }
        return true;
    }
    const auto freePages = [&] {
        return Query(workspace, "PRAGMA freelist_count").run().firstInteger();
    };
    const qint64 all = freePages();
    for (qint64 done = 0; done < all; done += pagesPerStep) {
        progress.report(double(done) / double(all));
        writeInTurn(workspace, [&] {
            // Qt takes only the first step of this statement, which frees one page.
            Query freeOne(workspace, "PRAGMA incremental_vacuum(1)");
            for (int page = 0; page < pagesPerStep; ++page)
                freeOne.run().finish();
        });
    }
    return true;
}

} // namespace lg
