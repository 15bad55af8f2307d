#include "core/decision/history_norms.h"

#include <array>
#include <cmath>
#include <functional>
#include <map>

namespace lg {
namespace {

constexpr std::size_t fewestRuns = 20;

struct Run
{
    std::size_t row = 0;
    double length = 0;
};

/// Cuts the rows into runs, each of which goes on while `continues`.
template <typename Continues>
std::vector<Run> runsAmong(const Rows& rows, Continues continues)
{
    std::vector<Run> runs;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (i == 0 || rows[i] != rows[i - 1] + 1 || !continues(rows[i]))
            runs.push_back({rows[i]});
        ++runs.back().length;
    }
    return runs;
}

/// The length that one run in a million reaches, if lengths fall off geometrically. It goes by the
/// k-th longest, so that a few failures in training do not raise it.
double patienceWith(const std::vector<Run>& runs)
{
    if (runs.size() < fewestRuns)
        return infinity;
    const Column lengths = sortedPresent(columnOf(runs, &Run::length));
    const std::size_t k = std::max<std::size_t>(3, lengths.size() / 2000);
    const double reach = std::log(1e-6) / std::log(double(k) / double(lengths.size()));
    return std::max(HistoryNorms::leastPatience,
                    1 + (lengths[lengths.size() - k] - 1) * std::max(1.5, reach));
}

/// Whether it only ever moves one way, but for a reset now and then.
bool isCounter(const Column& values)
{
    double up = 0;
    double down = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
        up += values[i] > values[i - 1] ? 1 : 0;
        down += values[i] < values[i - 1] ? 1 : 0;
    }
    return up + down >= 8 && std::min(up, down) <= 0.03 * (up + down);
}

/// The longest stay near 0, if that is an end of the signal's range where it often is; else 0.
/// A power that idles at -2 kW in training may later be logged as exactly 0.
double longestIdle(const Column& values, const Rows& rows, const Stretch& seen)
{
    const double near = seen.length() / 100;
    const auto idles = [&](std::size_t row) { return std::abs(values[row]) <= near; };
    Rows idle = rows;
    std::erase_if(idle, std::not_fn(idles));
    if (std::min(std::abs(seen.from), std::abs(seen.to)) > 3 * near ||
        20 * idle.size() < rows.size() || idle.empty())
        return 0;
    return std::ranges::max(columnOf(runsAmong(idle, idles), &Run::length));
}

void learnStillness(HistoryNorms::OfSignal& norm, const Column& values, const Rows& rows)
{
    std::vector<Run> runs =
        runsAmong(rows, [&](std::size_t row) { return values[row] == values[row - 1]; });
    std::erase_if(runs, [&](const Run& run) { return std::isnan(values[run.row]); });
    const double usual = median(columnOf(runs, &Run::length));
    std::map<double, Column> lengthsAt;
    for (const Run& run : runs) {
        if (run.length >= 4 * usual)
            lengthsAt[values[run.row]].push_back(run.length);
    }
    double longestRest = 0;
    for (const auto& [reading, lengths] : lengthsAt) {
        if (lengths.size() >= 3 &&
            mean(lengths) * double(lengths.size()) >= 0.005 * double(rows.size())) {
            norm.rests.push_back(reading);
            longestRest = std::max(longestRest, std::ranges::max(lengths));
        }
    }
    if (const double idle = longestIdle(values, rows, norm.seen); idle > 0) {
        norm.rests.insert(std::ranges::lower_bound(norm.rests, 0.0), 0);
        longestRest = std::max(longestRest, idle);
    }
    std::erase_if(runs, [&](const Run& run) {
        return std::ranges::binary_search(norm.rests, values[run.row]);
    });
    // A coarse signal often repeats a reading, and now and then for longer than training has seen.
    const double repeating =
        std::fmin(0.8, mean(columnOf(runs, [](const Run& run) { return run.length > 1; })));
    const double least = HistoryNorms::leastPatience / square(1 - repeating);
    norm.patience = std::max(least, patienceWith(runs));
    norm.strangePatience = std::isinf(norm.patience) ? infinity : least;
    norm.restPatience = std::max(norm.patience, 4 * longestRest);
    // One that settles on a step of its scale will do so on the others too.
    if (std::ranges::any_of(norm.rests, [](double reading) { return reading != 0; }))
        norm.patience = norm.restPatience;
}

HistoryNorms::OfSignal normOf(const Signal& signal, const Column& values, const Rows& healthy,
                              const Rows& running)
{
    HistoryNorms::OfSignal norm{signal};
    Column readings = pick(values, healthy);
    std::erase_if(readings, [](double value) { return std::isnan(value); });
    if (readings.empty())
        return norm;
    if (isCounter(readings)) {
        if (readings.back() >= readings.front() && std::ranges::min(readings) >= 0)
            norm.plausible.from = -positiveOr(readings.back(), 1);
        return norm;
    }

    Column sorted = sortedPresent(readings);
    const double level =
        std::max(std::abs(quantileOfSorted(sorted, 0.1)), std::abs(quantileOfSorted(sorted, 0.9)));
    // A signal that is nearly always 0 has no level to tell gross values by.
    const double gross = positiveOr(50 * level, infinity);
    std::erase_if(sorted, [gross](double value) { return std::abs(value) > gross; });
    norm.seen = {sorted.front(), sorted.back()};

    const bool isSwitch = std::unique(sorted.begin(), sorted.end()) - sorted.begin() <= 8;
    const double margin = isSwitch ? 100 * std::max({1.0, level, norm.seen.length()})
                                   : std::max(3 * norm.seen.length(), level / 2);
    norm.plausible = {norm.seen.from - margin, norm.seen.to + margin};
    if (!isSwitch)
        learnStillness(norm, values, running);
    return norm;
}

/// Breaks that come at least once in eight days, as nights and weekends do, are no outage.
double longestPauseIn(const Series& history, const Rows& rows)
{
    const double step = history.typicalStep();
    const double least = HistoryNorms::leastPatience * step;
    Column pauses;
    double seconds = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const double pause =
            rows[i] == rows[i - 1] + 1 ? history.time[rows[i]] - history.time[rows[i - 1]] : 0;
        seconds += pause;
        if (pause > least)
            pauses.push_back(pause);
    }
    const bool regular = pauses.size() >= 3 && double(pauses.size()) >= seconds / (8 * 86'400);
    return regular ? 1.5 * quantile(pauses, 0.9) : least;
}

} // namespace

double HistoryNorms::OfSignal::patienceAt(double reading) const
{
    if (std::ranges::binary_search(rests, reading))
        return restPatience;
    // A slow signal may well stand still, but not where it has never been.
    const double beyond = std::max(seen.from - reading, reading - seen.to);
    const bool strange = beyond > (reading == 0 ? 0 : seen.length() / 2);
    return strange ? strangePatience : patience;
}

HistoryNorms::HistoryNorms(const Series& history, const Signals& watched,
                           const std::vector<bool>& healthy, const std::vector<bool>& running)
{
    const Rows all = rowsWhere(history.size(), [&](std::size_t row) { return healthy[row]; });
    std::array<Rows, 2> byState;
    for (const std::size_t row : all)
        byState[running[row] ? 1 : 0].push_back(row);

    std::vector<const Column*> columns;
    for (const Signal& signal : watched) {
        if (const int index = indexOf(history.signals, signal.name); index >= 0) {
            columns.push_back(&history.values[index]);
            signals.push_back(
                normOf(history.signals[index], history.values[index], all, byState[1]));
        }
    }
    const auto repeats = [&](std::size_t row) { return repeatsRow(columns, row); };
    if (columns.size() > 1) {
        standstillPatience = patienceWith(runsAmong(byState[0], repeats));
        loggerPatience = patienceWith(runsAmong(byState[1], repeats));
    }
    longestPause = longestPauseIn(history, all);
}

bool repeatsRow(const std::vector<const Column*>& signals, std::size_t row)
{
    bool present = false;
    for (const Column* values : signals) {
        const double now = (*values)[row];
        if (row == 0 || (now != (*values)[row - 1] && !std::isnan(now)))
            return false;
        present = present || !std::isnan(now);
    }
    return present;
}

} // namespace lg
