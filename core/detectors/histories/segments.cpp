#include "core/detectors/histories/segments.h"

#include <cmath>

namespace lg {

Segments::Segments(const Column& time, std::span<const Column> signals, double step)
{
    for (std::size_t row = 0; row < time.size(); ++row) {
        if (std::ranges::any_of(signals, [row](const Column& c) { return std::isnan(c[row]); }))
            continue;
        const bool joined = !rows.empty() && time[row] - time[rows.back()] <= gapAfter(step);
        age.push_back(joined ? age.back() + 1 : 0);
        rows.push_back(row);
    }
}

Rows Segments::windowStarts(std::size_t length) const
{
    return rowsWhere(size(), [&](std::size_t i) {
        return i + length <= size() && age[i + length - 1] + 1 >= length;
    });
}

double spreadOf(const Column& values)
{
    const double spread = standardDeviation(values);
    const double level = std::abs(mean(values));
    return spread > 1e-9 * level && spread > 0 ? spread : positiveOr(1e-3 * level, 1e-3);
}

} // namespace lg
