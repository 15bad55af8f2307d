#include "core/detectors/classic/robust_gaussian.h"

#include "core/detectors/classic/outlier_method.h"

#include <Eigen/Cholesky>

namespace lg {
namespace {

Column logarithmsOf(const Column& distances)
{
    return columnOf(distances, [](double distance) { return std::log(distance + 1e-6); });
}

} // namespace

Matrix whitenerOf(const Matrix& centred, float ridge, double* logDeterminant)
{
    const Eigen::MatrixXf identity = Eigen::MatrixXf::Identity(centred.cols(), centred.cols());
    const Eigen::LLT<Eigen::MatrixXf> cholesky(
        centred.transpose() * centred / float(centred.rows()) + ridge * identity);
    if (logDeterminant)
        *logDeterminant = 2 * cholesky.matrixLLT().diagonal().array().log().sum();
    return cholesky.matrixU().solve(identity);
}

Column RobustGaussian::squaredDistances(const Matrix& scaled) const
{
    const Eigen::VectorXf squares =
        ((scaled.rowwise() - m_centre) * m_whitener).rowwise().squaredNorm();
    return {squares.begin(), squares.end()};
}

double RobustGaussian::fitCore(const Matrix& scaled, const Rows& core, Column& distances)
{
    const Matrix rows = scaled(core, Eigen::all);
    double logDeterminant = 0;
    m_centre = rows.colwise().mean();
    m_whitener = whitenerOf(rows.rowwise() - m_centre, 0.1F, &logDeterminant);
    distances = squaredDistances(scaled);
    // Sherman and Morrison: what the distance would be had the row not been in the fit.
    for (const std::size_t row : core)
        distances[row] /= std::max(0.05, 1 - distances[row] / double(core.size()));
    return logDeterminant;
}

Column RobustGaussian::fit(const Matrix& rows, Scaling::Kind scaling)
{
    m_scaling = Scaling(rows, scaling);
    const Matrix scaled = m_scaling.apply(rows);
    PrincipalAxes principal(scaled);
    principal.keep(4);
    const Matrix along = principal.project(scaled);
    // The rows nearest the median, and those at either end of each leading axis.
    const Eigen::VectorXf norms = scaled.rowwise().squaredNorm();
    std::vector<Column> distances{{norms.begin(), norms.end()}};
    for (const auto& axis : along.colwise()) {
        distances.emplace_back(axis.begin(), axis.end());
        distances.push_back(columnOf(distances.back(), std::negate()));
    }

    std::vector<RobustGaussian> fits(distances.size(), *this);
    Column volumes(fits.size());
    parallelFor(fits.size(), [&](std::size_t start) {
        for (int step = 0; step < 4; ++step) {
            Rows core = descendingOrder(distances[start]);
            core.erase(core.begin(), core.begin() + std::ptrdiff_t(0.4 * double(core.size())));
            volumes[start] = fits[start].fitCore(scaled, core, distances[start]);
        }
    });
    const auto tightest = std::ranges::min_element(volumes) - volumes.begin();
    *this = fits[tightest];
    return logarithmsOf(distances[tightest]);
}

Column RobustGaussian::score(const Matrix& rows) const
{
    return logarithmsOf(squaredDistances(m_scaling.apply(rows)));
}

} // namespace lg
