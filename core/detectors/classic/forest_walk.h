#pragma once

#include "core/data/products.h"

#include <span>

namespace lg {

/// A Forest's nodes, as it holds them.
struct ForestNodes
{
    std::span<const int> roots;
    const int* columns = nullptr;
    const float* values = nullptr;
    const int* rights = nullptr;
};

/// Of the leaves that the row reaches, in the order of the trees. Which way a node leads cannot be
/// predicted, so many trees take their steps side by side, with no branch.
double sumOfLeaves(const ForestNodes& forest, const float* row, Vectors vectors = usualVectors());

} // namespace lg
