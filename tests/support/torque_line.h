#pragma once

#include "tests/support/scratch.h"

namespace lg {

/// A simulated screwdriving line as the dataset "d", in Berlin's time: a test every 20 minutes from
/// `start` on, 60 to a lot, of two products. Only the limit "Peak", 9 to 11, fails any, and many of
/// lot L3. "peaks.csv" in the folder has each test's unit, time, lot, product and peak.
void fillTorqueLine(const Scratch& scratch, double start, int count = 360);

} // namespace lg
