#pragma once

#include "core/live/intake.h"

namespace lg {

/// Called on the watching thread.
struct WatchListener
{
    /// These are on disk.
    std::function<void(const std::vector<LiveVerdict>&)> judged;
    /// A refused file, a lost connection, drift, a retrained model.
    std::function<void(const QString&)> noticed;
    std::function<bool()> shouldStop;
};

/// Takes in and scores live data until the listener says to stop; with `once`, until the folder has
/// nothing more. While the workspace cannot be written it says so and keeps trying, and what has
/// arrived stays with its source. Throws an Error if the plan is wrong or the dataset is already
/// being watched.
void watch(const QString& workspacePath, WatchPlan plan, const WatchListener& listener,
           bool once = false);

} // namespace lg
