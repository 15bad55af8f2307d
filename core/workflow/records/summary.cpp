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
    return Error(Tr::tr("There is no data in this period. Choose another one."));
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

Summary summariseKind(Workspace& workspace, const UnitBoard& board, const Stretch& period)
{
    using Form = Figure::Form;
    const UnitTable& units = *board.units;
    const DecisionBook decisions = loadDecisionBook(workspace, board.dataset.name);
    const LineRecord record(board, period, decisions);
    const TestTally& tally = record.total;
    if (record.facts.empty())
        throw emptyPeriod();

    Summary summary{
        {units.testedAt(record.facts.front().row), units.testedAt(record.facts.back().row)}, true};
    for (const std::size_t row : record.rowsThat(&TestFact::overridden))
        summary.overrides.emplace_back(units.at(row).title(), decisions[units.at(row).uuid]);
    for (const NamedRows& fault : record.faults())
        summary.faults.emplace_back(fault.name, int(fault.rows.size()));
    for (const NamedRows& reason : record.reasons(board))
        summary.reasons.emplace_back(reason.name, int(reason.rows.size()));
    for (const auto& grouping : wordsFor(Grouping()))
        summary.yields.emplace_back(grouping.value, yieldsPer(grouping.value, board, record));
    summary.measurements = studyMeasurements(board, record);
    addTrend(summary,
             columnOf(record.facts,
                      [](const TestFact& fact) {
                          return fact.isJudged() ? double(fact.verdict == Verdict::Fail) : missing;
                      }),
             columnOf(allRows(record.facts.size()), [](std::size_t i) { return i + 1; }), true);
    summary.figures.figures = {
        {"tests", Tr::tr("Tests"), tally.tests, Form::Count},
        {"first_pass_yield", Tr::tr("First-pass yield"), tally.firstPassYield(), Form::Share},
        {"flagged_share", Tr::tr("Flagged"), summary.trend.centre, Form::Share},
        {"unscored", titleOf(Verdict::Unscored), tally.unscored, Form::Count},
        {"unusable", Tr::tr("Not usable, counted apart"), tally.unusable, Form::Count},
        {"outside_limits", Tr::tr("Outside a limit"), tally.outsideLimits, Form::Count},
        {"undecided", Tr::tr("Not decided"), tally.actions[std::size_t(Action::None)],
         Form::Count}};
    for (const Action action : actionsFor(DataKind::Profiles))
        summary.figures.figures.push_back({keyOf(action),
                                           Tr::tr("Decision: %1").arg(titleOf(action)),
                                           tally.actions.at(std::size_t(action)), Form::Count});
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
