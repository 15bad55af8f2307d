#pragma once

#include "core/data/progress.h"
#include "core/data/series.h"
#include "core/store/workspace.h"

#include <QHash>
#include <deque>
#include <memory>

namespace lg {

/// Reads some signals of a history by stretch of time, without what an undone import hides. It
/// holds the file for one block at a time, and remembers the last few, as neighbouring stretches
/// share them.
class HistoryReader
{
public:
    /// It gives the signals that `dataset` lists, and every row, whichever signals that has.
    HistoryReader(Workspace& workspace, Dataset dataset)
        : m_workspace(workspace), m_dataset(std::move(dataset))
    {}

    /// From the blocks up to the id `upTo`.
    Series read(const Stretch& stretch, const Progress& progress = {},
                qint64 upTo = std::numeric_limits<qint64>::max());
    /// The time of the row that lies so many rows before `time`; -infinity if there is none.
    double timeBefore(double time, std::size_t rows)
    {
        return -timeOnward(time, rows, -1, infinity);
    }
    /// The same after it, but `atMost` that.
    double timeAfter(double time, std::size_t rows, double atMost = infinity)
    {
        return timeOnward(time, rows, 1, atMost);
    }
    /// From its first row to its last.
    Stretch extent();

private:
    /// With times multiplied by `direction`, so that they ascend either way.
    double timeOnward(double time, std::size_t rows, double direction, double atMost);
    /// Null if it has been packed or archived since it was listed.
    std::shared_ptr<const Series> block(qint64 id);

    Series withWantedSignals(Series stored);

    Workspace& m_workspace;
    Dataset m_dataset;
    QHash<qint64, std::shared_ptr<const Series>> m_blocks;
    std::deque<qint64> m_arrivals;
    std::size_t m_values = 0;
    /// Those of the last block, and where in them each wanted one is.
    Signals m_storedSignals;
    std::vector<int> m_places;
};

Series loadHistory(Workspace& workspace, const Dataset& dataset, const Stretch& stretch = {},
                   const Progress& progress = {});

} // namespace lg
