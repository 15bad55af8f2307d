#pragma once

#include "core/data/statistics.h"

#include <QStringList>

namespace lg {

struct LineOutcome
{
    /// Of Linegauge, the broker and the PLC.
    std::array<int, 3> kills{};
    int messages = 0;
    /// Tests that the tester sent again, for want of an answer.
    int resent = 0;
    /// Tests whose verdict the PLC took.
    int atPlc = 0;
    /// Tests without exactly one verdict id, and verdicts that differ from the batch's, at the
    /// subscriber or the PLC.
    QStringList faults;
    /// In seconds, from the sending of each test.
    Column toSubscriber;
    Column toPlc;
};

/// Runs the real program between a broker and a simulated PLC, on simulated tests that are sent
/// `pause` seconds apart, by turns as a message and as a file. At `kills` random moments one of the
/// three is killed and started again.
LineOutcome runLine(int tests, int kills, double pause, const QString& detector,
                    std::uint64_t seed);

} // namespace lg
