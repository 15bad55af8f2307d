#pragma once

#include "core/data/series.h"

namespace lg {

/// Where a measure of a machine's health is heading.
struct HealthTrend
{
    /// The median of each day, or of shorter spans where there are few days; the latest 200.
    Column time;
    Column values;

    /// A straight line through the latest of them: over which time, where it ends, and its slope
    /// per second with a 95% range. Missing with too few.
    Stretch fitted{missing, missing};
    double level = missing;
    double slope = missing;
    Stretch slopeRange{missing, missing};
    /// The limit that it is heading for, or else the only one.
    double limit = missing;
    /// It moves towards the limit, by more than chance and wandering explain.
    bool clear = false;
    /// It has jumped, so that no line describes it; `level` is then the latest value.
    bool leapt = false;
    /// The times between which a clear trend reaches the limit, if it has not yet.
    Stretch reaches{missing, missing};
    /// How much of the way from the healthy level to the limit it has gone.
    double used = missing;
};

/// `valueAt` gives a row's value, or missing. `scaled` is applied to each median, and must keep
/// their order. `healthy` and `limits` are on its scale; an infinite limit is none.
HealthTrend healthTrendOf(const Column& time, const std::function<double(std::size_t)>& valueAt,
                          const std::function<double(double)>& scaled, double healthy,
                          const Stretch& limits);

} // namespace lg
