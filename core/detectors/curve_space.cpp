#include "core/detectors/curve_space.h"

#include "core/detectors/classic/scaling.h"
#include "core/detectors/profiles/curve_features.h"
#include "core/detectors/profiles/curve_scale.h"

namespace lg {

struct CurveSpace::Points
{
    Signals signals;
    CurveScale scale;
    Scaling scaling;
    Matrix rows;

    Series filled(const Series& curve) const
    {
        Series whole(signals);
        whole.append(curve);
        for (Column& values : whole.values) {
            if (!fillMissing(values))
                std::ranges::fill(values, 0);
        }
        return whole;
    }

    Column distancesFrom(const RowVector& point) const
    {
        const Eigen::VectorXf distances = (rows.rowwise() - point).rowwise().norm();
        return {distances.begin(), distances.end()};
    }
};

CurveSpace::CurveSpace(const std::vector<Series>& curves, const Signals& signals)
{
    const auto points = std::make_shared<Points>(Points{signals});
    std::vector<Series> whole(curves.size());
    std::ranges::transform(curves, whole.begin(),
                           [&](const Series& curve) { return points->filled(curve); });
    points->scale = CurveScale(whole, "auto");
    std::vector<Column> features(curves.size());
    parallelFor(curves.size(),
                [&](std::size_t i) { features[i] = allFeatures(points->scale.apply(whole[i])); });
    points->scaling = Scaling(matrixOf(features), Scaling::Kind::Robust);
    points->rows = points->scaling.apply(matrixOf(features));
    m_points = points;
}

Column CurveSpace::distancesFrom(std::size_t curve) const
{
    return m_points->distancesFrom(m_points->rows.row(curve));
}

Column CurveSpace::distancesFrom(const Series& curve) const
{
    return m_points->distancesFrom(m_points->scaling.apply(
        matrixOf({allFeatures(m_points->scale.apply(m_points->filled(curve)))})));
}

} // namespace lg
