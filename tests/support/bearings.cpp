#include "tests/support/bearings.h"

namespace lg {

Series bearingHistory(const BearingPlan& plan)
{
    Rng random(1);
    std::normal_distribution noise;
    Series history({{"Bearing", "°C"}, {"Outdoor", "°C"}, {"Load", {}}});
    double wander = 0;
    for (int row = 0; row < plan.days * 144; ++row) {
        const double day = row / 144.0;
        const double outdoor =
            (day < plan.winterFrom ? 20 : 8) + 4 * std::sin(row / 23.0) + noise(random);
        const double load = 1 + std::sin(row / 37.0);
        wander = 0.99 * wander + 0.05 * noise(random);
        const double bearing = 30 + outdoor / 2 + 10 * load + wander + 1.5 * noise(random) +
                               plan.wearPerDay * std::max(0.0, day - 60);
        history.append(bearingStart + 600.0 * row, std::array{bearing, outdoor, load});
    }
    return history;
}

TrainRequest bearingRequest()
{
    return {.dataset = "d",
            .model = "m",
            .settings = {{"target", "Bearing"}},
            .periods = {{bearingStart, bearingStart + 60 * 86'400}}};
}

} // namespace lg
