#include "core/data/units_of_measure.h"

#include <QStringList>

#include <numbers>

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
                                        {"inHg", 3386.389},
                                        {"mmH2O", 9.80665},
                                        {"inH2O", 249.08891},
                                        {"N/mm²", 1e6},
                                        {"N/mm2", 1e6},
                                        {"ksi", 1e3 * pound / (0.0254 * 0.0254)},
                                        {"atm", 101'325}}) {
        add("pressure", name, pascals);
        add("gauge pressure", QString("%1g %1(g) %1gauge %1ü %1(ü) %1rel %1(rel)").arg(name),
            pascals);
        add("absolute pressure", QString("%1a %1(a) %1abs %1(abs)").arg(name), pascals);
    }
    add("temperature", "K", 1);
    add("temperature", "°C ºC degC ℃ Celsius", 1, 273.15);
    add("temperature", "°F ºF degF ℉ Fahrenheit", 5.0 / 9, 459.67 * 5 / 9);
    for (const auto& [prefix, factor] :
         {std::pair<QString, double>("", 1), {"µ", 1e-6}, {"m", 1e-3}, {"k", 1e3}, {"M", 1e6}}) {
        for (const QString base : {"N", "V", "A", "W", "Wh", "Hz"})
            add(base, prefix + base, factor);
    }
    add("N", "lbf", pound);
    add("N", "kip", 1e3 * pound);
    add("N", "kgf kp", 9.80665);
    add("N", "daN", 10);
    add("N", "Newton", 1);
    add("V", "Volt Volts", 1);
    add("A", "Amp Amps Ampere", 1);
    add("W", "Watt Watts", 1);
    add("torque", "lbf·ft lbf-ft lbfft ft-lbf ft·lbf ft-lb ftlb", pound * 0.3048);
    add("torque", "lbf·in lbf-in lbfin in-lbf in·lbf in-lb inlb", pound * 0.0254);
    add("angle", "° deg degree degrees Grad", 1);
    add("angle", "rad", 180 / std::numbers::pi);
    add("torque", "Nm N·m N.m N-m N*m", 1);
    add("torque", "Ncm cNm", 0.01);
    add("torque", "mNm Nmm", 1e-3);
    add("torque", "kNm", 1e3);
    add("length", "m", 1);
    add("length", "cm", 0.01);
    add("length", "mm", 1e-3);
    add("length", "µm um", 1e-6);
    add("length", "nm", 1e-9);
    add("length", "in inch", 0.0254);
    add("length", "ft", 0.3048);
    add("flow", "m³/s m3/s", 1e3);
    add("flow", "m³/min m3/min", 1e3 / 60);
    add("flow", "cm³/min cm3/min cc/min", 1e-3 / 60);
    add("flow", "cfm", 28.316846592 / 60);
    add("flow", "l/s L/s", 1);
    add("flow", "l/min L/min", 1.0 / 60);
    add("flow", "ml/min mL/min", 1e-3 / 60);
    add("flow", "l/h L/h", 1.0 / 3600);
    add("flow", "m³/h m3/h", 1 / 3.6);
    add("speed", "m/s", 1);
    add("speed", "mm/s", 1e-3);
    add("speed", "km/h", 1 / 3.6);
    add("rotation", "rpm 1/min U/min", 1);
    add("time", "s sec secs second seconds sek Sekunden seg segundos secondi", 1);
    add("time", "ms msec millis millisecond milliseconds Millisekunden", 1e-3);
    add("time", "µs us µsec usec micros microsecond microseconds Mikrosekunden", 1e-6);
    add("time", "ns nsec nanosecond nanoseconds", 1e-9);
    add("time", "min mins minute minutes Minuten minutos minuti", 60);
    add("time", "h hr hrs hour hours Std Stunden horas ore", 3600);
    add("time", "d day days Tage", 86'400);
    return units;
}

const KnownUnit* unitSpelled(QString text)
{
    static const std::vector<KnownUnit> units = knownUnits();
    text.remove(' ').replace(u'μ', u'µ');
    if (const auto exact = std::ranges::find(units, text, &KnownUnit::spelling);
        exact != units.end())
        return &*exact;
    const KnownUnit* found = nullptr;
    // As one letter, S is siemens and H henry.
    for (const KnownUnit& unit :
         text.size() > 1 ? std::span(units) : std::span<const KnownUnit>()) {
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

std::optional<UnitOfMeasure> UnitOfMeasure::parse(QString text)
{
    const KnownUnit* known = text.size() < 20 ? unitSpelled(std::move(text)) : nullptr;
    return known ? std::optional(UnitOfMeasure(known->dimension, known->toBase)) : std::nullopt;
}

std::optional<Conversion> UnitOfMeasure::to(const UnitOfMeasure& other) const
{
    if (m_dimension != other.m_dimension)
        return {};
    return Conversion{m_toBase.factor / other.m_toBase.factor,
                      (m_toBase.offset - other.m_toBase.offset) / other.m_toBase.factor};
}

double secondsIn(const QString& unit)
{
    const auto known = UnitOfMeasure::parse(unit.toLower());
    const auto conversion = known ? known->to(*UnitOfMeasure::parse("s")) : std::nullopt;
    return conversion ? conversion->factor : missing;
}

std::optional<Conversion> conversionBetween(const QString& from, const QString& to)
{
    if (from == to || from.isEmpty() || to.isEmpty())
        return Conversion();
    const auto source = UnitOfMeasure::parse(from);
    const auto target = UnitOfMeasure::parse(to);
    if (source && target)
        return source->to(*target);
    return from.compare(to, Qt::CaseInsensitive) == 0 ? std::optional(Conversion()) : std::nullopt;
}

} // namespace lg
