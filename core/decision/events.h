#pragma once

#include "core/data/records.h"
#include "core/data/trace.h"
#include "core/decision/label_book.h"
#include "core/decision/sweep.h"

namespace lg {

/// Why a model could not watch.
enum class Blindness { None, NoData, FrozenLogger, Implausible, Empty, Frozen, Unseen, NoScore };

/// An alarm, which is flagged samples that lie close together, or time in which the model was
/// blind.
struct Event
{
    RowRange rows;
    Stretch stretch;
    double peak = missing;
    double peakTime = missing;
    /// Positions in the model's driver names, by what they add at the event's start; the strongest
    /// first. Later, a fault has spread to other signals.
    std::vector<int> drivers;
    Column shares;

    Blindness blindness = Blindness::None;
    /// Of blind time: the signals to blame, and what the first of them reads.
    Signals blamed;
    double reading = missing;

    bool isBlind() const { return blindness != Blindness::None; }
};

/// What a threshold and its filter make of a trace.
struct Alarms
{
    /// The score that is compared with the threshold, where a `pre` filter changes it; else empty.
    Column filtered;
    std::vector<bool> flags;
    std::vector<Event> events;
};

inline constexpr std::size_t scoresForStep = 2000;
/// The usual time between the first of those many scores, which for a model of cycles is a cycle.
double scoredStep(const Column& time, const Trace& trace);

/// z += a (y - z), starting from `start`, or from the first value if that is missing. Missing
/// values stay missing and leave z alone; a pause longer than `longestPause` starts it afresh.
Column lowPass(const Column& time, const Column& values, double a, double longestPause,
               double start = missing);

/// The scores that `threshold` acts on: filtered if it says so, and missing where the model
/// raises no alarm.
Column alarmScores(const Column& time, const Trace& trace, const Threshold& threshold);
/// `step` is the scoredStep() of the whole history, where these rows are only a part of it.
Alarms raiseAlarms(const Column& time, const Trace& trace, const Threshold& threshold,
                   double step = missing);

/// What is known of a history. Time with no label counts as good, once anything is labelled.
struct Truth
{
    std::vector<Quality> rows;
    /// The runs of rows that are labelled bad.
    std::vector<RowRange> faults;
    bool labelled = false;

    /// The `unjudged` stretches count as unsure, whatever their labels.
    Truth(const Column& time, const LabelBook& labels, const std::vector<Stretch>& unjudged = {});
    bool counts(std::size_t row) const { return labelled && rows[row] != Quality::Unsure; }
    bool isBad(std::size_t row) const { return rows[row] == Quality::Bad; }
};

struct EventCounts
{
    double events = 0;
    /// Events that touch nothing labelled bad or unsure, or flag most of the good time as well.
    double falseEvents = 0;
    /// falseEvents, and one more for every `rowsPerCharge` samples that an event flags outside
    /// faults. Without this, one endless alarm would be the cheapest.
    double chargedAlarms = 0;
    double found = 0;
    double missed = 0;
    /// For each fault, the time from its start to its first flag; missing if it was missed.
    Column delays;
    /// For each fault, how long before its start the event that found it began, or 0.
    Column warnings;

    static constexpr double rowsPerCharge = 288;
    double cost(const Costs& costs) const
    {
        return chargedAlarms * costs.falseAlarm + missed * costs.miss;
    }
};

/// Within `rows` only.
EventCounts countEvents(const Column& time, const Alarms& alarms, const Truth& truth,
                        RowRange rows);
/// The samples within `rows` that a model is judged on: the scored ones whose truth is known, and
/// the bad ones that it gave no score. Of those, a model of cycles answers for one a cycle.
Rows judgedRows(const Trace& trace, const Truth& truth, RowRange rows);
/// The same as cases. One that could raise no alarm, whatever the threshold, scores -infinity.
/// Good ones are thinned out where there are millions; bad ones are rare, and all kept.
Cases casesOf(const Trace& trace, const Column& alarmScores, const Truth& truth, RowRange rows);

/// Over the judged samples within `rows`.
Confusion countSamples(const Trace& trace, const Alarms& alarms, const Truth& truth, RowRange rows);

} // namespace lg
