#pragma once

#include "core/data/series.h"

#include <QTemporaryFile>

#include <deque>
#include <future>
#include <unordered_map>

namespace lg {

/// Collects rows by unit and tag while a file is read. What exceeds a fixed amount of memory goes
/// to a temporary file, so that an import needs less memory than its source.
class Spool
{
public:
    /// The rows of one unit or machine, or of one of its tags, in one file.
    struct Track
    {
        int file = 0;
        QString unit;
        QString tag;
        QString product;
        QString lot;
        Series open;
        double lastTime = missing;
        qint64 firstLine = 0;
        qint64 lastLine = 0;
        std::vector<std::pair<qint64, qint64>> spilled; ///< Offset and size.
    };

    Track& add(Track track) { return m_tracks.emplace_back(std::move(track)); }
    void append(Track& track, double time, std::span<const double> row);
    std::deque<Track>& tracks()
    {
        finishWriting();
        return m_tracks;
    }

    /// Shows the track's rows in the order read, in pieces of bounded size.
    void visit(const Track& track, const std::function<void(Series)>& take);
    /// Hands over all of the track's rows at once.
    Series drainWhole(Track& track);

private:
    using Pieces = std::vector<std::pair<Track*, Series>>;

    /// Hands the open rows to another thread, which writes them while reading goes on.
    void spill();
    void write(const Pieces& pieces);
    void finishWriting();

    std::deque<Track> m_tracks;
    std::vector<Track*> m_filling;
    std::size_t m_cells = 0;
    QTemporaryFile m_file;
    /// Until it has finished, the file and every track's `spilled` belong to it.
    std::future<void> m_writing;
};

} // namespace lg
