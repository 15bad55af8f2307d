#include "core/store/traces.h"

#include "core/data/series_codec.h"
#include "core/store/query.h"
#include "core/store/samples.h"

namespace lg {

KeptTrace loadTrace(Workspace& workspace, const ModelInfo& model, const QString& dataset,
                    const Column& time)
{
    KeptTrace kept;
    Query row(workspace, "SELECT last_block, samples, checksum FROM traces WHERE model = ? AND "
                         "dataset = ? ORDER BY id");
    for (row.run(model.id, dataset); row.next();) {
        const qint64 block = row.integer();
        const QByteArray bytes = row.bytes();
        // A damaged cache is simply made again.
        if (row.integer() != checksumOf({bytes}))
            return {};
        Series piece = decodeSeries(bytes);
        const std::size_t begin = kept.trace.size();
        // Two programs may each have stored the same rows.
        const RowRange fresh =
            begin == 0 ? RowRange{0, piece.size()}
                       : piece.rowsIn({std::nextafter(time[begin - 1], infinity), infinity});
        if (begin + fresh.size() > time.size() ||
            !std::equal(piece.time.begin() + fresh.begin, piece.time.end(), time.begin() + begin))
            break;
        kept.trace.append(Trace::fromSeries(std::move(piece)), fresh);
        kept.lastBlock = block;
    }
    return kept;
}

void saveTrace(Workspace& workspace, const ModelInfo& model, const QString& dataset,
               const Column& time, const KeptTrace& kept, RowRange rows)
{
    constexpr std::size_t rowsPerPiece = 250'000;
    workspace.write([&] {
        if (rows.begin == 0)
            Query(workspace, "DELETE FROM traces WHERE model = ? AND dataset = ?")
                .run(model.id, dataset);
        for (std::size_t begin = rows.begin; begin < rows.end; begin += rowsPerPiece) {
            const QByteArray piece = encodeSeries(
                kept.trace.toSeries(time, {begin, std::min(rows.end, begin + rowsPerPiece)}));
            Query(workspace, "INSERT INTO traces VALUES (NULL, ?, ?, ?, ?, ?)")
                .run(model.id, dataset, kept.lastBlock, piece, checksumOf({piece}));
        }
    });
}

} // namespace lg
