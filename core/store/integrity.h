#pragma once

#include "core/data/progress.h"
#include "core/store/workspace.h"

namespace lg {

/// What is wrong with the file's pages, its references and its samples; empty if nothing is.
QStringList damageIn(Workspace& workspace, const Progress& progress = {});

/// Puts a copy of `backup` in the place of the workspace, which may be open, damaged or missing.
/// Returns the name under which the replaced file is kept; empty if there was none.
QString replaceWorkspace(const QString& path, Workspace& backup);

} // namespace lg
