#pragma once

#include "core/io/table/table.h"
#include "core/io/values/written_time.h"

#include <QTimeZone>

namespace lg {

/// Reads one time column of a table, or a date and a clock column, as seconds.
class TimeReader
{
public:
    /// Works out the format, reading the whole table if only that can tell day from month.
    /// Throws an Ambiguity if nothing can. `siblings` hold dates in the same order.
    TimeReader(const Table& table, int column, int clockColumn = -1,
               std::vector<int> siblings = {});

    /// A further column has the milliseconds, or whatever its name or unit says.
    void addFraction(int column, double seconds) { m_fraction = {column, seconds}; }
    /// The column counts samples, which begin at `start` and are `step` apart.
    void countFrom(double start, double step) { m_counted = {start, step}; }

    /// Whether the times are dates, not elapsed seconds.
    bool dated() const { return m_dated; }
    /// Nothing if the row has no readable time. `previous` is the last time of the same unit or
    /// tag, or missing: it tells the two readings of a repeated hour apart.
    std::optional<double> read(const Row& row, double previous);

    /// Adds the format to `understood`, and what was assumed to `report`.
    void describe(SettingValues& understood, ImportReport& report) const;

private:
    void chooseZone(const Table& table);
    void chooseNumberFormat(const Table& table);
    void chooseDateOrder(const Table& table, const std::vector<int>& columns);
    void studyClocks(const Table& table);
    std::optional<DateOrder> smootherOrder(const Table& table) const;
    std::optional<double> readWritten(const Row& row, double previous);
    std::optional<double> readNumber(const Row& row, double previous);
    double toUtc(double local, double previous, const Row& row);
    void refuseClockChange(double local, double previous, const Row& row) const;

    QString m_file;
    int m_column;
    int m_clockColumn;
    QString m_numberFormat; ///< Empty where times are written out.
    double m_perSecond = 1;
    char m_decimalMark = '.';
    DateOrder m_order = DateOrder::YearFirst;
    bool m_dated = false;
    bool m_newestFirst = false;
    bool m_assumedUtc = false;
    /// The clock column has no separators, and so many digits.
    std::size_t m_clockDigits = 0;
    bool m_periods = false;
    bool m_hourless = false;
    std::pair<int, double> m_fraction{-1, 0};
    std::optional<std::pair<double, double>> m_counted;
    QTimeZone m_zone;
    QString m_statedZone;
    Stretch m_steady{0, -1}; ///< Local times known to be far from any change of the clock.
    int m_steadyOffset = 0;
};

/// 6 or 4 if the column holds times of day with no separators, as 070000 or 0700; else 0.
std::size_t compactClockDigits(const Table& table, int column);

} // namespace lg
