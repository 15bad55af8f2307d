#pragma once

#include "ui/session.h"

namespace lg {

/// Asks an engineer for a new name, and records it with `rename(workspace, name, person)`.
void askToRename(Session& session, QWidget* parent, const QString& present,
                 const std::function<void(Workspace&, const QString&, const QString&)>& rename);

} // namespace lg
