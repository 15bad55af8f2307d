#include "core/workflow/overview/line_record.h"

#include "core/workflow/records/deciding.h"

namespace lg {
namespace {

/// By its label, or else by what was decided.
Quality outcomeOf(const UnitBoard& board, std::size_t row)
{
    const Action action = board.actionOf(row);
    if (isDefinite(board.qualityOf(row)) || action == Action::None || action == Action::Retest)
        return board.qualityOf(row);
    return action == Action::Release ? Quality::Good : Quality::Bad;
}

TestFact factOf(const UnitBoard& board, std::size_t row, const Decision* decision, bool first)
{
    const Grade& grade = board.units->gradeAt(row);
    const bool seen = decision && !decision->model.isEmpty();
    TestFact fact{.row = row,
                  .action = board.actionOf(row),
                  .verdict = seen ? decision->verdict : grade.verdict,
                  .usable = grade.usable,
                  .first = first && grade.usable,
                  .overridden = decision && overridesModel(*decision)};
    fact.waiting = fact.verdict != Verdict::Pass && fact.action == Action::None &&
                   !board.units->isSuperseded(row) && !board.units->isArchived(row);
    if (!fact.isJudged())
        return fact;
    const Quality outcome = outcomeOf(board, row);
    fact.outsideLimits = grade.outsideLimits;
    fact.falseAlarm = fact.verdict == Verdict::Fail && outcome == Quality::Good;
    fact.miss = fact.verdict == Verdict::Pass && outcome == Quality::Bad;
    if (fact.falseAlarm || fact.miss) {
        const Costs& costs = seen ? decision->costs : board.judgeOf(row).threshold.costs;
        fact.cost = fact.miss ? costs.miss : costs.falseAlarm;
    }
    return fact;
}

QString chiefReason(const UnitBoard& board, const TestFact& fact)
{
    if (!fact.usable || fact.outsideLimits) {
        const Judgement judged = board.judgementOf(fact.row);
        // A dead sensor breaks limits too, and is then the cause.
        if (!fact.usable && !judged.doubts.empty()) {
            const Doubt& doubt = judged.doubts.front();
            return Tr::tr("Not usable: %1")
                .arg(Signal{titleOf(doubt.check()), doubt.signal.name}.title());
        }
        const auto outside = std::ranges::find_if(judged.readings, &Reading::isOutside);
        if (outside != judged.readings.end())
            return Tr::tr("Limit: %1").arg(outside->limit->name);
        return fact.usable ? Tr::tr("Outside a limit") : Tr::tr("Not usable");
    }
    return fact.verdict == Verdict::Fail    ? Tr::tr("Above the threshold")
           : fact.verdict == Verdict::Check ? Tr::tr("Close to the threshold")
                                            : titleOf(Verdict::Unscored);
}

std::vector<NamedRows> mostFrequentFirst(std::map<QString, Rows>&& rowsByName)
{
    std::vector<NamedRows> all;
    all.reserve(rowsByName.size());
    for (auto& [name, rows] : rowsByName)
        all.push_back({name, std::move(rows)});
    std::ranges::stable_sort(all, std::greater(),
                             [](const NamedRows& one) { return one.rows.size(); });
    return all;
}

} // namespace

void TestTally::add(const TestFact& fact)
{
    ++tests;
    firstTests += fact.first;
    firstPasses += fact.first && fact.passed();
    unscored += fact.verdict == Verdict::Unscored;
    unusable += !fact.usable;
    outsideLimits += fact.outsideLimits;
    falseAlarms += fact.falseAlarm;
    misses += fact.miss;
    overrides += fact.overridden;
    waiting += fact.waiting;
    cost += fact.cost;
    ++actions.at(std::size_t(fact.action));
}

LineRecord::LineRecord(const UnitBoard& board, const Stretch& period, const DecisionBook& decisions)
{
    const UnitTable& units = *board.units;
    const auto timeOf = [&units](std::size_t row) { return units.testedAt(row); };
    Rows rows =
        rowsWhere(units.size(), [&](std::size_t row) { return period.contains(timeOf(row)); });
    if (!std::ranges::is_sorted(rows, {}, timeOf))
        std::ranges::stable_sort(rows, {}, timeOf);
    // By unit, and only of those that were tested again.
    QHash<qint64, int> firstUsable;
    for (std::size_t row = 0; row < units.size(); ++row) {
        if (units.isSuperseded(row) && board.isUsable(row))
            firstUsable[units.firstTest(row)] =
                std::min(units.test(row), firstUsable.value(units.firstTest(row), INT_MAX));
    }
    facts.reserve(rows.size());
    for (const std::size_t row : rows) {
        const auto found = board.isDecided(row) && !decisions.isEmpty()
                               ? decisions.constFind(units.at(row).uuid)
                               : decisions.cend();
        const Decision* decision = found == decisions.cend() ? nullptr : &*found;
        const bool first = units.test(row) == 1 ||
                           units.test(row) <= firstUsable.value(units.firstTest(row), INT_MAX);
        total.add(facts.emplace_back(factOf(board, row, decision, first)));
        if (board.qualityOf(row) == Quality::Bad)
            faultOf[row] = board.opinionsOf(row)->current().faultCode;
        else if (!board.opinionsOf(row) && decision && !decision->faultCode.isEmpty())
            faultOf[row] = decision->faultCode;
    }
}

Rows LineRecord::rowsThat(const std::function<bool(const TestFact&)>& test) const
{
    Rows rows;
    for (const TestFact& fact : facts) {
        if (test(fact))
            rows.push_back(fact.row);
    }
    return rows;
}

std::vector<NamedRows> LineRecord::faults() const
{
    std::map<QString, Rows> rowsByCode;
    for (auto fault = faultOf.begin(); fault != faultOf.end(); ++fault)
        rowsByCode[*fault].push_back(fault.key());
    return mostFrequentFirst(std::move(rowsByCode));
}

std::vector<NamedRows> LineRecord::reasons(const UnitBoard& board) const
{
    std::map<QString, Rows> rowsByReason;
    // By verdict: the many that the score alone has stopped.
    std::map<Verdict, Rows*> byScore;
    for (const TestFact& fact : facts) {
        if (fact.verdict == Verdict::Pass)
            continue;
        const bool plain = fact.usable && !fact.outsideLimits;
        Rows* rows = plain ? byScore[fact.verdict] : nullptr;
        rows = rows ? rows : &rowsByReason[chiefReason(board, fact)];
        rows->push_back(fact.row);
        if (plain)
            byScore[fact.verdict] = rows;
    }
    return mostFrequentFirst(std::move(rowsByReason));
}

} // namespace lg
