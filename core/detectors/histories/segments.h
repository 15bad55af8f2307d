#pragma once

#include "core/data/series.h"

namespace lg {

/// The rows at which some signals all have values, and where gaps cut them into segments.
struct Segments
{
    Rows rows;
    /// For each of `rows`, how many of them come before it in its segment.
    Rows age;

    Segments(const Column& time, std::span<const Column> signals, double step);

    std::size_t size() const { return rows.size(); }
    /// The positions in `rows` at which a window of this length can begin.
    Rows windowStarts(std::size_t length) const;
};

/// The spread to divide a signal by: its standard deviation, or for a constant one 0.1% of it.
double spreadOf(const Column& values);

} // namespace lg
