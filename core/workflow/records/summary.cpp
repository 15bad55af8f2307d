#include "core/workflow/records/summary.h"

#include "core/workflow/board_kinds.h"
#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/records/deciding.h"
#include "core/workflow/records/decision_book.h"

namespace lg {
namespace {

Error emptyPeriod()
{
    return Error(Tr::tr("There is no data in this period. Choose another one; times are in UTC."));
}

void countFault(QMap<QString, int>& counts, const Opinions* opinions)
{
    if (opinions && opinions->current().quality == Quality::Bad)
        ++counts[opinions->current().faultCode];
}

std::vector<std::pair<QString, int>> paretoOf(const QMap<QString, int>& counts)
{
    std::vector<std::pair<QString, int>> faults(counts.keyValueBegin(), counts.keyValueEnd());
    std::ranges::stable_sort(faults, std::greater(), &std::pair<QString, int>::second);
    return faults;
}

/// `flags` are 1, 0, or missing for what does not count.
void addTrend(Summary& summary, const Column& flags, const Column& positions, bool independent)
{
    constexpr std::size_t trendGroups = 25;
    constexpr std::size_t smallestGroup = 20;
    const int groups = int(std::clamp<std::size_t>(flags.size() / smallestGroup, 1, trendGroups));
    Column flagged;
    Column sizes;
    for (int group = 0; group < groups; ++group) {
        const std::span<const double> part = partOf(flags, group, groups);
        flagged.push_back(double(std::ranges::count(part, 1.0)));
        sizes.push_back(flagged.back() + double(std::ranges::count(part, 0.0)));
        summary.groupStarts.push_back(partOf(positions, group, groups).front());
    }
    summary.trend = controlChart(flagged, sizes, independent);
}

/// By its label, or else by what was decided.
Quality outcomeOf(const UnitBoard& board, std::size_t row)
{
    const Action action = board.actionOf(row);
    if (isDefinite(board.qualityOf(row)) || action == Action::None || action == Action::Retest)
        return board.qualityOf(row);
    return action == Action::Release ? Quality::Good : Quality::Bad;
}

struct TestTally
{
    double firstTests = 0;
    double firstPasses = 0;
    double decided = 0;
    double unscored = 0;
    double unusable = 0;
    double outsideLimits = 0;
    double falseAlarms = 0;
    double misses = 0;
    double cost = 0;
    QMap<Action, double> actions;

    /// `first` if no usable test of the unit came before. Returns 1 if the test counts as flagged,
    /// 0 if not, and missing if it does not count.
    double add(const UnitBoard& board, std::size_t row, const Decision* decision, bool first)
    {
        const Grade& judged = board.units->gradeAt(row);
        const bool seen = decision && !decision->model.isEmpty();
        const Verdict verdict = seen ? decision->verdict : judged.verdict;
        const Costs& costs = seen ? decision->costs : board.judgeOf(row).threshold.costs;
        const Quality outcome = outcomeOf(board, row);
        if (first && judged.usable) {
            ++firstTests;
            firstPasses +=
                (decision ? decision->action == Action::Release : verdict == Verdict::Pass) ? 1 : 0;
        }
        if (decision) {
            ++decided;
            ++actions[decision->action];
        }
        unscored += verdict == Verdict::Unscored ? 1 : 0;
        unusable += judged.usable ? 0 : 1;
        if (verdict == Verdict::Unscored || !judged.usable)
            return missing;
        outsideLimits += judged.outsideLimits ? 1 : 0;
        if (verdict == Verdict::Fail && outcome == Quality::Good) {
            ++falseAlarms;
            cost += costs.falseAlarm;
        } else if (verdict == Verdict::Pass && outcome == Quality::Bad) {
            ++misses;
            cost += costs.miss;
        }
        return verdict == Verdict::Fail ? 1 : 0;
    }
};

Summary summariseKind(Workspace& workspace, const UnitBoard& board, const Stretch& period)
{
    using Form = Figure::Form;
    const UnitTable& units = *board.units;
    const Column times =
        columnOf(allRows(units.size()), [&](std::size_t row) { return units.testedAt(row); });
    Rows rows =
        rowsWhere(times.size(), [&](std::size_t row) { return period.contains(times[row]); });
    if (rows.empty())
        throw emptyPeriod();
    std::ranges::stable_sort(rows, {}, [&](std::size_t row) { return times[row]; });

    Summary summary{{times[rows.front()], times[rows.back()]}, true};
    // By unit, and only of those that were tested again.
    QHash<qint64, int> firstUsable;
    for (std::size_t row = 0; row < units.size(); ++row) {
        if (units.isSuperseded(row) && board.isUsable(row))
            firstUsable[units.firstTest(row)] =
                std::min(units.test(row), firstUsable.value(units.firstTest(row), INT_MAX));
    }
    const DecisionBook decisions = loadDecisionBook(workspace, board.dataset.name);
    TestTally tally;
    Column flags;
    QMap<QString, int> faults;
    for (const std::size_t row : rows) {
        const auto found =
            board.isDecided(row) ? decisions.constFind(units.at(row).uuid) : decisions.cend();
        const Decision* decision = found == decisions.cend() ? nullptr : &*found;
        flags.push_back(
            tally.add(board, row, decision,
                      units.test(row) <= firstUsable.value(units.firstTest(row), INT_MAX)));
        if (!board.opinionsOf(row) && decision && !decision->faultCode.isEmpty())
            ++faults[decision->faultCode];
        countFault(faults, board.opinionsOf(row));
        if (decision && overridesModel(*decision))
            summary.overrides.emplace_back(units.at(row).title(), *decision);
    }
    summary.faults = paretoOf(faults);
    addTrend(summary, flags, columnOf(allRows(rows.size()), [](std::size_t i) { return i + 1; }),
             true);
    summary.figures.figures = {
        {"tests", Tr::tr("Tests"), double(rows.size()), Form::Count},
        {"first_pass_yield", Tr::tr("First-pass yield"), share(tally.firstPasses, tally.firstTests),
         Form::Share},
        {"flagged_share", Tr::tr("Flagged"), summary.trend.centre, Form::Share},
        {"unscored", titleOf(Verdict::Unscored), tally.unscored, Form::Count},
        {"unusable", Tr::tr("Not usable, counted apart"), tally.unusable, Form::Count},
        {"outside_limits", Tr::tr("Outside a limit"), tally.outsideLimits, Form::Count},
        {"undecided", Tr::tr("Not decided"), double(rows.size()) - tally.decided, Form::Count}};
    for (const Action action : actionsFor(DataKind::Profiles))
        summary.figures.figures.push_back({keyOf(action),
                                           Tr::tr("Decision: %1").arg(titleOf(action)),
                                           tally.actions[action], Form::Count});
    summary.figures.figures.insert(
        summary.figures.figures.end(),
        {{"false_alarms", Tr::tr("Known false alarms"), tally.falseAlarms, Form::Count},
         {"misses", Tr::tr("Known missed defects"), tally.misses, Form::Count},
         {"cost", Tr::tr("Cost of those"), tally.cost, Form::Money}});
    summary.figures.remarks = {Tr::tr(
        "First-pass yield is the share of first usable tests that were released or, with no "
        "decision, "
        "passed. False alarms and misses are known only for units with a label or a decision. A "
        "decided unit counts with the verdict and costs that the person saw.")};
    return summary;
}

Summary summariseKind(Workspace& /*workspace*/, const HistoryBoard& board, const Stretch& period)
{
    const ScoredHistory& history = *board.history;
    const RowRange rows = history.rowsIn(period);
    if (rows.size() == 0)
        throw emptyPeriod();
    Summary summary{
        {history.time[rows.begin], history.time[rows.end - 1]}, board.dataset.dated, true};
    if (board.judge.model) {
        const Evaluation all = evaluate(board, period);
        for (const char* key :
             {"watched_share", "blind_events", "flagged_share", "unseen_share", "events",
              "false_events", "faults_found", "faults_missed", "delay_seconds", "event_cost"})
            summary.figures.figures.push_back(all.figure(key));
    }
    Column flags;
    for (std::size_t row = rows.begin; row < rows.end; ++row)
        flags.push_back(std::isnan(history.trace.score[row]) ? missing
                                                             : double(board.alarms->flags[row]));
    addTrend(summary, flags, {history.time.begin() + rows.begin, history.time.begin() + rows.end},
             false);

    QMap<QString, int> faults;
    for (const Opinions& opinions : board.labels->all())
        countFault(faults,
                   opinions.current().subject.stretch.overlaps(period) ? &opinions : nullptr);
    summary.faults = paretoOf(faults);
    for (const Decision& decision : *board.decisions) {
        if (decision.subject.stretch.overlaps(period) && overridesModel(decision))
            summary.overrides.emplace_back(
                stretchTitle(decision.subject.stretch, board.dataset.dated), decision);
    }
    return summary;
}

} // namespace

Summary summarise(Workspace& workspace, const Board& board, const Stretch& period)
{
    Summary summary =
        withKind(board, [&](const auto& kind) { return summariseKind(workspace, kind, period); });
    std::ranges::stable_sort(summary.overrides, {},
                             [](const auto& entry) { return entry.second.stamp.time; });
    summary.figures.currency = board.judge.threshold.costs.currency;
    summary.figures.figures.push_back({"overrides", Tr::tr("Overrides of the model"),
                                       double(summary.overrides.size()), Figure::Form::Count});
    return summary;
}

} // namespace lg
