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
    std::optional<int> utcOffset;

    /// Days since 1970, unless there is no such date in that order.
    std::optional<int> days(DateOrder assumed) const;
};

std::optional<WrittenTime> parseWrittenTime(std::string_view text);

/// A time that a user typed: ISO 8601 (UTC unless it has an offset) if `dated`, or plain seconds.
std::optional<double> parseTypedTime(const QString& text, bool dated);

/// Excel's serial days as seconds since 1970, to the millisecond.
double secondsOfExcelDays(double days);

} // namespace lg
