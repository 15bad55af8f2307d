#include "core/workflow/overview/fleet.h"

#include "core/store/history_reader.h"
#include "core/workflow/board_kinds.h"

namespace lg {
namespace {

/// Of a long history, every few rows: medians need no more.
Series thinned(const Series& series)
{
    const std::size_t stride = series.size() / 200'000 + 1;
    return series.picked(
        rowsWhere(series.size(), [stride](std::size_t row) { return row % stride == 0; }));
}

/// One signal, or none if the machine has nothing of the kind.
Series courseOf(Workspace& workspace, const Dataset& machine, const HistoryBoard& known,
                const QString& signal, const Stretch& period)
{
    if (!signal.isEmpty())
        return indexOf(machine.signals, signal) < 0
                   ? Series()
                   : thinned(loadHistory(workspace, withSignals(machine, {signal}), period));
    const SharedBoard loaded = loadBoard(workspace, {machine.name}, known);
    const auto& board = dynamic_cast<const HistoryBoard&>(*loaded);
    if (!board.judge.model || board.isEmpty())
        return {};
    const Series course = healthCourseOf(board);
    return thinned(course.slice(course.rowsIn(period)));
}

void addDepartures(Fleet& fleet)
{
    const std::size_t steps = fleet.time.size();
    std::vector<Column> distances(fleet.members.size());
    for (std::size_t step = steps * 3 / 4; step < steps; ++step) {
        const Column values =
            columnOf(fleet.members, [step](const Fleet::Member& m) { return m.values[step]; });
        const Column present = sortedPresent(values);
        for (std::size_t i = 0; i < values.size() && present.size() > 1; ++i)
            distances[i].push_back(values[i] - quantileOfSorted(present, 0.5));
    }
    for (std::size_t i = 0; i < distances.size(); ++i)
        fleet.members[i].departure = mean(distances[i]);
    std::ranges::stable_sort(fleet.members, std::greater(), [](const Fleet::Member& member) {
        return positiveOr(std::abs(member.departure), 0);
    });
}

} // namespace

bool Fleet::hasOddOne() const
{
    if (members.size() < 3)
        return false;
    // It must also be further off than the steps scatter.
    Column changes;
    for (std::size_t i = 1; i < time.size(); ++i)
        changes.push_back(std::abs(members[1].values[i] - members[1].values[i - 1]));
    return std::abs(members[0].departure) >
           2 * std::max(std::abs(members[1].departure), median(changes));
}

std::vector<Dataset> machinesLike(const Dataset& machine, const std::vector<Dataset>& all)
{
    std::vector<Dataset> alike;
    std::ranges::copy_if(all, std::back_inserter(alike), [&](const Dataset& other) {
        const auto shared = std::ranges::count_if(other.signals, [&](const Signal& signal) {
            return indexOf(machine.signals, signal.name) >= 0;
        });
        return other.kind == DataKind::History && other.dated == machine.dated && !other.retired &&
               3 * std::size_t(shared) >=
                   2 * std::max(other.signals.size(), machine.signals.size());
    });
    return alike;
}

Fleet fleetOf(Workspace& workspace, const HistoryBoard& board, const QString& signal,
              const Stretch& period, const Progress& progress)
{
    const Stretch within = board.dataset.dated ? period : Stretch();
    const Series own = courseOf(workspace, board.dataset, board, signal, within);
    if (own.signals.empty() || own.size() < 2)
        return {};
    Fleet fleet{own.signals.front()};
    const std::vector<Dataset> machines = machinesLike(board.dataset, board.datasets);
    const std::size_t steps = std::min<std::size_t>(120, own.size() - 1);
    fleet.step = own.duration() / double(steps);
    fleet.time = columnOf(allRows(steps), [&](std::size_t i) {
        return own.time.front() + (double(i) + 0.5) * fleet.step;
    });
    for (const Dataset& machine : machines) {
        progress.report(double(fleet.members.size()) / double(machines.size()));
        const Series course = machine.name == board.dataset.name
                                  ? own
                                  : courseOf(workspace, machine, board, signal, within);
        if (course.signals != own.signals)
            continue;
        fleet.members.push_back(
            {machine, columnOf(fleet.time, [&](double middle) {
                 const RowRange rows =
                     course.rowsIn({middle - fleet.step / 2, middle + fleet.step / 2});
                 return median(std::span(course.values[0]).subspan(rows.begin, rows.size()));
             })});
    }
    addDepartures(fleet);
    return fleet;
}

} // namespace lg
