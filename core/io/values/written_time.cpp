#include "core/io/values/written_time.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <string>

namespace lg {
namespace {

/// 1..12 for a month's name in English, German, Spanish, Italian, French, Portuguese or Dutch.
int monthNamed(const std::string& word)
{
    static constexpr auto starts = std::to_array<std::string_view>(
        {"jan ene gen jän", "feb fév fev", "mar mär mrz mrt maa", "apr abr avr", "may mai mag mei",
         "jun giu juin", "jul lug juil", "aug ago aoû", "sep set", "oct okt ott out", "nov",
         "dec dez dic déc"});
    for (std::size_t month = 0; month < starts.size(); ++month) {
        for (std::string_view rest = starts[month]; !rest.empty();) {
            const std::string_view start = rest.substr(0, rest.find(' '));
            if (word.starts_with(start) && word.size() <= 10)
                return int(month) + 1;
            rest.remove_prefix(std::min(rest.size(), start.size() + 1));
        }
    }
    return 0;
}

bool isWeekday(const std::string& word)
{
    static constexpr auto days =
        std::to_array<std::string_view>({"mon", "tue", "wed", "thu", "fri", "sat", "sun"});
    return std::ranges::any_of(days, [&](std::string_view day) { return word.starts_with(day); });
}

std::optional<int> offsetOfZone(const std::string& word)
{
    // Only abbreviations that mean one thing the world over.
    constexpr auto zones = std::to_array<std::pair<std::string_view, int>>({{"z", 0},
                                                                            {"utc", 0},
                                                                            {"gmt", 0},
                                                                            {"wet", 0},
                                                                            {"west", 1},
                                                                            {"cet", 1},
                                                                            {"mez", 1},
                                                                            {"cest", 2},
                                                                            {"mesz", 2},
                                                                            {"eet", 2},
                                                                            {"eest", 3},
                                                                            {"jst", 9},
                                                                            {"kst", 9},
                                                                            {"aest", 10},
                                                                            {"aedt", 11},
                                                                            {"edt", -4},
                                                                            {"est", -5},
                                                                            {"mdt", -6},
                                                                            {"pdt", -7}});
    const auto* zone = std::ranges::find(zones, word, [](const auto& z) { return z.first; });
    return zone == zones.end() ? std::nullopt : std::optional(3600 * zone->second);
}

/// The text as the scanner knows it: without a PLC's prefix, and with the year of
/// "Wed Mar 13 07:00:00 UTC 2024" after the day. Empty if it needs no change.
std::string rearranged(std::string_view text)
{
    if (const std::size_t mark = text.substr(0, 15).find('#');
        mark != std::string_view::npos && mark > 0) {
        std::string rest(text.substr(mark + 1));
        if (rest.size() > 10 && rest[10] == '-')
            rest[10] = ' ';
        return rest.find_first_of(":-") == std::string::npos ? std::string() : rest;
    }
    const std::size_t colon = text.find(':');
    if (text.size() < 17 || text[text.size() - 5] != ' ' || colon == std::string_view::npos ||
        text.find_first_not_of("0123456789", text.size() - 4) != std::string_view::npos)
        return {};
    const std::size_t clock = text.rfind(' ', colon);
    if (clock == std::string_view::npos || colon > text.size() - 5)
        return {};
    return std::string(text.substr(0, clock))
        .append(text.substr(text.size() - 5))
        .append(text.substr(clock, text.size() - 5 - clock));
}

class TimeScanner
{
public:
    explicit TimeScanner(std::string_view text) : m_rest(text) {}

    std::optional<WrittenTime> scan()
    {
        if (!atClock()) {
            if (!scanDate())
                return {};
            skip(" T,_");
            if (m_rest.empty())
                return m_time;
        }
        if (!scanClock() || !scanEnding())
            return {};
        return m_time;
    }

private:
    struct Digits
    {
        int value = 0;
        int count = 0;
    };

    bool atDigit() const
    {
        return !m_rest.empty() && m_rest.front() >= '0' && m_rest.front() <= '9';
    }
    bool atClock() const { return m_rest.substr(0, 4).find(':') != std::string_view::npos; }

    bool take(char c)
    {
        const bool found = m_rest.starts_with(c);
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    void skip(std::string_view any)
    {
        m_rest.remove_prefix(std::min(m_rest.find_first_not_of(any), m_rest.size()));
    }

    Digits digits(int most)
    {
        Digits found;
        for (; found.count < most && atDigit(); ++found.count, m_rest.remove_prefix(1))
            found.value = found.value * 10 + (m_rest.front() - '0');
        return found;
    }

    std::string word()
    {
        std::string letters;
        for (; !m_rest.empty(); m_rest.remove_prefix(1)) {
            const char c = m_rest.front();
            if (c >= 'A' && c <= 'Z')
                letters += char(c - 'A' + 'a');
            else if ((c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0xa0)
                letters += c;
            else
                break;
        }
        return letters;
    }

    bool scanDate()
    {
        m_time.hasDate = true;
        std::array<Digits, 3> parts;
        int named = -1;
        for (int i = 0; i < 3; ++i) {
            if (i == 1 && !m_rest.empty())
                m_time.separator = m_rest.front();
            if (i > 0)
                skip("-/., ");
            parts[i] = digits(8);
            if (i == 0 && parts[0].count == 8)
                return takeCompactDate(parts[0].value);
            if (parts[i].count > 0)
                continue;
            std::string name = word();
            if (i == 0 && isWeekday(name)) {
                skip("., ");
                if (parts[0] = digits(2); parts[0].count > 0)
                    continue;
                name = word();
            }
            parts[i].value = monthNamed(name);
            if (parts[i].value == 0 || named >= 0 || i == 2)
                return false;
            named = i;
        }
        m_time.date = {parts[0].value, parts[1].value, parts[2].value};
        if (parts[0].count == 4) {
            m_time.order = DateOrder::YearFirst;
            return parts[1].count <= 2 && parts[2].count <= 2;
        }
        if (named >= 0)
            m_time.order = named == 0 ? DateOrder::MonthFirst : DateOrder::DayFirst;
        m_time.shortYear = parts[2].count == 2;
        return parts[0].count <= 2 && parts[1].count <= 2 &&
               (parts[2].count == 2 || parts[2].count == 4);
    }

    /// 20250313
    bool takeCompactDate(int number)
    {
        m_time.date = {number / 10'000, number / 100 % 100, number % 100};
        m_time.order = DateOrder::YearFirst;
        return m_time.date[0] >= 1970 && m_time.date[0] < 2100 && m_time.days(DateOrder::YearFirst);
    }

    bool scanClock()
    {
        m_time.hasClock = true;
        const Digits hours = digits(m_time.hasDate ? 2 : 3);
        const char mark = take(':') ? ':' : take('.') ? '.' : take('-') ? '-' : '\0';
        const Digits minutes = digits(2);
        Digits seconds;
        if (mark == '\0' || take(mark))
            seconds = digits(2);
        m_time.mayBePeriod = seconds.count == 0;
        m_time.hourless = !m_time.hasDate && mark == ':' && seconds.count == 0 &&
                          m_rest.size() > 1 && (m_rest[0] == '.' || m_rest[0] == ',') &&
                          m_rest[1] >= '0' && m_rest[1] <= '9';
        double fraction = 0;
        if ((seconds.count > 0 || m_time.hourless) &&
            (take('.') || take(',') || take(':') || take(';'))) {
            const Digits decimals = digits(9);
            fraction = decimals.value / std::pow(10, decimals.count);
            skip("0123456789");
        }
        m_hours = hours.value;
        m_time.clock = (hours.value * 60 + minutes.value) * (m_time.hourless ? 1 : 60) +
                       seconds.value + fraction;
        const bool withinDay = !m_time.hasDate || m_time.clock <= 86'400;
        return hours.count > 0 && minutes.count == 2 && minutes.value < 60 && seconds.value <= 60 &&
               withinDay;
    }

    /// AM or PM, a zone, an offset.
    bool scanEnding()
    {
        // Newer systems put a narrow no-break space before AM.
        for (; !m_rest.empty(); skip(" .")) {
            skip(" \xe2\x80\xaf\xc2\xa0");
            // "07:00 - 07:15": a period stands for its start.
            if (const std::size_t dash = m_rest.starts_with("- ")  ? 2
                                         : m_rest.starts_with("–") ? 3
                                                                   : 0;
                dash > 0) {
                m_rest.remove_prefix(dash);
                skip(" ");
                return m_rest.size() < 40 && parseWrittenTime(m_rest).has_value();
            }
            if (const bool west = take('-'); west || take('+')) {
                const Digits hours = digits(2);
                take(':');
                m_time.utcOffset = (west ? -1 : 1) * (hours.value * 3600 + digits(2).value * 60);
                m_time.mayBePeriod = m_time.mayBePeriod && west;
                return hours.count > 0 && hours.value <= (m_time.mayBePeriod ? 24 : 14) &&
                       m_rest.empty();
            }
            std::string name = word();
            if ((name == "a" || name == "p") && take('.')) {
                skip(" ");
                name += word();
            }
            if (name == "am" || name == "pm") {
                if (m_hours > 12)
                    return false;
                m_time.clock += (m_hours % 12 + (name == "pm" ? 12 : 0) - m_hours) * 3600;
            } else if (const auto offset = offsetOfZone(name)) {
                m_time.utcOffset = offset;
            } else if (name != "uhr") {
                return false;
            }
        }
        return true;
    }

    std::string_view m_rest;
    WrittenTime m_time;
    int m_hours = 0;
};

} // namespace

std::optional<int> WrittenTime::days(DateOrder assumed) const
{
    auto [day, month, year] = date;
    if (order.value_or(assumed) == DateOrder::MonthFirst)
        std::swap(day, month);
    else if (order.value_or(assumed) == DateOrder::YearFirst)
        std::swap(day, year);
    if (year < 100)
        year += year < 70 ? 2000 : 1900;
    const auto civil = std::chrono::year(year) / month / day;
    if (day > 31 || !civil.ok())
        return {};
    return int(std::chrono::sys_days(civil).time_since_epoch().count());
}

std::optional<WrittenTime> parseWrittenTime(std::string_view text)
{
    if (text.size() < 4)
        return {};
    if (auto time = TimeScanner(text).scan())
        return time;
    const std::string other = rearranged(text);
    return other.empty() ? std::nullopt : TimeScanner(other).scan();
}

std::optional<double> parseCompactClock(std::string_view text, std::size_t digits)
{
    if (text.empty() || text.size() > digits ||
        text.find_first_not_of("0123456789") != std::string_view::npos)
        return {};
    const int number = std::stoi(std::string(text)) * (digits == 4 ? 100 : 1);
    const int minutes = number / 100 % 100;
    if (number > 240'000 || minutes > 59 || number % 100 > 59)
        return {};
    const int hours = number / 10'000;
    return hours * 3600 + minutes * 60 + number % 100;
}

std::optional<double> parseTypedTime(const QString& text, bool dated)
{
    const auto time = parseWrittenTime(text.trimmed().toStdString());
    if (dated && time && time->order && time->days(*time->order))
        return *time->days(*time->order) * 86'400.0 + time->clock - time->utcOffset.value_or(0);
    bool readable = false;
    const double seconds = text.toDouble(&readable);
    // A small number among dates is a year or a row, not a Unix time.
    return readable && std::isfinite(seconds) && (!dated || seconds > 1e8) ? std::optional(seconds)
                                                                           : std::nullopt;
}

double secondsOfExcelDays(double days)
{
    constexpr double daysTo1970 = 25'569;
    return std::round((days - daysTo1970) * 86'400'000) / 1000;
}

} // namespace lg
