#pragma once

#include "core/data/units_of_measure.h"
#include "core/io/table/table.h"
#include "core/io/values/numbers.h"

#include <map>

namespace lg {

/// What the sample shows of one column.
struct ColumnTraits
{
    std::size_t cells = 0; ///< Those that hold something.
    std::size_t numbers = 0;
    std::size_t switches = 0;
    std::size_t dates = 0;
    std::size_t clocks = 0;
    std::size_t verdictWords = 0;
    std::size_t distinct = 0;
    std::size_t rises = 0;
    std::size_t repeats = 0;
    /// Numbers that are one more than the one before.
    std::size_t counts = 0;
    bool whole = true;
    /// The size of the largest number that is no sentinel.
    double largest = missing;
    /// The first unit that stands in a cell.
    std::string suffix;
    std::map<MarkEvidence, std::string_view> marks;

    bool mostly(std::size_t count) const { return cells > 0 && 2 * count >= cells; }
    bool numeric() const { return mostly(numbers + switches); }
    bool text() const { return cells > 0 && !numeric() && !mostly(dates) && !mostly(clocks); }
    bool rising() const { return numbers > 1 && rises + 1 >= numbers; }
    /// The same value for many rows on end, as a unit's id is.
    bool inRuns() const { return cells > 1 && 2 * repeats >= cells; }
};

ColumnTraits traitsOf(const Table& table, int column);

/// Between two units that stand in the cells of one column, as kW and W.
std::optional<Conversion> conversionOfSuffix(std::string_view from, std::string_view to);

} // namespace lg
