#pragma once

#include "core/data/progress.h"
#include "core/store/workspace.h"

namespace lg {

/// What is wrong with the file's pages, its references, samples and models; empty if nothing is.
QStringList damageIn(Workspace& workspace, const Progress& progress = {});

/// Whether damageIn() only reads every record and checksum, and leaves out indexes and references:
/// checking those in a large file would hold up its live input.
bool sparesStructure(Workspace& workspace);

/// Puts a copy of `backup` in the place of the workspace, which may be open, damaged or missing,
/// with that file's owner and mode. `vet` gets the copy first, and throws if it will not do.
/// Returns the name under which the replaced file is kept; empty if there was none.
QString replaceWorkspace(const QString& given, const QString& backup,
                         const std::function<void(const QString&)>& vet);

/// A row whose checksum does not match, or a test that has no samples.
struct DamagedRow
{
    QString table;
    QString uuid;
    /// What it is, for people.
    QString title;
};

/// Without what is known to be absent.
std::vector<DamagedRow> damagedRows(Workspace& workspace, const Progress& progress = {});

} // namespace lg
