#pragma once

#include "core/data/progress.h"

#include <QStringList>

namespace lg {

/// Copies all that is sound in a damaged workspace into a new one, and returns a line for each
/// thing that had to be left out. The damaged file is not changed.
///
/// A test or a model that is lost keeps its name, so that the labels and decisions on it stay.
QStringList salvageWorkspace(const QString& path, const QString& target,
                             const Progress& progress = {});

} // namespace lg
