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
    QTimeZone m_zone;
    Stretch m_steady{0, -1}; ///< Local times known to be far from any change of the clock.
    int m_steadyOffset = 0;
};

} // namespace lg
