#pragma once

#include "core/detectors/archive.h"

namespace lg {

/// For each row, how many rows come before it with no gap between.
Rows agesOf(const Column& time, double step);

/// The values of the last 1, 4, 16, .. rows, without those that are missing or before a gap. Each
/// sum is taken in the same order wherever scoring began.
class MovingSums
{
public:
    MovingSums(const Column& values, const Rows& ages);

    /// Makes the window four times as long.
    void widen();
    std::size_t window() const { return m_window; }
    double countAt(std::size_t row) const { return m_counts[row]; }
    double meanAt(std::size_t row) const { return share(m_sums[row], m_counts[row]); }

private:
    const Rows& m_ages;
    Column m_sums;
    Column m_counts;
    std::size_t m_window = 1;
};

/// A deadband for every threshold at once: a value keeps the height that it has reached for as long
/// as it stays above `part` of that, and for at most `longest` rows. Alarms then do not chatter.
Column heldUp(const Column& values, const Rows& ages, double part, std::size_t longest);

/// Limits on the means of one residual over 1, 4, 16, .. rows, learnt from held-out time. A load is
/// a departure as a share of its limit.
///
/// A residual that wanders slowly shows little of its range in training. So each limit is a
/// prediction interval of Student's t, with the degrees of freedom that autocorrelation leaves, and
/// lies beyond what held-out time has reached.
class Ladder
{
public:
    enum class Side { Both, Upper, Lower };
    /// For each rung, a load for each row; 0 where there is none.
    using Loads = std::vector<std::vector<float>>;

    struct Rung
    {
        double centre = 0;
        double spread = 0;
        double limit = 1;

        void serialize(Archive& archive)
        {
            archive("centre", centre)("spread", spread)("limit", limit);
        }
    };

    struct Plan
    {
        Side side = Side::Both;
        /// The chance that a healthy row has a load over 1. Long windows get most of it, as their
        /// false alarms are few and long.
        double alpha = 0;
        /// It has fewer where the data does not support them.
        std::size_t mostRungs = 1;
        /// A pure trend or random walk seems worth about four independent values, and is worth
        /// none. Among hundreds of residuals, some seem worth twice that.
        double seemingCount = 4;
    };

    Ladder() = default;
    Ladder(const Column& heldOut, const Rows& ages, const Plan& plan);

    static std::size_t windowOf(std::size_t rung) { return std::size_t(1) << (2 * rung); }
    const std::vector<Rung>& rungs() const { return m_rungs; }

    /// Raises `loads` to those of this residual. A long window counts only while the shorter ones
    /// bear it out, so that an alarm ends with its fault.
    void addLoads(const Column& residual, const Rows& ages, Loads& loads) const;

    void serialize(Archive& archive) { archive("side", m_side)("rungs", m_rungs); }

private:
    Side m_side = Side::Both;
    std::vector<Rung> m_rungs;
};

/// Each signal's load in each row, from its rungs. A window is left out while it holds rows in
/// which a shorter one, of any signal, was at twice its limit: those have had their alarm.
std::vector<std::vector<float>> joinedLoads(const std::vector<Ladder::Loads>& signals,
                                            const Rows& ages);

/// Turns the highest of many loads into -log10 of a tail probability, such that a load of 1 gives
/// -log10(alpha).
class LoadScale
{
public:
    LoadScale() = default;
    LoadScale(double alpha, std::size_t checks);

    double scoreOf(double load) const;
    double loadOf(double score) const;

    void serialize(Archive& archive) { archive("checks", m_checks)("reach", m_reach); }

private:
    double m_checks = 1;
    double m_reach = 1;
};

} // namespace lg
