#include "core/detectors/signature.h"

#include "core/detectors/classic/clusters.h"
#include "core/detectors/classic/scaling.h"

namespace lg {

Column signatureOf(const Series& curve, const Explanation& explanation)
{
    constexpr int parts = 8;
    // What lies within a standard deviation is noise, and what lies far out must not drown the
    // rest.
    const auto beyondNoise = [](double z) {
        return std::copysign(std::asinh(std::fmax(0, std::abs(z) - 1)), z);
    };
    Column signature{2 * beyondNoise(explanation.durationDeviation)};
    for (std::size_t s = 0; s < curve.values.size(); ++s) {
        const Column deviations = columnOf(allRows(curve.size()), [&](std::size_t row) {
            return std::clamp(explanation.bands[s].deviation(row, curve.values[s][row]), -1e6, 1e6);
        });
        for (int part = 0; part < parts; ++part) {
            const auto values = partOf(deviations, part, parts);
            const double level = mean(values);
            signature.push_back(beyondNoise(level));
            signature.push_back(
                beyondNoise(std::fmax(0, standardDeviation(values) - std::abs(level) / 2)));
        }
    }
    return signature;
}

std::vector<Rows> groupsOfAlike(const std::vector<Column>& signatures)
{
    Matrix directions = matrixOf(signatures);
    for (auto row : directions.rowwise())
        row.normalize();
    const Matrix cosines = directions * directions.transpose();
    Clusters groups = averageLinkage(cosines, 0.6);
    for (Rows& group : groups) {
        group = pick(group, descendingOrder(columnOf(group, [&](std::size_t member) {
                         return cosines.row(member)(group).sum();
                     })));
    }
    return groups;
}

} // namespace lg
