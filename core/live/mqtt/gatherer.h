#pragma once

#include "core/live/mqtt/readings.h"

#include <map>

namespace lg {

/// Makes rows at even steps of values that come one by one. A row has the last value of each signal
/// up to the end of its step. `now` is in seconds on any clock.
class Gatherer
{
public:
    /// A value counts as missing once it is `holdFor` seconds old.
    Gatherer(double step, double holdFor) : m_step(step), m_hold(holdFor) {}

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
    /// The machines whose time has jumped back since the last call.
    QStringList takePutBack() { return std::exchange(m_putBack, {}); }

private:
    struct Held
    {
        Signal signal;
        double value = missing;
        double time = -infinity;
        double heldSince = 0;
    };
    struct OpenStep
    {
        Readings readings;
        double due = 0;
    };
    struct Machine
    {
        std::map<QString, Held> held;
        /// By their number.
        std::map<double, OpenStep> open;
        double lastRow = -infinity;
        /// How many messages in a row were from well before that.
        int late = 0;
        bool lasting = false;
    };

    static void hold(Machine& machine, const TagReading& reading, double since);
    /// Of its first open step.
    void makeRow(const QString& name, Machine& machine);

    double m_step;
    double m_hold;
    std::map<QString, Machine> m_machines;
    std::vector<Profile> m_rows;
    QStringList m_putBack;
};

} // namespace lg
