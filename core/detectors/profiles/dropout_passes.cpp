#include "core/detectors/profiles/dropout_passes.h"

namespace lg {

DropoutPasses::DropoutPasses(const Network& network, const std::vector<Network::Masks>& masks)
{
    for (const Network::Masks& pass : masks)
        m_passes.push_back(network.folded(pass));
}

DropoutPasses::Moments DropoutPasses::run(const Matrix& curve) const
{
    const Matrix first = m_passes.front().layers.front().slide(curve);
    Moments moments;
    float count = 0;
    for (const Network& pass : m_passes) {
        Matrix values = pass.layers[1].slide(first);
        for (std::size_t i = 2; i < pass.layers.size(); ++i)
            values = pass.layers[i].slide(values);
        if (++count == 1)
            moments = {values, Matrix::Zero(values.rows(), values.cols())};
        // Welford's update.
        const Matrix change = values - moments.mean;
        moments.mean += change / count;
        moments.variance += change.cwiseProduct(values - moments.mean);
    }
    moments.variance /= count - 1;
    return moments;
}

} // namespace lg
