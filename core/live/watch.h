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

enum class Watching {
    /// Throws an Error if the dataset is already being watched.
    Alone,
    /// The same, and only until the folder has nothing more.
    Once,
    /// Stands by while another program watches the dataset.
    InTurn
};

/// Takes in and scores live data until the listener says to stop. While the workspace cannot be
/// written it says so and keeps trying, and what has arrived stays with its source. Throws an Error
/// if the plan is wrong.
void watch(const QString& workspacePath, WatchPlan plan, const WatchListener& listener,
           Watching how = Watching::Alone);

} // namespace lg
