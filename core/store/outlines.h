#pragma once

#include "core/data/outline.h"
#include "core/data/progress.h"
#include "core/store/workspace.h"

namespace lg {

// Each block's signals are outlined once, so that years of one signal are read without the others.

/// Keeps the outlines of the block with this id, unless it is as quickly read itself.
void saveOutlines(Workspace& workspace, qint64 block, const Series& samples);

Outline loadOutline(Workspace& workspace, const Dataset& dataset, const QString& signal,
                    const Progress& progress = {});

/// Those of the `signals` that have values, all of them 0 or 1.
QStringList binaryAmong(Workspace& workspace, const Dataset& dataset, QStringList signals);

} // namespace lg
