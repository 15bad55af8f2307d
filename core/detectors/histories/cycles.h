#pragma once

#include "core/detectors/archive.h"

namespace lg {

/// A running phase and the idle one after it.
struct Cycle
{
    std::size_t begin = 0;
    std::size_t idle = 0;
    /// The row at which the next one begins, and so this one can be scored.
    std::size_t end = 0;
};

/// When a signal says that the machine runs.
struct RunningRule
{
    double level = 0.5;
    bool high = true;

    RunningRule() = default;
    /// The level lies halfway between the signal's two usual values (2-means).
    RunningRule(const Column& values, bool runsWhenHigh);
    bool runs(double value) const { return high ? value > level : value < level; }
    void serialize(Archive& archive) { archive("level", level)("high", high); }
};

/// Whole cycles only. One that lasts `longest` rows ends there, so that a machine which never stops
/// is still scored.
std::vector<Cycle> cutCycles(const Column& running, const RunningRule& rule,
                             std::size_t longest = SIZE_MAX);

/// For each of these signals, the mean of 2 bins of the running phase and 5 of the idle one, times
/// the cycle's duration; then the two durations.
Column analogueFeatures(const Series& history, const Rows& signals, const Cycle& cycle);
/// For each of these signals, the count of ones; then the two durations.
Column digitalFeatures(const Series& history, const Rows& signals, const Cycle& cycle);
/// Analogue and then digital, in the same order.
QStringList featureNames(const Signals& all, const Rows& analogue, const Rows& digital);

} // namespace lg
