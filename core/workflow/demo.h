#pragma once

#include "core/data/progress.h"

namespace lg {

inline constexpr const char* demoDataset = "Vacuum test (simulated)";
inline constexpr const char* demoModel = "vacuum";

/// Creates a workspace of simulated data, with labels from the simulation's truth and models that
/// are trained on it. The file appears whole or not at all, and must not exist yet.
void createDemo(const QString& path, const Progress& progress = {});

/// The demo in the user's data folder, created if it is not there yet.
QString ensureUserDemo(const Progress& progress = {});

} // namespace lg
