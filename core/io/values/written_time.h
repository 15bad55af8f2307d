#pragma once

#include <QString>

#include <array>
#include <optional>
#include <string_view>

namespace lg {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

/// A date, a time of day, or both, as written: the order of day and month may still be open.
struct WrittenTime
{
    bool hasDate = false;
    std::array<int, 3> date{};
    /// Set where the text itself settles it, by a four-digit year in front or a month's name.
    std::optional<DateOrder> order;
    char separator = 0;
    bool shortYear = false;

    bool hasClock = false;
    double clock = 0; ///< Seconds since midnight.
    /// It is minutes and seconds only, as in 59:58.2.
    bool hourless = false;
    std::optional<int> utcOffset;
    /// As in 07:00-07:30, what looks like an offset may be the end of a period.
    bool mayBePeriod = false;

    /// Days since 1970, unless there is no such date in that order.
    std::optional<int> days(DateOrder assumed) const;
};

std::optional<WrittenTime> parseWrittenTime(std::string_view text);

/// 070000, 70000 or 0700 as seconds since midnight; `digits` is 6 or 4.
std::optional<double> parseCompactClock(std::string_view text, std::size_t digits);

/// A time that a user typed: ISO 8601 (UTC unless it has an offset) if `dated`, or plain seconds.
std::optional<double> parseTypedTime(const QString& text, bool dated);

/// Excel's serial days as seconds since 1970, to the millisecond.
double secondsOfExcelDays(double days);

} // namespace lg
