#pragma once

#include "core/live/mqtt/readings.h"

#include <map>

namespace lg {

/// Makes rows at even steps of values that come one by one. A row has the last value of each signal
/// up to the end of its step. `now` is in seconds on any clock.
class Gatherer
{
public:
    /// A value counts as missing once it is `hold` seconds old.
    Gatherer(double step, double hold) : m_step(step), m_hold(hold) {}

    enum class Kind {
        /// Only steps in which something arrives have a row, so silence leaves a gap.
        Sampled,
        /// The sender tells of changes and of its death, so its values hold, and each step has a
        /// row.
        Lasting,
        /// A value of unknown age, which makes no row.
        Remembered
    };
    /// Each must have a time.
    void add(Readings readings, Kind kind, double now);
    /// Its values are no longer known: one more row has them missing.
    void end(const QString& machine);
    /// The same for all Lasting ones.
    void interrupt();
    /// Those that are complete, each as one row under its machine's name.
    std::vector<Profile> takeRows(double now);

private:
    struct Held
    {
        Signal signal;
        double value = missing;
        double time = -infinity;
        double heldSince = 0;
    };
    struct Machine
    {
        std::map<QString, Held> held;
        /// The number of the step that is being filled, or was last.
        double step = -infinity;
        /// When that is complete; infinite once its row is made.
        double due = infinity;
        bool lasting = false;
    };

    void makeRow(const QString& name, Machine& machine);

    double m_step;
    double m_hold;
    std::map<QString, Machine> m_machines;
    std::vector<Profile> m_rows;
};

} // namespace lg
