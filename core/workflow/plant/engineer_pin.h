#pragma once

#include "core/data/station.h"
#include "core/workflow/open_workspace.h"

/// The PIN that guards models, thresholds and costs. It keeps honest people from mistakes; whoever
/// can edit the workspace file can remove it.
namespace lg {

bool hasPin(Workspace& workspace);
/// The same for a file that may be missing or damaged, and then has none.
bool isLocked(const QString& path);
/// Stores a salted Argon2id hash. Throws a UsageError if the PIN is too short.
void setPin(Workspace& workspace, const QString& pin);
void removePin(Workspace& workspace);
/// Whether someone has chosen to do without, so that a station need not ask again.
bool wantsNoPin(Workspace& workspace);
/// Whether the workspace with this identity has given the present PIN, and so may send changes.
bool isTrusted(Workspace& workspace, const QString& identity);
/// Throws as requirePin() does.
void trust(Workspace& workspace, const QString& identity, const QString& pin);

/// Throws an Error unless `pin` is right or there is none. From the third wrong try on, each one
/// doubles the wait before the next, in every program.
void requirePin(Workspace& workspace, const QString& pin, double now = secondsNow());

} // namespace lg
