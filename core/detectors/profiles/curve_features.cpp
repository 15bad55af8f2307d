#include "core/detectors/profiles/curve_features.h"

#include "core/detectors/classic/scaling.h"

namespace lg {
namespace {

Column stretched(const Series& curve, const Column& values, int count)
{
    return columnOf(allRows(count), [&](std::size_t i) {
        return interpolate(curve.time, values,
                           curve.time.front() + curve.duration() * double(i) / (count - 1));
    });
}

} // namespace

Column rawSamples(const Series& curve)
{
    Column features;
    for (const Column& values : curve.values)
        std::ranges::copy(stretched(curve, values, 70), std::back_inserter(features));
    return features;
}

Column windowFeatures(const Series& curve)
{
    constexpr int windows = 7;
    Column features;
    for (const Column& values : curve.values) {
        for (int window = 0; window < windows; ++window)
            std::ranges::copy(windowStatistics(partOf(values, window, windows)),
                              std::back_inserter(features));
    }
    return features;
}

Column blockMeans(const Series& curve, int blocks)
{
    Column features;
    for (const Column& values : curve.values) {
        // Resampled first, so that one sample more or less does not move the blocks' edges.
        const Column even = stretched(
            curve, values, blocks * int(std::max<std::size_t>(5, values.size() / blocks / 4)));
        for (int block = 0; block < blocks; ++block)
            features.push_back(mean(partOf(even, block, blocks)));
    }
    return features;
}

Column levelFeatures(const Series& curve)
{
    Column features{curve.duration()};
    for (const Column& values : curve.values) {
        const Column sorted = sortedPresent(values);
        for (const double p : {0.0, 0.1, 0.25, 0.5, 0.75, 0.9, 1.0})
            features.push_back(quantileOfSorted(sorted, p));
        features.insert(features.end(), {mean(values), values.back()});
    }
    return features;
}

Column allFeatures(const Series& curve, const Column& level)
{
    Column features = windowFeatures(curve);
    std::ranges::copy(level, std::back_inserter(features));
    for (const Column& values : curve.values) {
        Column bends{0};
        for (std::size_t row = 2; row < values.size(); ++row)
            bends.push_back(std::abs(values[row] - 2 * values[row - 1] + values[row - 2]));
        features.insert(features.end(), {mean(bends), std::ranges::max(bends)});
    }
    return features;
}

Column featureResolutions(const std::vector<Series>& curves)
{
    const Column steps = columnOf(allRows(curves.front().signals.size()), [&](std::size_t signal) {
        Column values;
        for (std::size_t i = 0; i < curves.size(); i += curves.size() / 50 + 1)
            std::ranges::copy(curves[i].values[signal], std::back_inserter(values));
        return resolutionOf(sortedPresent(values));
    });
    Column resolutions;
    const auto addForEachSignal = [&](std::size_t count) {
        for (const double step : steps)
            resolutions.insert(resolutions.end(), count, step);
    };
    addForEachSignal(windowFeatureCount);
    resolutions.push_back(curves.front().typicalStep());
    addForEachSignal(9);
    addForEachSignal(2);
    return resolutions;
}

} // namespace lg
