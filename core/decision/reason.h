#pragma once

#include "core/data/records.h"
#include "core/data/scores.h"

#include <map>

namespace lg {

/// Why a unit has its verdict.
struct Reason
{
    /// The one to show first.
    int signal = 0;
    /// By signal, in seconds from the start of the test; none for a pass.
    std::map<int, Stretch> stretches;
    /// For the operator: which signal, which stretch, how far off.
    QString sentence;
};

/// "Probably seal (80%).", or "Like no known fault."; empty where no codes were taught.
QString faultText(const LikelyFault& fault);

/// "Pressure is too high at 4 s: 3 mbar where 1 mbar is expected."
QString departureOf(const Signal& signal, double actual, double expected, const QString& when);

/// `curve` has the signals of the explanation's bands, in their order. The explanation's causes
/// are the reason; only where there are none is it the place furthest from the band.
Reason reasonFor(const Series& curve, const Explanation& explanation, Verdict verdict);

} // namespace lg
