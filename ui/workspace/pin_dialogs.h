#pragma once

#include "ui/session.h"

namespace lg {

/// Unlocks the session and calls `then`, once the right PIN has been given.
void askForPin(Session& session, QWidget* parent, const std::function<void()>& then);
/// Lets the user set, change or remove the PIN. The caller has checked the old one.
void askForNewPin(Session& session, QWidget* parent);

} // namespace lg
