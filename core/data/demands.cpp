#include "core/data/demands.h"

#include <array>

namespace lg {

std::span<const Word<Measure>> wordsFor(Measure)
{
    static constexpr auto words = std::to_array<Word<Measure>>({
        {Measure::Value, "value", QT_TRANSLATE_NOOP("lg::Tr", "Value at a time")},
        {Measure::Min, "min", QT_TRANSLATE_NOOP("lg::Tr", "Minimum")},
        {Measure::Max, "max", QT_TRANSLATE_NOOP("lg::Tr", "Maximum")},
        {Measure::Mean, "mean", QT_TRANSLATE_NOOP("lg::Tr", "Mean")},
        {Measure::Change, "change", QT_TRANSLATE_NOOP("lg::Tr", "Change")},
        {Measure::Slope, "slope", QT_TRANSLATE_NOOP("lg::Tr", "Slope (leak rate)")},
        {Measure::Area, "area", QT_TRANSLATE_NOOP("lg::Tr", "Area")},
        {Measure::Reach, "reach", QT_TRANSLATE_NOOP("lg::Tr", "Time to reach a level")},
    });
    return words;
}

QString Measurement::key() const
{
    return QStringList{keyOf(measure), plainNumber(stretch.from), plainNumber(stretch.to),
                       plainNumber(level), signal.name}
        .join(' ');
}

QString Measurement::unit() const
{
    if (measure == Measure::Reach)
        return "s";
    if (measure == Measure::Slope)
        return signal.unit + "/s";
    return measure == Measure::Area && !signal.unit.isEmpty() ? signal.unit + "·s" : signal.unit;
}

QString Measurement::title() const
{
    const QString from = shownTime(stretch.from, false);
    if (measure == Measure::Value)
        return Tr::tr("%1 at %2").arg(signal.name, from);
    const QString what = measure == Measure::Reach
                             ? Tr::tr("Time for %1 to reach %2")
                                   .arg(signal.name, shownQuantity(level, level / 1e4, signal.unit))
                             : titleOf(measure) + ": " + signal.name;
    return std::isinf(stretch.to)
               ? Tr::tr("%1, from %2 on").arg(what, from)
               : Tr::tr("%1, from %2 to %3").arg(what, from, shownTime(stretch.to, false));
}

QString Limit::boundsText() const
{
    const auto bound = [this](double value) {
        return (shownNumber(value, 7) + ' ' + measurement.unit()).trimmed();
    };
    if (std::isnan(lower))
        return std::isnan(upper) ? QString() : Tr::tr("at most %1").arg(bound(upper));
    return std::isnan(upper) ? Tr::tr("at least %1").arg(bound(lower))
                             : Tr::tr("%1 to %2").arg(shownNumber(lower, 7), bound(upper));
}

bool Demands::applies(std::size_t limit, const QString& product) const
{
    const Limit& asked = limits[limit];
    if (!asked.product.isEmpty() || product.isEmpty())
        return asked.product == product;
    return std::ranges::none_of(limits, [&](const Limit& other) {
        return other.product == product && other.name == asked.name;
    });
}

const Waiver* Demands::waiverOf(Check check, const QString& signal) const
{
    const auto found = std::ranges::find_if(waivers, [&](const Waiver& waiver) {
        return waiver.check == check && waiver.signal.compare(signal, Qt::CaseInsensitive) == 0;
    });
    return found == waivers.end() ? nullptr : &*found;
}

Doubts Demands::standing(Doubts doubts) const
{
    std::erase_if(doubts, [this](const Doubt& d) { return waiverOf(d.check(), d.signal.name); });
    return doubts;
}

QStringList Demands::identity() const
{
    QStringList records;
    for (const Limit& limit : limits)
        records << limit.stamp.uuid;
    for (const Waiver& waiver : waivers)
        records << waiver.stamp.uuid;
    records << settings.keys() << settings.values();
    return records;
}

} // namespace lg
