#pragma once

#include "core/workflow/units/unit_view.h"

namespace lg {

/// A simulated fault in one signal and stretch of a good curve.
struct Planted
{
    Series curve;
    QString signal;
    /// From the start of the test.
    Stretch stretch;

    /// The reason's first signal is this one, and its stretch overlaps this and is at most three
    /// times as long.
    bool isNamedBy(const UnitView& view) const;
};

/// Adds a step, a bump, noise or a ramp, by `kind`, of 4 to 10 standard deviations of the band,
/// over 8 to 20% of the test.
Planted plantFault(const UnitView& good, std::size_t kind, Rng& random);

} // namespace lg
