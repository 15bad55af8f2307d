#pragma once

#include "core/workflow/overview/plant_state.h"

namespace lg {

/// Machines of one type side by side, on one signal.
struct Fleet
{
    struct Member
    {
        Dataset dataset;
        /// The median within each of the steps; missing where it has no data.
        Column values;
        /// The mean distance from the fleet's median over the last quarter of the steps.
        double departure = missing;
    };
    Signal signal;
    /// The middle of each step.
    Column time;
    double step = 0;
    /// The one furthest from the others first.
    std::vector<Member> members;

    /// Whether the first is more than twice as far off as any other. It takes three to tell.
    bool hasOddOne() const;
};

/// The histories that share most of this one's signals, itself included.
std::vector<Dataset> machinesLike(const Dataset& machine, const std::vector<Dataset>& all);

/// `signal` is one of the board's, or empty for what each one's health trend follows.
Fleet fleetOf(Workspace& workspace, const HistoryBoard& board, const QString& signal,
              const Stretch& period, const Progress& progress = {});

} // namespace lg
