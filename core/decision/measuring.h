#pragma once

#include "core/data/demands.h"

namespace lg {

/// Missing if the readings do not cover the stretch, or never reach the level.
/// `curve` is as it is stored; docs/engineers.md defines each measure.
double measure(const Series& curve, const Measurement& measurement);

} // namespace lg
