#pragma once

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

} // namespace lg
