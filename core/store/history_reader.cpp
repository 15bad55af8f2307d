#include "core/store/history_reader.h"

#include "core/store/query.h"
#include "core/store/samples.h"

namespace lg {

Series HistoryReader::read(const Stretch& stretch, const Progress& progress, qint64 upTo)
{
    std::vector<qint64> blocks;
    Query list(
        m_workspace,
        QString("SELECT id FROM blocks INDEXED BY blocks_by_time WHERE dataset = ? AND last_time "
                ">= ? AND first_time <= ? AND id <= ? AND %1 ORDER BY recorded_at, id")
            .arg(isShown));
    for (list.run(m_dataset.name, stretch.from, stretch.to, upTo); list.next();)
        blocks.push_back(list.integer());
    Series history(m_dataset.signals);
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        progress.report(double(i) / double(blocks.size()));
        const auto rows = block(blocks[i]);
        if (!rows)
            return read(stretch, progress, upTo);
        history.append(*rows, rows->rowsIn(stretch));
    }
    history.sortAndJoin();
    return history;
}

Stretch HistoryReader::extent()
{
    Query row(m_workspace, "SELECT (SELECT min(first_time) FROM blocks WHERE dataset = ?), (SELECT "
                           "max(last_time) FROM blocks WHERE dataset = ?)");
    row.run(m_dataset.name, m_dataset.name).next();
    return {row.real(), row.real()};
}

double HistoryReader::timeOnward(double time, std::size_t rows, double direction, double atMost)
{
    const double start = direction * time;
    if (rows == 0 || start >= atMost)
        return std::min(start, atMost);
    // The blocks that reach beyond the time, by their nearer end.
    Query list(
        m_workspace,
        QString(direction > 0
                    ? "SELECT id, first_time FROM blocks INDEXED BY blocks_by_time WHERE dataset = "
                      "? AND last_time > ? AND %1 ORDER BY first_time LIMIT ?"
                    : "SELECT id, -last_time FROM blocks INDEXED BY blocks_by_time WHERE dataset = "
                      "? AND first_time < ? AND %1 ORDER BY last_time DESC LIMIT ?")
            .arg(isShown));
    // So many blocks are enough unless they overlap.
    for (auto count = qint64(rows) + 1;; count *= 8) {
        const std::vector<QVariantList> blocks = list.run(m_dataset.name, time, count).allRows(2);
        Column found;
        const auto answer = [&] {
            if (found.size() >= rows) {
                std::ranges::sort(found);
                found.erase(std::unique(found.begin(), found.end()), found.end());
            }
            return found.size() >= rows ? std::min(found[rows - 1], atMost) : atMost;
        };
        for (const QVariantList& listed : blocks) {
            if (const double sofar = answer(); sofar < listed[1].toDouble())
                return sofar;
            const auto samples = block(listed[0].toLongLong());
            if (!samples)
                return timeOnward(time, rows, direction, atMost);
            for (const double at : samples->time) {
                if (direction * at > start)
                    found.push_back(direction * at);
            }
        }
        if (std::ssize(blocks) < count)
            return answer();
    }
}

std::shared_ptr<const Series> HistoryReader::block(qint64 id)
{
    constexpr std::size_t mostValuesHeld = 3'100'000;
    const auto valuesOf = [](const Series& series) {
        return (series.size() + 8) * (series.signals.size() + 1);
    };
    if (auto held = m_blocks.value(id))
        return held;
    std::shared_ptr<const Series> samples;
    {
        Query row(m_workspace, "SELECT samples, checksum FROM blocks WHERE id = ?");
        if (!row.run(id).next())
            return {};
        samples = std::make_shared<const Series>(
            withWantedSignals(verifiedSamples(row, m_workspace, m_dataset.title())));
    }
    m_values += valuesOf(*samples);
    for (; m_values > mostValuesHeld && !m_arrivals.empty(); m_arrivals.pop_front())
        m_values -= valuesOf(*m_blocks.take(m_arrivals.front()));
    m_arrivals.push_back(id);
    return m_blocks[id] = samples;
}

Series HistoryReader::withWantedSignals(Series stored)
{
    // Blocks that follow each other mostly have the same signals, and matching hundreds by name is
    // slow.
    if (stored.signals != m_storedSignals || m_places.empty()) {
        m_storedSignals = stored.signals;
        m_places.clear();
        for (const Signal& signal : m_dataset.signals) {
            const int place = indexOf(stored.signals, signal.name);
            m_places.push_back(std::ranges::count(m_places, place) == 0 ? place : -1);
        }
    }
    Series wanted;
    wanted.time = std::move(stored.time);
    for (std::size_t s = 0; s < m_places.size(); ++s) {
        if (m_places[s] >= 0) {
            wanted.signals.push_back(m_dataset.signals[s]);
            wanted.values.push_back(std::move(stored.values[m_places[s]]));
        }
    }
    return wanted;
}

Series loadHistory(Workspace& workspace, const Dataset& dataset, const Stretch& stretch,
                   const Progress& progress)
{
    return HistoryReader(workspace, dataset).read(stretch, progress);
}

} // namespace lg
