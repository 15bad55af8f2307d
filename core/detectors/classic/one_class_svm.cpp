#include "core/detectors/classic/outlier_method.h"

#include <libsvm/svm.h>

namespace lg {
namespace {

class OneClassSvm : public OutlierMethod
{
public:
    OneClassSvm(double nu, double gamma, Kernel kernel) : m_nu(nu), m_gamma(gamma), m_kernel(kernel)
    {}

    void fit(const Matrix& rows, std::uint64_t /*seed*/, const Progress& progress) override
    {
        static const bool silenced = (svm_set_print_string_function([](const char*) {}), true);
        Q_UNUSED(silenced)
        progress.report(0);
        if (m_gamma == 0)
            m_gamma = 1 / (double(rows.cols()) *
                           positiveOr((rows.array() - rows.mean()).square().mean(), 1));

        std::vector<svm_node> nodes;
        std::vector<svm_node*> starts;
        nodes.reserve(rows.size() + rows.rows());
        for (const auto& row : rows.rowwise()) {
            starts.push_back(nodes.data() + nodes.size());
            for (int column = 0; column < row.size(); ++column)
                nodes.push_back({column + 1, row[column]});
            nodes.push_back({-1, 0});
        }
        Column ones(rows.rows(), 1);
        const svm_problem problem{int(rows.rows()), ones.data(), starts.data()};
        svm_parameter parameter{};
        parameter.svm_type = ONE_CLASS;
        parameter.kernel_type = m_kernel == Kernel::Rbf      ? RBF
                                : m_kernel == Kernel::Linear ? LINEAR
                                                             : POLY;
        parameter.degree = 3;
        parameter.gamma = m_gamma;
        parameter.nu = m_nu;
        parameter.eps = 1e-3;
        parameter.cache_size = 100;
        parameter.shrinking = 1;
        const auto release = [](svm_model* fitted) { svm_free_and_destroy_model(&fitted); };
        const std::unique_ptr<svm_model, decltype(release)> model(svm_train(&problem, &parameter),
                                                                  release);

        m_vectors.resize(model->l, rows.cols());
        for (int i = 0; i < model->l; ++i)
            m_vectors.row(i) = rows.row(model->sv_indices[i] - 1);
        m_weights.assign(model->sv_coef[0], model->sv_coef[0] + model->l);
        m_offset = model->rho[0];
    }

    Column score(const Matrix& rows) const override
    {
        return columnOf(allRows(rows.rows()),
                        [&](std::size_t row) { return scoreOf(rows.row(row)); });
    }

    void serialize(Archive& archive) override
    {
        archive("gamma", m_gamma)("kernel", m_kernel)("vectors", m_vectors)("weights", m_weights)(
            "offset", m_offset);
    }

private:
    double scoreOf(const RowVector& row) const
    {
        const Eigen::Map<const Eigen::ArrayXd> weights(m_weights.data(), m_vectors.rows());
        if (m_kernel != Kernel::Rbf) {
            const Eigen::ArrayXd products = (m_vectors * row.transpose()).cast<double>();
            return m_offset - (m_kernel == Kernel::Linear
                                   ? (weights * products).sum()
                                   : (weights * (m_gamma * products).cube()).sum());
        }
        // In logarithms: far from the data every kernel rounds to 0, and the scores would tie.
        const Eigen::ArrayXd exponents =
            -m_gamma * (m_vectors.rowwise() - row).rowwise().squaredNorm().cast<double>();
        const double largest = exponents.maxCoeff();
        return std::log(m_offset) - largest -
               std::log((weights * (exponents - largest).exp()).sum());
    }

    double m_nu;
    double m_gamma;
    Kernel m_kernel;
    Matrix m_vectors;
    Column m_weights;
    double m_offset = 1;
};

} // namespace

Method makeOneClassSvm(double nu, double gamma, Kernel kernel)
{
    return std::make_unique<OneClassSvm>(nu, gamma, kernel);
}

} // namespace lg
