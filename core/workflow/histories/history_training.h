#pragma once

#include "core/workflow/models/fitting.h"

namespace lg {

Fitted fitOnHistory(const Fitting& fitting, const Progress& progress);

/// The names of the signals that training with these settings may read.
QStringList signalsToTrain(const Dataset& dataset, const ModelInfo& info);
/// Those that the settings name, in a condition too.
QStringList signalsNamedIn(const QString& detector, const SettingValues& settings);

} // namespace lg
