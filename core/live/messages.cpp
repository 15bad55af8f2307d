#include "core/live/messages.h"

#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

#include <QJsonArray>
#include <QJsonDocument>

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

Column timesIn(const QJsonArray& times, bool dated)
{
    return columnOf(times, [dated](const QJsonValue& value) {
        const auto time = value.isDouble() ? std::optional(value.toDouble())
                                           : parseTypedTime(value.toString(), true);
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

void readInto(Delivery& delivery)
{
    QJsonParseError syntax{};
    const QJsonObject message = QJsonDocument::fromJson(delivery.payload, &syntax).object();
    if (syntax.error != QJsonParseError::NoError)
        throw Error(Tr::tr("it is not JSON (%1, at byte %2). Correct the sender.")
                        .arg(syntax.errorString(), QString::number(syntax.offset)));
    const QJsonObject signals = message["signals"].toObject();
    const QJsonArray times = asArray(message["time"]);
    if (signals.isEmpty() || times.isEmpty())
        throw Error(Tr::tr("it needs \"time\" and \"signals\". Correct the sender."));

    ImportReport& report = delivery.report;
    report.kind = message.contains("unit") ? DataKind::Profiles : DataKind::History;
    report.dated = times.first().isString();
    ImportedPart part{{nameIn(message, report.kind == DataKind::Profiles ? "unit" : "machine"),
                       {},
                       nameIn(message, "product"),
                       nameIn(message, "lot")}};
    if (report.kind == DataKind::Profiles && part.unit.isEmpty())
        throw badField("unit", Tr::tr("text"));
    part.curve.time = timesIn(times, report.dated);
    for (const QString& title : signals.keys()) {
        part.curve.signals.push_back(signalTitled(title));
        part.curve.values.push_back(valuesIn(asArray(signals[title]), title, part.curve.size()));
    }
    part.curve.sortAndJoin();
    report.signals = part.curve.signals;
    if (report.kind == DataKind::History)
        report.machines = {part.unit};
    delivery.parts = {std::move(part)};
}

} // namespace

Delivery parseMessage(const QString& source, const QByteArray& payload)
{
    Delivery delivery{.source = source, .payload = payload};
    try {
        readInto(delivery);
    } catch (const Error& error) {
        delivery.problem = source + ": " + error.message();
    }
    return delivery;
}

QByteArray verdictMessage(const LiveVerdict& verdict)
{
    // JSON writes a missing number as null.
    QJsonObject message{{"dataset", verdict.dataset},  {"verdict", keyOf(verdict.verdict)},
                        {"score", verdict.score},      {"threshold", verdict.threshold},
                        {"flag", int(verdict.flag())}, {"model", verdict.model},
                        {"station", stationName()}};
    if (verdict.kind == DataKind::Profiles) {
        message["unit"] = verdict.subject;
        message["test"] = verdict.test;
        if (verdict.superseded)
            message["superseded"] = true;
    } else {
        message["time"] = verdict.subject;
    }
    if (!verdict.problem.isEmpty())
        message["problem"] = verdict.problem;
    if (!verdict.reason.isEmpty())
        message["reason"] = verdict.reason;
    return QJsonDocument(message).toJson(QJsonDocument::Compact);
}

} // namespace lg
