#pragma once

#include "core/data/progress.h"
#include "core/io/layouts/layout_plan.h"
#include "core/io/layouts/spool.h"

namespace lg {

/// The name under which a label column travels with the signals. No header can contain it.
inline constexpr const char* labelSignal = "\nlabel";

/// Reads at most `rowLimit` rows of the table's body into `spool`, as `plan` says.
void importRows(Table& table, Plan& plan, Spool& spool, ImportReport& report, qint64 rowLimit,
                const Progress& progress);

} // namespace lg
