#pragma once

#include "core/data/error.h"
#include "core/data/progress.h"
#include "core/workflow/open_workspace.h"

namespace lg {

/// Reads everything in the workspace, models included. Returns what is wrong; empty if nothing is.
QStringList checkWorkspace(const QString& path, const Progress& progress = {});
/// What to say of a check that found nothing.
QString soundWorkspace(const QString& path);
/// The findings of a check, with what to do about them.
Error damagedWorkspace(const QString& path, const QStringList& damage);

/// Copies all that is sound into a new workspace. Returns what to tell the user, with what is lost.
QString salvage(const QString& path, const QString& target, const Progress& progress = {});

/// Checks the backup and puts a copy of it in the workspace's place. Returns what to tell the user.
QString restoreBackup(const QString& path, const QString& backup, const Progress& progress = {});

/// Writes a consistent copy, while others go on working. An existing file is never replaced.
void backUp(Workspace& workspace, const QString& target, const Progress& progress = {});

} // namespace lg
