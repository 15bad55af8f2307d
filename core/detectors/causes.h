#pragma once

#include "core/detectors/detector.h"

namespace lg {

/// The signals and stretches which, made normal, lower the detector's own score most; the
/// weightiest first, at most three, and none if nothing lowers it. `curve` is as the detector reads
/// it.
std::vector<Cause> findCauses(const ProfileDetector& detector, const Series& curve,
                              const Explanation& explanation);

} // namespace lg
