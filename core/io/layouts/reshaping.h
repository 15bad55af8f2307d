#pragma once

#include "core/data/series.h"

namespace lg {

/// Sorts one unit's rows into tests. A new test begins where the time starts again or, with dates,
/// after a long pause. A row that repeats the one before it is dropped.
std::vector<Series> splitIntoTests(const Series& rows, bool dated);

/// Brings tags, one Series each, onto one time grid, as docs/importing.md states.
/// A `step` of 0 is worked out, and set to the one used.
Series joinOnGrid(std::vector<Series> tags, double& step);

/// Spreads rows that share a time evenly up to the next time.
void spreadRepeats(Series& series);
/// How many rows have the time of the row before them, but other values.
std::size_t conflictingRepeats(const Series& series);

} // namespace lg
