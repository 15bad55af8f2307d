#pragma once

#include "ui/kit/table_model.h"
#include "ui/session.h"

namespace lg {

/// Columns for a table whose items are the rows of the board's units.
struct UnitColumns
{
    explicit UnitColumns(const SharedUnitBoard& board);

    TableColumn name;
    TableColumn score;
    TableColumn verdict;
    TableColumn label;
    TableColumn decision;
};

/// The label's title, with its fault code and a mark if labellers disagree; empty for null.
QString labelText(const Opinions* opinions);

} // namespace lg
