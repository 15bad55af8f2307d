#pragma once

#include "core/live/watch_plan.h"
#include "ui/session.h"

namespace lg {

/// Asks where a dataset's live data comes from, starting from one of `plans`. `saved` gets the
/// plan, which has no options if the input was ended.
void askForWatchPlan(Session& session, const std::vector<WatchPlan>& plans, QWidget* parent,
                     const std::function<void(const WatchPlan&)>& saved);

} // namespace lg
