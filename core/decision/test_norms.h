#pragma once

#include "core/data/doubt.h"

namespace lg {

/// What a usable test is, as learnt from production. Gross faults of the measurement in up to a
/// fifth of the training units do not widen it. docs/methods.md gives the rules.
class TestNorms
{
public:
    struct OfSignal
    {
        Signal signal;
        Stretch plausible;
        /// The furthest that a lone reading may stand from both its neighbours.
        double spike = infinity;
        /// The readings at which it may stay for a whole test; missing if it always moves.
        Stretch resting{missing, missing};
        bool restsAtZero = false;
        /// Where it rests in some states of the line only: the signal that tells those from the
        /// others, if one does, and the middle of that signal's range in them.
        int witness = -1;
        Stretch witnessed;
        /// The largest share of its readings that may be one and the same in a row.
        double stillShare = 1;
        /// Readings per second: the usual, and the fewest.
        double rate = 0;
        double lowestRate = 0;
        /// The largest share of the test that may pass without a reading.
        double holeShare = 1;
        /// Where it stands when a test is over.
        Stretch ending;

        void serialize(auto& archive)
        {
            archive("signal", signal)("plausible", plausible)("spike", spike)("resting", resting)(
                "rests_at_zero", restsAtZero)("still_share", stillShare)("rate", rate)(
                "lowest_rate", lowestRate)("hole_share", holeShare)("ending", ending)(
                "witness", witness)("witnessed", witnessed);
        }
    };

    TestNorms() = default;
    /// From curves as they are stored.
    TestNorms(const Signals& signals, const std::vector<const Series*>& curves);

    /// Empty for a usable test. Those about its length come first.
    Doubts doubtsAbout(const Series& curve) const;

    const std::vector<OfSignal>& signals() const { return m_signals; }
    /// In seconds.
    const Stretch& length() const { return m_length; }

    void serialize(auto& archive)
    {
        archive("signals", m_signals)("length", m_length)("usual_length", m_usualLength);
    }

private:
    std::vector<OfSignal> m_signals;
    Stretch m_length;
    double m_usualLength = missing;
};

} // namespace lg
