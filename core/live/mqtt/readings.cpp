#include "core/live/mqtt/readings.h"

#include "core/data/plant_time.h"
#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

#include <QJsonObject>

namespace lg {

QString MessageRules::machineOf(const QString& own, const QJsonObject& fields) const
{
    if (machineFrom == "none")
        return {};
    if (machineFrom.isEmpty() && !own.isEmpty())
        return own;
    if (machineFrom.isEmpty() || machineFrom == "topic")
        return wildcards.join('.');
    QString name = fields[machineFrom].toVariant().toString().trimmed();
    if (name.isEmpty())
        throw Error(Tr::tr("it has no \"%1\" to name its machine. Correct the sender, or choose "
                           "another field.")
                        .arg(machineFrom));
    return name;
}

std::optional<double> MessageRules::timeOf(const QJsonValue& value) const
{
    const std::string text = value.toString().trimmed().toStdString();
    if (const auto written = parseWrittenTime(text); written && written->hasDate) {
        const auto order = written->order ? written->order
                           : dateOrder == "dmy" || written->separator == '.'
                               ? std::optional(DateOrder::DayFirst)
                           : dateOrder == "mdy" ? std::optional(DateOrder::MonthFirst)
                                                : std::nullopt;
        const auto days = order ? written->days(*order) : std::nullopt;
        if (!days)
            throw Error(
                Tr::tr("its time \"%1\" cannot be read for certain. Send ISO 8601 times, or "
                       "give the date order.")
                    .arg(value.toString()));
        const double local = *days * 86'400.0 + written->clock;
        return written->utcOffset || !zone.isValid() ? local - written->utcOffset.value_or(0)
                                                     : instantOf(local, zone, now);
    }
    const double number = value.isDouble() ? value.toDouble() : parseNumber(text, '.').value_or(0);
    for (const double perSecond : {1.0, 1e3, 1e6, 1e9}) {
        if (number / perSecond > 5e8 && number / perSecond < 5e9)
            return number / perSecond;
    }
    return {};
}

std::optional<double> numberOf(const QJsonValue& value)
{
    if (value.isBool())
        return double(value.toBool());
    if (value.isDouble() || value.isNull())
        return value.toDouble(missing);
    const std::string text = value.toString().trimmed().toStdString();
    if (text.empty())
        return {};
    if (const auto number =
            parseNumber(text, markEvidence(text) == MarkEvidence::Comma ? ',' : '.'))
        return number;
    return meansMissing(text) ? missing : parseSwitch(text);
}

} // namespace lg
