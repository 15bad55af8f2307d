#pragma once

#include "core/data/progress.h"
#include "core/store/workspace.h"

#include <QUrl>

namespace lg {

struct SyncOutcome
{
    qint64 sent = 0;
    qint64 received = 0;

    QString summary() const;
};

/// Gives each side the records that only the other has. `target` is a workspace file, which is
/// created if it is missing, or a PostgreSQL address. Nothing is ever changed or removed, and an
/// interrupted sync goes on where it stopped.
SyncOutcome syncWith(Workspace& workspace, const QString& target, const Progress& progress = {});

bool isDatabaseAddress(const QString& target);
/// Throws a UsageError as parseAddress() does.
QUrl databaseAddress(const QString& target);

/// What a workspace remembers of its last sync.
struct SyncPlan
{
    QString target;
    /// How often the window syncs by itself; 0 for never.
    int seconds = 0;
};
/// Empty for a plan that was made on another station.
SyncPlan loadSyncPlan(Workspace& workspace);
void saveSyncPlan(Workspace& workspace, const SyncPlan& plan);

} // namespace lg
