#pragma once

#include "core/data/progress.h"
#include "core/data/statistics.h"
#include "core/workflow/open_workspace.h"

namespace lg {

struct ArchiveRequest
{
    /// Seconds since 1970. What lies at this time stays.
    double before = 0;
    QString target;
    /// Labelled tests then have their samples in both files, so that new models still learn from
    /// them.
    bool keepLabelled = false;
};

/// Moves the old samples of every dataset into a new workspace. The tests themselves stay, with
/// their labels, their decisions and the verdicts that they have now. Returns what to tell the
/// user.
QStringList archiveSamples(Workspace& workspace, const ArchiveRequest& request,
                           const Progress& progress = {});

/// In bytes.
struct Room
{
    double workspace = 0;
    /// On its disk; missing if that does not say.
    double free = missing;

    /// Empty while there is enough.
    QString warning() const;
};

Room roomOf(const QString& workspacePath);

} // namespace lg
