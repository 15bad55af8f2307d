#pragma once

#include "core/io/layouts/layout_plan.h"
#include "core/io/table/column_traits.h"

/// Arrangements of columns that instruments use, told by their shape. `traits` has every column's.
namespace lg {

using AllTraits = std::vector<ColumnTraits>;

/// Names with their values beside the first rows of the table, such as settings or results.
std::vector<int> sideTableColumns(const Table& table, const AllTraits& traits);

/// The column that adds parts of a second to the plan's time, and how many seconds one is.
std::optional<std::pair<int, double>> fractionColumn(const Table& table, const AllTraits& traits,
                                                     const Plan& plan);

/// The further time columns, where each signal or group of signals follows one of its own.
std::vector<int> ownTimeColumns(const Table& table, const AllTraits& traits, const Plan& plan);

/// Samples that the column `time` counts, or none does, with their start and step in the header.
struct Counted
{
    double start = 0;
    double step = 1;
    std::vector<int> columns;
};
std::optional<Counted> countedTime(const Table& table, const AllTraits& traits, int time);

/// For a column of quality codes, those that mean good. Nothing if its convention is not known.
std::optional<Stretch> goodCodesIn(const Table& table, int column);

/// Whether the column only says of each row that it is data.
bool marksRowsAsData(const Table& table, int column);

} // namespace lg
