#include "core/live/mqtt/gateways.h"

#include "core/data/error.h"
#include "core/io/values/vocabulary.h"

#include <QJsonArray>
#include <QJsonObject>

namespace lg {
namespace {

QString keyMeaning(const QJsonObject& object, Meaning meaning)
{
    return object.keys().value(columnMeaning(object.keys(), meaning));
}

QString textIn(const QJsonObject& object, const QString& key)
{
    return object[key].toVariant().toString().trimmed();
}

void flatten(const QJsonObject& object, const QString& prefix, QJsonObject& flat)
{
    for (auto field = object.begin(); field != object.end(); ++field) {
        // Node-RED wraps the data in the first, and others in the rest.
        static const QStringList wrappers{"payload", "data", "values", "d"};
        const QJsonObject inner = field->toObject();
        const QString unit = textIn(inner, "unit");
        if (inner.contains("value"))
            flat[prefix + field.key() + (unit.isEmpty() ? "" : " [" + unit + ']')] = inner["value"];
        else if (field->isObject())
            flatten(inner, wrappers.contains(field.key()) ? prefix : prefix + field.key() + '.',
                    flat);
        else if (!field.key().startsWith('_'))
            flat[prefix + field.key()] = *field;
    }
}

/// Removes the field that holds it.
double takeTime(QJsonObject& fields, const MessageRules& rules)
{
    if (!rules.timeField.isEmpty() && rules.timeField != "none") {
        if (const auto time = rules.timeOf(fields.take(rules.timeField)))
            return *time;
        throw Error(Tr::tr("it has no date in \"%1\". Correct the sender, or choose another field.")
                        .arg(rules.timeField));
    }
    for (const QString& key : fields.keys()) {
        if (!nameMeans(key, Meaning::Time))
            continue;
        if (rules.timeField == "none") {
            fields.remove(key);
        } else if (const auto time = rules.timeOf(fields[key])) {
            fields.remove(key);
            return *time;
        }
    }
    return missing;
}

double stampOf(const QJsonValue& value, const MessageRules& rules)
{
    return rules.timeField == "none" ? missing : rules.timeOf(value).value_or(missing);
}

QJsonArray metricsIn(const QJsonValue& message)
{
    return message["metrics"].isArray() ? message["metrics"].toArray()
           : message.isArray()          ? message.toArray()
                                        : QJsonArray{message};
}

QString valueKeyOf(const QJsonObject& object)
{
    return object.contains("payload") ? "payload"
           : object.contains("v")     ? "v"
                                      : keyMeaning(object, Meaning::Value);
}

} // namespace

bool isTelegraf(const QJsonValue& message)
{
    const QJsonValue first = metricsIn(message).at(0);
    return first["fields"].isObject() && first["name"].isString();
}

Readings telegrafReadings(const QJsonValue& message, const MessageRules& rules)
{
    Readings readings;
    for (const QJsonArray metrics = metricsIn(message); const QJsonValue metric : metrics) {
        QJsonObject tags = metric["tags"].toObject();
        // The Modbus input puts the device under "name".
        const QString ownTag = keyMeaning(tags, Meaning::Machine).isEmpty()
                                   ? "name"
                                   : keyMeaning(tags, Meaning::Machine);
        const QString machine = rules.machineOf(
            textIn(tags, tags.contains(ownTag) || !rules.wildcards.isEmpty() ? ownTag : "host"),
            tags);
        // These say how the value was fetched, not what it is.
        for (const char* tag : {"host", "type", "slave_id", "id", "topic", "url"})
            tags.remove(tag);
        tags.remove(rules.machineFrom.isEmpty() ? ownTag : rules.machineFrom);
        QString series = metric["name"].toString();
        for (const QString& tag : tags.keys())
            series += '.' + textIn(tags, tag);
        const QJsonObject fields = metric["fields"].toObject();
        for (const QString& key : fields.keys()) {
            if (const auto value = fields[key].isString() ? std::nullopt : numberOf(fields[key]))
                readings.push_back({machine,
                                    signalTitled(key == "value" ? series : series + '.' + key),
                                    *value, stampOf(metric["timestamp"], rules)});
        }
    }
    return readings;
}

bool isKepware(const QJsonValue& message)
{
    return message["values"][0]["id"].isString() && !message["values"][0]["v"].isUndefined();
}

Readings kepwareReadings(const QJsonValue& message, const MessageRules& rules)
{
    Readings readings;
    for (const QJsonArray tags = message["values"].toArray(); const QJsonValue tag : tags) {
        const QString id = tag["id"].toString();
        const bool apart = rules.machineFrom.isEmpty() && id.count('.') >= 2;
        const auto value = tag["q"].toBool(true) ? numberOf(tag["v"]) : missing;
        // Such as _System._Time, which are the server's own.
        if (value && !id.startsWith('_') && !id.contains("._"))
            readings.push_back(
                {rules.machineOf(apart ? id.section('.', 0, 1) : QString(), message.toObject()),
                 signalTitled(apart ? id.section('.', 2) : id), *value,
                 stampOf(tag["t"].isUndefined() ? message["timestamp"] : tag["t"], rules)});
    }
    return readings;
}

bool isBareValue(const QJsonValue& message)
{
    if (!message.isObject())
        return numberOf(message).has_value();
    QJsonObject fields = message.toObject();
    const QString key = valueKeyOf(fields);
    return !key.isEmpty() && numberOf(fields.take(key)) &&
           std::ranges::all_of(fields.keys(), [&](const QString& other) {
               static const QStringList about{"q", "qos", "retain"};
               return fields[other].isString() || about.contains(other) ||
                      nameMeans(other, Meaning::Time) || nameMeans(other, Meaning::Validity);
           });
}

Readings bareReading(const QJsonValue& message, MessageRules rules)
{
    QJsonObject fields = message.toObject();
    const auto value = numberOf(message.isObject() ? fields[valueKeyOf(fields)] : message);
    if (!value)
        return {};
    QStringList levels = rules.topic.split('/');
    // As in press/temperature/value.
    if (levels.size() > 1 && nameMeans(levels.last(), Meaning::Value) &&
        (rules.wildcards.isEmpty() || rules.wildcards.last() != levels.last() ||
         rules.wildcards.size() > 1)) {
        if (rules.wildcards.endsWith(levels.last()))
            rules.wildcards.removeLast();
        levels.removeLast();
    }
    QString name = textIn(fields, keyMeaning(fields, Meaning::Tag));
    if (name.isEmpty() && rules.wildcards.endsWith(levels.last()))
        rules.wildcards.removeLast();
    if (name.isEmpty())
        name = ((rules.machineFrom == "none" ? rules.wildcards : QStringList()) << levels.last())
                   .join('.');
    Signal signal = signalTitled(name);
    if (looksLikeUnitOfMeasure(textIn(fields, "unit")))
        signal.unit = textIn(fields, "unit");
    const QString quality = textIn(fields, fields.contains("q") ? "q" : "quality").toLower();
    const bool sound = quality != "false" && !quality.startsWith("bad");
    return {{rules.machineOf(textIn(fields, keyMeaning(fields, Meaning::Machine)), fields), signal,
             sound ? *value : missing, takeTime(fields, rules)}};
}

Readings plainReadings(const QJsonValue& message, const MessageRules& rules)
{
    QJsonObject fields;
    flatten(message.toObject(), {}, fields);
    const QString ownKey = keyMeaning(fields, Meaning::Machine);
    const QString machine = rules.machineOf(textIn(fields, ownKey), fields);
    fields.remove(ownKey);
    fields.remove(rules.machineFrom);
    const double time = takeTime(fields, rules);
    Readings readings;
    for (const QString& key : fields.keys()) {
        if (const auto value = numberOf(fields[key]); value && !nameMeans(key, Meaning::Unit))
            readings.push_back({machine, signalTitled(key), *value, time});
    }
    return readings;
}

} // namespace lg
