#pragma once

#include "core/live/watch.h"

namespace lg {

struct BackupPlan
{
    /// With none, no backups are made.
    QString folder;
    double everyHours = 24;
    int kept = 7;
};

/// Makes a backup if the newest in the folder is old enough, and then removes the oldest beyond
/// those to keep. Returns its path; empty if none was due.
QString backUpIfDue(const QString& workspacePath, const BackupPlan& plan, double now,
                    const Progress& progress = {});

struct ServiceListener
{
    /// From any thread, but one at a time.
    std::function<void(const QString&)> noticed;
    /// About once a second, as long as no live input is stuck.
    std::function<void()> alive;
    std::function<bool()> shouldStop;
};

/// Runs the live input and the sync that the workspace has stored for this station, and follows
/// changes to them. What fails is reported, and tried again.
void serve(const QString& workspacePath, const BackupPlan& backups,
           const ServiceListener& listener);

} // namespace lg
