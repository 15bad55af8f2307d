#include "core/io/values/time_zones.h"

#include "core/data/error.h"

#include <QMap>
#include <QRegularExpression>

namespace lg {
namespace {

const char* const offsetPattern = R"((?:UTC|GMT)? ?([+\x{2212}-]) ?(\d\d?)(?::?(\d\d))?)";

int secondsOfOffset(const QRegularExpressionMatch& match)
{
    return (match.captured(1) == "+" ? 1 : -1) *
           (3600 * match.captured(2).toInt() + 60 * match.captured(3).toInt());
}

/// Windows gives the offset in winter, and then places, which may have summer time.
QTimeZone zoneOfPlaces(int offset, const QString& places)
{
    if (places.contains("Universal") || places.contains("Weltzeit"))
        return QTimeZone(offset);
    for (const QString& place : places.split(QRegularExpression("[,&(]"))) {
        const QByteArray name = place.trimmed().toLatin1();
        QList<QByteArray> ids{QTimeZone::windowsIdToDefaultIanaId(
            QByteArray(name).replace(" Time", "") + " Standard Time")};
        for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
            if (id.endsWith('/' + QByteArray(name).replace(' ', '_')))
                ids << id;
        }
        for (const QByteArray& id : ids) {
            if (QTimeZone zone(id);
                !id.isEmpty() && zone.isValid() &&
                zone.standardTimeOffset(QDateTime({2024, 1, 15}, {0, 0}, Qt::UTC)) == offset)
                return zone;
        }
    }
    return {};
}

} // namespace

QTimeZone requireZone(const QString& text)
{
    QTimeZone zone = zoneNamed(text);
    if (!zone.isValid())
        throw UsageError(Tr::tr("The time zone \"%1\" is not known. Use a name such as "
                                "Europe/Berlin, or UTC+01:00.")
                             .arg(text));
    return zone;
}

QTimeZone zoneNamed(const QString& text)
{
    static const QRegularExpression windows(QString(R"(^\(%1\) *(\S.*)$)").arg(offsetPattern));
    static const QRegularExpression offset(QString(R"(^\(?%1\)?(?:[\s,]|$))").arg(offsetPattern));
    // People write these for their local time, in summer too.
    static const QMap<QString, QByteArray> usual{{"UTC", "UTC"},
                                                 {"GMT", "UTC"},
                                                 {"Z", "UTC"},
                                                 {"CET", "Europe/Berlin"},
                                                 {"MEZ", "Europe/Berlin"},
                                                 {"CEST", "Europe/Berlin"},
                                                 {"MESZ", "Europe/Berlin"},
                                                 {"EET", "Europe/Athens"},
                                                 {"EEST", "Europe/Athens"},
                                                 {"WET", "Europe/Lisbon"},
                                                 {"JST", "Asia/Tokyo"}};
    const QString name = text.trimmed();
    if (const auto match = windows.match(name); match.hasMatch())
        return zoneOfPlaces(secondsOfOffset(match), match.captured(4));
    if (const auto match = offset.match(name); match.hasMatch())
        return QTimeZone(secondsOfOffset(match));
    if (const QByteArray id = QTimeZone::windowsIdToDefaultIanaId(name.toLatin1()); !id.isEmpty())
        return QTimeZone(id);
    const QString first = name.section(' ', 0, 0).section(',', 0, 0);
    if (const QByteArray id = usual.value(first.section('/', 0, 0).toUpper()); !id.isEmpty())
        return QTimeZone(id);
    // QTimeZone would take any POSIX rule, and with it a misspelt name.
    return !first.isEmpty() && QTimeZone::availableTimeZoneIds().contains(first.toLatin1())
               ? QTimeZone(first.toLatin1())
               : QTimeZone();
}

QString zoneStatedIn(const QString& preamble)
{
    static const QRegularExpression stated(
        R"((?:time[ _-]?zone|zeitzone|zona horaria|fuso orario|fuseau horaire|utc[ _]offset)[ :=,]+([^\n]*?)[, ]*(?:\n|$))",
        QRegularExpression::CaseInsensitiveOption);
    return stated.match(preamble).captured(1).trimmed();
}

QString zoneInTitle(const QString& title)
{
    static const QRegularExpression zone(
        R"((?<![A-Za-z])((?:UTC|GMT)(?: ?[+-] ?\d\d?(?::?\d\d)?)?|CES?T|MES?Z|EES?T|JST|[A-Z][a-z]+/[A-Z][A-Za-z_]+)(?![A-Za-z]))");
    for (const auto& match : zone.globalMatch(title)) {
        if (zoneNamed(match.captured(1)).isValid())
            return match.captured(1);
    }
    return {};
}

} // namespace lg
