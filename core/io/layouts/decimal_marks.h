#pragma once

#include "core/io/layouts/layout_plan.h"
#include "core/io/table/column_traits.h"

namespace lg {

/// Sets the decimal mark of the plan and of its columns of values. Throws an Ambiguity where it
/// could as well set off thousands.
void chooseMarks(Plan& plan, const Table& table, const std::vector<ColumnTraits>& traits);

} // namespace lg
