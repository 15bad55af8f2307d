#include "core/workflow/overview/yields.h"

namespace lg {

std::span<const Word<Grouping>> wordsFor(Grouping)
{
    static constexpr auto words = std::to_array<Word<Grouping>>({
        {Grouping::Lot, "lot", QT_TRANSLATE_NOOP("lg::Tr", "Lot")},
        {Grouping::Product, "product", QT_TRANSLATE_NOOP("lg::Tr", "Product type")},
        {Grouping::Station, "station", QT_TRANSLATE_NOOP("lg::Tr", "Station")},
        {Grouping::Shift, "shift", QT_TRANSLATE_NOOP("lg::Tr", "Shift")},
        {Grouping::Day, "day", QT_TRANSLATE_NOOP("lg::Tr", "Day")},
    });
    return words;
}

Yields yieldsPer(Grouping grouping, const UnitBoard& board, const LineRecord& record)
{
    const UnitTable& units = *board.units;
    PlantTime::Turn turn;
    const auto nameOf = [&](std::size_t row) -> const QString& {
        if (grouping < Grouping::Shift)
            return grouping == Grouping::Lot       ? units.lot(row)
                   : grouping == Grouping::Product ? units.product(row)
                                                   : units.station(row);
        if (const double time = units.testedAt(row); !turn.stretch.contains(time))
            turn = grouping == Grouping::Day ? board.plantTime.dayAt(time)
                                             : board.plantTime.shiftAt(time);
        return turn.name;
    };
    Yields yields;
    std::vector<Yields::Group>& groups = yields.groups;
    QHash<QString, std::size_t> placeOf;
    for (std::size_t place = 0; const TestFact& fact : record.facts) {
        if (const QString& name = nameOf(fact.row); groups.empty() || groups[place].name != name) {
            place = placeOf[name] = placeOf.value(name, groups.size());
            if (place == groups.size())
                groups.push_back({{name}});
        }
        groups[place].rows.push_back(fact.row);
        groups[place].tally.add(fact);
    }
    const bool inOrder = grouping == Grouping::Lot || grouping == Grouping::Day;
    if (!inOrder)
        std::ranges::sort(groups, {}, &Yields::Group::name);

    yields.chart = controlChart(
        columnOf(groups, [](const Yields::Group& group) { return group.tally.firstPasses; }),
        columnOf(groups, [](const Yields::Group& group) { return group.tally.firstTests; }), true);
    const std::vector<RunRule> rules = brokenRules(yields.chart.deviations, inOrder);
    for (std::size_t i = 0; i < groups.size(); ++i) {
        groups[i].rule = rules[i];
        QMap<QString, int> counts;
        for (const std::size_t row : groups[i].rows) {
            if (const auto fault = record.faultOf.find(row);
                fault != record.faultOf.end() && !fault->isEmpty())
                ++counts[*fault];
        }
        if (!counts.isEmpty())
            groups[i].mainFault = std::max_element(counts.begin(), counts.end()).key();
    }
    return yields;
}

} // namespace lg
