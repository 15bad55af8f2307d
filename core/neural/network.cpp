#include "core/neural/network.h"

#include "core/data/products.h"

namespace lg {
namespace {

Grid<const float> gridOf(const auto& matrix)
{
    return {matrix.data(), std::size_t(matrix.rows()), std::size_t(matrix.cols()),
            std::size_t(matrix.outerStride())};
}

template <typename Windows>
Matrix applyLayer(const Layer& layer, const Windows& windows)
{
    Matrix out(windows.rows(), layer.outputs);
    multiply(gridOf(windows), gridOf(layer.weight),
             {out.data(), std::size_t(out.rows()), std::size_t(out.cols())});
    out.rowwise() += layer.bias;
    switch (layer.activation) {
    case Activation::Linear:
        break;
    case Activation::Relu:
        out = out.cwiseMax(0.F);
        break;
    case Activation::Sigmoid:
        out = 0.5F + 0.5F * (0.5F * out.array()).tanh();
        break;
    case Activation::Tanh:
        out = out.array().tanh();
        break;
    }
    return out;
}

} // namespace

Matrix productOf(const Matrix& left, const Matrix& right)
{
    Matrix product(left.rows(), right.cols());
    multiply(gridOf(left), gridOf(right),
             {product.data(), std::size_t(product.rows()), std::size_t(product.cols())});
    return product;
}

Matrix Layer::slide(const Matrix& input) const
{
    // Rows follow one another in memory, so overlapping windows are a view and need no copy.
    const Eigen::Index places = (input.rows() - kernel) / stride + 1;
    return applyLayer(*this, Eigen::Map<const Matrix, 0, Eigen::OuterStride<>>(
                                 input.data(), places, kernel * input.cols(),
                                 Eigen::OuterStride<>(stride * input.cols())));
}

Matrix Network::run(const Matrix& table, const Rows& starts) const
{
    constexpr std::size_t batch = 256;
    Matrix result(starts.size(), layers.back().outputs);
    for (std::size_t first = 0; first < starts.size(); first += batch) {
        Rows from(starts.begin() + first, starts.begin() + std::min(first + batch, starts.size()));
        Matrix values;
        int rows = length;
        for (const Layer& layer : layers) {
            const Matrix& input = &layer == &layers.front() ? table : values;
            const int places = (rows - layer.kernel) / layer.stride + 1;
            Matrix windows(from.size() * places, layer.weight.rows());
            for (std::size_t i = 0; i < from.size(); ++i) {
                for (int place = 0; place < places; ++place)
                    std::copy_n(input.row(from[i]).data() +
                                    place * layer.stride * (windows.cols() / layer.kernel),
                                windows.cols(), windows.row(i * places + place).data());
                from[i] = i * places;
            }
            values = applyLayer(layer, windows);
            rows = places;
        }
        result.middleRows(first, from.size()) = values;
    }
    return result;
}

Network::Masks Network::drawMasks(Rng& random) const
{
    Masks masks;
    for (const Layer& layer : layers) {
        std::bernoulli_distribution dropped(layer.dropout);
        RowVector& mask = masks.emplace_back(layer.outputs);
        for (float& factor : mask)
            factor = dropped(random) ? 0 : float(1 / (1 - layer.dropout));
    }
    return masks;
}

Network Network::folded(const Masks& masks) const
{
    Network result = *this;
    for (std::size_t i = 1; i < layers.size(); ++i) {
        Matrix& weight = result.layers[i].weight;
        for (Eigen::Index row = 0; row < weight.rows(); ++row)
            weight.row(row) *= masks[i - 1][row % masks[i - 1].size()];
    }
    return result;
}

Network denseNetwork(int inputs, const std::vector<int>& widths, Activation activation,
                     Activation last)
{
    Network network{1, inputs};
    for (const int width : widths)
        network.layers.push_back({.outputs = width, .activation = activation});
    network.layers.back().activation = last;
    return network;
}

} // namespace lg
