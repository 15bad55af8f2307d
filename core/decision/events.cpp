#include "core/decision/events.h"

#include <cmath>
#include <map>

namespace lg {
namespace {

double longestPauseOf(double step, const Threshold& threshold)
{
    return std::max(gapAfter(step), threshold.joinRows * step);
}

Column scoresFor(const Column& time, const Trace& trace, const Threshold& threshold, double step)
{
    Column scores = trace.score;
    for (std::size_t row = 0; row < trace.unseen.size(); ++row)
        scores[row] = trace.alarmScore(row);
    return threshold.filter == Filter::Pre
               ? lowPass(time, scores, threshold.smoothing, longestPauseOf(step, threshold))
               : scores;
}

void nameDrivers(Event& event, const Trace& trace, const std::vector<bool>& flags)
{
    if (trace.driver.empty())
        return;
    constexpr double startRows = 12;
    std::map<int, double> sums;
    double counted = 0;
    for (std::size_t row = event.rows.begin; row < event.rows.end && counted < startRows; ++row) {
        if (!flags[row] || std::isnan(trace.driver[row]))
            continue;
        ++counted;
        sums[int(trace.driver[row])] += trace.driverShare[row];
        if (!std::isnan(trace.secondDriver[row]))
            sums[int(trace.secondDriver[row])] += trace.secondShare[row];
    }
    for (const auto& sum : sums)
        event.drivers.push_back(sum.first);
    std::ranges::stable_sort(event.drivers, std::greater(),
                             [&](int driver) { return sums[driver]; });
    while (
        event.drivers.size() > 3 ||
        (event.drivers.size() > 1 && 5 * sums[event.drivers.back()] < sums[event.drivers.front()]))
        event.drivers.pop_back();
    event.shares = columnOf(event.drivers, [&](int driver) { return sums[driver] / counted; });
}

} // namespace

double scoredStep(const Column& time, const Trace& trace)
{
    Series scored;
    for (std::size_t row = 0; row < trace.size() && scored.size() < scoresForStep; ++row) {
        if (!std::isnan(trace.score[row]))
            scored.time.push_back(time[row]);
    }
    return scored.typicalStep();
}

Column lowPass(const Column& time, const Column& values, double a, double longestPause,
               double start)
{
    Column filtered(values.size(), missing);
    double z = 0;
    double last = -infinity;
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (std::isnan(values[row]))
            continue;
        if (time[row] - std::exchange(last, time[row]) > longestPause)
            z = std::isnan(start) ? values[row] : start;
        filtered[row] = z += a * (values[row] - z);
    }
    return filtered;
}

Column alarmScores(const Column& time, const Trace& trace, const Threshold& threshold)
{
    return scoresFor(time, trace, threshold, scoredStep(time, trace));
}

Alarms raiseAlarms(const Column& time, const Trace& trace, const Threshold& threshold, double step)
{
    if (std::isnan(step))
        step = scoredStep(time, trace);
    Column scores = scoresFor(time, trace, threshold, step);
    Column levels;
    if (threshold.filter == Filter::Post) {
        const Column raw = columnOf(scores, [&](double score) {
            return std::isnan(score) ? missing : score > threshold.value ? 1 : 0;
        });
        levels = lowPass(time, raw, threshold.smoothing, longestPauseOf(step, threshold), 0);
    }

    Alarms alarms{.flags = std::vector<bool>(scores.size())};
    const double reach = (threshold.joinRows + 0.5) * step;
    for (std::size_t row = 0; row < scores.size(); ++row) {
        if (!(levels.empty() ? scores[row] > threshold.value : levels[row] > threshold.postLevel))
            continue;
        alarms.flags[row] = true;
        if (alarms.events.empty() || time[row] - alarms.events.back().stretch.to > reach)
            alarms.events.push_back({{row, row}, {time[row], time[row]}, -infinity});
        Event& event = alarms.events.back();
        event.rows.end = row + 1;
        event.stretch.to = time[row];
        if (scores[row] > event.peak) {
            event.peak = scores[row];
            event.peakTime = time[row];
        }
    }
    for (Event& event : alarms.events)
        nameDrivers(event, trace, alarms.flags);
    if (threshold.filter == Filter::Pre)
        alarms.filtered = std::move(scores);
    return alarms;
}

Truth::Truth(const Column& time, const LabelBook& labels, const std::vector<Stretch>& unjudged)
    : rows(time.size(), Quality::None)
{
    // Where stretches overlap, the newer label stands.
    std::vector<const Label*> byTime;
    for (const Opinions& opinions : labels.all())
        byTime.push_back(&opinions.current());
    std::ranges::stable_sort(byTime, {}, [](const Label* label) { return label->stamp.time; });
    for (const Label* label : byTime) {
        const RowRange within = rowsIn(time, label->subject.stretch);
        std::fill(rows.begin() + within.begin, rows.begin() + within.end, label->quality);
        labelled = labelled || (within.size() > 0 && isDefinite(label->quality));
    }
    for (const Stretch& stretch : unjudged) {
        const RowRange within = rowsIn(time, stretch);
        std::fill(rows.begin() + within.begin, rows.begin() + within.end, Quality::Unsure);
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (isBad(row) && (row == 0 || !isBad(row - 1)))
            faults.push_back({row, row});
        if (isBad(row))
            faults.back().end = row + 1;
    }
}

EventCounts countEvents(const Column& time, const Alarms& alarms, const Truth& truth, RowRange rows)
{
    EventCounts counts;
    double goodRows = 0;
    for (std::size_t row = rows.begin; row < rows.end; ++row)
        goodRows += truth.isBad(row) || truth.rows[row] == Quality::Unsure ? 0 : 1;
    for (const Event& event : alarms.events) {
        double outside = 0;
        double inside = 0;
        for (std::size_t row = std::max(event.rows.begin, rows.begin);
             row < std::min(event.rows.end, rows.end); ++row) {
            if (alarms.flags[row])
                ++(truth.isBad(row) || truth.rows[row] == Quality::Unsure ? inside : outside);
        }
        const double isFalse = outside > 0 && (inside == 0 || outside > goodRows / 2) ? 1 : 0;
        counts.events += inside + outside > 0 ? 1 : 0;
        counts.falseEvents += isFalse;
        counts.chargedAlarms += isFalse + std::floor(outside / EventCounts::rowsPerCharge);
    }
    for (const RowRange fault : truth.faults) {
        const std::size_t begin = std::max(fault.begin, rows.begin);
        const std::size_t end = std::min(fault.end, rows.end);
        if (begin >= end)
            continue;
        const std::size_t first =
            std::find(alarms.flags.begin() + begin, alarms.flags.begin() + end, true) -
            alarms.flags.begin();
        const auto event = std::ranges::upper_bound(alarms.events, first, {},
                                                    [](const Event& e) { return e.rows.end; });
        ++(first < end ? counts.found : counts.missed);
        counts.delays.push_back(first < end ? time[first] - time[begin] : missing);
        counts.warnings.push_back(first < end ? std::max(0.0, time[begin] - event->stretch.from)
                                              : missing);
    }
    return counts;
}

Rows judgedRows(const Trace& trace, const Truth& truth, RowRange rows)
{
    Column spacings;
    for (std::size_t row = 0, last = 0; row < trace.size() && spacings.size() < 2000; ++row) {
        if (!std::isnan(trace.score[row]))
            spacings.push_back(double(row - std::exchange(last, row)));
    }
    const auto usual = std::size_t(std::fmax(1, median(spacings)));
    const double overdue = usual == 1 ? 0 : gapAfter(double(usual));

    Rows judged;
    Rows unscored;
    const auto closeRun = [&] {
        for (std::size_t i = 0; double(unscored.size()) > overdue && i < unscored.size();
             i += usual)
            judged.push_back(unscored[i]);
        unscored.clear();
    };
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        if (!std::isnan(trace.score[row])) {
            closeRun();
            if (truth.counts(row))
                judged.push_back(row);
        } else if (truth.isBad(row)) {
            unscored.push_back(row);
        }
    }
    closeRun();
    return judged;
}

Cases casesOf(const Trace& trace, const Column& alarmScores, const Truth& truth, RowRange rows)
{
    const Rows judged = judgedRows(trace, truth, rows);
    const std::size_t stride = judged.size() / 500'000 + 1;
    Cases cases;
    for (const std::size_t row : judged) {
        const bool bad = truth.isBad(row);
        if (bad || row % stride == 0)
            cases.push_back(
                {std::fmax(alarmScores[row], -infinity), bad, bad ? 1 : double(stride)});
    }
    return cases;
}

Confusion countSamples(const Trace& trace, const Alarms& alarms, const Truth& truth, RowRange rows)
{
    Confusion counts;
    for (const std::size_t row : judgedRows(trace, truth, rows))
        counts.add(alarms.flags[row], truth.isBad(row));
    return counts;
}

} // namespace lg
