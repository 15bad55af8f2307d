#include "core/data/statistics.h"

#include <algorithm>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <cmath>
#include <numeric>

namespace lg {
namespace {

Column present(std::span<const double> values)
{
    Column kept;
    kept.reserve(values.size());
    std::ranges::copy_if(values, std::back_inserter(kept), [](double v) { return !std::isnan(v); });
    return kept;
}

} // namespace

Column sortedPresent(std::span<const double> values)
{
    Column sorted = present(values);
    boost::sort::pdqsort(sorted.begin(), sorted.end());
    return sorted;
}

double quantileOfSorted(std::span<const double> sorted, double p)
{
    if (sorted.empty())
        return missing;
    const double rank = std::clamp(p, 0.0, 1.0) * double(sorted.size() - 1);
    const auto below = std::size_t(rank);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)],
                     rank - double(below));
}

double quantile(std::span<const double> values, double p)
{
    Column kept = present(values);
    if (kept.size() > 1) {
        // Only the two ranks around p have to be in place.
        const auto below =
            kept.begin() + std::ptrdiff_t(std::clamp(p, 0.0, 1.0) * double(kept.size() - 1));
        std::nth_element(kept.begin(), below, kept.end());
        if (below + 1 != kept.end())
            std::iter_swap(below + 1, std::min_element(below + 1, kept.end()));
    }
    return quantileOfSorted(kept, p);
}

double median(std::span<const double> values)
{
    return quantile(values, 0.5);
}

double mean(std::span<const double> values)
{
    double sum = 0;
    double count = 0;
    for (const double value : values) {
        if (!std::isnan(value)) {
            sum += value;
            ++count;
        }
    }
    return share(sum, count);
}

double standardDeviation(std::span<const double> values)
{
    const double centre = mean(values);
    return std::sqrt(mean(columnOf(values, [centre](double v) { return square(v - centre); })));
}

double robustDeviation(std::span<const double> values)
{
    const double centre = median(values);
    return 1.4826 * median(columnOf(values, [centre](double v) { return std::abs(v - centre); }));
}

double resolutionOf(std::span<const double> sorted)
{
    Column steps;
    for (std::size_t i = 1; i < sorted.size(); ++i) {
        if (sorted[i] > sorted[i - 1])
            steps.push_back(sorted[i] - sorted[i - 1]);
    }
    return steps.empty() ? 0 : median(steps);
}

bool spansDecades(std::span<const double> values)
{
    const Column kept = present(values);
    if (kept.empty())
        return false;
    const auto [lowest, highest] = std::ranges::minmax(kept);
    return lowest > 0 && highest >= 100 * lowest;
}

bool isBinary(std::span<const double> values)
{
    return std::ranges::all_of(values,
                               [](double v) { return v == 0 || v == 1 || std::isnan(v); }) &&
           !std::isnan(mean(values));
}

std::span<const double> partOf(std::span<const double> values, int nth, int parts)
{
    const std::size_t begin = nth * values.size() / parts;
    return values.subspan(begin,
                          std::max<std::size_t>(1, (nth + 1) * values.size() / parts - begin));
}

Rows allRows(std::size_t count)
{
    Rows rows(count);
    std::iota(rows.begin(), rows.end(), 0);
    return rows;
}

Rows sampleRows(std::size_t count, std::size_t limit, Rng& random)
{
    Rows rows = allRows(count);
    std::shuffle(rows.begin(), rows.end(), random);
    rows.resize(std::min(count, limit));
    return rows;
}

Rows descendingOrder(std::span<const double> values)
{
    // Keys beside their positions sort twice as fast as positions that look their keys up.
    std::vector<std::pair<double, std::size_t>> keys;
    keys.reserve(values.size());
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (!std::isnan(values[row]))
            keys.emplace_back(values[row], row);
    }
    boost::sort::pdqsort_branchless(keys.begin(), keys.end(), [](const auto& a, const auto& b) {
        // With no branch, which random values would mispredict half of the time.
        return bool(int(a.first > b.first) | (int(a.first == b.first) & int(a.second < b.second)));
    });
    Rows rows;
    rows.reserve(values.size());
    for (const auto& key : keys)
        rows.push_back(key.second);
    for (std::size_t row = 0; rows.size() < values.size(); ++row) {
        if (std::isnan(values[row]))
            rows.push_back(row);
    }
    return rows;
}

} // namespace lg
