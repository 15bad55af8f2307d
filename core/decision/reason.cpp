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

Stretch stretchOf(const Series& curve, RowRange rows)
{
    return {curve.time[rows.begin] - curve.time.front(),
            curve.time[rows.end - 1] - curve.time.front()};
}

/// A curve that is off everywhere is marked where it is off most.
std::vector<Cause> furthestFromBand(const Series& curve, const Explanation& explanation)
{
    Excursion worst = worstExcursion(curve, explanation, z95);
    worst = worstExcursion(curve, explanation,
                           worst.excess > 0 ? std::max(z95, std::abs(worst.peakDeviation) / 2) : 0);
    if (worst.excess <= 0)
        return {};
    return {{worst.signal, worst.rows, worst.peak,
             explanation.bands[worst.signal].expected[worst.peak]}};
}

QString sentenceOn(const Series& curve, const Explanation& explanation, const Cause& cause)
{
    const Signal& signal = curve.signals[cause.signal];
    const QString place = placeOf(stretchOf(curve, cause.rows));
    if (cause.form == Cause::Form::Course)
        return Tr::tr("%1 takes an unusual course %2.").arg(signal.name, place);
    // Outside the band, the figure is the one that the chart shows as expected.
    const Band& band = explanation.bands[cause.signal];
    const double actual = curve.values[cause.signal][cause.peak];
    if (std::abs(band.deviation(cause.peak, actual)) > z95)
        return departureOf(signal, actual, band.expected[cause.peak], place);
    return Tr::tr("%1 That is within the band, but does not fit the rest of the test.")
        .arg(departureOf(signal, actual, cause.normal, place));
}

} // namespace

QString faultText(const LikelyFault& fault)
{
    if (fault.code.isEmpty())
        return {};
    if (!fault.isKnown())
        return Tr::tr("Like no known fault.");
    const QString chance = shownRoughPercent(std::min(0.95, std::round(20 * fault.chance) / 20));
    return (fault.chance >= 0.5 ? Tr::tr("Probably %1 (%2).") : Tr::tr("Perhaps %1 (%2)."))
        .arg(fault.code, chance);
}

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
    if (verdict == Verdict::Pass) {
        const Excursion worst = worstExcursion(curve, explanation, z95);
        return {worst.signal,
                {},
                worst.excess > 0
                    ? Tr::tr("The curve leaves the expected band in places, but its score is "
                             "under the threshold.")
                    : Tr::tr("The curve stays within the expected band.")};
    }
    const std::vector<Cause> causes =
        explanation.causes.empty() ? furthestFromBand(curve, explanation) : explanation.causes;
    Reason reason{causes.empty() ? 0 : causes.front().signal};
    QStringList sentences;
    if (std::abs(explanation.durationDeviation) > 3)
        sentences << Tr::tr("The test took %1, where %2 is usual.")
                         .arg(shownDuration(curve.duration()),
                              shownDuration(explanation.usualDuration));
    QStringList others;
    for (const Cause& cause : causes) {
        reason.stretches[cause.signal] = stretchOf(curve, cause.rows);
        if (cause.signal == reason.signal)
            sentences << sentenceOn(curve, explanation, cause);
        else
            others << curve.signals[cause.signal].name + ' ' +
                          placeOf(stretchOf(curve, cause.rows));
    }
    if (!others.isEmpty())
        sentences << Tr::tr("Also off: %1.").arg(others.join("; "));
    if (sentences.isEmpty())
        sentences << Tr::tr("The curve is as expected, but its score is over the threshold.");
    if (!explanation.lookAlikes.isEmpty())
        sentences << Tr::tr("It resembles units labelled bad: %1.")
                         .arg(explanation.lookAlikes.join(", "));
    reason.sentence = sentences.join(' ');
    return reason;
}

} // namespace lg
