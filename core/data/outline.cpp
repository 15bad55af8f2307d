#include "core/data/outline.h"

namespace lg {

Outline outlineOf(const Column& time, const Column& values, double step)
{
    constexpr std::size_t bucketRows = 128;
    Outline outline;
    std::size_t taken = bucketRows;
    for (std::size_t row = 0; row < time.size(); ++row) {
        const double value = values[row];
        if (std::isnan(value))
            continue;
        if (taken == bucketRows || time[row] - time[row - 1] > gapAfter(step)) {
            outline.push_back({{time[row], time[row]}, {value, value}});
            taken = 0;
        }
        Bucket& bucket = outline.back();
        bucket.time.to = time[row];
        bucket.values = {std::min(bucket.values.from, value), std::max(bucket.values.to, value)};
        ++taken;
    }
    return outline;
}

} // namespace lg
