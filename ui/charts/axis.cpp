#include "ui/charts/axis.h"

#include "core/data/plant_time.h"

#include <QDateTime>
#include <QLocale>

#include <array>
#include <cmath>
#include <set>

namespace lg {
namespace {

double roundStep(double least)
{
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * decade >= least)
            return factor * decade;
    }
    return 10 * decade;
}

Column multiplesOf(double step, const Stretch& range)
{
    Column values;
    const double first = std::ceil(range.from / step - 1e-9);
    for (int i = 0; i < 100 && (first + i) * step <= range.to + step * 1e-9; ++i)
        values.push_back((first + i) * step + 0.0);
    return values;
}

std::vector<Tick> linearTicks(const Stretch& range, int count, bool percent)
{
    const double factor = percent ? 100 : 1;
    double step = roundStep(range.length() / count);
    // One number alone gives no scale.
    while (multiplesOf(step, range).size() < 2 && step > range.length() / 20)
        step = roundStep(0.39 * step);
    const int decimals = std::max(0, -int(std::floor(std::log10(step * factor) + 1e-9)));
    const bool plain = decimals <= 6 && std::max(-range.from, range.to) < 1e9;
    std::vector<Tick> ticks;
    for (const double value : multiplesOf(step, range)) {
        const QString text = plain ? QLocale().toString(value * factor, 'f', decimals)
                                   : QLocale().toString(value * factor, 'g', 6);
        ticks.push_back({value, percent ? text + QLocale().percent() : text});
    }
    return ticks;
}

std::vector<Tick> logTicks(const Stretch& range, int count)
{
    const Stretch powers{std::log10(range.from), std::log10(range.to)};
    if (powers.length() < 1)
        return linearTicks(range, count, false);
    const bool fine = powers.length() * 3 <= count + 1;
    std::vector<Tick> ticks;
    for (const double power :
         multiplesOf(std::ceil(powers.length() / count), {powers.from - 1, powers.to})) {
        for (const double factor : {1, 2, 5}) {
            const double value = factor * std::pow(10, power);
            if (range.contains(value) && (fine || factor == 1))
                ticks.push_back({value, shownNumber(value)});
        }
    }
    return ticks.size() < 2 && count < 12 ? logTicks(range, count + 2) : ticks;
}

std::vector<Tick> dateTicks(const Stretch& range, int count)
{
    constexpr double day = 86'400;
    static constexpr auto steps = std::to_array<double>(
        {0.01, 0.1,  0.5,  1,      2,      5,      15,  30,      60,      120,     300,     900,
         1800, 3600, 7200, 10'800, 21'600, 43'200, day, 2 * day, 4 * day, 7 * day, 14 * day});
    const auto timeAt = [](double seconds) {
        return QDateTime::fromMSecsSinceEpoch(std::llround(seconds * 1000), Qt::UTC);
    };
    const QTimeZone zone = shownZone();
    const double least = range.length() / count;
    std::vector<Tick> ticks;
    if (const auto* step = std::ranges::lower_bound(steps, least); step != steps.end()) {
        // Round on the plant's clocks, on either side of a change of those.
        for (const int offset : std::set{offsetAt(range.from, zone), offsetAt(range.to, zone),
                                         offsetAt((range.from + range.to) / 2, zone)}) {
            for (const double local :
                 multiplesOf(*step, {range.from + offset, range.to + offset})) {
                const char* format = std::fmod(local, day) == 0 ? "d MMM"
                                     : *step < 1                ? "HH:mm:ss.zzz"
                                     : *step < 60               ? "HH:mm:ss"
                                                                : "HH:mm";
                if (*step > 3600 ? instantOf(local, zone) == local - offset
                                 : offsetAt(local - offset, zone) == offset)
                    ticks.push_back({local - offset, QLocale().toString(timeAt(local), format)});
            }
        }
        std::ranges::sort(ticks, {}, &Tick::value);
        return ticks;
    }
    const double wanted = least / (30 * day);
    const int months = wanted <= 1   ? 1
                       : wanted <= 2 ? 2
                       : wanted <= 3 ? 3
                       : wanted <= 6 ? 6
                                     : 12 * int(std::ceil(wanted / 12));
    for (QDate date(timeAt(range.from).date().year(), 1, 1); date.isValid();
         date = date.addMonths(months)) {
        const auto value = double(date.startOfDay(zone).toSecsSinceEpoch());
        if (value > range.to)
            break;
        if (value >= range.from)
            ticks.push_back({value, QLocale().toString(date, months >= 12 ? "yyyy" : "MMM yyyy")});
    }
    return ticks;
}

double onScale(Axis::Scale scale, double value)
{
    return scale == Axis::Scale::Log ? std::log10(std::max(value, 1e-300)) : value;
}

} // namespace

QString Axis::text(double value) const
{
    if (!names.isEmpty())
        return names.value(std::lround(value));
    return scale == Scale::Date      ? shownTime(value, true)
           : scale == Scale::Percent ? shownPercent(value)
                                     : shownNumber(value, 4);
}

Axis timeAxis(bool dated)
{
    return dated ? Axis{withZone(Tr::tr("Time")), Axis::Scale::Date} : Axis{Tr::tr("Time (s)")};
}

Axis::Scale scaleForScores(const Column& sorted)
{
    const bool skewed =
        !sorted.empty() && sorted.front() > 0 && sorted.back() > 8 * quantileOfSorted(sorted, 0.5);
    return skewed && sorted.back() < 1e6 * sorted.front() ? Axis::Scale::Log : Axis::Scale::Linear;
}

double AxisMap::pixelOf(double value) const
{
    const double low = onScale(scale, range.from);
    // Far-off points are drawn a little nearer, to stay within what a painter can take.
    return start + (end - start) *
                       std::clamp((onScale(scale, value) - low) / (onScale(scale, range.to) - low),
                                  -20.0, 21.0);
}

double AxisMap::valueAt(double pixel) const
{
    const double value = std::lerp(onScale(scale, range.from), onScale(scale, range.to),
                                   (pixel - start) / (end - start));
    return scale == Axis::Scale::Log ? std::pow(10, value) : value;
}

std::vector<Tick> ticksOf(const Axis& axis, const Stretch& range, int count)
{
    count = std::max(count, 2);
    if (!axis.names.isEmpty()) {
        std::vector<Tick> ticks;
        for (const double value : multiplesOf(std::ceil(range.length() / count), range))
            ticks.push_back({value, axis.text(value)});
        return ticks;
    }
    if (axis.scale == Axis::Scale::Log)
        return logTicks(range, count);
    return axis.scale == Axis::Scale::Date
               ? dateTicks(range, count)
               : linearTicks(range, count, axis.scale == Axis::Scale::Percent);
}

} // namespace lg
