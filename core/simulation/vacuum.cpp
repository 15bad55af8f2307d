#include "core/simulation/vacuum.h"

#include "core/simulation/dice.h"

#include <array>

namespace lg {
namespace {

enum class VacuumFault { None, Leak, Moisture, WeakPump, Gauge };

/// Pressures in mbar, times in seconds.
struct Cabinet
{
    double start = 0;
    double pumpTime = 0;   ///< Time constant of the pump-down.
    double ultimate = 0;   ///< What the pump can reach.
    double outgassing = 0; ///< Gas that the walls give off, fading with time.
    double leakRate = 0;   ///< mbar/s
    double valveBurst = 0;

    double pumped(double t) const
    {
        return start * std::exp(-t / pumpTime) + outgassing / (1 + t / 18) + ultimate +
               leakRate * pumpTime;
    }

    double pressure(double t) const
    {
        constexpr double valveOpens = 80;
        constexpr double valveCloses = 88;
        if (t <= valveOpens)
            return pumped(t);
        const double closed = std::max(0.0, t - valveCloses);
        return pumped(valveOpens) + valveBurst * (1 - std::exp(-(t - valveOpens) / 2.5)) +
               0.4 * outgassing * (1 - std::exp(-closed / 22)) + leakRate * closed;
    }
};

Series vacuumCurve(VacuumFault fault, Dice& dice)
{
    Cabinet cabinet{120 * dice.scatter(0.08), 6.5 * dice.scatter(0.03), 0.04 * dice.scatter(0.08),
                    0.3 * dice.scatter(0.08), 2e-4 * dice.scatter(0.3), 0.05 * dice.scatter(0.1)};
    // Squared, so that subtle faults are the commonest.
    const double severity = 0.06 + square(dice.uniform());
    if (fault == VacuumFault::Leak)
        cabinet.leakRate += 0.014 * severity;
    if (fault == VacuumFault::Moisture)
        cabinet.outgassing *= 1 + 2.5 * severity;
    if (fault == VacuumFault::WeakPump) {
        cabinet.pumpTime *= 1 + 0.8 * severity;
        cabinet.ultimate *= 1 + 1.5 * severity;
    }
    const bool sticks = fault == VacuumFault::Gauge && dice.chance(0.5);
    const bool spikes = fault == VacuumFault::Gauge && !sticks;
    const int sticksFrom = 8 + dice.below(12);
    const double gain = dice.scatter(0.02);

    Series curve(Signals{{"Pressure", "mbar"}});
    const int samples = 68 + dice.below(5);
    double reading = 0;
    for (int i = 0; i < samples; ++i) {
        if (!sticks || i < sticksFrom || i > sticksFrom + 1 + 12 * severity)
            reading = gain * cabinet.pressure(2 * i) * dice.scatter(0.015);
        const double shown =
            reading * (spikes && dice.chance(0.15) ? dice.scatter(0.15 + severity) : 1);
        curve.append(2 * i, std::array{std::round(shown * 1e4) / 1e4});
    }
    return curve;
}

} // namespace

std::vector<SimulatedTest> simulateVacuumTests(std::size_t count, std::uint64_t seed)
{
    static constexpr std::array names{"", "leak", "moisture", "weak pump", "gauge"};
    using enum VacuumFault;
    static constexpr std::array mix{Leak, Moisture, WeakPump, Leak, Gauge, Leak, Moisture};
    Dice dice(seed);
    std::vector<VacuumFault> faults(count, None);
    std::size_t placed = 0;
    for (const std::size_t row : sampleRows(count, count * 15 / 100, dice.generator()))
        faults[row] = mix[placed++ % mix.size()];

    std::vector<SimulatedTest> tests;
    for (std::size_t i = 0; i < count; ++i) {
        tests.push_back(
            {{QString("SIM-%1").arg(i + 1, 5, 10, QChar('0')), vacuumCurve(faults[i], dice),
              i / 50 % 3 == 0 ? "Cooler 320" : "Cooler 280", QString("L%1").arg(i / 250 + 1)},
             names[int(faults[i])]});
    }
    return tests;
}

} // namespace lg
