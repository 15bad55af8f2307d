#include "core/live/mqtt/messages.h"

#include "core/io/values/vocabulary.h"

#include <QJsonArray>

#include <cmath>

namespace lg {
namespace {

Error badField(const QString& field, const QString& expected)
{
    return Error(Tr::tr("\"%1\" must be %2. Correct the sender.").arg(field, expected));
}

QJsonArray asArray(const QJsonValue& value)
{
    return value.isArray() ? value.toArray() : QJsonArray{value};
}

QString nameIn(const QJsonObject& message, const char* field)
{
    const QJsonValue value = message[field];
    QString name = value.isDouble() ? value.toVariant().toString() : value.toString().trimmed();
    if (value.isArray() || value.isObject() || value.isBool() || name.contains(QChar(0)))
        throw badField(field, Tr::tr("text"));
    return name;
}

Column timesIn(const QJsonArray& times, bool dated, const MessageRules& rules)
{
    return columnOf(times, [&](const QJsonValue& value) {
        const auto time = value.isDouble() ? std::optional(value.toDouble()) : rules.timeOf(value);
        if (!time || value.isString() != dated)
            throw badField("time", Tr::tr("seconds, or ISO 8601 times"));
        return *time;
    });
}

Column valuesIn(const QJsonArray& values, const QString& signal, std::size_t count)
{
    const auto refuse = [&] {
        return badField(signal, Tr::tr("one number or null for each time"));
    };
    if (std::size_t(values.size()) != count)
        throw refuse();
    return columnOf(values, [&](const QJsonValue& value) {
        if (!value.isDouble() && !value.isBool() && !value.isNull())
            throw refuse();
        return value.isBool() ? double(value.toBool()) : value.toDouble(missing);
    });
}

} // namespace

Delivery ownMessage(const QString& source, const QJsonObject& message, const MessageRules& rules)
{
    const QJsonObject signals = message["signals"].toObject();
    const QJsonArray times = asArray(message["time"]);
    if (signals.isEmpty() || times.isEmpty())
        throw Error(Tr::tr("it needs \"time\" and \"signals\". Correct the sender."));

    const bool test = message.contains("unit");
    const bool dated = times.first().isString();
    ImportedPart part{
        {test ? nameIn(message, "unit") : rules.machineOf(nameIn(message, "machine"), message),
         {},
         nameIn(message, "product"),
         nameIn(message, "lot")}};
    if (test && part.unit.isEmpty())
        throw badField("unit", Tr::tr("text"));
    part.curve.time = timesIn(times, dated, rules);
    for (const QString& title : signals.keys()) {
        part.curve.signals.push_back(signalTitled(title));
        part.curve.values.push_back(valuesIn(asArray(signals[title]), title, part.curve.size()));
    }
    part.curve.sortAndJoin();
    return deliveryOf(source, test ? DataKind::Profiles : DataKind::History, dated,
                      std::move(part));
}

} // namespace lg
