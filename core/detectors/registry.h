#pragma once

#include "core/detectors/detector.h"

namespace lg {

/// The detectors for this kind of data, `auto` first.
std::vector<DetectorSpec> detectorsFor(DataKind kind);
/// Throws a UsageError that lists the names.
DetectorSpec requireDetector(DataKind kind, const QString& name);
/// The detector that `name` stands for: itself, unless it is `auto` on a history.
QString resolveDetector(DataKind kind, const QString& name, const SettingValues& settings);

} // namespace lg
