#pragma once

#include "core/data/progress.h"
#include "core/data/unit.h"
#include "core/store/workspace.h"

namespace lg {

// Archiving is a copy, and then a removal of what the copy has. Wherever it is cut short, each
// sample is in the workspace, in the archive, or in both.

/// Writes a workspace with the tests and the rows of dated histories from before this time, the
/// labels and decisions on them, and all models and settings. It has no live input and no partner
/// in sync. Throws an Error, and leaves no file, unless every sample reads back rightly.
void writeArchive(Workspace& workspace, double before, const QString& target,
                  const Progress& progress = {});

/// Whether a run that was cut short has left tests from before this time marked, but with their
/// samples. The next archive takes those again.
bool hasHalfArchivedTests(Workspace& workspace, const QString& dataset, double before);

/// By Unit::id.
using ArchivedResults = std::vector<std::pair<qint64, ArchivedResult>>;
/// Removes the samples of those of the dataset's tests that the archive has, and returns how many.
qint64 removeArchivedTests(Workspace& workspace, Workspace& archive, const QString& dataset,
                           const ArchivedResults& results, const Progress& progress = {});
/// Removes the rows before this time from the blocks that the archive was made from. Returns how
/// many.
qint64 removeArchivedRows(Workspace& workspace, Workspace& archive, const QString& dataset,
                          double before, const Progress& progress = {});

/// Makes the file as small as what it holds. False if that would hold up live input or need room
/// that the disk lacks; the file then fills its gaps before it grows again.
bool giveRoomBack(Workspace& workspace, const Progress& progress = {});

} // namespace lg
