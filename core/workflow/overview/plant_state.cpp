#include "core/workflow/overview/plant_state.h"

#include "core/store/datasets.h"
#include "core/store/live_state.h"
#include "core/store/outbox.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/models/renewing.h"
#include "core/workflow/overview/yields.h"
#include "core/workflow/plant/syncing.h"

namespace lg {
namespace {

/// Call it for the most pressing first.
void addConcern(DatasetState& state, bool holds, Need need, const QString& text)
{
    if (!holds)
        return;
    state.concerns << text;
    state.need = std::max(state.need, need);
}

/// Each returns DatasetState::badness.
double assess(DatasetState& state, Workspace& workspace, const UnitBoard& board,
              const Stretch& period)
{
    const LineRecord record(board, period);
    state.firstPassYield = board.judge.model ? record.total.firstPassYield() : missing;
    state.undecided = record.total.waiting;
    state.unjudged = double(countRefusals(workspace, board.dataset.name, period) +
                            std::ranges::count_if(record.facts, [](const TestFact& fact) {
                                return fact.waiting && !fact.isJudged();
                            }));
    for (std::size_t row = 0; row < board.units->size(); ++row)
        state.lastData = std::fmax(state.lastData, board.units->testedAt(row));

    const Yields days = yieldsPer(Grouping::Day, board, record);
    addConcern(state, !days.groups.empty() && days.isTooLow(days.groups.size() - 1), Need::Now,
               Tr::tr("The yield has dropped"));
    const Yields lots = yieldsPer(Grouping::Lot, board, record);
    const Rows low = rowsWhere(lots.groups.size(),
                               [&](std::size_t lot) { return lots.chart.deviations[lot] < -3; });
    if (!low.empty())
        addConcern(
            state, true, Need::Worsening,
            Tr::tr("Low yield in lot %1")
                .arg(lots
                         .groups[*std::ranges::min_element(
                             low, {}, [&](std::size_t lot) { return lots.chart.deviations[lot]; })]
                         .name));
    addConcern(state, state.drifts, Need::Worsening, Tr::tr("Drift"));
    addConcern(state, state.unjudged > 0 && board.judge.model, Need::Housekeeping,
               Tr::tr("Tests not judged"));
    addConcern(state, state.undecided > 0 && board.judge.model, Need::Housekeeping,
               Tr::tr("Decisions wait"));
    return 1 - state.firstPassYield;
}

double assess(DatasetState& state, Workspace& /*workspace*/, const HistoryBoard& board,
              Stretch period)
{
    if (board.isEmpty())
        return 0;
    state.lastData = board.history->time.back();
    if (!board.judge.model)
        return 0;
    // Elapsed seconds lie in no shift.
    period = board.dataset.dated ? period : Stretch();
    double alarms = 0;
    state.openEvents = 0;
    for (const Event& event : *board.events) {
        if (event.stretch.overlaps(period) && !board.decisionOn(event)) {
            ++state.openEvents;
            alarms += event.isBlind() ? 0 : 1;
        }
    }
    if (const RowRange rows = board.history->rowsIn(period); rows.size() > 0)
        state.blindShare = 1 - board.history->watchedShare(rows);
    const Health health = healthOf(board);
    state.health = health;
    const Verdict latest = board.sampleVerdict(board.history->size() - 1);
    addConcern(state, latest == Verdict::Fail, Need::Now, Tr::tr("In alarm"));
    addConcern(state, health.trend.used >= 1, Need::Now,
               health.trend.leapt ? Tr::tr("Sudden change") : Tr::tr("Wear is beyond its limit"));
    addConcern(state, health.isWearing() && health.trend.used < 1, Need::Worsening,
               Tr::tr("Wearing"));
    addConcern(state, alarms > 0 && latest != Verdict::Fail, Need::Worsening,
               Tr::tr("Open alarms"));
    addConcern(state, state.drifts, Need::Worsening, Tr::tr("Drift"));
    addConcern(state, state.openEvents > alarms, Need::Housekeeping, Tr::tr("Blind time"));
    return health.trend.used / 4;
}

DatasetState stateOf(Workspace& workspace, const Dataset& dataset, const Board& known,
                     const Stretch& period)
{
    DatasetState state{dataset};
    using Live = LiveStatus::State;
    const Live live = loadLiveStatus(workspace, dataset).stateAt(secondsNow());
    addConcern(state, live != Live::Off && live != Live::Receiving, Need::Now,
               Tr::tr("Live input is disturbed"));
    try {
        const SharedBoard board = loadBoard(workspace, {dataset.name}, known);
        state.drifts = recentDrift(*board).found();
        const double badness = withKind(
            *board, [&](const auto& kind) { return assess(state, workspace, kind, period); });
        addConcern(state, !board->judge.model, Need::Housekeeping, Tr::tr("No model in service"));
        state.badness = positiveOr(badness, 0);
    } catch (const Error& error) {
        addConcern(state, true, Need::Now, error.message());
    }
    return state;
}

} // namespace

PlantState plantStateOf(Workspace& workspace, const Board& known, const Stretch& period,
                        const Progress& progress)
{
    std::vector<Dataset> datasets = listDatasets(workspace);
    std::erase_if(datasets, [](const Dataset& dataset) { return dataset.retired; });
    PlantState plant{std::vector<DatasetState>(datasets.size()), lastSyncOf(workspace)};
    parallelFor(
        datasets.size(),
        [&](std::size_t i) {
            Workspace own(workspace.path());
            plant.datasets[i] = stateOf(own, datasets[i], known, period);
        },
        progress);
    std::ranges::stable_sort(plant.datasets, std::greater(), [](const DatasetState& state) {
        return std::pair(state.need, state.badness);
    });
    return plant;
}

} // namespace lg
