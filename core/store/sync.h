#pragma once

#include "core/data/progress.h"
#include "core/data/sync_state.h"
#include "core/store/workspace.h"

#include <QUrl>

namespace lg {

struct SyncRules
{
    /// Asked before a partner workspace is sent records that change how it judges. If the answer is
    /// no, all others go all the same.
    std::function<bool(Workspace& partner)> mayGovern;
    /// Whether to create a partner file that this workspace has synced with before, and is gone.
    bool createAnew = false;
};

/// Gives each side the records that only the other has. `target` is a workspace file, which is
/// created on the first sync, or a PostgreSQL address. Nothing is ever changed or removed, and an
/// interrupted sync goes on where it stopped.
SyncOutcome syncWith(Workspace& workspace, const QString& target, const Progress& progress = {},
                     const SyncRules& rules = {});

/// Tells this workspace from all others, copies of it too.
QString syncIdentity(Workspace& workspace);

bool isDatabaseAddress(const QString& target);
/// Throws a UsageError as parseAddress() does.
QUrl databaseAddress(const QString& target);

/// Empty for a plan that was made on another station.
SyncPlan loadSyncPlan(Workspace& workspace);
void saveSyncPlan(Workspace& workspace, const SyncPlan& plan);

} // namespace lg
