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

/// One of many writes in a row. Other writers only look now and then whether the file is free, at
/// first every 25 ms or sooner, so it is left free for a while.
void writeInTurn(Workspace& workspace, bool besideLiveInput, const std::function<void()>& work)
{
    QElapsedTimer held;
    held.start();
    workspace.write(work);
    QThread::msleep(besideLiveInput ? std::clamp<qint64>(held.elapsed(), 30, 120)
                                    : std::min<qint64>(held.elapsed() / 2, 120));
}

/// Calls `work` for 0..count-1, in transactions that are shorter beside live input.
void inSteps(Workspace& workspace, std::size_t count, const Progress& progress,
             const std::function<void(std::size_t)>& work)
{
    const bool live = hasLiveInput(workspace);
    const std::size_t step = live ? 250 : 4000;
    for (std::size_t begin = 0; begin < count; begin += step) {
        progress.report(double(begin) / double(count));
        writeInTurn(workspace, live, [&] {
            for (std::size_t i = begin; i < std::min(count, begin + step); ++i)
                work(i);
        });
    }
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
        return QString("%1.tested_at < %2 AND EXISTS (SELECT 1 FROM curves WHERE unit = %1.uuid) "
                       "AND %1.%3")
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
        Query(copier.target(), "UPDATE units SET archived = NULL WHERE archived IS NOT NULL").run();
        copier.finish();
        if (const auto rows =
                damagedRows(copier.target(), progress.part(0.8, 1, Tr::tr("Checking")));
            !rows.empty())
            throw damaged(workspace, rows.front().title);
    });
}

bool hasHalfArchivedTests(Workspace& workspace, const QString& dataset, double before)
{
    bool found = false;
    forEachInBatches(workspace, "units",
                     QString("SELECT 1 FROM units WHERE dataset = ? AND archived IS NOT NULL AND "
                             "tested_at < %1 AND EXISTS (SELECT 1 FROM curves WHERE unit = uuid)")
                         .arg(plainNumber(before)),
                     dataset, [&found](Query&) { found = true; });
    return found;
}

qint64 removeArchivedTests(Workspace& workspace, Workspace& archive, const QString& dataset,
                           const ArchivedResults& results, const Progress& progress)
{
    std::vector<qint64> copied;
    forEachInBatches(archive, "units", "SELECT id FROM units WHERE dataset = ?", dataset,
                     [&](Query& row) { copied.push_back(row.integer()); });
    std::ranges::sort(copied);

    // All are marked before any loses its samples, so that nobody's cached tests miss theirs.
    Query mark(workspace, "UPDATE units SET archived = ? WHERE id = ? AND archived IS NULL");
    inSteps(workspace, results.size(), progress.part(0, 0.2), [&](std::size_t i) {
        if (std::ranges::binary_search(copied, results[i].first))
            mark.run(textOf(results[i].second), results[i].first);
    });
    outdateCaches(workspace, dataset);

    qint64 removed = 0;
    Query remove(workspace, "DELETE FROM curves WHERE unit = (SELECT uuid FROM units WHERE id = ? "
                            "AND archived IS NOT NULL)");
    inSteps(workspace, copied.size(), progress.part(0.2, 1),
            [&](std::size_t i) { removed += remove.run(copied[i]).changedRows() ? 1 : 0; });
    return removed;
}

qint64 removeArchivedRows(Workspace& workspace, Workspace& archive, const QString& dataset,
                          double before, const Progress& progress)
{
    // The archive's blocks have the ids of those that they came from.
    const std::vector<QVariantList> blocks =
        Query(archive, "SELECT id, uuid, first_time FROM blocks WHERE dataset = ?")
            .run(dataset)
            .allRows(3);
    if (blocks.empty())
        return 0;
    qint64 rows = 0;
    const bool live = hasLiveInput(workspace);

    for (std::size_t i = 0; i < blocks.size(); ++i) {
        progress.report(double(i) / double(blocks.size()));
        const qint64 id = blocks[i][0].toLongLong();
        const Series whole = samplesOfBlock(workspace, id);
        // Packed, or taken by another archive, since it was copied.
        if (whole.size() == 0 || whole.time.front() != blocks[i][2].toDouble())
            continue;
        const RowRange kept = whole.rowsIn({before, infinity});
        writeInTurn(workspace, live, [&] {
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
    // Qt takes only the first step of this statement, which frees one page.
    Query freeOne(workspace, "PRAGMA incremental_vacuum(1)");
    inSteps(workspace, Query(workspace, "PRAGMA freelist_count").run().firstInteger(), progress,
            [&](std::size_t) { freeOne.run().finish(); });
    return true;
}

} // namespace lg
