#include "core/detectors/histories/cycles.h"

#include "core/data/error.h"

#include <cmath>

namespace lg {
namespace {

constexpr int runBins = 2;
constexpr int idleBins = 5;

Column withDurations(Column features, const Series& history, const Cycle& cycle)
{
    features.push_back(history.time[cycle.idle] - history.time[cycle.begin]);
    features.push_back(history.time[cycle.end] - history.time[cycle.idle]);
    return features;
}

} // namespace

RunningRule::RunningRule(const Column& values, bool runsWhenHigh) : high(runsWhenHigh)
{
    const Column sorted = sortedPresent(values);
    level = (quantileOfSorted(sorted, 0.001) + quantileOfSorted(sorted, 0.999)) / 2;
    for (int step = 0; step < 10; ++step) {
        const auto middle = std::ranges::upper_bound(sorted, level);
        if (middle != sorted.begin() && middle != sorted.end())
            level = (mean({sorted.begin(), middle}) + mean({middle, sorted.end()})) / 2;
    }
}

std::vector<Cycle> cutCycles(const Column& running, const RunningRule& rule, std::size_t longest)
{
    std::vector<Cycle> cycles;
    // No cycle can begin at row 0, so that stands for none.
    Cycle open;
    for (std::size_t row = 1; row < running.size(); ++row) {
        const bool starts = rule.runs(running[row]) && !rule.runs(running[row - 1]) &&
                            !std::isnan(running[row - 1]);
        if (open.begin > 0 && (starts || row - open.begin == longest)) {
            cycles.push_back({open.begin, std::min(open.idle, row - 1), row});
            open = {};
        }
        if (starts)
            open = {row, SIZE_MAX};
        else if (!rule.runs(running[row]))
            open.idle = std::min(open.idle, row);
    }
    return cycles;
}

Column analogueFeatures(const Series& history, const Rows& signals, const Cycle& cycle)
{
    const double duration = history.time[cycle.end] - history.time[cycle.begin];
    Column features;
    for (const std::size_t signal : signals) {
        const auto values = std::span(history.values[signal]).first(cycle.end);
        for (int bin = 0; bin < runBins; ++bin)
            features.push_back(duration * mean(partOf(values.first(cycle.idle).subspan(cycle.begin),
                                                      bin, runBins)));
        for (int bin = 0; bin < idleBins; ++bin)
            features.push_back(duration * mean(partOf(values.subspan(cycle.idle), bin, idleBins)));
    }
    return withDurations(std::move(features), history, cycle);
}

Column digitalFeatures(const Series& history, const Rows& signals, const Cycle& cycle)
{
    const auto ones = [&](std::size_t signal) {
        return std::ranges::count(
            std::span(history.values[signal]).first(cycle.end).subspan(cycle.begin), 1.0);
    };
    return withDurations(columnOf(signals, ones), history, cycle);
}

QStringList featureNames(const Signals& all, const Rows& analogue, const Rows& digital)
{
    const QStringList durations{Tr::tr("Running time"), Tr::tr("Idle time")};
    QStringList names;
    for (const std::size_t signal : analogue) {
        for (int bin = 0; bin < runBins + idleBins; ++bin)
            names << all[signal].name + ": " +
                         (bin < runBins ? Tr::tr("running, part %1").arg(bin + 1)
                                        : Tr::tr("idle, part %1").arg(bin + 1 - runBins));
    }
    names << durations;
    for (const std::size_t signal : digital)
        names << all[signal].name + ": " + Tr::tr("time on");
    return names << durations;
}

} // namespace lg
