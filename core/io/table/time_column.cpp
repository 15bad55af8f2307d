#include "core/io/table/time_column.h"

#include "core/io/values/numbers.h"

#include <QRegularExpression>

#include <cmath>

namespace lg {
namespace {

constexpr double hourSeconds = 3600;
constexpr double daySeconds = 86'400;

const QMap<QString, double>& ticksPerSecond()
{
    static const QMap<QString, double> ticks{
        {"seconds", 1},        {"milliseconds", 1e3}, {"minutes", 1.0 / 60},
        {"hours", 1.0 / 3600}, {"unix", 1},           {"unix-ms", 1e3},
        {"unix-us", 1e6},      {"unix-ns", 1e9},      {"excel", 1}};
    return ticks;
}

QString formatOfUnit(const Signal& column)
{
    static const QRegularExpression inName("[_ /](s|sec|ms|min|h)$");
    const QString unit =
        (column.unit.isEmpty() ? inName.match(column.name.toLower()).captured(1) : column.unit)
            .toLower();
    static const QMap<QString, QString> formats{{"s", "seconds"},
                                                {"sec", "seconds"},
                                                {"ms", "milliseconds"},
                                                {"min", "minutes"},
                                                {"h", "hours"}};
    return formats.value(unit);
}

QDateTime instantAt(double seconds)
{
    return QDateTime::fromSecsSinceEpoch(qint64(std::floor(seconds)), Qt::UTC);
}

} // namespace

TimeReader::TimeReader(const Table& table, int column, int clockColumn, std::vector<int> siblings)
    : m_file(table.file()), m_column(column), m_clockColumn(clockColumn)
{
    chooseZone(table);
    const auto cells = table.sampleCells(column);
    const auto written = std::ranges::count_if(
        cells, [](std::string_view cell) { return parseWrittenTime(cell).has_value(); });
    if (2 * std::size_t(written) <= cells.size() ||
        (isGiven(table.reading(), "time-format") && isNumber(cells.front()))) {
        chooseNumberFormat(table);
    } else {
        m_dated = std::ranges::any_of(cells, [](std::string_view cell) {
            return parseWrittenTime(cell).value_or(WrittenTime()).hasDate;
        });
        siblings.push_back(column);
        chooseDateOrder(table, siblings);
    }
    // Compared as written, before any zone is applied.
    TimeReader plain = *this;
    plain.m_zone = QTimeZone::utc();
    int falls = 0;
    double last = missing;
    for (const Row& row : table.sample()) {
        const double time = plain.read(row, missing).value_or(last);
        falls += time < last ? 1 : time > last ? -1 : 0;
        last = time;
    }
    m_newestFirst = falls > 0;
}

void TimeReader::chooseZone(const Table& table)
{
    static const QRegularExpression stated(R"((?:time ?zone|zeitzone)\W+([\w/+:-]+))",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString given = table.reading().text("time-zone");
    QString name = given.isEmpty() ? stated.match(table.preamble()).captured(1) : given;
    if (name.startsWith('+') || name.startsWith('-'))
        name.prepend("UTC");
    // QTimeZone would take any POSIX rule, and with it a misspelt name.
    if (!name.isEmpty() &&
        (name.startsWith("UTC") || QTimeZone::availableTimeZoneIds().contains(name.toLatin1())))
        m_zone = QTimeZone(name.toLatin1());
    if (!given.isEmpty() && !m_zone.isValid())
        throw UsageError(Tr::tr("The time zone \"%1\" is not known. Use a name such as "
                                "Europe/Berlin, or UTC+01:00.")
                             .arg(given));
}

void TimeReader::chooseNumberFormat(const Table& table)
{
    const auto cells = table.sampleCells(m_column);
    const auto has = [&](MarkEvidence evidence) {
        return std::ranges::any_of(cells,
                                   [=](std::string_view c) { return markEvidence(c) == evidence; });
    };
    const QString given = table.reading().text("decimal");
    // Times rise, so "999, 1,000" shows a thousands mark where "0,999, 1,000" shows a decimal one.
    const auto rises = [&](char mark) {
        const Column times = columnOf(
            cells, [mark](std::string_view c) { return parseNumber(c, mark).value_or(missing); });
        const auto after =
            std::ranges::find_if(
                cells, [](std::string_view c) { return markEvidence(c) != MarkEvidence::None; }) -
            cells.begin();
        return after == 0 || times[after] > times[after - 1];
    };
    if (given != "auto")
        m_decimalMark = given == "comma" ? ',' : '.';
    else if (has(MarkEvidence::Point) || has(MarkEvidence::Comma))
        m_decimalMark = has(MarkEvidence::Point) ? '.' : ',';
    else if (has(MarkEvidence::CommaOrThousands))
        m_decimalMark = rises(',') ? ',' : '.';
    else if (has(MarkEvidence::PointOrThousands))
        m_decimalMark = rises('.') ? '.' : ',';
    else
        m_decimalMark = '\0';

    m_numberFormat = table.reading().text("time-format");
    if (m_numberFormat == "auto") {
        Series times;
        times.time = sortedPresent(columnOf(cells, [this](std::string_view c) {
            return parseNumber(c, m_decimalMark == ',' ? ',' : '.').value_or(missing);
        }));
        const double typical = quantileOfSorted(times.time, 0.5);
        const Signal& column = table.columns()[m_column];
        const QString byUnit = formatOfUnit(column);
        const bool serial = times.size() > 0 && times.time.front() > 25'569 && typical < 73'000 &&
                            byUnit.isEmpty() &&
                            (times.typicalStep() < 1 || m_clockColumn >= 0 ||
                             column.name.contains("dat", Qt::CaseInsensitive));
        m_numberFormat = typical > 3e17                              ? "unix-ns"
                         : typical > 3e14                            ? "unix-us"
                         : typical > 3e11                            ? "unix-ms"
                         : typical > 3e8 && byUnit != "milliseconds" ? "unix"
                         : serial                                    ? "excel"
                         : byUnit.isEmpty()                          ? "seconds"
                                                                     : byUnit;
    }
    m_perSecond = ticksPerSecond()[m_numberFormat];
    m_dated = m_numberFormat.startsWith("unix") || m_numberFormat == "excel";
}

void TimeReader::chooseDateOrder(const Table& table, const std::vector<int>& columns)
{
    if (const QString given = table.reading().text("date-order"); given != "auto") {
        m_order = given == "dmy"   ? DateOrder::DayFirst
                  : given == "mdy" ? DateOrder::MonthFirst
                                   : DateOrder::YearFirst;
        return;
    }
    QString doubt;
    const auto settles = [&](const Row& row) {
        for (const int column : columns) {
            const auto time = parseWrittenTime(row[column]);
            if (!time || !time->hasDate || time->order)
                continue;
            const auto dayFirst = time->days(DateOrder::DayFirst);
            const auto monthFirst = time->days(DateOrder::MonthFirst);
            // 25-03-13 may start with its year; 03.04.2025 starts with its day wherever it is used.
            const bool yearOpen =
                time->shortYear && time->separator == '-' && time->days(DateOrder::YearFirst);
            m_order = dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
            if (!yearOpen &&
                (dayFirst.has_value() != monthFirst.has_value() || time->separator == '.'))
                return true;
            if (doubt.isEmpty() && (yearOpen || dayFirst != monthFirst)) {
                doubt =
                    atLine(m_file, row.line,
                           Tr::tr("in \"%1\" the day or the month could come first, and no other "
                                  "date tells. Say which with --date-order dmy, mdy or ymd.")
                               .arg(cellText(row[column])));
            }
        }
        return false;
    };
    if (std::ranges::any_of(table.sample(), settles) || m_order == DateOrder::YearFirst)
        return;
    if (table.hasMore()) {
        Table again(table.source(), table.reading());
        for (Row row; again.next(row);) {
            if (settles(row))
                return;
        }
    }
    if (!doubt.isEmpty())
        throw Ambiguity(doubt, "date-order");
}

std::optional<double> TimeReader::read(const Row& row, double previous)
{
    if (!m_numberFormat.isEmpty())
        return readNumber(row, previous);
    auto time = parseWrittenTime(row[m_column]);
    if (!time || time->hasDate != m_dated)
        return {};
    if (!m_dated) {
        // A clock with no date starts again at midnight.
        const double days =
            std::isnan(previous) || m_newestFirst
                ? 0
                : std::max(0.0, std::floor((previous - time->clock) / daySeconds + 0.25));
        return time->clock + days * daySeconds;
    }
    if (m_clockColumn >= 0) {
        const auto clock = parseWrittenTime(row[m_clockColumn]);
        if (!clock || !clock->hasClock)
            return {};
        time->clock = clock->clock;
        time->utcOffset = clock->utcOffset;
    }
    const auto days = time->days(m_order);
    if (!days)
        return {};
    const double local = *days * daySeconds + time->clock;
    return time->utcOffset ? local - *time->utcOffset : toUtc(local, previous, row);
}

std::optional<double> TimeReader::readNumber(const Row& row, double previous)
{
    const std::string_view cell = row[m_column];
    const char mark = m_decimalMark != '\0'                      ? m_decimalMark
                      : cell.find(',') == std::string_view::npos ? '.'
                                                                 : ',';
    const auto number = parseNumber(cell, mark);
    constexpr double latest = 1e11;
    if (!number || std::abs(*number / m_perSecond) > latest)
        return {};
    if (m_numberFormat != u"excel")
        return m_perSecond < 1 ? *number * std::round(1 / m_perSecond) : *number / m_perSecond;
    const double clock = parseWrittenTime(row[m_clockColumn]).value_or(WrittenTime()).clock;
    const double local = secondsOfExcelDays(*number) + clock;
    return std::abs(local) > latest ? std::nullopt : std::optional(toUtc(local, previous, row));
}

double TimeReader::toUtc(double local, double previous, const Row& row)
{
    if (!m_zone.isValid()) {
        m_assumedUtc = true;
        if (m_newestFirst ? local >= previous : local <= previous)
            refuseClockChange(std::min(local, previous), std::max(local, previous), row);
        return local;
    }
    if (m_steady.contains(local))
        return local - m_steadyOffset;
    const int before = m_zone.offsetFromUtc(instantAt(local - 2 * daySeconds));
    const int after = m_zone.offsetFromUtc(instantAt(local + 2 * daySeconds));
    if (before == after) {
        m_steady = {local - daySeconds, local + daySeconds};
        m_steadyOffset = before;
        return local - before;
    }
    const double early = local - before;
    const double late = local - after;
    const bool earlyExists = m_zone.offsetFromUtc(instantAt(early)) == before;
    const bool lateExists = m_zone.offsetFromUtc(instantAt(late)) == after;
    if (earlyExists && lateExists && m_newestFirst)
        return late >= previous ? early : late;
    if (earlyExists && lateExists)
        return early <= previous ? late : early;
    if (!earlyExists && !lateExists) {
        throw Ambiguity(
            atLine(m_file, row.line,
                   Tr::tr("%1 does not exist in %2, where the clocks went forward. If the logger "
                          "ignores summer time, give a fixed --time-zone such as UTC+01:00.")
                       .arg(cellText(row[m_column]), m_zone.id())),
            "time-zone");
    }
    return earlyExists ? early : late;
}

/// Clocks go back by an hour early on a Sunday in autumn, north or south.
void TimeReader::refuseClockChange(double local, double previous, const Row& row) const
{
    const QDateTime when = instantAt(local);
    const int month = when.date().month();
    const bool season = month == 10 || month == 11 || month == 4;
    const bool hourAgain = previous - local >= hourSeconds / 2 && previous - local <= hourSeconds;
    const bool hourlyRepeat = previous == local && std::fmod(local, hourSeconds) == 0;
    if (season && (hourAgain || hourlyRepeat) && when.date().dayOfWeek() == Qt::Sunday &&
        when.time().hour() <= 3) {
        throw Ambiguity(
            atLine(m_file, row.line,
                   Tr::tr("the hour from %1 is repeated, as when summer time ends. Give the "
                          "plant's zone with --time-zone, such as Europe/Berlin.")
                       .arg(when.toString("yyyy-MM-dd HH:00"))),
            "time-zone");
    }
}

void TimeReader::describe(SettingValues& understood, ImportReport& report) const
{
    if (!m_numberFormat.isEmpty())
        understood["time-format"] = m_numberFormat;
    else if (m_dated)
        understood["date-order"] = m_order == DateOrder::DayFirst     ? "dmy"
                                   : m_order == DateOrder::MonthFirst ? "mdy"
                                                                      : "ymd";
    if (m_zone.isValid())
        understood["time-zone"] = m_zone.id();
    if (m_assumedUtc)
        report.note(Tr::tr(
            "The times name no zone and were taken as UTC. Use --time-zone if they are local."));
    if (m_numberFormat == "excel")
        report.note(
            Tr::tr("The times were read as Excel dates. Use --time-format if they are not."));
}

} // namespace lg
