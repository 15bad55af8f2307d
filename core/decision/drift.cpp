#include "core/decision/drift.h"

#include <cmath>

namespace lg {

Drift driftOf(const Column& recent, const Column& percentiles, double threshold, DataKind kind)
{
    constexpr std::size_t fewest = 50;
    const Column scores = sortedPresent(recent);
    const Column training = sortedPresent(percentiles);
    Drift drift{scores.size()};
    if (scores.size() < fewest || training.empty())
        return drift;
    const auto shareAbove = [threshold](const Column& sorted) {
        return share(double(sorted.end() - std::ranges::upper_bound(sorted, threshold)),
                     double(sorted.size()));
    };
    drift.flaggedShare = shareAbove(scores);
    drift.trainingShare = shareAbove(training);
    drift.meanRank = mean(columnOf(scores, [&](double score) {
        const auto [first, last] = std::equal_range(training.begin(), training.end(), score);
        return (double(first - training.begin()) + double(last - first) / 2) /
               double(training.size());
    }));

    const bool units = kind == DataKind::Profiles;
    const auto n = double(scores.size());
    const double p = std::clamp(drift.trainingShare, 0.01, 0.99);
    drift.scoresMoved =
        std::abs(drift.meanRank - 0.5) > (units ? std::max(0.2, 4 / std::sqrt(12 * n)) : 0.35);
    drift.shareMoved = std::abs(drift.flaggedShare - drift.trainingShare) >
                       (units ? std::max(0.05, 4 * std::sqrt(p * (1 - p) / n)) : 0.25);
    return drift;
}

} // namespace lg
