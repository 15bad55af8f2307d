#pragma once

#include "core/data/series.h"

/// Curves of any length as rows of numbers. Curves have no missing values.
namespace lg {

/// Each signal stretched to 70 samples.
Column rawSamples(const Series& curve);
/// Each signal in 7 windows, with 6 statistics of each.
Column windowFeatures(const Series& curve);
/// The mean of each signal in `blocks` equal parts of the curve: its shape.
Column blockMeans(const Series& curve, int blocks);
/// As many blocks as suit so many signals.
inline int shapeBlocks(std::size_t signals)
{
    return std::clamp(200 / int(signals), 2, 14);
}
/// Each signal's percentiles, mean and end, and the duration: level and length, whatever the
/// timing.
Column levelFeatures(const Series& curve);
/// Window and level features, and how rough each signal is.
Column allFeatures(const Series& curve, const Column& level);
inline Column allFeatures(const Series& curve)
{
    return allFeatures(curve, levelFeatures(curve));
}
/// allFeatures() begins with so many for each signal.
inline constexpr int windowFeatureCount = 42;
/// For each of allFeatures(), the least difference that means anything: one step of its signal.
Column featureResolutions(const std::vector<Series>& curves);

} // namespace lg
