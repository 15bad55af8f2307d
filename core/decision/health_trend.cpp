#include "core/decision/health_trend.h"

#include "core/decision/calibration.h"

namespace lg {
namespace {

constexpr double daySpan = 86'400;
constexpr std::size_t mostSpans = 200;

struct TrendLine
{
    RowRange points;
    double level = missing;
    double slope = missing;
    double slopeError = missing;
    double levelError = missing;
    double freedom = 1;

    /// -log10 of the chance of such a slope where there is none.
    double evidence() const { return tailScore(std::abs(slope) / slopeError, freedom); }
};

/// Least squares. Neighbouring days resemble each other, so with a lag-one correlation r of the
/// residuals, n points count as n (1 - r) / (1 + r).
TrendLine lineThrough(const Column& time, const Column& values, RowRange points)
{
    const auto x = std::span(time).subspan(points.begin, points.size());
    const auto y = std::span(values).subspan(points.begin, points.size());
    const auto count = double(x.size());
    const double middle = mean(x);
    const double centre = mean(y);
    double extent = 0;
    double rise = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        extent += square(x[i] - middle);
        rise += (x[i] - middle) * (y[i] - centre);
    }
    TrendLine line{points, centre + rise / extent * (x.back() - middle), rise / extent};
    double squares = 0;
    double products = 0;
    for (double before = 0; const std::size_t i : allRows(x.size())) {
        const double residual = y[i] - centre - line.slope * (x[i] - middle);
        squares += square(residual);
        products += residual * std::exchange(before, residual);
    }
    // Taking out the line hides some of the correlation, the more so the fewer points there are.
    const double found = positiveOr(share(products, squares), 0);
    const double r = std::min(0.95, found + (2 + 4 * found) / count);
    const double variance = std::max(squares, 1e-24) / (count - 2) * (1 + r) / (1 - r);
    line.slopeError = std::sqrt(variance / extent);
    line.levelError = std::sqrt(variance * (1 / count + square(x.back() - middle) / extent));
    line.freedom = std::max(2.0, count * (1 - r) / (1 + r) - 2);
    return line;
}

void addMedians(HealthTrend& trend, const Column& time,
                const std::function<double(std::size_t)>& valueAt, double span)
{
    const double step = typicalStep(time);
    for (std::size_t end = time.size(); end > 0 && trend.time.size() < mostSpans;) {
        const RowRange rows = rowsIn(time, {justAfter(time[end - 1] - span), time[end - 1]});
        const std::size_t stride = rows.size() / 2000 + 1;
        Column values;
        for (std::size_t row = rows.begin; row < end; row += stride)
            values.push_back(valueAt(row));
        if (const Column sorted = sortedPresent(values);
            double(sorted.size() * stride) >= 0.1 * span / step) {
            trend.time.push_back((time[rows.begin] + time[end - 1]) / 2);
            trend.values.push_back(quantileOfSorted(sorted, 0.5));
        }
        end = rows.begin;
    }
    std::ranges::reverse(trend.time);
    std::ranges::reverse(trend.values);
}

/// A start-up or a brief fault is no wear. A value more than twice `leap` from the median of the
/// seven around it is replaced by that median.
Column withoutSpikes(const Column& values, double leap)
{
    constexpr std::size_t width = 7;
    Column calm = values;
    for (std::size_t i = 0; i < values.size() && values.size() >= width; ++i) {
        const std::size_t first = std::min(i - std::min(i, width / 2), values.size() - width);
        const double middle = quantile(std::span(values).subspan(first, width), 0.5);
        if (std::abs(values[i] - middle) > 2 * leap)
            calm[i] = middle;
    }
    return calm;
}

} // namespace

HealthTrend healthTrendOf(const Column& time, const std::function<double(std::size_t)>& valueAt,
                          const std::function<double(double)>& scaled, double healthy,
                          const Stretch& limits)
{
    HealthTrend trend{.limit = std::isfinite(limits.to) ? limits.to : limits.from};
    if (time.size() < 2)
        return trend;
    const double span =
        std::max(typicalStep(time), std::min(daySpan, (time.back() - time.front()) / 40));
    addMedians(trend, time, valueAt, span);
    trend.values = columnOf(trend.values, scaled);
    const double leap = std::abs(trend.limit - healthy);
    const Column calm = withoutSpikes(trend.values, leap);
    // A long run-up, or a fault that is over, tilts a line away from where the machine is now.
    const auto isTilted = [&](const TrendLine& line) {
        return std::abs(calm.back() - healthy) < leap && std::abs(line.level - calm.back()) > leap;
    };

    std::optional<TrendLine> best;
    for (const double spans : {96, 48, 24, 12}) {
        const RowRange points =
            trend.time.empty() ? RowRange()
                               : rowsIn(trend.time, {trend.time.back() - spans * span, infinity});
        if (points.size() < 8)
            break;
        const TrendLine line = lineThrough(trend.time, calm, points);
        const double limit = line.slope > 0 ? limits.to : limits.from;
        const double moved = line.slope * (trend.time.back() - trend.time[points.begin]);
        const bool clear = line.evidence() > 3 && moved / (limit - healthy) > 0.25 &&
                           (line.level - healthy) / (limit - healthy) > 0.25;
        const bool better = trend.clear ? clear && line.evidence() > best->evidence()
                                        : clear || !best || isTilted(*best);
        if (better) {
            best = line;
            trend.clear = clear;
        }
    }
    if (!best)
        return trend;

    const double reach = tailQuantile(0.975, best->freedom);
    trend.fitted = {trend.time[best->points.begin], trend.time.back()};
    trend.level = best->level;
    trend.slope = best->slope;
    trend.slopeRange = {best->slope - reach * best->slopeError,
                        best->slope + reach * best->slopeError};
    if (trend.level < healthy && std::isfinite(limits.from))
        trend.limit = limits.from;
    const auto wayOf = [&](double value) { return (value - healthy) / (trend.limit - healthy); };
    // A line through a late jump begins far on the other side of healthy.
    trend.leapt = !trend.clear && wayOf(calm.back()) >= 1 &&
                  wayOf(trend.level - trend.slope * trend.fitted.length()) < -1;
    if (trend.leapt)
        trend.level = calm.back();
    trend.used = wayOf(trend.level);
    if (trend.clear && trend.used < 1) {
        const auto timeAt = [&](double sign) {
            const double left =
                std::abs(trend.limit - trend.level) - sign * reach * best->levelError;
            return trend.fitted.to +
                   std::max(0.0, left) / (std::abs(trend.slope) + sign * reach * best->slopeError);
        };
        trend.reaches = {timeAt(1), timeAt(-1)};
    }
    return trend;
}

} // namespace lg
