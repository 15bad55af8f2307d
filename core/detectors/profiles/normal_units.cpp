#include "core/detectors/profiles/normal_units.h"

#include "core/data/progress.h"
#include "core/detectors/classic/clusters.h"
#include "core/detectors/profiles/curve_features.h"

namespace lg {
namespace {

constexpr std::size_t normalFolds = 5;

} // namespace

void NormalUnits::Fit::learn(const Matrix& features, const Column& resolutions, std::uint64_t seed)
{
    scaling = Scaling(features, Scaling::Kind::Robust);
    scaling.widenTo(columnOf(allRows(features.cols()), [&](std::size_t i) {
        const Column values(features.col(i).begin(), features.col(i).end());
        return std::fmax(resolutions[i], 0.2 * standardDeviation(values));
    }));
    const Matrix departures = scaling.apply(features);
    constexpr float ridge = 0.3F;
    Rng random(seed);
    columns = sampleRows(features.cols(), 240, random);
    const Matrix chosen = departures(Eigen::all, columns);
    const Rows core = RobustGaussian::tightestOf(chosen, 0.7, ridge);
    gaussian = RobustGaussian(chosen(core, Eigen::all), ridge);
    neighbours = departures(sampleRows(features.rows(), 150, random), Eigen::all);

    const Matrix inner = departures(core, Eigen::all);
    centre = inner.colwise().mean();
    axis = leadingAxes(inner.rowwise() - centre, 1);
}

NormalUnits::Measures NormalUnits::Fit::measuresOf(const RowVector& departures) const
{
    Column distances = distancesTo(neighbours, departures);
    const auto fifth = distances.begin() + std::ssize(distances) / 5;
    std::ranges::nth_element(distances, fifth);

    RowVector squares = departures.cwiseAbs2();
    double worstSignal = 0;
    for (std::size_t s = 0; s < signals; ++s)
        worstSignal = std::fmax(worstSignal,
                                squares.segment(s * windowFeatureCount, windowFeatureCount).mean());
    const Eigen::Index few = std::max<Eigen::Index>(5, squares.size() / 20);
    std::nth_element(squares.begin(), squares.begin() + few, squares.end(), std::greater());

    const RowVector offset = departures - centre;
    Measures measures{gaussian.squaredDistance(departures(columns)), *fifth, worstSignal,
                      squares.head(few).mean(), (offset - offset.dot(axis) * axis).squaredNorm()};
    for (double& measure : measures)
        measure = std::log(measure + 1e-6);
    return measures;
}

void NormalUnits::Fit::serialize(Archive& archive)
{
    archive("signals", signals)("scaling", scaling)("columns", columns)("gaussian", gaussian)(
        "neighbours", neighbours)("centre", centre)("axis", axis);
}

Column NormalUnits::fit(const Matrix& features, const Column& resolutions, std::size_t signals,
                        Rng& random)
{
    const auto count = std::size_t(features.rows());
    const auto foldOf = [](std::size_t row) { return row % normalFolds; };
    std::vector<Measures> heldOut(count);
    // The last fit leaves nothing out.
    parallelFor(normalFolds + 1, [&, seed = random()](std::size_t fold) {
        Fit fit{signals};
        fit.learn(features(rowsWhere(count, [&](std::size_t row) { return foldOf(row) != fold; }),
                           Eigen::all),
                  resolutions, seed);
        for (const std::size_t row :
             rowsWhere(count, [&](std::size_t other) { return foldOf(other) == fold; }))
            heldOut[row] = fit.measuresOf(fit.scaling.apply(features.row(row)));
        if (fold == normalFolds)
            m_fit = std::move(fit);
    });
    for (std::size_t m = 0; m < measureCount; ++m)
        m_scales.emplace_back(columnOf(heldOut, [m](const Measures& all) { return all[m]; }));
    return columnOf(heldOut, [this](const Measures& all) { return combined(all); });
}

double NormalUnits::combined(const Measures& measures) const
{
    double sum = 0;
    for (std::size_t m = 0; m < measureCount; ++m) {
        const double z = m_scales[m](measures[m]);
        sum += square(square(z > 30 ? z : std::log1p(std::exp(z))));
    }
    return std::pow(sum, 0.25);
}

} // namespace lg
