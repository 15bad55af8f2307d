#include "core/simulation/dice.h"
#include "core/simulation/machines.h"

#include <array>
#include <numbers>

namespace lg {

SimulatedMachine simulateTurbine(int days, std::uint64_t seed, bool wears)
{
    constexpr int perDay = 144;
    constexpr double step = 600;
    const int count = days * perDay;
    const auto timeAt = [count](double fraction) {
        return simulationStart + step * std::floor(fraction * count);
    };
    SimulatedMachine turbine{Series(Signals{{"Gearbox bearing", "°C"},
                                            {"Wind speed", "m/s"},
                                            {"Outdoor temperature", "°C"},
                                            {"Power", "kW"},
                                            {"Rotor speed", "rpm"}}),
                             {timeAt(0), timeAt(0.5)},
                             {{{timeAt(0.8), timeAt(1) - step}, "bearing wear"}}};
    Dice dice(seed);
    double front = 0;
    double gust = 0;
    double weather = 0;
    double bearing = 40;
    double oil = 0;
    int stoppedFor = 0;
    for (int i = 0; i < count; ++i) {
        const double winter = std::cos(2 * std::numbers::pi * (i / (365.0 * perDay) - 0.05));
        front += -0.006 * front + dice.normal(0.042);
        gust += -0.3 * gust + dice.normal(0.05);
        weather += -0.003 * weather + dice.normal(0.24);
        const double wind = (6.3 + 0.8 * winter) * std::exp(front + gust);
        const double outdoor = 11 - 9 * winter -
                               3.5 * std::cos(2 * std::numbers::pi * (double(i) / perDay - 0.12)) +
                               weather;
        stoppedFor = stoppedFor > 0        ? stoppedFor - 1
                     : dice.chance(0.0004) ? 12 + dice.below(100)
                                           : 0;
        const bool running = wind > 3.2 && wind < 25 && stoppedFor == 0;
        const double power =
            running ? 2050 / (1 + std::exp(-(wind - 8.6) / 1.25)) * dice.scatter(0.02) : 0;
        const double rotor = running ? std::clamp(1.9 * wind, 9.0, 17.0) + dice.normal(0.1) : 0;

        const double wear = wears ? std::max(0.0, (double(i) / count - 0.8) / 0.2) : 0;
        const double heat = (0.011 * power + 1.1 * rotor) * (1 + 0.3 * wear);
        bearing += 0.14 * (24 + 0.45 * outdoor + heat - bearing);
        oil += -0.05 * oil + dice.normal(0.1 + 0.00008 * power);
        const double progress = double(i) / count;
        if ((progress > 0.31 && progress < 0.316) || (progress > 0.62 && progress < 0.635))
            continue;
        const auto measured = [](double value) { return std::round(100 * value) / 100; };
        turbine.history.append(simulationStart + step * i,
                               std::array{measured(bearing + oil + dice.normal(0.2)),
                                          measured(wind), measured(outdoor), measured(power),
                                          measured(rotor)});
    }
    if (!wears)
        turbine.faults.clear();
    return turbine;
}

} // namespace lg
