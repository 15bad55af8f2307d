#include "core/workflow/records/summary.h"

#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/records/deciding.h"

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
Quality outcomeOf(const Board& board, std::size_t row)
{
    const Decision* decision = board.decisionOf(row);
    if (isDefinite(board.qualityOf(row)) || !decision || decision->action == Action::Retest)
        return board.qualityOf(row);
    return decision->action == Action::Release ? Quality::Good : Quality::Bad;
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
    double add(const Board& board, std::size_t row, bool first)
    {
        const Judgement judged = board.judgementOf(row);
        const Decision* decision = board.decisionOf(row);
        const bool seen = decision && !decision->model.isEmpty();
        const Verdict verdict = seen ? decision->verdict : judged.verdict;
        const Costs& costs = seen ? decision->costs : board.judgeOf(row).threshold.costs;
        const Quality outcome = outcomeOf(board, row);
        if (first && judged.isUsable()) {
            ++firstTests;
            firstPasses +=
                (decision ? decision->action == Action::Release : verdict == Verdict::Pass) ? 1 : 0;
        }
        if (decision) {
            ++decided;
            ++actions[decision->action];
        }
        unscored += verdict == Verdict::Unscored ? 1 : 0;
        unusable += judged.isUsable() ? 0 : 1;
        if (verdict == Verdict::Unscored || !judged.isUsable())
            return missing;
        outsideLimits += judged.isOutsideLimits() ? 1 : 0;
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

Summary summariseTests(const Board& board, const Column& times, const Stretch& period)
{
    using Form = Figure::Form;
    Rows rows =
        rowsWhere(times.size(), [&](std::size_t row) { return period.contains(times[row]); });
    if (rows.empty())
        throw emptyPeriod();
    std::ranges::stable_sort(rows, {}, [&](std::size_t row) { return times[row]; });

    Summary summary{{times[rows.front()], times[rows.back()]}};
    QHash<QString, int> firstUsable;
    for (std::size_t row = 0; row < board.units->size(); ++row) {
        const Unit& unit = board.units->units[row];
        if (unit.test < firstUsable.value(unit.name, INT_MAX) && board.judgementOf(row).isUsable())
            firstUsable[unit.name] = unit.test;
    }
    TestTally tally;
    Column flags;
    QMap<QString, int> faults;
    for (const std::size_t row : rows) {
        const Unit& unit = board.units->units[row];
        flags.push_back(tally.add(board, row, firstUsable.value(unit.name) == unit.test));
        const Opinions* opinions = board.labels->find(unit.uuid);
        if (const Decision* decided = board.decisionOf(row);
            !opinions && decided && !decided->faultCode.isEmpty())
            ++faults[decided->faultCode];
        countFault(faults, opinions);
        if (const Decision* decision = board.decisionOf(row); decision && overridesModel(*decision))
            summary.overrides.emplace_back(board.units->units[row].title(), *decision);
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

Summary summariseHistory(const Board& board, const Stretch& period)
{
    const ScoredHistory& history = *board.history;
    const RowRange rows = history.series->rowsIn(period);
    if (rows.size() == 0)
        throw emptyPeriod();
    Summary summary{{history.time()[rows.begin], history.time()[rows.end - 1]}};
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
    addTrend(summary, flags,
             {history.time().begin() + rows.begin, history.time().begin() + rows.end}, false);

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

Summary summarise(const Board& board, const Stretch& period)
{
    Summary summary =
        board.isHistory()
            ? summariseHistory(board, period)
            : summariseTests(board, columnOf(board.units->units, &Unit::testedAt), period);
    std::ranges::stable_sort(summary.overrides, {},
                             [](const auto& entry) { return entry.second.stamp.time; });
    summary.figures.currency = board.judge.threshold.costs.currency;
    summary.figures.figures.push_back({"overrides", Tr::tr("Overrides of the model"),
                                       double(summary.overrides.size()), Figure::Form::Count});
    return summary;
}

} // namespace lg
