#include "core/simulation/dice.h"
#include "core/simulation/machines.h"

#include <array>
#include <numbers>

namespace lg {

SimulatedMachine simulateCompressor(int days, std::uint64_t seed)
{
    constexpr double step = 20;
    const int count = int(days * 86'400 / step);
    const auto timeAt = [count](double fraction) {
        return simulationStart + step * std::floor(fraction * count);
    };
    SimulatedMachine train{Series(Signals{{"Reservoir pressure", "bar"},
                                          {"Motor current", "A"},
                                          {"Compressor on"},
                                          {"Dryer tower"}}),
                           {timeAt(0), timeAt(0.5)},
                           {{{timeAt(0.9), timeAt(1) - step}, "air leak"}}};
    Dice dice(seed);
    double pressure = 9;
    double demand = 0;
    bool running = false;
    int runSamples = 0;
    for (int i = 0; i < count; ++i) {
        // The leak starts before anyone would call it a fault, which leaves time for a warning.
        const double leak = 0.09 * square(std::max(0.0, (double(i) / count - 0.85) / 0.15));
        demand += -0.01 * demand + dice.normal(0.015);
        const double use = 0.028 * std::exp(demand) *
                           (1 + 0.15 * std::sin(2 * std::numbers::pi * i * step / 86'400));
        running = pressure < 8.2 || (running && pressure < 10);
        runSamples += running ? 1 : 0;
        pressure += (running ? 0.24 : 0) - use - leak + dice.normal(0.004);
        const double current = running ? 5.2 + 0.25 * (pressure - 8) + dice.normal(0.08)
                                       : 0.04 + std::abs(dice.normal(0.005));
        train.history.append(simulationStart + step * i,
                             std::array{std::round(1000 * pressure) / 1000,
                                        std::round(1000 * current) / 1000, running ? 1.0 : 0.0,
                                        running && runSamples / 3 % 2 == 0 ? 1.0 : 0.0});
    }
    return train;
}

} // namespace lg
