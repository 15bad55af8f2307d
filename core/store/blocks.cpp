#include "core/store/blocks.h"

#include "core/data/series_codec.h"
#include "core/store/history_reader.h"
#include "core/store/outlines.h"
#include "core/store/query.h"
#include "core/store/replica.h"
#include "core/store/samples.h"

#include <QUuid>

namespace lg {
namespace {

/// A block is read whole, so this bounds what a few rows cost.
constexpr std::size_t valuesPerBlock = 1'000'000;
constexpr std::size_t mostRowsPerBlock = 32'768;

/// The rows of `rows` that have a time, or a value, which `known` lacks.
Series newRows(const Series& rows, const Series& known)
{
    std::vector<int> knownSignal;
    for (const Signal& signal : rows.signals)
        knownSignal.push_back(indexOf(known.signals, signal.name));
    const Rows fresh = rowsWhere(rows.size(), [&](std::size_t row) {
        const RowRange same = known.rowsIn({rows.time[row], rows.time[row]});
        for (std::size_t s = 0; same.size() > 0 && s < knownSignal.size(); ++s) {
            if (!std::isnan(rows.values[s][row]) &&
                std::isnan(known.values[knownSignal[s]][same.begin]))
                return true;
        }
        return same.size() == 0;
    });
    return rows.picked(fresh);
}

/// The times at which both have a value, and the values differ by more than a float's rounding.
Column conflictsOf(const Series& rows, const Series& known)
{
    Column times;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const RowRange same = known.rowsIn({rows.time[row], rows.time[row]});
        for (std::size_t s = 0; same.size() > 0 && s < rows.values.size(); ++s) {
            const double stored = known.values[s][same.begin];
            if (std::abs(rows.values[s][row] - stored) > 1e-6 * std::abs(stored)) {
                times.push_back(rows.time[row]);
                break;
            }
        }
    }
    return times;
}

bool isHidden(Workspace& workspace, const QString& uuid)
{
    return Query(workspace, "SELECT count(*) FROM hidden WHERE uuid = ?").run(uuid).firstInteger() >
           0;
}

/// Returns its UUID.
QString storeBlock(Workspace& workspace, const QString& dataset, const Series& block,
                   const QString& recordedAt, const QByteArray& packs = {})
{
    QString uuid = contentUuid(dataset, packs.isEmpty() ? QString() : "packed", block);
    const QByteArray bytes = encodeSeries(block);
    Query insert(workspace, "INSERT OR IGNORE INTO blocks VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)");
    if (insert
            .run(uuid, dataset, block.time.front(), block.time.back(), recordedAt, bytes,
                 checksumOf({bytes}), packs)
            .changedRows())
        saveOutlines(workspace, insert.newId(), block);
    return uuid;
}

} // namespace

AppendedRows appendHistory(Workspace& workspace, const QString& dataset, const Series& rows,
                           qint64 rivalsUpTo)
{
    AppendedRows appended;
    workspace.write([&] {
        const Dataset wanted{.name = dataset, .signals = rows.signals};
        const Stretch span{rows.time.front(), rows.time.back()};
        const Series known = loadHistory(workspace, wanted, span);
        const Series fresh = known.size() == 0 ? rows : newRows(rows, known);
        appended.times = fresh.time;
        if (known.size() > 0 && !conflictsOf(rows, known).empty())
            appended.conflicts =
                conflictsOf(rows, HistoryReader(workspace, wanted).read(span, {}, rivalsUpTo));
        const std::size_t rowsPerBlock =
            std::min(mostRowsPerBlock, valuesPerBlock / (rows.signals.size() + 1) + 1);
        for (std::size_t begin = 0; begin < fresh.size(); begin += rowsPerBlock) {
            appended.blocks << storeBlock(
                workspace, dataset,
                fresh.slice({begin, std::min(fresh.size(), begin + rowsPerBlock)}),
                newStamp({}).time);
            appended.revived = appended.revived || isHidden(workspace, appended.blocks.last());
        }
    });
    return appended;
}

void markLoose(Workspace& workspace, const QStringList& blocks)
{
    Query mark(workspace, "INSERT OR IGNORE INTO loose_blocks SELECT id, dataset FROM blocks WHERE "
                          "uuid = ? AND length(samples) < 65536");
    for (const QString& uuid : blocks)
        mark.run(uuid);
}

void packLooseBlocks(Workspace& workspace, const QString& dataset, std::size_t count)
{
    if (Query(workspace, "SELECT count(*) FROM loose_blocks WHERE dataset = ?")
            .run(dataset)
            .firstInteger() < qint64(count))
        return;
    workspace.write([&] {
        Series pack;
        QByteArray packs;
        QString recordedAt;
        Query row(
            workspace,
            QString("SELECT uuid, recorded_at, samples, checksum FROM loose_blocks l CROSS JOIN "
                    "blocks b ON b.id = l.block WHERE l.dataset = ? AND %1 ORDER BY block")
                .arg(isShown));
        for (row.run(dataset); row.next();) {
            const QString uuid = row.text();
            const QString stored = row.text();
            const QByteArray bytes = row.bytes();
            // A damaged block is left for a check to find, and stops no live input.
            if (row.integer() != checksumOf({bytes}) ||
                pack.size() * pack.signals.size() >= valuesPerBlock)
                continue;
            const Series block = decodeSeries(bytes);
            for (const Signal& signal : block.signals == pack.signals ? Signals() : block.signals) {
                if (indexOf(pack.signals, signal.name) < 0) {
                    pack.signals.push_back(signal);
                    pack.values.emplace_back(pack.size(), missing);
                }
            }
            pack.append(block);
            packs += QUuid::fromString(uuid).toRfc4122();
            recordedAt = recordedAt.isEmpty() ? stored : recordedAt;
        }
        if (packs.isEmpty())
            return;
        pack.sortAndJoin();
        storeBlock(workspace, dataset, pack, recordedAt, packs);
        dropPacked(*workspaceReplica(workspace), packs);
    });
}

void dropPacked(Replica& replica, const QByteArray& packs)
{
    Query drop = replica.query("DELETE FROM blocks WHERE uuid = ?");
    Query note = replica.query("INSERT INTO departed (uuid) VALUES (?) ON CONFLICT DO NOTHING");
    forEachUuid(packs, [&](const QUuid& block) {
        drop.run(block.toString(QUuid::WithoutBraces));
        note.run(block.toString(QUuid::WithoutBraces));
    });
}

double firstTimeAfter(Workspace& workspace, const QString& dataset, qint64 block)
{
    Query row(workspace, "SELECT min(first_time) FROM blocks INDEXED BY blocks_by_arrival WHERE "
                         "dataset = ? AND id > ?");
    row.run(dataset, block).next();
    return std::fmin(row.real(), infinity);
}

qint64 lastBlock(Workspace& workspace, const QString& dataset)
{
    return Query(workspace, "SELECT max(id) FROM blocks WHERE dataset = ?")
        .run(dataset)
        .firstInteger();
}

} // namespace lg
