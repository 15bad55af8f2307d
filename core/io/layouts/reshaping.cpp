#include "core/io/layouts/reshaping.h"

#include "core/data/error.h"

#include <algorithm>
#include <cmath>

namespace lg {
namespace {

bool sameValues(const Series& series, std::size_t a, std::size_t b)
{
    return std::ranges::all_of(series.values, [=](const Column& c) {
        return c[a] == c[b] || (std::isnan(c[a]) && std::isnan(c[b]));
    });
}

/// The rows in `range` in order of time, without exact repeats.
Series ordered(const Series& series, RowRange range)
{
    Rows rows = allRows(range.size());
    for (std::size_t& row : rows)
        row += range.begin;
    std::stable_sort(rows.begin(), rows.end(),
                     [&](std::size_t a, std::size_t b) { return series.time[a] < series.time[b]; });
    rows.erase(std::unique(rows.begin(), rows.end(),
                           [&](std::size_t a, std::size_t b) {
                               return series.time[a] == series.time[b] && sameValues(series, a, b);
                           }),
               rows.end());
    return series.picked(rows);
}

template <typename Breaks>
std::vector<RowRange> runsOf(const Column& time, Breaks breaks)
{
    std::vector<RowRange> runs{{0, time.size()}};
    for (std::size_t row = 1; row < time.size(); ++row) {
        if (breaks(time[row - 1], time[row])) {
            runs.back().end = row;
            runs.push_back({row, time.size()});
        }
    }
    return runs;
}

/// How long a tag's last value stands. A switch stands until it changes.
double holdTime(const Series& tag, double step, bool aligned)
{
    if (aligned && tag.typicalStep() <= 1.01 * step)
        return 0;
    if (tag.size() < 2 || isBinary(tag.values[0]))
        return infinity;
    Column steps;
    for (std::size_t row = 1; row < tag.size(); ++row)
        steps.push_back(tag.time[row] - tag.time[row - 1]);
    return std::max(step, 1.5 * quantile(steps, 0.95));
}

} // namespace

std::vector<Series> splitIntoTests(const Series& rows, bool dated)
{
    std::vector<Series> tests;
    if (dated) {
        const Series all = ordered(rows, {0, rows.size()});
        const double pause = std::max(60.0, 30 * all.typicalStep());
        for (const RowRange run :
             runsOf(all.time, [pause](double a, double b) { return b - a > pause; }))
            tests.push_back(all.slice(run));
        return tests;
    }
    auto runs = runsOf(rows.time, [](double a, double b) { return b < a; });
    const double tolerance = rows.typicalStep() / 2;
    const bool restarts = std::ranges::all_of(runs, [&](RowRange run) {
        return run.size() > 1 && std::abs(rows.time[run.begin] - rows.time.front()) <= tolerance;
    });
    if (!restarts)
        runs = {{0, rows.size()}};
    for (const RowRange run : runs)
        tests.push_back(ordered(rows, run));
    return tests;
}

Series joinOnGrid(std::vector<Series> tags, double& step)
{
    Column stamps;
    Column steps;
    std::size_t longest = 0;
    for (Series& tag : tags) {
        tag.sortAndJoin();
        stamps.insert(stamps.end(), tag.time.begin(), tag.time.end());
        longest = std::max(longest, tag.size());
        if (tag.size() > 1)
            steps.push_back(tag.typicalStep());
    }
    std::ranges::sort(stamps);
    stamps.erase(std::unique(stamps.begin(), stamps.end()), stamps.end());

    Series joined;
    const bool aligned = step == 0 && double(stamps.size()) <= 1.2 * double(longest);
    if (aligned) {
        joined.time = stamps;
        step = joined.typicalStep();
    } else {
        step = step > 0        ? step
               : steps.empty() ? 1
               : median(steps) < 0.001 && stamps.back() < 1e6
                   ? std::max(1e-9, median(steps))
                   : std::max(0.001, std::round(median(steps) * 1000) / 1000);
        // Each report brings the next few grid points, so that a long silence stays a gap.
        constexpr int pointsPerReport = 10;
        const double lastPoint = std::ceil(stamps.back() / step - 1e-6);
        double next = -infinity;
        for (const double stamp : stamps) {
            const double first = std::ceil(stamp / step - 1e-6);
            for (int i = 0; i < pointsPerReport; ++i) {
                if (first + i >= next && first + i <= lastPoint)
                    joined.time.push_back((first + i) * step);
            }
            next = first + pointsPerReport;
        }
    }
    for (const Series& tag : tags) {
        const double hold = holdTime(tag, step, aligned);
        for (std::size_t s = 0; s < tag.signals.size(); ++s) {
            // Labels travel with a tag under a name that begins with a line break.
            if (tag.signals[s].name.startsWith('\n'))
                continue;
            joined.signals.push_back(tag.signals[s]);
            Column& column = joined.values.emplace_back();
            std::size_t after = 0;
            for (const double time : joined.time) {
                while (after < tag.size() && tag.time[after] <= time + step * 1e-6)
                    ++after;
                column.push_back(after > 0 && time - tag.time[after - 1] <= hold
                                     ? tag.values[s][after - 1]
                                     : missing);
            }
        }
    }
    return joined;
}

void spreadRepeats(Series& series)
{
    const double step = series.typicalStep();
    for (const RowRange run : runsOf(series.time, std::not_equal_to())) {
        for (std::size_t row = run.begin + 1; row < run.end; ++row)
            series.time[row] += step * double(row - run.begin) / double(run.size());
    }
}

std::size_t conflictingRepeats(const Series& series)
{
    Rows order = allRows(series.size());
    if (!std::ranges::is_sorted(series.time))
        order = descendingOrder(series.time);
    std::size_t count = 0;
    for (std::size_t i = 1; i < order.size(); ++i) {
        const std::size_t a = order[i - 1];
        const std::size_t b = order[i];
        if (series.time[a] == series.time[b])
            count += std::ranges::any_of(series.values,
                                         [=](const Column& c) { return std::abs(c[a] - c[b]) > 0; })
                         ? 1
                         : 0;
    }
    return count;
}

} // namespace lg
