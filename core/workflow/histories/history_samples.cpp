#include "core/workflow/histories/history_samples.h"

#include "core/store/history_reader.h"
#include "core/store/outlines.h"

namespace lg {
namespace {

/// Extends a line bucket by bucket, and breaks it at gaps.
class LineWriter
{
public:
    LineWriter(SignalLine& line, double step) : m_line(line), m_gap(gapAfter(step)) {}

    void add(const Bucket& bucket)
    {
        if (!m_line.time.empty() && bucket.time.from - m_line.time.back() > m_gap) {
            put(justAfter(m_line.time.back()), missing);
            put(justBefore(bucket.time.from), missing);
        }
        put(bucket.time.from, bucket.values.from);
        if (bucket.time.length() > 0)
            put(bucket.time.to, bucket.values.to);
    }

private:
    /// The buckets of blocks that overlap do so too.
    void put(double time, double value)
    {
        m_line.time.push_back(m_line.time.empty() ? time : std::max(time, m_line.time.back()));
        m_line.values.push_back(value);
    }

    SignalLine& m_line;
    double m_gap;
};

} // namespace

Series loadSamples(Workspace& workspace, const HistoryBoard& board, const QStringList& signals,
                   const Stretch& stretch, const Progress& progress)
{
    return loadHistory(workspace, withSignals(board.dataset, signals), stretch, progress);
}

QStringList binarySignals(Workspace& workspace, const HistoryBoard& board,
                          const QStringList& signals)
{
    return binaryAmong(workspace, board.dataset, signals);
}

std::optional<Stretch> detailFor(const HistoryBoard& board, const Stretch& view)
{
    // Blocks are read whole, so what a stretch costs goes by all of its signals.
    constexpr std::size_t valuesAtOnce = 12'000'000;
    constexpr std::size_t rowsForOutline = 100'000;
    const ScoredHistory& history = *board.history;
    if (history.size() <= std::max(rowsForOutline, valuesAtOnce / board.dataset.signals.size()))
        return Stretch();
    const RowRange rows = history.rowsIn(view);
    if (rows.size() > rowsForOutline)
        return {};
    const std::size_t margin = std::max<std::size_t>(rows.size() / 4, 1000);
    return Stretch{rows.begin > margin ? history.time[rows.begin - margin] : -infinity,
                   rows.end + margin < history.size() ? history.time[rows.end + margin] : infinity};
}

std::vector<SignalLine> loadLines(Workspace& workspace, const HistoryBoard& board,
                                  const QStringList& signals, const std::optional<Stretch>& detail,
                                  const Progress& progress)
{
    const Stretch exact = detail.value_or(Stretch{infinity, infinity});
    Series samples = loadSamples(workspace, board, signals, exact, progress);
    std::vector<SignalLine> lines;
    for (const QString& name : signals) {
        const int index = requireSignal(samples.signals, name, board.dataset.title());
        SignalLine& line = lines.emplace_back(SignalLine{samples.signals[index]});
        if (exact == Stretch()) {
            line = {line.signal, samples.time, std::move(samples.values[index]),
                    gapAfter(board.history->step)};
            continue;
        }
        const Outline outline = loadOutline(workspace, board.dataset, line.signal.name, progress);
        LineWriter writer(line, board.history->step);
        // A bucket that reaches into the detail is drawn up to there.
        for (Bucket bucket : outline) {
            bucket.time.to = std::min(bucket.time.to, exact.from);
            if (bucket.time.from < exact.from)
                writer.add(bucket);
        }
        for (std::size_t row = 0; row < samples.size(); ++row)
            writer.add(
                {{samples.time[row], samples.time[row]}, {samples.values[index][row], missing}});
        for (Bucket bucket : outline) {
            bucket.time.from = std::max(bucket.time.from, exact.to);
            if (bucket.time.to > exact.to)
                writer.add(bucket);
        }
    }
    return lines;
}

} // namespace lg
