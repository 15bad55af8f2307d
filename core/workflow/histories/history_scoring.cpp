#include "core/workflow/histories/history_scoring.h"

#include "core/data/packing.h"
#include "core/store/blocks.h"
#include "core/store/caches.h"
#include "core/store/history_reader.h"

namespace lg {
namespace {

/// Fewer rows than this are quicker scored again than written.
constexpr std::size_t fewestRowsKept = 1024;
/// A filter or a failed sensor is followed no further than this around a period.
constexpr std::size_t mostRowsAround = 1 << 20;

/// Gives any stretch of a history its scores: from an earlier result, the cache, or the samples.
class StretchScorer
{
public:
    /// Rows of `known` from `changedFrom` on are out of date.
    StretchScorer(Workspace& workspace, const Dataset& dataset, const Model* model,
                  const ScoredHistory& known, double changedFrom)
        : m_model(model),
          m_known(&known), m_valid{known.covered.from,
                                   std::min(known.covered.to, std::isinf(changedFrom)
                                                                  ? infinity
                                                                  : justBefore(changedFrom))},
          m_reader(workspace,
                   withSignals(dataset, model ? namesOf(model->neededSignals()) : QStringList()))
    {
        const QString uuid = model ? model->info().stamp.uuid : QString();
        if (!model || !uuid.isEmpty())
            m_cache.emplace(workspace, dataset.name, uuid, revisionsOf(workspace));
        // A multiple of the model's pieces, which it spreads over the cores.
        const std::size_t piece = model ? model->pieceRows() : 4096;
        m_pieceRows = piece * std::clamp<std::size_t>(
                                  1'000'000 / piece / (model ? model->signals().size() : 1), 2, 16);
    }

    /// From now on goes by this result, which is up to date.
    void know(const ScoredHistory& result)
    {
        m_known = &result;
        m_valid = result.covered;
    }

    ScoredRows score(const Stretch& stretch, const Progress& progress)
    {
        ScoredRows rows;

        for (double from = stretch.from;;) {
            const double reached = addFrom({from, stretch.to}, rows, progress);
            if (reached >= stretch.to)
                return rows;
            from = justAfter(reached);
        }
    }

    /// With so many rows more at each end, or infinite where there are fewer.
    Stretch widened(const Stretch& stretch, std::size_t before, std::size_t after)
    {
        const std::size_t known = m_known->rowsIn({stretch.from, stretch.from}).begin;
        const bool knowsStart =
            m_valid.contains(justBefore(stretch.from)) && known >= before && before > 0;
        return {knowsStart ? m_known->time[known - before]
                           : m_reader.timeBefore(stretch.from, before),
                m_reader.timeAfter(stretch.to, after)};
    }

private:
    /// Adds the first rows of `rest`, and returns the time up to which there are no others.
    double addFrom(const Stretch& rest, ScoredRows& rows, const Progress& progress)
    {
        const auto take = [&](const ScoredRows& more, double upTo) {
            rows.append(more, more.rowsIn({rest.from, std::min(upTo, rest.to)}));
            return upTo;
        };
        if (m_valid.contains(rest.from))
            return take(*m_known, m_valid.to);
        const auto kept = m_cache ? m_cache->pieceFrom(rest.from) : std::nullopt;
        if (kept && kept->covered.contains(rest.from))
            return take(Packing::unpack<ScoredRows>(kept->content), kept->covered.to);

        double end = rest.to;
        if (kept)
            end = std::min(end, justBefore(kept->covered.from));
        if (m_valid.from > rest.from && m_valid.from <= m_valid.to)
            end = std::min(end, justBefore(m_valid.from));

        end = m_reader.timeAfter(justBefore(rest.from), m_pieceRows, end);
        const ScoredRows fresh = scoreAfresh({rest.from, end}, progress);
        if (m_cache && fresh.size() >= fewestRowsKept)
            m_cache->keep(
                {{rest.from, std::isinf(end) ? fresh.time.back() : end}, Packing::pack(fresh)});
        return take(fresh, end);
    }

    ScoredRows scoreAfresh(const Stretch& stretch, const Progress& progress)
    {
        const std::size_t past = m_model ? m_model->memory() : 0;
        const Series samples = m_reader.read({widened(stretch, past, 0).from, stretch.to});
        const RowRange rows = samples.rowsIn(stretch);
        ScoredRows fresh{Column(samples.time.begin() + rows.begin, samples.time.end())};
        const Progress part = partFor(fresh.time, progress);
        if (!m_model || rows.size() == 0) {
            fresh.trace.score.assign(rows.size(), missing);
            return fresh;
        }
        fresh.trace = m_model->trace(samples, rows, part);
        fresh.vitals = m_model->vitals(samples, rows, fresh.trace);
        return fresh;
    }

    /// By where the rows lie in the history's time.
    Progress partFor(const Column& time, const Progress& progress)
    {
        if (time.size() < fewestRowsKept)
            return {};
        const Stretch whole = m_reader.extent();
        const auto place = [&](double at) {
            return positiveOr(share(at - whole.from, whole.length()), 0);
        };
        Progress part = progress.part(place(time.front()), place(time.back()),
                                      m_model ? Tr::tr("Scoring") : Tr::tr("Loading"));
        part.report(0);
        return part;
    }

    const Model* m_model;
    const ScoredHistory* m_known;
    Stretch m_valid;
    HistoryReader m_reader;
    std::optional<TraceCache> m_cache;
    std::size_t m_pieceRows = 0;
};

std::size_t scoresAmong(const Trace& trace, RowRange rows)
{
    std::size_t count = 0;
    for (std::size_t row = rows.begin; row < rows.end; ++row)
        count += std::isnan(trace.alarmScore(row)) ? 0 : 1;
    return count;
}

struct Lacking
{
    bool before = false;
    bool after = false;
};

/// At which ends more rows could still change the flags or the blindness of those in `period`.
Lacking lackingAround(const ScoredHistory& history, const Stretch& period,
                      const Threshold& threshold)
{
    const RowRange wanted = history.rowsIn(period);
    Lacking lacking;
    // After 50 / a scores, what a filter began with weighs e^-50, which is less than its rounding.
    lacking.before =
        threshold.filter != Filter::None && wanted.size() > 0 &&
        double(scoresAmong(history.trace, {0, wanted.begin})) < 50 / threshold.smoothing;
    for (const RowRange run : history.coverage.undecided) {
        const bool bears = run.begin < wanted.end && run.end > wanted.begin;
        lacking.before = lacking.before || (bears && run.begin == 0);
        lacking.after = lacking.after || (bears && run.end == history.size());
    }
    return {lacking.before && std::isfinite(history.covered.from),
            lacking.after && std::isfinite(history.covered.to)};
}

double scoredStepOfWhole(StretchScorer& scorer, const Progress& progress)
{
    for (std::size_t count = 2 * scoresForStep;; count *= 4) {
        const Stretch head = scorer.widened({-infinity, -infinity}, 0, count);
        const ScoredRows rows = scorer.score(head, progress);
        if (std::isinf(head.to) || count >= mostRowsAround ||
            sortedPresent(rows.trace.score).size() >= scoresForStep)
            return scoredStep(rows.time, rows.trace);
    }
}

} // namespace

void ScoredRows::append(const ScoredRows& more, RowRange rows)
{
    time.insert(time.end(), more.time.begin() + rows.begin, more.time.begin() + rows.end);
    trace.append(more.trace, rows);
    vitals.append(more.vitals, rows);
}

SharedHistory scoreHistory(Workspace& workspace, const Dataset& dataset, const Judge& judge,
                           const Stretch& period, const SharedHistory& previous,
                           const Progress& progress)
{
    const ScoredHistory none;
    const ScoredHistory& known = previous && previous->model == judge.uuid() ? *previous : none;
    const qint64 newest = lastBlock(workspace, dataset.name);
    const bool whole = period == Stretch();
    if (whole && known.covered == period && newest == known.lastBlock &&
        judge.demands == known.demands)
        return previous;

    StretchScorer scorer(
        workspace, dataset, judge.model.get(), known,
        &known == &none ? infinity : firstTimeAfter(workspace, dataset.name, known.lastBlock));
    SharedHistory result;
    for (std::size_t before = 64, after = 64;;) {
        const auto history = std::make_shared<ScoredHistory>();
        history->covered = whole ? period : scorer.widened(period, before, after);
        static_cast<ScoredRows&>(*history) = scorer.score(history->covered, progress);
        history->lastBlock = newest;
        history->model = judge.uuid();
        history->step = typicalStep(history->time);
        history->demands = judge.demands;
        history->coverage = judge.model ? judge.model->coverage(history->time, history->trace,
                                                                history->vitals, *judge.demands)
                                        : Coverage{std::vector(history->size(), Sight::Blind)};

        const Lacking lacking = lackingAround(*history, period, judge.threshold);
        before *= lacking.before ? 4 : 1;
        after *= lacking.after ? 4 : 1;
        // The earlier result has more rows to offer for as long as it reaches further back.
        if (history->covered.from <= known.covered.from)
            scorer.know(*history);
        result = history;
        if ((lacking.before || lacking.after) && std::max(before, after) <= mostRowsAround)
            continue;
        if (judge.threshold.filter != Filter::None && !whole)
            history->scoredStep = scoredStepOfWhole(scorer, progress);
        return result;
    }
}

void keepTrace(Workspace& workspace, const ScoredHistory& history, const ModelInfo& model,
               const Revisions& seen)
{
    constexpr std::size_t pieceRows = 32'768;
    TraceCache cache(workspace, model.dataset, model.stamp.uuid, seen);
    double from = -infinity;
    for (std::size_t begin = 0; begin < history.size(); begin += pieceRows) {
        ScoredRows piece;
        piece.append(history, {begin, std::min(history.size(), begin + pieceRows)});
        cache.keep({{std::exchange(from, justAfter(piece.time.back())), piece.time.back()},
                    Packing::pack(piece)});
    }
}

Dataset withSignals(Dataset dataset, const QStringList& names)
{
    std::vector<bool> wanted(dataset.signals.size());
    for (const QString& name : names) {
        if (const int index = indexOf(dataset.signals, name); index >= 0)
            wanted[index] = true;
    }
    dataset.signals =
        pick(dataset.signals, rowsWhere(wanted.size(), [&](std::size_t s) { return wanted[s]; }));
    return dataset;
}

} // namespace lg
