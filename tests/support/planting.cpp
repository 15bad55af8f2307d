#include "tests/support/planting.h"

#include <numbers>

namespace lg {

bool Planted::isNamedBy(const UnitView& view) const
{
    const auto marked = view.reason.stretches.find(view.reason.signal);
    return view.curve.signals[view.reason.signal].name == signal &&
           marked != view.reason.stretches.end() && marked->second.overlaps(stretch) &&
           marked->second.length() <= 3 * stretch.length() + 2 * curve.typicalStep();
}

Planted plantFault(const UnitView& good, std::size_t kind, Rng& random)
{
    const std::size_t signal = random() % good.explanation.bands.size();
    const std::size_t rows =
        std::max<std::size_t>(2, good.curve.size() * (8 + random() % 13) / 100);
    const std::size_t first = random() % (good.curve.size() - rows);
    const Band& band = good.explanation.bands[signal];
    const double deviation = mean(columnOf(allRows(rows), [&](std::size_t i) {
        return (band.upper[first + i] - band.lower[first + i]) / (2 * z95);
    }));
    const double side = random() % 2 == 0 ? 1 : -1;
    const double size = side * deviation * double(4 + random() % 7);

    Planted planted{good.curve,
                    good.curve.signals[signal].name,
                    {good.curve.time[first], good.curve.time[first + rows - 1]}};
    std::normal_distribution noise(0.0, 0.67);
    for (std::size_t i = 0; i < rows; ++i) {
        const double along = (double(i) + 0.5) / double(rows);
        const std::array shapes{1.0, std::sin(std::numbers::pi * along), noise(random), along};
        planted.curve.values[signal][first + i] += size * shapes[kind % shapes.size()];
    }
    return planted;
}

} // namespace lg
