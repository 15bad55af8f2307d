#include "core/workflow/models/relaxing.h"

#include "core/store/demands.h"
#include "core/workflow/board_kinds.h"

namespace lg {
namespace {

QString rangeDemand(const Signal& signal, const Stretch& range)
{
    if (!std::isfinite(range.length()))
        return Tr::tr("Not checked: it counts");
    return Tr::tr("%1 to %2")
        .arg(shownNumber(range.from), shownQuantity(range.to, range.to, signal.unit));
}

std::vector<CheckState> learntChecks(const UnitBoard& board)
{
    const TestNorms& norms = board.judge.model->testNorms();
    std::vector<CheckState> checks{
        {Check::Length,
         {},
         Tr::tr("%1 to %2")
             .arg(shownDuration(norms.length().from), shownDuration(norms.length().to))}};
    for (const TestNorms::OfSignal& norm : norms.signals()) {
        const QString& name = norm.signal.name;
        checks.push_back({Check::Range, name, rangeDemand(norm.signal, norm.plausible)});
        checks.push_back(
            {Check::Frozen, name,
             norm.witness >= 0 ? Tr::tr("May rest only where %1 reads as it did then in training")
                                     .arg(norms.signals()[norm.witness].signal.name)
             : norm.restsAtZero ? Tr::tr("May stay at 0, as in training: a dead sensor is not seen")
             : !std::isnan(norm.resting.from)
                 ? Tr::tr("May stay at %1").arg(rangeDemand(norm.signal, norm.resting))
                 : Tr::tr("Still for less than %1 of the test")
                       .arg(shownPercent(std::min(1.0, norm.stillShare)))});
        checks.push_back({Check::Coverage, name,
                          Tr::tr("At least %1 of the usual readings")
                              .arg(shownPercent(share(norm.lowestRate, norm.rate)))});
    }
    for (const std::size_t row : board.ownRows()) {
        for (const Doubt& doubt : board.units->scoreAt(row).doubts) {
            for (CheckState& state : checks)
                state.failures +=
                    state.check == doubt.check() && state.signal == doubt.signal.name ? 1 : 0;
        }
    }
    return checks;
}

std::vector<CheckState> learntChecks(const HistoryBoard& board)
{
    std::vector<CheckState> checks;
    const auto lasting = [&](double rows) {
        return shownDuration(std::ceil(rows) * board.history->step);
    };
    for (const HistoryNorms::OfSignal& norm : board.judge.model->historyNorms().signals) {
        const auto add = [&](Check check, Blindness cause, const QString& demand) {
            const auto events =
                std::ranges::count_if(board.history->coverage.events, [&](const Event& event) {
                    return event.blindness == cause && indexOf(event.blamed, norm.signal.name) >= 0;
                });
            checks.push_back({check, norm.signal.name, demand, double(events)});
        };
        add(Check::Range, Blindness::Implausible, rangeDemand(norm.signal, norm.plausible));
        add(Check::Frozen, Blindness::Frozen,
            std::isinf(norm.patience)
                ? Tr::tr("Not checked: it may rest")
                : Tr::tr("Still for less than %1").arg(lasting(norm.patience)));
        add(Check::Coverage, Blindness::Empty,
            Tr::tr("Empty for less than %1").arg(lasting(HistoryNorms::leastPatience)));
    }
    return checks;
}

} // namespace

std::vector<CheckState> checksOf(const Board& board)
{
    if (!board.judge.model)
        return {};
    std::vector<CheckState> checks =
        withKind(board, [](const auto& kind) { return learntChecks(kind); });
    for (CheckState& state : checks)
        state.waiver = board.judge.demands->waiverOf(state.check, state.signal);
    return checks;
}

void recordWaiver(Workspace& workspace, const Dataset& dataset, Waiver waiver)
{
    if (waiver.check == Check::Length && dataset.kind == DataKind::History)
        throw UsageError(Tr::tr("A history has no check of length. Choose another check."));
    if (waiver.check != Check::Length && waiver.signal.isEmpty())
        throw UsageError(Tr::tr("A check is relaxed for one signal at a time. Name the signal."));
    waiver.signal =
        waiver.check == Check::Length
            ? QString()
            : dataset
                  .signals[requireSignal(dataset.signals, waiver.signal,
                                         Tr::tr("The dataset \"%1\"").arg(dataset.title()))]
                  .name;
    if (!waiver.withdrawn && waiver.reason.trimmed().isEmpty())
        throw UsageError(Tr::tr("Say why the check is relaxed. The reason goes into the log."));
    appendWaiver(workspace, dataset.name, waiver);
}

QString sensorNotice(const UnitBoard& board)
{
    const auto doubtsOf = [&](std::size_t row) {
        return board.judge.demands->standing(board.units->scoreAt(row).doubts);
    };
    std::size_t row = board.units->size();
    while (row > 0 && !doubtsOf(row - 1).empty())
        --row;
    DoubtStreak streak;
    for (; row < board.units->size(); ++row)
        streak.add(doubtsOf(row));
    return streak.notice();
}

} // namespace lg
