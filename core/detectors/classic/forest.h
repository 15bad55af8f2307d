#pragma once

#include "core/detectors/archive.h"
#include "core/neural/network.h"

#include <optional>

namespace lg {

/// Binary trees that split at random values, as isolation forests and extra trees do. No Debian
/// library has either of the two.
class Forest
{
public:
    struct Split
    {
        int column = 0;
        float value = 0;
    };
    /// Gets the rows that reach a node and its depth.
    using Splitter = std::function<std::optional<Split>(std::span<const std::size_t>, int)>;
    using LeafValue = std::function<double(std::span<const std::size_t>, int)>;

    void addTree(const Matrix& table, Rows rows, const Splitter& split, const LeafValue& leaf);
    /// The mean over the trees of the leaf that the row reaches; missing with no trees.
    double meanLeaf(const float* row) const;

    /// A value between the lowest and the highest of these rows in a random column that varies.
    static std::optional<Split> randomSplit(const Matrix& table, std::span<const std::size_t> rows,
                                            Rng& random);

    void serialize(Archive& archive)
    {
        archive("roots", m_roots)("columns", m_columns)("values", m_values)("rights", m_rights);
    }

private:
    std::vector<int> m_roots;
    // A node is followed by its left child. A leaf has the column -1.
    std::vector<int> m_columns;
    std::vector<float> m_values;
    std::vector<int> m_rights;
};

/// Extremely randomised trees (Geurts et al. 2006) on `rows`, with both classes weighing the same.
/// Leaves hold the share of bad rows.
Forest growExtraTrees(const Matrix& table, const Rows& rows, const std::vector<bool>& bad,
                      int trees, Rng& random);
/// The same for a number. Leaves hold the mean of at least `fewest` rows.
Forest growRegressionTrees(const Matrix& table, const Rows& rows, const Column& targets, int trees,
                           std::size_t fewest, Rng& random);

} // namespace lg
