#pragma once

#include "core/store/sync.h"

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

} // namespace lg
