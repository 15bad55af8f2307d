#pragma once

#include "core/data/statistics.h"

#include <Eigen/Core>
#include <numeric>

namespace lg {

/// Rows are samples or positions in time; columns are features or channels.
using Matrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using RowVector = Eigen::RowVectorXf;

/// Each row of it is the same to the last bit whatever the other rows are, which Eigen's is not.
Matrix productOf(const Matrix& left, const Matrix& right);

/// In order. Eigen's sum of a row rounds by where in memory the row lies.
double sumOf(const auto& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}
double meanOf(const auto& values)
{
    return sumOf(values) / double(values.size());
}

enum class Activation { Linear, Relu, Sigmoid, Tanh };

/// A convolution over time. A dense layer is one whose kernel covers all of its input.
struct Layer
{
    int kernel = 1;
    int stride = 1;
    int outputs = 1;
    Activation activation = Activation::Linear;
    /// The share of this layer's output channels that is dropped.
    double dropout = 0;
    Matrix weight; ///< (kernel × input channels) by outputs.
    RowVector bias;

    /// One row for each place of the kernel along `input`.
    Matrix slide(const Matrix& input) const;

    void serialize(auto& archive)
    {
        archive("kernel", kernel)("stride", stride)("outputs", outputs)("activation", activation)(
            "dropout", dropout)("weight", weight)("bias", bias);
    }
};

/// A feed-forward network over windows of `length` rows of `channels` values. It is plain numbers:
/// LibTorch fits it, and running it needs none of that, so a station that scores never loads
/// LibTorch.
struct Network
{
    int length = 1;
    int channels = 1;
    std::vector<Layer> layers;

    /// One row of outputs for each window of `table` that begins at one of `starts`.
    Matrix run(const Matrix& table, const Rows& starts) const;
    /// For a table that has a whole window in each row.
    Matrix run(const Matrix& table) const { return run(table, allRows(table.rows())); }

    /// For each layer, the factor on each output channel: 0 where dropped, else 1 / (1 - dropout).
    using Masks = std::vector<RowVector>;
    Masks drawMasks(Rng& random) const;
    /// The network that computes what this one does under `masks`: a mask on a layer's channels is
    /// a factor on the next layer's weights.
    Network folded(const Masks& masks) const;

    void serialize(auto& archive)
    {
        archive("length", length)("channels", channels)("layers", layers);
    }
};

/// Dense layers of these widths after an input of `inputs`, all with `activation` but the last.
Network denseNetwork(int inputs, const std::vector<int>& widths, Activation activation,
                     Activation last = Activation::Linear);

} // namespace lg
