#pragma once

#include "core/data/records.h"
#include "core/data/scores.h"

namespace lg {

/// The place where a curve departs most from what was expected.
struct Reason
{
    int signal = 0;
    /// In seconds from the start of the test; absent if the curve stays in its band.
    std::optional<Stretch> stretch;
    /// One sentence for the operator: which signal, which stretch, how far off.
    QString sentence;
};

/// "Pressure is too high at 4 s: 3 mbar where 1 mbar is expected."
QString departureOf(const Signal& signal, double actual, double expected, const QString& when);

/// `curve` has the signals of the explanation's bands, in their order.
Reason reasonFor(const Series& curve, const Explanation& explanation, Verdict verdict);

} // namespace lg
