#pragma once

#include "core/data/progress.h"
#include "core/simulation/machines.h"
#include "core/workflow/open_workspace.h"

namespace lg {

inline constexpr const char* demoDataset = "Vacuum test (simulated)";
inline constexpr const char* demoModel = "vacuum";

/// Adds the machine as a dataset that is marked as simulated, with its faults as labels.
void storeSimulated(Workspace& workspace, const QString& dataset, const SimulatedMachine& machine);

/// Creates a workspace of simulated data, with labels from the simulation's truth and models that
/// are trained on it. The file appears whole or not at all, and must not exist yet.
void createDemo(const QString& path, const Progress& progress = {});

/// The demo in the user's data folder, created if it is not there yet.
QString ensureUserDemo(const Progress& progress = {});

} // namespace lg
