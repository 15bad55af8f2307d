#include "core/decision/calibration.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <numbers>

namespace lg {
namespace {

using FastPolicy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
using StudentsT = boost::math::students_t_distribution<double, FastPolicy>;

} // namespace

Stretch wilsonInterval(double hits, double count)
{
    if (!(count > 0))
        return {0, 1};
    const double centre = (hits + square(z95) / 2) / (count + square(z95));
    const double reach =
        z95 * std::sqrt(hits * (count - hits) / count + square(z95) / 4) / (count + square(z95));
    return {std::max(0.0, centre - reach), std::min(1.0, centre + reach)};
}

double tailScore(double z, double freedom)
{
    if (std::isnan(z))
        return missing;
    z = std::clamp(z, -1e100, 1e100);
    constexpr double leastChance = 1e-290;
    if (std::isinf(freedom)) {
        const double chance = std::erfc(z / std::numbers::sqrt2) / 2;
        // Further out, the tail is the density over z (Mills' ratio).
        return chance > leastChance ? 0 - std::log10(chance)
                                    : (z * z / 2 + std::log(z * std::sqrt(2 * std::numbers::pi))) /
                                          std::numbers::ln10;
    }
    const double chance = cdf(complement(StudentsT(freedom), z));
    // Further out, the tail falls as z to the power of -freedom.
    return chance > leastChance ? 0 - std::log10(chance) : tailScore(z / 10, freedom) + freedom;
}

double tailQuantile(double p, double freedom)
{
    return std::isinf(freedom) ? boost::math::quantile(boost::math::normal(), p)
                               : boost::math::quantile(StudentsT(freedom), p);
}

Column Calibration::levels()
{
    return columnOf(allRows(19), [](std::size_t i) { return double(i + 1) / 20; });
}

Calibration::Calibration(const Column& probabilities) : error(0)
{
    const Column sorted = sortedPresent(probabilities);
    count = double(sorted.size());
    for (const double level : levels()) {
        observed.push_back(
            share(double(std::ranges::upper_bound(sorted, level) - sorted.begin()), count));
        error += square(level - observed.back());
    }
}

} // namespace lg
