#include "core/decision/reason.h"

#include <cmath>

namespace lg {
namespace {

struct Excursion
{
    int signal = 0;
    RowRange rows;
    double excess = 0;
    std::size_t peak = 0;
    double peakDeviation = 0;
};

/// The run of rows on one side of the band whose excess over `edge` adds up highest (Kadane).
Excursion worstExcursion(const Series& curve, const Explanation& explanation, double edge)
{
    Excursion worst;
    for (int signal = 0; signal < int(explanation.bands.size()); ++signal) {
        for (const double side : {1.0, -1.0}) {
            Excursion run{signal};
            for (std::size_t row = 0; row < curve.size(); ++row) {
                const double deviation =
                    side * explanation.bands[signal].deviation(row, curve.values[signal][row]);
                if (std::isnan(deviation))
                    continue;
                if (run.excess <= 0)
                    run = {signal, {row, row}};
                run.excess += deviation - edge;
                run.rows.end = row + 1;
                if (deviation > std::abs(run.peakDeviation)) {
                    run.peak = row;
                    run.peakDeviation = side * deviation;
                }
                if (run.excess > worst.excess)
                    worst = run;
            }
        }
    }
    return worst;
}

QString placeOf(const Stretch& when)
{
    return when.length() > 0
               ? Tr::tr("from %1 to %2").arg(shownDuration(when.from), shownDuration(when.to))
               : Tr::tr("at %1").arg(shownDuration(when.from));
}

} // namespace

QString departureOf(const Signal& signal, double actual, double expected, const QString& when)
{
    const auto quantity = [&](double value) {
        return shownQuantity(value, actual - expected, signal.unit);
    };
    const QString sentence = actual > expected
                                 ? Tr::tr("%1 is too high %2: %3 where %4 is expected.")
                                 : Tr::tr("%1 is too low %2: %3 where %4 is expected.");
    return sentence.arg(signal.name, when, quantity(actual), quantity(expected));
}

Reason reasonFor(const Series& curve, const Explanation& explanation, Verdict verdict)
{
    Excursion worst = worstExcursion(curve, explanation, z95);
    const bool outside = worst.excess > 0;
    if (verdict == Verdict::Pass) {
        return {worst.signal,
                {},
                outside ? Tr::tr("The curve leaves the expected band in places, but its score is "
                                 "under the threshold.")
                        : Tr::tr("The curve stays within the expected band.")};
    }
    // A curve that is off everywhere is marked where it is off most.
    worst = worstExcursion(curve, explanation,
                           outside ? std::max(z95, std::abs(worst.peakDeviation) / 2) : 0);

    Reason reason{worst.signal};
    if (worst.excess > 0) {
        const double start = curve.time.front();
        reason.stretch = {curve.time[worst.rows.begin] - start,
                          curve.time[worst.rows.end - 1] - start};
        reason.sentence = departureOf(
            curve.signals[worst.signal], curve.values[worst.signal][worst.peak],
            explanation.bands[worst.signal].expected[worst.peak], placeOf(*reason.stretch));
        if (!outside)
            reason.sentence = Tr::tr("The curve is within its band, but its pattern is unusual. %1")
                                  .arg(reason.sentence);
    }
    if (std::abs(explanation.durationDeviation) > 3) {
        const QString length =
            Tr::tr("The test took %1, where %2 is usual.")
                .arg(shownDuration(curve.duration()), shownDuration(explanation.usualDuration));
        reason.sentence = outside ? length + ' ' + reason.sentence : length;
    }
    if (reason.sentence.isEmpty())
        reason.sentence = Tr::tr("The curve is as expected, but its score is over the threshold.");
    return reason;
}

} // namespace lg
