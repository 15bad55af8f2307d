#pragma once

#include "core/data/statistics.h"

namespace lg {

/// The flagged share of consecutive groups, with three-sigma limits around the overall share.
struct ControlChart
{
    double centre = missing;
    Column shares;
    Column lower;
    Column upper;

    bool isTooHigh(std::size_t group) const { return shares[group] > upper[group]; }
};

/// A p chart: sigma = sqrt(p (1 - p) / n). Where the members of a group are not `independent`, as a
/// history's samples, sigma is widened by the moving range of the groups' z-scores (Laney's p').
ControlChart controlChart(const Column& flagged, const Column& sizes, bool independent);

} // namespace lg
