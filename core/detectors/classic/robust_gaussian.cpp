#include "core/detectors/classic/robust_gaussian.h"

#include <Eigen/Cholesky>

namespace lg {
namespace {

Rows nearestShare(const Eigen::VectorXf& distances, double kept)
{
    Rows core = descendingOrder(Column(distances.begin(), distances.end()));
    core.erase(core.begin(), core.begin() + std::ptrdiff_t((1 - kept) * double(core.size())));
    return core;
}

} // namespace

Matrix whitenerOf(const Matrix& centred, float ridge)
{
    const Eigen::MatrixXf identity = Eigen::MatrixXf::Identity(centred.cols(), centred.cols());
    const Eigen::LLT<Eigen::MatrixXf> cholesky(
        productOf(centred.transpose(), centred) / float(centred.rows()) + ridge * identity);
    return cholesky.matrixU().solve(identity);
}

Matrix leadingAxes(const Matrix& centred, int count)
{
    Matrix axes = Matrix::Zero(count, centred.cols());
    Matrix rest = centred;
    for (auto axis : axes.rowwise()) {
        Eigen::Index longest = 0;
        rest.rowwise().squaredNorm().maxCoeff(&longest);
        axis = rest.row(longest);
        for (int step = 0; step < 20; ++step)
            axis = ((rest * axis.transpose()).transpose() * rest).normalized();
        rest -= (rest * axis.transpose()) * axis;
    }
    return axes;
}

RobustGaussian::RobustGaussian(const Matrix& core, float ridge)
    : m_centre(core.colwise().mean()), m_whitener(whitenerOf(core.rowwise() - m_centre, ridge))
{}

Rows RobustGaussian::tightestOf(const Matrix& rows, double kept, float ridge)
{
    // The rows nearest the median, and those at either end of each leading axis.
    std::vector<Eigen::VectorXf> starts{rows.rowwise().squaredNorm()};
    const Matrix axes = leadingAxes(rows.rowwise() - rows.colwise().mean(), 2);
    for (const auto& axis : axes.rowwise()) {
        starts.emplace_back(rows * axis.transpose());
        starts.emplace_back(-rows * axis.transpose());
    }
    Rows best;
    double smallest = infinity;
    for (Eigen::VectorXf& distances : starts) {
        double logVolume = 0;
        for (int step = 0; step < 2; ++step) {
            const Rows core = nearestShare(distances, kept);
            const RobustGaussian fit(rows(core, Eigen::all), ridge);
            logVolume = -fit.m_whitener.diagonal().array().log().sum();
            distances =
                productOf(rows.rowwise() - fit.m_centre, fit.m_whitener).rowwise().squaredNorm();
            // Sherman and Morrison: what the distance would be had the row not been in the fit.
            for (const std::size_t row : core)
                distances[row] /= std::max(0.05F, 1 - distances[row] / float(core.size()));
        }
        if (best.empty() || logVolume < smallest) {
            smallest = logVolume;
            best = nearestShare(distances, kept);
        }
    }
    return best;
}

} // namespace lg
