#pragma once

#include "core/workflow/models/evaluating.h"
#include "core/workflow/overview/capability.h"
#include "core/workflow/overview/yields.h"

namespace lg {

/// What happened on a dataset within a shift or any other period.
struct Summary
{
    /// From the first to the last test or sample in it.
    Stretch period;
    /// Whether those times are dates.
    bool dated = true;
    /// Whether `groupStarts` are times.
    bool groupedByTime = false;
    Evaluation figures;
    ControlChart trend;
    /// Where each group of the trend begins: a count of tests, or a time.
    Column groupStarts;
    /// The fault codes of bad labels with their counts, the most frequent first.
    std::vector<std::pair<QString, int>> faults;
    // Of tests only.
    std::vector<std::pair<QString, int>> reasons;
    std::vector<std::pair<Grouping, Yields>> yields;
    std::vector<MeasurementStudy> measurements;
    /// Decisions that went against the verdict, each with the title of its unit or stretch.
    std::vector<std::pair<QString, Decision>> overrides;
};

/// A test belongs to the period by the date of its first sample or, if it has none, by when it was
/// stored. A decided test counts with the verdict and costs that the person saw; the others with
/// the board's. Throws an Error if the period is empty.
Summary summarise(Workspace& workspace, const Board& board, const Stretch& period);

} // namespace lg
