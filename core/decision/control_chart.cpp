#include "core/decision/control_chart.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lg {

ControlChart controlChart(const Column& flagged, const Column& sizes, bool independent)
{
    const double p =
        share(std::reduce(flagged.begin(), flagged.end()), std::reduce(sizes.begin(), sizes.end()));
    ControlChart chart{p};
    Column sigmas;
    Column ranges;
    double before = missing;
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        chart.shares.push_back(share(flagged[i], sizes[i]));
        sigmas.push_back(std::sqrt(share(p * (1 - p), sizes[i])));
        const double z = share(chart.shares[i] - p, sigmas[i]);
        ranges.push_back(std::abs(z - std::exchange(before, z)));
    }
    constexpr double rangeOfTwoNormals = 1.128;
    const double widening = independent ? 1 : std::fmax(1, mean(ranges) / rangeOfTwoNormals);
    for (const double sigma : sigmas) {
        chart.lower.push_back(std::clamp(p - 3 * widening * sigma, 0.0, 1.0));
        chart.upper.push_back(std::clamp(p + 3 * widening * sigma, 0.0, 1.0));
    }
    return chart;
}

} // namespace lg
