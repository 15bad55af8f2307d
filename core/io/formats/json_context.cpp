#include "core/io/formats/json_context.h"

#include "core/io/reading_options.h"
#include "core/io/values/written_time.h"

#include <QDateTime>
#include <QHash>

#include <cmath>

namespace lg {
namespace {

constexpr double jsonEarliestUnixTime = 3e8;

} // namespace

JsonContext::JsonContext(Source file, Settings options)
    : source(std::move(file)), reading(std::move(options)), number(reading)
{
    static const QHash<QString, double> ticks{{"milliseconds", 1e3}, {"minutes", 1.0 / 60},
                                              {"hours", 1.0 / 3600}, {"unix-ms", 1e3},
                                              {"unix-us", 1e6},      {"unix-ns", 1e9}};
    ticksPerSecond = ticks.value(reading.text("time-format"), 1);
    const QString given = reading.text("time-zone");
    if (given.isEmpty())
        return;
    const QByteArray name =
        (given.startsWith('+') || given.startsWith('-') ? "UTC" + given : given).toLatin1();
    if (name.startsWith("UTC") || QTimeZone::availableTimeZoneIds().contains(name))
        m_zone = QTimeZone(name);
    if (!m_zone.isValid())
        throw UsageError(Tr::tr("The time zone \"%1\" is not known. Use a name such as "
                                "Europe/Berlin, or UTC+01:00.")
                             .arg(given));
}

std::unique_ptr<JsonRecords> JsonContext::open(bool whole) const
{
    return std::make_unique<JsonRecords>(source.name, TextStream(source, reading.text("encoding")),
                                         whole);
}

Error JsonContext::error(const JsonValue& where, const QString& problem) const
{
    return Error(atLine(source.name, where.line, problem));
}

void JsonContext::note(const QString& remark)
{
    constexpr int mostNotes = 40;
    if (notes.size() > mostNotes || notes.contains(remark))
        return;
    notes << (notes.size() < mostNotes
                  ? remark
                  : Tr::tr("More of the JSON was left out or assumed than is listed here."));
}

void JsonContext::noteLeftOut(const QString& name)
{
    note(
        Tr::tr("The numbers in \"%1\" were left out, as they fit no times in the file.").arg(name));
}

void JsonContext::noteLate(const QString& name)
{
    note(Tr::tr("\"%1\" was left out, as it first appears far into the file. To read it, put a "
                "record that has it near the start.")
             .arg(name));
}

std::string JsonContext::cell(const JsonValue* value) const
{
    if (!value || !value->isScalar() || value->type == JsonValue::Type::Null)
        return {};
    return value->isText() || *value->text != '\0' ? value->text : number(value->number);
}

bool JsonContext::isChosen(const QString& option, const QString& name) const
{
    return isGiven(reading, option) && reading.text(option).compare(name, Qt::CaseInsensitive) == 0;
}

double JsonContext::instant(const JsonValue& value, const JsonValue* clock)
{
    auto time = parseWrittenTime(value.isText() ? value.text : "");
    if (!time || !time->hasDate) {
        const double count = value.numeric();
        const double ticks = count > 3e17 ? 1e9 : count > 3e14 ? 1e6 : count > 3e11 ? 1e3 : 1;
        return count > jsonEarliestUnixTime ? count / ticks : missing;
    }
    if (const auto own = parseWrittenTime(clock ? clock->text : ""); own && !time->hasClock) {
        time->clock = own->clock;
        time->utcOffset = own->utcOffset;
    }
    const QString order = reading.text("date-order");
    auto days = time->days(order == "mdy"   ? DateOrder::MonthFirst
                           : order == "ymd" ? DateOrder::YearFirst
                                            : DateOrder::DayFirst);
    if (order == "auto" && !time->order) {
        const auto other = time->days(DateOrder::MonthFirst);
        const bool yearOpen = time->shortYear && time->separator == '-';
        if (yearOpen || (days && other && days != other && time->separator != '.'))
            throw Ambiguity(atLine(source.name, value.line,
                                   Tr::tr("in \"%1\" the day or the month could come first. Say "
                                          "which with --date-order dmy, mdy or ymd.")
                                       .arg(value.shown())),
                            "date-order");
        days = days ? days : other;
    }
    if (!days)
        return missing;
    const double local = *days * 86'400.0 + time->clock;
    if (time->utcOffset)
        return local - *time->utcOffset;
    if (!m_zone.isValid()) {
        note(Tr::tr(
            "The times name no zone and were taken as UTC. Use --time-zone if they are local."));
        return local;
    }
    const QDateTime wall = QDateTime::fromSecsSinceEpoch(qint64(local), Qt::UTC);
    return local - QDateTime(wall.date(), wall.time(), m_zone).offsetFromUtc();
}

bool isJsonInstant(const JsonValue& value)
{
    return value.numeric() > jsonEarliestUnixTime ||
           (value.isText() && parseWrittenTime(value.text).value_or(WrittenTime()).hasDate);
}

} // namespace lg
