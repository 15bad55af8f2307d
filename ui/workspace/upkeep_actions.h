#pragma once

#include "ui/session.h"

namespace lg {

void askAndBackUp(Session& session, QWidget* parent);
/// Also works with no workspace open, as when it is damaged.
void askAndRestore(Session& session, QWidget* parent);
void askAndSalvage(Session& session, QWidget* parent);

void checkOpenWorkspace(Session& session);

} // namespace lg
