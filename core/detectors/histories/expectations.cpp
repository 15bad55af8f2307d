#include "core/detectors/histories/expectations.h"

#include "core/detectors/classic/clusters.h"

#include <Eigen/Cholesky>

namespace lg {
namespace {

Matrix inverseOf(const Eigen::MatrixXd& positive)
{
    return positive.ldlt()
        .solve(Eigen::MatrixXd::Identity(positive.rows(), positive.cols()))
        .cast<float>();
}

Rows missingIn(const Matrix& samples, Eigen::Index row)
{
    if (!samples.row(row).hasNaN())
        return {};
    return rowsWhere(samples.cols(), [&](std::size_t s) { return std::isnan(samples(row, s)); });
}

bool recurs(const Rows& cluster, std::size_t rows)
{
    std::size_t visits = 1;
    for (std::size_t i = 1; i < cluster.size(); ++i)
        visits += cluster[i] - cluster[i - 1] > 3 ? 1 : 0;
    return cluster.size() >= 20 && visits >= 3 && 2 * (cluster.back() - cluster.front()) >= rows;
}

} // namespace

Relations::Relations(const Matrix& samples) : m_centre(samples.colwise().mean())
{
    const Eigen::MatrixXd centred = (samples.rowwise() - m_centre).cast<double>();
    const auto rows = double(samples.rows());
    Eigen::MatrixXd covariance = centred.transpose() * centred / rows;
    covariance.diagonal().array() += std::max(0.01, square(double(samples.cols()) / rows) / 4);
    m_precision = inverseOf(covariance);
}

Matrix Relations::residualsOf(const Matrix& samples, const Column& usual) const
{
    const Matrix centred = samples.rowwise() - m_centre;
    Matrix pulls = productOf(centred.array().isNaN().select(0, centred), m_precision);
    const RowVector own = m_precision.diagonal().transpose();
    // With the signals M missing, the others' precision is P - P(:,M) P(M,M)^-1 P(M,:).
    Rows absent;
    Matrix standIn;
    RowVector factors = own.cwiseInverse();
    for (Eigen::Index row = 0; row < samples.rows(); ++row) {
        if (Rows now = missingIn(samples, row); now != absent) {
            absent = std::move(now);
            factors = own.cwiseInverse();
            if (!absent.empty() && std::ssize(absent) < samples.cols()) {
                const Matrix theirs = m_precision(absent, Eigen::all);
                standIn = productOf(inverseOf(m_precision(absent, absent).cast<double>()), theirs);
                for (Eigen::Index s = 0; s < own.size(); ++s) {
                    const double left = own[s] - sumOf(theirs.col(s).cwiseProduct(standIn.col(s)));
                    const double added = std::fmax(0, 1 / left - 1 / own[s]);
                    factors[s] = float(usual[s] / std::sqrt(square(usual[s]) + added) / left);
                }
            }
        }
        if (!absent.empty() && std::ssize(absent) < samples.cols())
            pulls.row(row) -= productOf(pulls(row, absent), standIn);
        pulls.row(row).array() *= factors.array();
        pulls(row, absent).setConstant(float(missing));
    }
    return pulls;
}

OperatingStates::OperatingStates(const Matrix& samples, Rng& random)
{
    constexpr std::size_t mostStates = 8;
    Clusters best;
    double clearest = 0.5;
    for (std::size_t count = 2; count <= mostStates; ++count) {
        Clusters found = joinedWithoutGap(samples, kMeans(samples, count, random));
        for (Rows& cluster : found)
            std::ranges::sort(cluster);
        const bool allRecur = std::ranges::all_of(
            found, [&](const Rows& cluster) { return recurs(cluster, samples.rows()); });
        if (const double silhouette = allRecur ? silhouetteOf(samples, found) : missing;
            silhouette > clearest) {
            clearest = silhouette;
            best = std::move(found);
        }
    }
    m_centres.resize(std::ssize(best), samples.cols());
    m_spreads.resizeLike(m_centres);
    for (std::size_t state = 0; state < best.size(); ++state) {
        const Matrix members = samples(best[state], Eigen::all);
        m_centres.row(state) = members.colwise().mean();
        m_spreads.row(state) = (members.rowwise() - m_centres.row(state))
                                   .cwiseAbs2()
                                   .colwise()
                                   .mean()
                                   .cwiseSqrt()
                                   .cwiseMax(0.01F);
    }
}

Rows OperatingStates::statesOf(const Matrix& samples) const
{
    Rows states(count() > 0 ? samples.rows() : 0);
    Column distances(count());
    for (std::size_t row = 0; row < states.size(); ++row) {
        for (std::size_t state = 0; state < count(); ++state) {
            distances[state] = 0;
            // Capped, so that one faulty signal does not choose the state.
            for (Eigen::Index s = 0; s < samples.cols(); ++s)
                distances[state] += std::fmin(4, square(samples(row, s) - m_centres(state, s)));
        }
        states[row] = std::ranges::min_element(distances) - distances.begin();
    }
    return states;
}

} // namespace lg
