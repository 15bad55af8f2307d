#pragma once

#include "core/neural/network.h"

namespace lg {

/// Monte Carlo dropout over every window of a curve at once, for a network whose strides are all 1.
///
/// The masks are fixed and act on whole channels, so each folds into a copy of the weights. No mask
/// precedes the first layer, which therefore runs once; the others slide along the curve as matrix
/// products, sharing the work of overlapping windows.
class DropoutPasses
{
public:
    DropoutPasses() = default;
    DropoutPasses(const Network& network, const std::vector<Network::Masks>& masks);

    /// Over the passes, with a row for each window of the curve.
    struct Moments
    {
        Matrix mean;
        Matrix variance;
    };
    Moments run(const Matrix& curve) const;

private:
    std::vector<Network> m_passes;
};

} // namespace lg
