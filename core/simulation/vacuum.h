#pragma once

#include "core/data/series.h"

namespace lg {

struct SimulatedTest
{
    Profile profile;
    /// "leak", "moisture", "weak pump" or "gauge"; empty for a good unit.
    QString fault;
};

/// Simulated vacuum tests of refrigerators: pump-down, valve, pressure rise; about 70 samples, 2 s
/// apart. 15% are faulty, from the barely visible to the gross.
std::vector<SimulatedTest> simulateVacuumTests(std::size_t count, std::uint64_t seed);

} // namespace lg
