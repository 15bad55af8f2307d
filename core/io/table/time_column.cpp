#include "core/io/table/time_column.h"

#include "core/data/units_of_measure.h"
#include "core/io/values/numbers.h"
#include "core/io/values/time_zones.h"

#include <QRegularExpression>

#include <cmath>
#include <set>

namespace lg {
namespace {

constexpr double hourSeconds = 3600;
constexpr double daySeconds = 86'400;

const QMap<QString, double>& ticksPerSecond()
{
    static const QMap<QString, double> ticks{
        {"seconds", 1}, {"milliseconds", 1e3}, {"minutes", 1.0 / 60}, {"hours", 1.0 / 3600},
        {"unix", 1},    {"unix-ms", 1e3},      {"unix-us", 1e6},      {"unix-ns", 1e9},
        {"excel", 1},   {"microseconds", 1e6}, {"nanoseconds", 1e9},  {"days", 1 / daySeconds}};
    return ticks;
}

QString formatOfUnit(const Signal& column)
{
    static const QRegularExpression lastWord(R"((\p{Lu}?\p{Ll}+|\p{Lu}+)\W*$)");
    const double seconds =
        secondsIn(column.unit.isEmpty() ? lastWord.match(column.name).captured(1) : column.unit);
    for (const char* format :
         {"seconds", "milliseconds", "microseconds", "nanoseconds", "minutes", "hours", "days"}) {
        if (std::abs(seconds * ticksPerSecond()[format] - 1) < 1e-9)
            return format;
    }
    return {};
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
    studyClocks(table);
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
    if (const QString given = table.reading().text("time-zone"); !given.isEmpty()) {
        m_zone = requireZone(given);
        return;
    }
    for (const int column : {m_clockColumn, m_column}) {
        if (column >= 0 && !m_zone.isValid())
            m_zone = zoneNamed(zoneInTitle(table.columns()[column].title()));
    }
    if (!m_zone.isValid()) {
        m_statedZone = zoneStatedIn(table.preamble());
        m_zone = zoneNamed(m_statedZone);
    }
}

void TimeReader::studyClocks(const Table& table)
{
    m_clockDigits = m_clockColumn < 0 ? 0 : compactClockDigits(table, m_clockColumn);
    std::set<int> offsets;
    std::size_t periods = 0;
    const auto cells = table.sampleCells(m_clockColumn < 0 ? m_column : m_clockColumn);
    for (const std::string_view cell : cells) {
        const WrittenTime time = parseWrittenTime(cell).value_or(WrittenTime());
        m_hourless = m_hourless || time.hourless;
        if (time.mayBePeriod && time.utcOffset) {
            offsets.insert(*time.utcOffset);
            periods += time.clock <= -*time.utcOffset ? 1 : 0;
        }
    }
    // A place has two offsets at most, and a time of day by itself hardly any.
    m_periods = periods > 0 &&
                (offsets.size() > 2 ||
                 (offsets.size() == cells.size() && periods == cells.size() && m_clockColumn >= 0));
    if (m_hourless && m_clockColumn >= 0)
        throw Error(atLine(m_file, table.sample().front().line,
                           Tr::tr("the times have minutes and seconds but no hour, as Excel saves "
                                  "them. Export the file again, or in Excel give the column the "
                                  "format hh:mm:ss.000 before saving.")));
}

/// The order in which the dates run on past midnight, where in the other they jump by a month.
std::optional<DateOrder> TimeReader::smootherOrder(const Table& table) const
{
    std::array<Column, 2> steps;
    const std::array orders{DateOrder::DayFirst, DateOrder::MonthFirst};
    for (std::size_t i = 0; i < orders.size(); ++i) {
        TimeReader trial = *this;
        trial.m_zone = QTimeZone::utc();
        trial.m_order = orders[i];
        double last = missing;
        for (const Row& row : table.sample()) {
            const double time = trial.read(row, missing).value_or(last);
            if (const double step = std::abs(time - std::exchange(last, time)); step > 0)
                steps[i].push_back(step);
        }
    }
    for (std::size_t i = 0; i < orders.size(); ++i) {
        if (steps[i].size() > 2 && quantile(steps[i], 1) <= daySeconds / 4 &&
            quantile(steps[1 - i], 1) > 20 * daySeconds)
            return orders[i];
    }
    return {};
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
        m_numberFormat = typical > 3e17                                            ? "unix-ns"
                         : typical > 3e14 && byUnit != "nanoseconds"               ? "unix-us"
                         : typical > 3e11 && ticksPerSecond().value(byUnit) <= 1e3 ? "unix-ms"
                         : typical > 3e8 && ticksPerSecond().value(byUnit) <= 1    ? "unix"
                         : serial                                                  ? "excel"
                         : byUnit.isEmpty()                                        ? "seconds"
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
    bool dotted = false;
    bool yearDoubted = false;
    const auto settles = [&](const Row& row) {
        for (const int column : columns) {
            const auto time = parseWrittenTime(row[column]);
            if (!time || !time->hasDate || time->order)
                continue;
            const auto dayFirst = time->days(DateOrder::DayFirst);
            const auto monthFirst = time->days(DateOrder::MonthFirst);
            // 25-03-13 may start with its year.
            const bool yearOpen =
                time->shortYear && time->separator == '-' && time->days(DateOrder::YearFirst);
            m_order = dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
            if (!yearOpen && dayFirst.has_value() != monthFirst.has_value())
                return true;
            dotted = dotted || time->separator == '.';
            yearDoubted = yearDoubted || yearOpen;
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
    const auto smoother = yearDoubted ? std::nullopt : smootherOrder(table);
    if (table.hasMore() && !dotted) {
        Table again(table.source(), table.reading());
        for (Row row; again.next(row);) {
            if (settles(row))
                return;
        }
    }
    // 03.04.2025 starts with its day nearly wherever it is used.
    if (smoother || dotted)
        m_order = smoother.value_or(DateOrder::DayFirst);
    else if (!doubt.isEmpty())
        throw Ambiguity(doubt, "date-order");
}

std::optional<double> TimeReader::read(const Row& row, double previous)
{
    auto time = m_numberFormat.isEmpty() ? readWritten(row, previous) : readNumber(row, previous);
    if (time && m_fraction.first >= 0)
        *time += parseNumber(row[m_fraction.first], '.').value_or(0) * m_fraction.second;
    // Rounded to picoseconds, so that 3 × 0.1 reads as 0.3.
    if (time && m_counted)
        *time = std::round((m_counted->first + *time * m_counted->second) * 1e12) / 1e12;
    return time;
}

std::optional<double> TimeReader::readWritten(const Row& row, double previous)
{
    auto time = parseWrittenTime(row[m_column]);
    if (!time || time->hasDate != m_dated)
        return {};
    if (!m_dated) {
        // A clock with no date starts again at midnight, and one with no hour every hour.
        const double turn = m_hourless ? hourSeconds : daySeconds;
        const double turns =
            std::isnan(previous) || m_newestFirst
                ? 0
                : std::max(0.0, std::floor((previous - time->clock) / turn + 0.25));
        return time->clock + turns * turn;
    }
    if (m_clockDigits > 0) {
        const auto clock = parseCompactClock(row[m_clockColumn], m_clockDigits);
        if (!clock)
            return {};
        time->clock = *clock;
    } else if (m_clockColumn >= 0) {
        const auto clock = parseWrittenTime(row[m_clockColumn]);
        if (!clock || !clock->hasClock)
            return {};
        time->clock = clock->clock;
        time->utcOffset = clock->utcOffset;
    }
    if (m_periods)
        time->utcOffset.reset();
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
        if (!m_assumedUtc && m_statedZone.contains(QRegularExpression(R"(\d|[A-Z]{3}|Time$)")))
            throw Ambiguity(
                Tr::tr("%1 gives its time zone as \"%2\", which could mean several. "
                       "Name it with --time-zone, such as America/Chicago or UTC+01:00.")
                    .arg(m_file, m_statedZone.left(60)),
                "time-zone");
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

std::size_t compactClockDigits(const Table& table, int column)
{
    const auto cells = table.sampleCells(column);
    std::size_t longest = 0;
    bool padded = false;
    for (const std::string_view cell : cells) {
        longest = std::max(longest, cell.size());
        padded = padded || (cell.size() > 1 && cell.front() == '0');
    }
    // Without its leading zeros, a time of four digits could as well be a count of seconds.
    const std::size_t digits = longest > 4 ? 6 : 4;
    const bool sameLength =
        std::ranges::all_of(cells, [&](std::string_view c) { return c.size() == digits; });
    const bool fits = std::ranges::all_of(
        cells, [&](std::string_view c) { return parseCompactClock(c, digits).has_value(); });
    return !cells.empty() && fits && (digits == 6 || sameLength || padded) ? digits : 0;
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
    report.assumedUtc = report.assumedUtc || m_assumedUtc;
    if (m_assumedUtc)
        report.note(Tr::tr(
            "The times name no zone and were taken as UTC. Use --time-zone if they are local."));
    if (m_periods)
        report.note(Tr::tr("Each row has a period, and was put at its start."));
    if (m_hourless)
        report.note(Tr::tr("The times have only minutes and seconds, so the hour is not known."));
    if (m_numberFormat == "excel")
        report.note(
            Tr::tr("The times were read as Excel dates. Use --time-format if they are not."));
}

} // namespace lg
