#pragma once

#include "core/detectors/archive.h"
#include "core/detectors/classic/neighbours.h"

namespace lg {

/// The recent past of a target's inputs, in twelve blocks that grow with age: the last samples one
/// by one, the oldest as the mean of many. A day of 10-minute data thus fits a small network.
/// Blocks never reach across a gap; where a segment is shorter, they repeat its start.
class InputWindows
{
public:
    static constexpr int blocks = 12;

    struct Batch
    {
        /// The rows of the history that have a window.
        Rows rows;
        /// A row for each: blocks × inputs standardised values, the oldest first.
        Matrix windows;
    };

    InputWindows() = default;
    /// The history's first signal is the target; only rows where it has a value set the scaling.
    InputWindows(const Series& history, std::size_t length);

    int inputs() const { return int(m_centre.size()); }
    Batch cut(const Series& history) const;

    void serialize(Archive& archive)
    {
        archive("step", m_step)("edges", m_edges)("centre", m_centre)("spread", m_spread);
    }

private:
    double m_step = 1;
    Rows m_edges; ///< The ages at which blocks begin, and the end of the last.
    Column m_centre;
    Column m_spread;
};

/// How far operating conditions lie from any seen in training.
class Novelty
{
public:
    /// `folds` tells blocks of time apart. Returns each window's novelty against the other folds.
    Column fit(const Matrix& windows, const Rows& folds, Rng& random);

    /// 0 for familiar conditions; beyond that, the excess distance in standard deviations of the
    /// inputs.
    Column of(const Matrix& windows) const;

    void serialize(Archive& archive) { archive("seen", m_seen)("usual", m_usual); }

private:
    Neighbours m_seen;
    double m_usual = 0;
};

} // namespace lg
