#pragma once

#include "ui/session.h"

namespace lg {

/// Retrains the model on show on recent good data, and then offers to switch to the result.
void askToRetrain(Session& session, QWidget* parent);
/// Has the engineer confirm that the machine was healthy in `season`, from newSeason(), and trains
/// the model on show on that too.
void askToExtend(Session& session, QWidget* parent, const std::vector<Stretch>& season);
/// Shows a model beside the one in service, and switches to it if the engineer agrees.
void askToSwitch(Session& session, QWidget* parent, const ModelInfo& model);
/// For a model from storeWithoutReplacing(): shows it if it serves, and else asks to switch to it.
void offerTrained(Session& session, QWidget* parent, const ModelInfo& model);
/// Puts the model that held the post before back into service.
void goBackOneModel(Session& session, QWidget* parent, const Service& service);

} // namespace lg
