#pragma once

#include "core/data/progress.h"
#include "core/data/sync_state.h"
#include "core/workflow/open_workspace.h"

#include <optional>

namespace lg {

struct SyncRequest
{
    QString target;
    /// Asked for the PIN of a partner workspace that has one, the first time that this workspace
    /// has models, thresholds or the like for it. Empty for none.
    std::function<QString()> partnerPin;
    bool createAnew = false;
};

struct SyncReport : SyncOutcome
{
    /// Models that have gone into service here, and conflicts that wait.
    QStringList news;
    /// What could not be exchanged, and what to do; empty if all was.
    QString shortfall;
};

SyncReport synchronise(Workspace& workspace, const SyncRequest& request,
                       const Progress& progress = {});

/// When this workspace last synced in full with a partner; missing if never.
double lastSyncOf(Workspace& workspace);
/// What this station syncs with; empty if nobody has said.
SyncPlan syncPlanOf(Workspace& workspace);
/// Syncs with a partner, and keeps the plan if that works. `secret` is the database's password,
/// which is remembered, or the partner workspace's PIN.
SyncReport adoptSyncPlan(Workspace& workspace, const SyncPlan& plan, const QString& secret,
                         bool createAnew, const Progress& progress = {});

} // namespace lg
