#include "core/simulation/dice.h"
#include "core/simulation/machines.h"

#include <array>

namespace lg {

SimulatedMachine simulateBlower(int rows, std::uint64_t seed)
{
    constexpr double step = 2;
    const auto timeAt = [rows](double fraction) {
        return simulationStart + step * std::floor(fraction * rows);
    };
    SimulatedMachine blower{Series(Signals{{"Vibration", "mm/s"},
                                           {"Suction pressure", "mbar"},
                                           {"Discharge pressure", "mbar"},
                                           {"Flow temperature", "°C"},
                                           {"Speed", "rpm"},
                                           {"Power", "kW"},
                                           {"Motor current", "A"},
                                           {"Cos phi"}}),
                            {timeAt(0), timeAt(0.6)},
                            {{{timeAt(0.75), timeAt(0.8)}, "imbalance"},
                             {{timeAt(0.9), timeAt(0.94)}, "blocked filter"}}};
    Dice dice(seed);
    double temperature = 22;
    for (int i = 0; i < rows; ++i) {
        const double time = simulationStart + step * i;
        const double progress = double(i) / rows;
        const double load =
            progress < 0.12 ? 0.35 + 1.5 * progress : 1 - 0.45 * std::exp(-(progress - 0.12) * 400);
        const double imbalance = blower.faults[0].stretch.contains(time) ? 1.1 : 0;
        const double blocked = blower.faults[1].stretch.contains(time) ? 1 : 0;
        temperature += 60.0 / rows * (22 + 55 * load - temperature);
        const double power = 75 * load * (1 - 0.05 * blocked) + dice.normal(0.9);
        blower.history.append(time, std::array{1 + 1.6 * load + imbalance + dice.normal(0.07),
                                               -18 * load - 9 * blocked + dice.normal(0.6),
                                               620 * load - 30 * blocked + dice.normal(11),
                                               temperature + dice.normal(0.4),
                                               2950 * std::sqrt(load) + dice.normal(25), power,
                                               1.74 * power, 0.88});
    }
    return blower;
}

} // namespace lg
