#pragma once

#include "ui/session.h"

namespace lg {

/// Asks why a unit that has not passed is released, and for the PIN where the engineer has reserved
/// that. `release` gets the reason.
void askToRelease(Session& session, QWidget* parent, const QString& unit, const QString& objection,
                  const std::function<void(const QString&)>& release);

/// Lets an engineer set operateSettings() for the dataset on show.
void askForOperateSettings(Session& session, QWidget* parent);

} // namespace lg
