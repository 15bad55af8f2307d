#pragma once

#include "core/data/demands.h"
#include "core/data/progress.h"
#include "core/data/scores.h"
#include "core/data/sheet.h"
#include "core/workflow/open_workspace.h"

namespace lg {

/// Specification limits, and what is measured for them.

/// The limit with the dataset's own spelling of its signal. Throws an Error that says what is
/// wrong.
Limit checkedLimit(const Dataset& dataset, Limit limit);

/// What a limit would do to the stored tests that it holds for.
struct LimitPreview
{
    /// Ascending, without those that cannot be measured.
    Column values;
    double outside = 0;
    double lacking = 0;

    QString text(const Limit& limit) const;
};

LimitPreview previewLimit(Workspace& workspace, const Dataset& dataset, const Limit& limit,
                          const Progress& progress = {});

/// Records the limit, in the place of any with its name and product type.
void setLimit(Workspace& workspace, const Dataset& dataset, const Limit& limit);
/// Throws an Error if there is no such limit.
void withdrawLimit(Workspace& workspace, const Dataset& dataset, const Limit& which);

/// A row for each test: its unit, then a column for each name that has been given to a limit.
Sheet measurementSheet(Workspace& workspace, const Dataset& dataset, const Progress& progress = {});

} // namespace lg
