#pragma once

#include "core/decision/control_chart.h"
#include "core/workflow/overview/line_record.h"

namespace lg {

enum class Grouping { Lot, Product, Station, Shift, Day };
std::span<const Word<Grouping>> wordsFor(Grouping);

/// First-pass yield by group, as a p chart.
struct Yields
{
    struct Group : NamedRows
    {
        TestTally tally;
        /// The most frequent code; empty if there is none.
        QString mainFault;
        RunRule rule = RunRule::None;
    };
    /// Lots and days in order of their first test, the others by name.
    std::vector<Group> groups;
    ControlChart chart;

    /// Whether a rule says that it is worse than chance explains.
    bool isTooLow(std::size_t group) const
    {
        return groups[group].rule != RunRule::None && chart.deviations[group] < 0;
    }
};

Yields yieldsPer(Grouping grouping, const UnitBoard& board, const LineRecord& record);

} // namespace lg
