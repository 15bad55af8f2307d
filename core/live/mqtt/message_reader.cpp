#include "core/live/mqtt/message_reader.h"

#include "core/io/values/time_zones.h"
#include "core/io/values/vocabulary.h"
#include "core/live/mqtt/gateways.h"
#include "core/live/mqtt/line_protocol.h"
#include "core/live/mqtt/messages.h"
#include "core/store/datasets.h"
#include "core/workflow/plant/importing.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>

namespace lg {
namespace {

ImportOptions importOptionsOf(const WatchPlan& plan, Workspace& workspace)
{
    ImportOptions options{plan.readingIn(workspace)};
    if (const auto dataset = findDataset(workspace, plan.dataset))
        suitTo(*dataset, options);
    return options;
}

QStringList wildcardsIn(const QString& topic, const QString& filter)
{
    const QStringList levels = topic.split('/');
    // A shared subscription is $share/GROUP/FILTER.
    const QStringList wanted = filter.split('/').mid(filter.startsWith("$share/") ? 2 : 0);
    QStringList found;
    for (qsizetype i = 0; i < std::min(levels.size(), wanted.size()); ++i) {
        if (wanted[i] == "+" || wanted[i] == "#")
            found << levels.mid(i, wanted[i] == "+" ? 1 : -1);
    }
    return found;
}

/// JSON, the metrics of the line protocol, or else the text itself.
QJsonValue contentOf(const QByteArray& payload)
{
    const QByteArray text = payload.mid(payload.startsWith("\xef\xbb\xbf") ? 3 : 0).trimmed();
    if (!text.startsWith('{') && !text.startsWith('[')) {
        const QJsonArray metrics = metricsOfLines(text);
        return metrics.isEmpty() ? QJsonValue(QString::fromUtf8(text).remove('"')) : metrics;
    }
    QJsonParseError syntax{};
    const QJsonDocument document = QJsonDocument::fromJson(payload, &syntax);
    if (syntax.error != QJsonParseError::NoError)
        throw Error(Tr::tr("it is not JSON (%1, at byte %2). Correct the sender.")
                        .arg(syntax.errorString(), QString::number(syntax.offset)));
    return document.isArray() ? QJsonValue(document.array()) : document.object();
}

QString formatOf(const QJsonValue& content)
{
    return isTelegraf(content)                 ? "telegraf"
           : isKepware(content)                ? "kepware"
           : !content["signals"].isUndefined() ? "linegauge"
           : isBareValue(content)              ? "value"
                                               : "json";
}

bool holdsSeries(const QJsonValue& content)
{
    if (content.isArray())
        return content[0].isDouble() || content[0].isObject() || content[0].isArray();
    const QJsonObject fields = content.toObject();
    return std::any_of(fields.begin(), fields.end(), holdsSeries);
}

/// A verdict or a state, which another station has published under the same wildcard.
bool isFromAStation(const QJsonValue& content)
{
    return content["station"].isString() && content["dataset"].isString() &&
           (content["verdict"].isString() || content["state"].isString()) &&
           content["signals"].isUndefined();
}

/// Also from a message that is cut short.
QString unitNamedIn(const QByteArray& payload)
{
    static const QRegularExpression pair(
        R"re("([^"\\]{1,40})"\s*:\s*(?:"([^"\\]{1,200})"|(\d{1,20})\s*[,}]))re");
    for (const QRegularExpressionMatch& match : pair.globalMatch(payload.left(64 << 10))) {
        if (nameMeans(match.captured(1), Meaning::Unit) && match.captured(1).toLower() != "id" &&
            !looksLikeUnitOfMeasure(match.captured(2)))
            return (match.captured(2) + match.captured(3)).trimmed();
    }
    return {};
}

} // namespace

MessageReader::MessageReader(Settings options, ImportOptions import)
    : m_options(std::move(options)), m_import(std::move(import)),
      m_rows(m_options.real("row-every"), m_options.real("hold")),
      m_pastRows(m_options.real("row-every"), m_options.real("hold"))
{
    if (const QString zone = m_import.reading.value("time-zone"); !zone.isEmpty())
        m_zone = requireZone(zone);
    for (const QString& pair : m_options.list("signal-names")) {
        if (!pair.contains('='))
            throw UsageError(Tr::tr("To rename a signal, write OLD=NEW, not \"%1\".").arg(pair));
        m_names[pair.section('=', 0, -2).trimmed()] = pair.section('=', -1).trimmed();
    }
}

MessageReader::MessageReader(const WatchPlan& plan, Workspace& workspace)
    : MessageReader(plan.checked(), importOptionsOf(plan, workspace))
{}

std::vector<Delivery> MessageReader::read(const MqttMessage& message, double now)
{
    const QString source = Tr::tr("A message on %1").arg(message.topic);
    std::optional<Delivery> delivery;
    try {
        delivery = interpret(message, source, now);
    } catch (const Error& error) {
        const QString problem = error.message();
        delivery = Delivery{
            .source = source,
            .refused = {{unitNamedIn(message.payload),
                         problem.contains(source) ? problem : source + ": " + problem,
                         QCryptographicHash::hash(message.payload, QCryptographicHash::Md5)}}};
    }
    // What the broker has retained was taken when it was new, or is of unknown age.
    if (!delivery || message.retained)
        return {};
    delivery->payload = message.payload;
    return {*delivery};
}

std::optional<Delivery> MessageReader::interpret(const MqttMessage& message, const QString& source,
                                                 double now)
{
    if (message.tooLarge)
        throw Error(Tr::tr("it is larger than the limit of %1 MB, and only its start is kept. "
                           "Correct the sender, or raise the limit.")
                        .arg(m_options.text("message-limit")));
    // This is how a retained message is deleted.
    if (message.payload.isEmpty())
        return {};
    const QString given = m_options.text("message-format");
    if (given == "sparkplug" || (given == "auto" && Sparkplug::owns(message.topic))) {
        m_format = "sparkplug";
        if (!message.retained)
            followSparkplug(message, now);
        return {};
    }
    const QJsonValue content = contentOf(message.payload);
    if (isFromAStation(content))
        return {};
    m_format = given == "auto" ? formatOf(content) : given;
    const MessageRules rules{m_options.text("machine-from"),
                             m_options.text("time-field"),
                             m_zone,
                             m_import.reading.value("date-order"),
                             wildcardsIn(message.topic, m_options.text("topic")),
                             message.topic,
                             now};
    if (m_format == "linegauge")
        return ownMessage(source, content.toObject(), rules);
    if (m_format == "json" && holdsSeries(content))
        return importArrays(source, message.payload, rules);

    Readings readings = m_format == "telegraf"  ? telegrafReadings(content, rules)
                        : m_format == "kepware" ? kepwareReadings(content, rules)
                        : m_format == "value"   ? bareReading(content, rules)
                                                : plainReadings(content, rules);
    if (readings.empty() && m_format == "json")
        throw Error(
            Tr::tr("it holds no numbers that can be read. Check the topic and the format."));
    const bool wholeRow = m_format == "json" && !std::isnan(readings.front().time);
    readings = prepared(std::move(readings), now);
    if (!wholeRow || readings.empty()) {
        m_rows.add(readings,
                   message.retained ? Gatherer::Kind::Remembered : Gatherer::Kind::Sampled, now);
        return {};
    }
    ImportedPart row{{readings.front().machine}};
    row.curve.time = {readings.front().time};
    for (const TagReading& reading : readings) {
        row.curve.signals.push_back(reading.signal);
        row.curve.values.push_back({reading.value});
    }
    return deliveryOf(source, DataKind::History, true, std::move(row));
}

void MessageReader::followSparkplug(const MqttMessage& message, double now)
{
    Sparkplug::News news = m_sparkplug.read(message, now);
    const bool joined = m_options.text("machine-from") == "none";
    for (Readings* readings : {&news.current, &news.historical}) {
        for (TagReading& reading : *readings)
            reading.machine = joined ? QString() : reading.machine;
    }
    for (const QString& machine : news.dead) {
        m_rows.end(joined ? QString() : machine);
        m_notices << Tr::tr("%1 has gone offline. Until it is back, nothing is watched there.")
                         .arg(machine);
    }
    m_rows.add(prepared(std::move(news.current), now), Gatherer::Kind::Lasting, now);
    m_pastRows.add(prepared(std::move(news.historical), now), Gatherer::Kind::Sampled, now);
}

/// Arrays are read as a JSON file of the same content would be.
Delivery MessageReader::importArrays(const QString& source, const QByteArray& payload,
                                     const MessageRules& rules) const
{
    Source bytes = sourceOfBytes(source, payload);
    bytes.oneOfMany = true;
    ImportOptions options = m_import;
    const SettingValues recipe = std::exchange(options.reading, {});
    Import import = parseWithRecipe({bytes}, options, recipe);
    Delivery delivery{source};
    import.drain([&](ImportedPart part) { delivery.parts.push_back(std::move(part));
});
delivery.report = import.report();
for (ImportedPart& part : delivery.parts) {
    const bool nameless = part.unit.isEmpty() || part.unit == bytes.stem();
    if (nameless && delivery.report.kind == DataKind::Profiles)
        throw Error(Tr::tr("it does not name its unit. Correct the sender."));
    if (nameless)
        delivery.report.machines = {part.unit = rules.machineOf({}, {})};
}
return delivery;
} // namespace lg

Readings MessageReader::prepared(Readings readings, double now) const
{
    if (!readings.empty() && m_import.usualKind == DataKind::Profiles)
        throw Error(Tr::tr("it holds single values, but the dataset holds tests. Send each test "
                           "whole, or take this topic into another dataset."));
    for (TagReading& reading : readings) {
        if (const auto name = m_names.find(reading.signal.name); name != m_names.end()) {
            const Signal renamed = signalTitled(*name);
            reading.signal = {renamed.name,
                              renamed.unit.isEmpty() ? reading.signal.unit : renamed.unit};
        }
        reading.time = std::isnan(reading.time) ? now : reading.time;
    }
    std::erase_if(readings,
                  [](const TagReading& reading) { return reading.signal.name.isEmpty(); });
    return readings;
}

std::vector<Delivery> MessageReader::rowsDue(double now)
{
    for (const QString& machine : m_rows.takePutBack())
        m_notices
            << Tr::tr("The time in the messages of %1 has jumped back. Check the sender's clock.")
                   .arg(machine.isEmpty() ? m_options.text("topic") : machine);
    std::vector<Delivery> deliveries;
    for (Gatherer* gatherer : {&m_pastRows, &m_rows}) {
        for (Profile& row : gatherer->takeRows(now))
            deliveries.push_back(deliveryOf(Tr::tr("A message on %1").arg(m_options.text("topic")),
                                            DataKind::History, true, {std::move(row)}));
    }
    return deliveries;
}

void MessageReader::interrupt()
{
    m_sparkplug.forget();
    m_rows.interrupt();
}

} // namespace lg
