#include "core/data/units_of_measure.h"

#include <QStringList>

namespace lg {
namespace {

struct KnownUnit
{
    QString spelling;
    QString dimension;
    Conversion toBase;
};

std::vector<KnownUnit> knownUnits()
{
    std::vector<KnownUnit> units;
    const auto add = [&units](const QString& dimension, const QString& spellings, double factor,
                              double offset = 0) {
        for (const QString& spelling : spellings.split(' '))
            units.push_back({spelling, dimension, {factor, offset}});
    };
    constexpr double pound = 4.4482216152605;
    for (const auto& [name, pascals] : {std::pair<QString, double>("Pa", 1),
                                        {"mPa", 1e-3},
                                        {"hPa", 100},
                                        {"kPa", 1e3},
                                        {"MPa", 1e6},
                                        {"µbar", 0.1},
                                        {"mbar", 100},
                                        {"bar", 1e5},
                                        {"psi", pound / (0.0254 * 0.0254)},
                                        {"Torr", 101'325.0 / 760},
                                        {"mTorr", 101.325 / 760},
                                        {"mmHg", 133.322387415},
                                        {"atm", 101'325}}) {
        add("pressure", name, pascals);
        add("gauge pressure", QString("%1g %1(g)").arg(name), pascals);
        add("absolute pressure", QString("%1a %1(a)").arg(name), pascals);
    }
    add("temperature", "K", 1);
    add("temperature", "°C degC ℃", 1, 273.15);
    add("temperature", "°F degF ℉", 5.0 / 9, 459.67 * 5 / 9);
    for (const auto& [prefix, factor] :
         {std::pair<QString, double>("", 1), {"µ", 1e-6}, {"m", 1e-3}, {"k", 1e3}, {"M", 1e6}}) {
        for (const QString base : {"N", "V", "A", "W", "Wh", "Hz"})
            add(base, prefix + base, factor);
    }
    add("N", "lbf", pound);
    add("torque", "Nm N·m N.m", 1);
    add("torque", "Ncm cNm", 0.01);
    add("torque", "mNm Nmm", 1e-3);
    add("torque", "kNm", 1e3);
    add("length", "m", 1);
    add("length", "cm", 0.01);
    add("length", "mm", 1e-3);
    add("length", "µm um", 1e-6);
    add("length", "nm", 1e-9);
    add("length", "in inch", 0.0254);
    add("flow", "l/s L/s", 1);
    add("flow", "l/min L/min", 1.0 / 60);
    add("flow", "ml/min mL/min", 1e-3 / 60);
    add("flow", "l/h L/h", 1.0 / 3600);
    add("flow", "m³/h m3/h", 1 / 3.6);
    add("speed", "m/s", 1);
    add("speed", "mm/s", 1e-3);
    add("speed", "km/h", 1 / 3.6);
    add("rotation", "rpm 1/min U/min", 1);
    add("time", "s", 1);
    add("time", "ms", 1e-3);
    add("time", "min", 60);
    add("time", "h", 3600);
    return units;
}

/// Letter case counts only where it tells two units apart, as mPa from MPa.
const KnownUnit* unitSpelled(QString text)
{
    static const std::vector<KnownUnit> units = knownUnits();
    text.remove(' ').replace(u'μ', u'µ');
    if (const auto exact = std::ranges::find(units, text, &KnownUnit::spelling);
        exact != units.end())
        return &*exact;
    const KnownUnit* found = nullptr;
    for (const KnownUnit& unit : units) {
        if (unit.spelling.compare(text, Qt::CaseInsensitive) != 0)
            continue;
        if (found &&
            (found->dimension != unit.dimension || found->toBase.factor != unit.toBase.factor))
            return nullptr;
        found = &unit;
    }
    return found;
}

} // namespace

void Conversion::apply(Column& values) const
{
    if (changesValues())
        std::ranges::transform(values, values.begin(), *this);
}

std::optional<Conversion> conversionBetween(const QString& from, const QString& to)
{
    if (from == to || from.isEmpty() || to.isEmpty())
        return Conversion();
    const KnownUnit* source = unitSpelled(from);
    const KnownUnit* target = unitSpelled(to);
    if (!source || !target)
        return from.compare(to, Qt::CaseInsensitive) == 0 ? std::optional(Conversion())
                                                          : std::nullopt;
    if (source->dimension != target->dimension)
        return {};
    return Conversion{source->toBase.factor / target->toBase.factor,
                      (source->toBase.offset - target->toBase.offset) / target->toBase.factor};
}

} // namespace lg
