#include "core/detectors/classic/outlier_method.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace lg {
namespace {

class Pca : public RebuildingMethod
{
public:
    explicit Pca(double explained) : m_explained(explained) {}

    void fit(const Matrix& rows, std::uint64_t /*seed*/, const Progress& /*progress*/) override
    {
        m_axes = PrincipalAxes(rows);
        Column sums(m_axes.variances.size());
        std::partial_sum(m_axes.variances.begin(), m_axes.variances.end(), sums.begin());
        const std::size_t enough =
            sums.empty()
                ? 0
                : std::ranges::upper_bound(sums, m_explained * sums.back()) - sums.begin() + 1;
        // With every component kept there would be no error left to see.
        m_axes.keep(std::min<std::size_t>(enough, rows.cols() - 1));
    }
    void serialize(Archive& archive) override { archive("axes", m_axes); }

private:
    Matrix rebuilt(const Matrix& rows) const override
    {
        const Matrix along = productOf(rows.rowwise() - m_axes.centre, m_axes.axes);
        return productOf(along, m_axes.axes.transpose()).rowwise() + m_axes.centre;
    }

    double m_explained;
    PrincipalAxes m_axes;
};

} // namespace

PrincipalAxes::PrincipalAxes(const Matrix& rows) : centre(rows.colwise().mean())
{
    // Of the two Gram matrices, the smaller has the same eigenvalues.
    const Eigen::MatrixXd x = (rows.rowwise() - centre).cast<double>();
    const bool tall = x.rows() >= x.cols();
    const Eigen::MatrixXd y = tall ? x : Eigen::MatrixXd(x.transpose());
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(y.transpose() * y);
    const Eigen::VectorXd& values = solver.eigenvalues();
    const Eigen::MatrixXd vectors =
        tall ? solver.eigenvectors() : Eigen::MatrixXd(y * solver.eigenvectors());
    axes.resize(x.cols(), values.size());
    for (Eigen::Index i = values.size() - 1; i >= 0 && values[i] > 1e-9 * values.maxCoeff(); --i) {
        axes.col(Eigen::Index(variances.size())) = vectors.col(i).normalized().cast<float>();
        variances.push_back(values[i] / double(x.rows()));
    }
    keep(variances.size());
}

void PrincipalAxes::keep(std::size_t count)
{
    variances.resize(std::min(count, variances.size()));
    axes = axes.leftCols(Eigen::Index(variances.size())).eval();
}

Method makePca(double explained)
{
    return std::make_unique<Pca>(explained);
}

} // namespace lg
