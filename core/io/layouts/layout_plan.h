#pragma once

#include "core/io/table/table.h"
#include "core/io/table/time_column.h"

namespace lg {

/// A column of measurements.
struct ValueColumn
{
    int index = 0;
    Signal signal;
    char decimalMark = '\0'; ///< Still open if no cell has shown it yet.
    std::string suffix;      ///< A unit that stands in every cell.
    bool empty = false;      ///< No value has been seen in it yet.
    /// A sentinel such as 9999 is a missing value if it is larger than this.
    double sentinelsFrom = infinity;
    /// In a test curve it is only reported: with a mere gap in its place, the test could pass.
    bool keepsSentinels = false;
    double time = 0; ///< With a row per unit: when this column was measured.
};

/// What each column of a table is for. A role that no column has is -1.
struct Plan
{
    DataKind kind = DataKind::History;
    Layout layout = Layout::RowPerSample;
    int unit = -1;
    int time = -1;
    int clock = -1;
    int label = -1;
    int product = -1;
    int lot = -1;
    int tag = -1;
    int validity = -1;
    /// The numbers in that column which mean that the value is good.
    Stretch goodCodes;
    /// With a row per tag there may be several, of which each row fills one.
    std::vector<ValueColumn> values;
    /// Where signals have time columns of their own, a plan for each further one.
    std::vector<Plan> further;
    /// This plan is one of those, or has them.
    bool ownTime = false;
    /// The time was taken for want of a better column, and that one's name says nothing.
    bool timeIsGuessed = false;
    std::vector<int> leftOut;
    /// Absent where rows are simply counted.
    std::optional<TimeReader> timeReader;
    /// The time of the first counted row, and the step; missing to go by the option.
    double firstTime = 0;
    double step = missing;
    /// For a number such as 1,234 in a column that has not shown its mark.
    char usualMark = '\0';

    /// As READING options.
    SettingValues understood(const Table& table) const;
};

/// Follows the READING options and guesses the rest from the table's sample. `usualKind` breaks
/// the tie where the file could be either. Says in `report` which columns are left out.
Plan planFor(const Table& table, std::optional<DataKind> usualKind, ImportReport& report);

} // namespace lg
