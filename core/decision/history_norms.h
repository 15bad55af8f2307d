#pragma once

#include "core/data/series.h"

namespace lg {

/// How a history's signals behave while their sensors and the logger work. A patience is the number
/// of rows in a row that prove nothing yet. docs/methods.md gives the rules.
struct HistoryNorms
{
    /// The patience with anything that training says nothing of.
    static constexpr double leastPatience = 12;

    struct OfSignal
    {
        Signal signal;
        /// Of training, without gross values.
        Stretch seen;
        Stretch plausible;
        /// With one unchanging reading. Infinite for a switch or a counter.
        double patience = infinity;
        /// The same where it has never been.
        double strangePatience = infinity;
        /// Readings at which it is known to rest, as a speed at 0, and the patience with those.
        Column rests;
        double restPatience = infinity;

        double patienceAt(double reading) const;
        bool isOutOfRange(double reading) const
        {
            return reading < plausible.from || reading > plausible.to;
        }
        /// So far out that no standstill explains it.
        bool isGross(double reading) const
        {
            return std::abs(reading) >
                   10 * std::max(std::abs(plausible.from), std::abs(plausible.to));
        }
        void serialize(auto& archive)
        {
            archive("signal", signal)("seen", seen)("plausible", plausible)("patience", patience)(
                "rests", rests)("rest_patience", restPatience)("strange_patience", strangePatience);
        }
    };

    std::vector<OfSignal> signals;
    /// With rows that repeat the one before in every signal, while running and at a standstill.
    double loggerPatience = infinity;
    double standstillPatience = infinity;
    /// The longest usual time between rows, in seconds, with regular breaks.
    double longestPause = infinity;

    HistoryNorms() = default;
    /// Learns from the `healthy` rows. `running` are those that meet the model's condition.
    HistoryNorms(const Series& history, const Signals& watched, const std::vector<bool>& healthy,
                 const std::vector<bool>& running);

    void serialize(auto& archive)
    {
        archive("signals", signals)("logger_patience", loggerPatience)(
            "standstill_patience", standstillPatience)("longest_pause", longestPause);
    }
};

/// Whether the row has readings, and all are those of the row before.
bool repeatsRow(const std::vector<const Column*>& signals, std::size_t row);

} // namespace lg
