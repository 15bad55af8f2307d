#include "core/workflow/histories/history_board.h"

#include "core/store/history_reader.h"
#include "core/workflow/board_loader.h"

namespace lg {
namespace {

Event stretchAsEvent(const Stretch& stretch, const ScoredHistory& history, const Alarms& alarms)
{
    Event over{history.rowsIn(stretch), stretch};
    const Column& scores = alarms.filtered.empty() ? history.trace.score : alarms.filtered;
    const Event* worst = nullptr;
    for (const Event& event : alarms.events) {

        if (event.stretch.overlaps(stretch) && (!worst || event.peak > worst->peak))
            worst = &event;
    }
    if (worst)
        std::tie(over.drivers, over.shares) = std::tie(worst->drivers, worst->shares);
    for (std::size_t row = over.rows.begin; row < over.rows.end; ++row) {
        if (!std::isnan(scores[row]) && !(scores[row] <= over.peak)) {
            over.peak = scores[row];
            over.peakTime = history.time[row];
        }
    }
    return over;
}

} // namespace

double HistoryBoard::sampleScore(std::size_t row) const
{
    const Trace& trace = history->trace;
    return alarms->filtered.empty() || std::isnan(trace.alarmScore(row)) ? trace.score[row]
                                                                         : alarms->filtered[row];
}

Verdict HistoryBoard::sampleVerdict(std::size_t row) const
{
    return judgeSample(alarms->flags[row], history->trace.score[row], history->coverage.rows[row]);
}

Event HistoryBoard::eventOver(const Stretch& stretch) const
{
    const auto known = std::ranges::find(*events, stretch, &Event::stretch);
    return known == events->end() ? stretchAsEvent(stretch, *history, *alarms) : *known;
}

const Decision* HistoryBoard::decisionOn(const Event& event) const
{
    const Decision* newest = nullptr;
    for (const Decision& decision : *decisions) {
        const Stretch& decided = decision.subject.stretch;
        const bool onBlindTime = decision.verdict == Verdict::Unscored && !decision.model.isEmpty();
        if (decided.overlaps(event.stretch) &&
            (onBlindTime == event.isBlind() || decided == event.stretch) &&
            (!newest || decision.stamp.time > newest->stamp.time))
            newest = &decision;
    }
    return newest;
}

const Opinions* HistoryBoard::opinionsOn(const Stretch& stretch) const
{
    // A file's labels are all of one time; the one that covers most of the stretch then stands.
    const auto rank = [&](const Opinions& opinions) {
        const Stretch& labelled = opinions.current().subject.stretch;
        return std::pair(opinions.current().stamp.time,
                         std::min(labelled.to, stretch.to) - std::max(labelled.from, stretch.from));
    };
    const Opinions* newest = nullptr;
    for (const Opinions& opinions : labels->all()) {
        if (opinions.current().subject.stretch.overlaps(stretch) &&
            (!newest || rank(opinions) >= rank(*newest)))
            newest = &opinions;
    }
    return newest;
}

HistoryBoard loadHistoryBoard(BoardLoader& loader, const Progress& progress)
{
    HistoryBoard board(loader.common());
    const auto& previous = loader.previous<HistoryBoard>();
    Workspace& workspace = loader.workspace();
    Stretch period = loader.choice().period;
    if (const std::size_t latest = loader.choice().latest; latest > 0)
        period = {HistoryReader(workspace, board.dataset).timeBefore(infinity, latest)};
    board.history =
        scoreHistory(workspace, board.dataset, board.judge, period, previous.history, progress);
    if (board.history == previous.history &&
        board.judge.threshold.stamp.uuid == previous.judge.threshold.stamp.uuid) {
        board.alarms = previous.alarms;
        board.events = previous.events;
    } else {
        const ScoredHistory& history = *board.history;
        board.alarms = std::make_shared<Alarms>(
            raiseAlarms(history.time, history.trace, board.judge.threshold, history.scoredStep));
        std::vector<Event> events;
        std::ranges::merge(
            board.alarms->events, history.coverage.events, std::back_inserter(events),
            [](const Event& a, const Event& b) { return a.stretch.from < b.stretch.from; });
        board.events = std::make_shared<std::vector<Event>>(std::move(events));
    }
    board.decisions =
        board.revisions.decisions == previous.revisions.decisions
            ? previous.decisions
            : std::make_shared<const DecisionBook>(loadDecisionBook(workspace, board.dataset.name));
    board.labels = loader.labels();
    return board;
}

} // namespace lg
