#pragma once

#include "ui/session.h"

namespace lg {

/// Retrains the model on show on recent good data, and then offers to switch to the result.
void askToRetrain(Session& session, QWidget* parent);
/// Shows a model beside the one in service, and switches to it if the engineer agrees.
void askToSwitch(Session& session, QWidget* parent, const ModelInfo& model);
/// Puts the model that the one on show replaced back into service.
void goBackOneModel(Session& session, QWidget* parent);
bool canGoBack(const Board& board);

} // namespace lg
