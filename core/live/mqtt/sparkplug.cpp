#include "core/live/mqtt/sparkplug.h"

#include "core/data/error.h"
#include "core/io/values/vocabulary.h"

#include <protozero/pbf_reader.hpp>
#include <protozero/pbf_writer.hpp>

namespace lg {
namespace {

// Field numbers and data types are those of the Sparkplug specification, 3.0, chapter 6.
enum MetricType : quint32 { Int8 = 1, Int16, Int32, Int64, Boolean = 11 };

constexpr quint32 field(quint32 number,
                        protozero::pbf_wire_type type = protozero::pbf_wire_type::varint)
{
    return protozero::tag_and_type(number, type);
}
constexpr quint32 nested(quint32 number)
{
    return field(number, protozero::pbf_wire_type::length_delimited);
}

struct Metric
{
    QString name;
    std::optional<quint64> alias;
    double time = missing;
    quint32 type = 0;
    bool historical = false;
    bool sound = true;
    std::optional<quint64> whole;
    double real = missing;
    QString unit;

    /// Signed numbers come as unsigned ones of their width.
    double valueAs(quint32 declared) const
    {
        if (!sound || !whole)
            return sound && std::isfinite(real) ? real : missing;
        return declared == Int8    ? double(qint8(*whole))
               : declared == Int16 ? double(qint16(*whole))
               : declared == Int32 ? double(qint32(*whole))
               : declared == Int64 ? double(qint64(*whole))
                                   : double(*whole);
    }
};

QString textOf(protozero::pbf_reader& reader)
{
    return QString::fromStdString(reader.get_string());
}

void readProperties(protozero::pbf_reader set, Metric& metric)
{
    QStringList keys;
    for (int count = 0; set.next();) {
        if (set.tag_and_type() == nested(1)) {
            keys << textOf(set);
        } else if (set.tag_and_type() == nested(2)) {
            const QString key = keys.value(count++);
            for (protozero::pbf_reader value = set.get_message(); value.next();) {
                constexpr quint32 goodQuality = 192;
                if (key == "engUnit" && value.tag_and_type() == nested(8))
                    metric.unit = textOf(value);
                else if (key == "Quality" && value.tag_and_type() == field(3))
                    metric.sound = value.get_uint32() == goodQuality && metric.sound;
                else
                    value.skip();
            }
        } else {
            set.skip();
        }
    }
}

Metric readMetric(protozero::pbf_reader reader)
{
    Metric metric;
    while (reader.next()) {
        switch (reader.tag_and_type()) {
        case nested(1):
            metric.name = textOf(reader);
            break;
        case field(2):
            metric.alias = reader.get_uint64();
            break;
        case field(3):
            metric.time = double(reader.get_uint64()) / 1000;
            break;
        case field(4):
            metric.type = reader.get_uint32();
            break;
        case field(5):
            metric.historical = reader.get_uint64() != 0;
            break;
        case field(7):
            metric.sound = reader.get_uint64() == 0 && metric.sound;
            break;
        case nested(9):
            readProperties(reader.get_message(), metric);
            break;
        case field(10):
        case field(11):
        case field(14):
            metric.whole = reader.get_uint64();
            break;
        case field(12, protozero::pbf_wire_type::fixed32):
            metric.real = reader.get_float();
            break;
        case field(13, protozero::pbf_wire_type::fixed64):
            metric.real = reader.get_double();
            break;
        default:
            reader.skip();
        }
    }
    return metric;
}

/// Each has a time: its own, else the payload's, else `now`.
std::vector<Metric> metricsOf(const QByteArray& payload, double now, bool ownTimes)
{
    std::vector<Metric> metrics;
    double time = missing;
    try {
        for (protozero::pbf_reader reader(payload.constData(), payload.size()); reader.next();) {
            if (reader.tag_and_type() == field(1))
                time = double(reader.get_uint64()) / 1000;
            else if (reader.tag_and_type() == nested(2) && metrics.size() < 100'000)
                metrics.push_back(readMetric(reader.get_message()));
            else
                reader.skip();
        }
    } catch (const protozero::exception&) {
        throw Error(Tr::tr("it is no Sparkplug B payload. Correct the sender."));
    }
    const auto isDate = [](double seconds) { return seconds > 5e8 && seconds < 5e9; };
    for (Metric& metric : metrics)
        metric.time = ownTimes && isDate(metric.time) ? metric.time : isDate(time) ? time : now;
    return metrics;
}

bool isMeasurement(const QString& name, quint32 type)
{
    return type >= Int8 && type <= Boolean && name != "bdSeq" &&
           !name.startsWith("Node Control/") && !name.startsWith("Device Control/") &&
           !name.startsWith("Properties/");
}

double lifeIn(const std::vector<Metric>& metrics)
{
    const auto found = std::ranges::find(metrics, "bdSeq", &Metric::name);
    return found == metrics.end() ? missing : found->valueAs(0);
}

} // namespace

Sparkplug::News Sparkplug::read(const MqttMessage& message, double now)
{
    // spBv1.0/group/kind/node[/device]
    const QStringList levels = message.topic.split('/');
    const QString kind = levels.value(2).mid(1);
    if (levels.size() < 4 || levels[1] == "STATE" || kind == "CMD")
        return {};
    const QString device = levels.value(4);
    const auto machineOf = [&](const QString& of) {
        return of.isEmpty() ? levels[3] : levels[3] + '.' + of;
    };
    Node& node = m_nodes[levels[1] + '/' + levels[3]];
    // A birth gives the time at which each value last changed, but they all hold now.
    const std::vector<Metric> metrics = metricsOf(message.payload, now, kind != "BIRTH");

    News news;
    // The will of an earlier connection can come after the next birth.
    const bool outdated = std::abs(lifeIn(metrics) - node.life) > 0;
    if ((kind == "DEATH" && !outdated) || (kind == "BIRTH" && device.isEmpty())) {
        std::erase_if(node.births, [&](const auto& birth) {
            const bool ends = device.isEmpty() || birth.first == device;
            if (ends && (kind == "DEATH" || (outdated && !birth.first.isEmpty())))
                news.dead << machineOf(birth.first);
            return ends && (kind == "DEATH" || outdated);
        });
    }
    if (kind == "DEATH")
        return news;
    if (kind == "BIRTH") {
        Birth& birth = node.births[device] = {};
        node.life = device.isEmpty() ? lifeIn(metrics) : node.life;
        for (const Metric& metric : metrics) {
            birth.byName[metric.name] = {metric.unit.isEmpty() ? signalTitled(metric.name)
                                                               : Signal{metric.name, metric.unit},
                                         metric.type};
            if (metric.alias)
                birth.nameOf[*metric.alias] = metric.name;
        }
    }

    const auto born = node.births.find(device);
    if (born == node.births.end()) {
        askForBirth(levels, node, now);
        return news;
    }
    const Birth& birth = born->second;
    for (const Metric& metric : metrics) {
        const auto aliased = metric.alias ? birth.nameOf.find(*metric.alias) : birth.nameOf.end();
        const auto found =
            birth.byName.find(aliased == birth.nameOf.end() ? metric.name : aliased->second);
        if (found == birth.byName.end())
            askForBirth(levels, node, now);
        else if (isMeasurement(found->first, found->second.type))
            (metric.historical ? news.historical : news.current)
                .push_back({machineOf(device), found->second.signal,
                            metric.valueAs(found->second.type), metric.time});
    }
    return news;
}

void Sparkplug::askForBirth(const QStringList& levels, Node& node, double now)
{
    if (now - node.askedAt < 10)
        return;
    node.askedAt = now;
    std::string payload;
    protozero::pbf_writer writer(payload);
    writer.add_uint64(1, quint64(now * 1000));
    protozero::pbf_writer metric(writer, 2);
    metric.add_string(1, "Node Control/Rebirth");
    metric.add_uint32(4, Boolean);
    metric.add_bool(14, true);
    metric.commit();
    m_requests.push_back({QStringList{levels[0], levels[1], "NCMD", levels[3]}.join('/'),
                          QByteArray::fromStdString(payload)});
}

} // namespace lg
