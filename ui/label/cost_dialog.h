#pragma once

#include "core/workflow/models/training.h"

class QObject;
class QWidget;

namespace lg {

/// Asks what a false alarm and a miss cost, and shows how many units that would flag. `chosen` gets
/// the threshold at those costs, or the candidate's own for "not now", unless `context` is gone.
void askForCosts(QWidget* parent, const std::shared_ptr<const Candidate>& candidate,
                 QObject* context, const std::function<void(const Threshold&)>& chosen);

} // namespace lg
