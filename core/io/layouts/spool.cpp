#include "core/io/layouts/spool.h"

#include "core/data/error.h"
#include "core/data/series_codec.h"

#include <QDir>

namespace lg {

void Spool::append(Track& track, double time, std::span<const double> row)
{
    constexpr std::size_t cellsInMemory = 1'000'000;
    if (track.open.size() == 0)
        m_filling.push_back(&track);
    track.open.append(time, row);
    track.lastTime = time;
    m_cells += row.size() + 1;
    if (m_cells > cellsInMemory)
        spill();
}

void Spool::spill()
{
    Pieces pieces;
    for (Track* track : std::exchange(m_filling, {}))
        pieces.emplace_back(track, std::exchange(track->open, Series(track->open.signals)));
    // One long track will fill up again just as far.
    if (const auto& [track, rows] = pieces.front(); pieces.size() == 1) {
        for (Column& column : track->open.values)
            column.reserve(rows.size());
    }
    m_cells = 0;
    finishWriting();
    m_writing = std::async(std::launch::async, &Spool::write, this, std::move(pieces));
}

void Spool::finishWriting()
{
    if (m_writing.valid())
        m_writing.get();
}

void Spool::write(const Pieces& pieces)
{
    for (const auto& [track, rows] : pieces) {
        const QByteArray bytes = encodeSeries(rows);
        const bool ready = m_file.isOpen() || m_file.open();
        track->spilled.emplace_back(m_file.pos(), bytes.size());
        if (!ready || m_file.write(bytes) != bytes.size() || !m_file.flush())
            throw Error(
                Tr::tr("The temporary folder %1 cannot take the data: %2. Free some space there.")
                    .arg(QDir::tempPath(), m_file.errorString()));
    }
}

void Spool::visit(const Track& track, const std::function<void(Series)>& take)
{
    finishWriting();
    for (const auto& [offset, size] : track.spilled) {
        m_file.seek(offset);
        take(decodeSeries(m_file.read(size)));
    }
    if (track.open.size() > 0)
        take(track.open);
}

Series Spool::drainWhole(Track& track)
{
    Series whole;
    visit(track, [&whole](Series piece) {
        if (whole.size() == 0)
            whole = std::move(piece);
        else
            whole.append(piece);
    });
    track.open = {};
    return whole;
}

} // namespace lg
