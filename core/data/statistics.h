#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <random>
#include <span>
#include <vector>

namespace lg {

using Column = std::vector<double>;
using Rows = std::vector<std::size_t>;
using Rng = std::mt19937_64;

/// A value that was not measured or cannot be computed.
inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();
/// Half the width of a 95% normal band, in standard deviations.
inline constexpr double z95 = 1.959963984540054;

constexpr double square(double x)
{
    return x * x;
}
/// `part / whole`, or missing where there is no whole.
constexpr double share(double part, double whole)
{
    return whole > 0 ? part / whole : missing;
}

constexpr double positiveOr(double value, double fallback)
{
    return value > 0 ? value : fallback;
}

/// The values that are not missing, in ascending order.
Column sortedPresent(std::span<const double> values);
/// Interpolates linearly between ranks. Missing for an empty input.
double quantileOfSorted(std::span<const double> sorted, double p);

// These skip missing values, and return missing when nothing is left.
double quantile(std::span<const double> values, double p);
double median(std::span<const double> values);
double mean(std::span<const double> values);
double standardDeviation(std::span<const double> values);
/// The median absolute deviation, scaled to equal the standard deviation of normal data.
double robustDeviation(std::span<const double> values);

/// The step of a quantised signal: the median distance between neighbouring distinct values, or 0.
double resolutionOf(std::span<const double> sorted);
/// Whether the values are all positive and span two decades or more, so that a log scale suits
/// them.
bool spansDecades(std::span<const double> values);

/// Whether every value that is not missing is 0 or 1, and there is one.
bool isBinary(std::span<const double> values);

/// The nth of `parts` nearly equal parts. With too few values, parts share one.
std::span<const double> partOf(std::span<const double> values, int nth, int parts);

/// 0, 1, .. count-1.
Rows allRows(std::size_t count);
/// At most `limit` of 0..count-1, drawn without replacement, in random order.
Rows sampleRows(std::size_t count, std::size_t limit, Rng& random);
/// Positions from the highest value to the lowest; ties keep their order, missing values come last.
Rows descendingOrder(std::span<const double> values);

template <typename T>
std::vector<T> pick(const std::vector<T>& values, const Rows& rows)
{
    std::vector<T> picked;
    picked.reserve(rows.size());
    for (const std::size_t row : rows)
        picked.push_back(values[row]);
    return picked;
}

/// Those of 0..count-1 that pass `test`.
template <typename Test>
Rows rowsWhere(std::size_t count, Test test)
{
    Rows rows;
    rows.reserve(count);
    for (std::size_t row = 0; row < count; ++row) {
        if (test(row))
            rows.push_back(row);
    }
    return rows;
}

/// `valueOf` applied to each item.
template <typename Items, typename Function>
Column columnOf(const Items& items, Function valueOf)
{
    Column values;
    values.reserve(items.size());
    for (const auto& item : items)
        values.push_back(double(std::invoke(valueOf, item)));
    return values;
}

} // namespace lg
