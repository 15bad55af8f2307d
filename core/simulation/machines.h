#pragma once

#include "core/data/series.h"

namespace lg {

struct SimulatedFault
{
    Stretch stretch;
    QString code;
};

/// A simulated machine's history, with the truth about it.
struct SimulatedMachine
{
    Series history;
    /// A period with no fault in it.
    Stretch healthy;
    std::vector<SimulatedFault> faults;
};

/// 2024-01-01, where the simulated histories begin.
inline constexpr double simulationStart = 1'704'067'200;

/// A wind turbine in 10-minute means, with seasons, standstills and two gaps. From 80% of `days`
/// on, its gearbox bearing slowly runs hotter if it `wears`. The first half is the healthy period.
SimulatedMachine simulateTurbine(int days, std::uint64_t seed, bool wears = true);

/// A train's air compressor, every 20 s. Towards the end, a leak makes it run more and more often.
SimulatedMachine simulateCompressor(int days, std::uint64_t seed);

/// A cell of 15 stations with 151 binary signals, every 0.1 s, with a fault of order and one of
/// timing.
SimulatedMachine simulateCell(int rows, std::uint64_t seed);

/// A blower, every 2 s: an acceptance run from start-up to steady state, then two faults.
SimulatedMachine simulateBlower(int rows, std::uint64_t seed);

} // namespace lg
