#include "core/detectors/classic/forest.h"

#include "core/detectors/classic/forest_walk.h"
#include "core/detectors/classic/outlier_method.h"

#include <numbers>

namespace lg {
namespace {

/// The mean depth at which a random tree isolates one of `count` rows.
double expectedDepth(std::size_t count)
{
    const auto n = double(count);
    return count < 3 ? std::max(0.0, n - 1)
                     : 2 * (std::log(n - 1) + std::numbers::egamma) - 2 * (n - 1) / n;
}

class IsolationForest : public OutlierMethod
{
public:
    explicit IsolationForest(int trees) : m_trees(trees) {}

    void fit(const Matrix& rows, std::uint64_t seed, const Progress& progress) override
    {
        Rng random(seed);
        const std::size_t size = std::min<std::size_t>(256, rows.rows());
        const double deepest = std::ceil(std::log2(size));
        m_usualDepth = positiveOr(expectedDepth(size), 1);
        for (int tree = 0; tree < m_trees; ++tree) {
            progress.report(double(tree) / m_trees);
            m_forest.addTree(
                rows, sampleRows(rows.rows(), size, random),
                [&](std::span<const std::size_t> node, int depth) {
                    return depth < deepest ? Forest::randomSplit(rows, node, random) : std::nullopt;
                },
                [](std::span<const std::size_t> node, int depth) {
                    return depth + expectedDepth(node.size());
                });
        }
    }

    Column score(const Matrix& rows) const override
    {
        return columnOf(allRows(rows.rows()), [&](std::size_t row) {
            return std::exp2(-m_forest.meanLeaf(rows.row(row).data()) / m_usualDepth);
        });
    }

    void serialize(Archive& archive) override
    {
        archive("forest", m_forest)("usualDepth", m_usualDepth);
    }

private:
    int m_trees;
    Forest m_forest;
    double m_usualDepth = 1;
};

} // namespace

void Forest::addTree(const Matrix& table, Rows rows, const Splitter& split, const LeafValue& leaf)
{
    struct Open
    {
        std::span<std::size_t> rows;
        int depth = 0;
        int parent = -1; ///< Of which this is the right child.
    };
    m_roots.push_back(int(m_columns.size()));
    for (std::vector<Open> open{{rows}}; !open.empty();) {
        const Open node = open.back();
        open.pop_back();
        const int index = int(m_columns.size());
        if (node.parent >= 0)
            m_rights[node.parent] = index;
        const std::optional<Split> cut = split(node.rows, node.depth);
        m_columns.push_back(cut ? cut->column : -1);
        m_values.push_back(cut ? cut->value : float(leaf(node.rows, node.depth)));
        m_rights.push_back(0);
        if (cut) {
            const auto middle =
                std::partition(node.rows.begin(), node.rows.end(), [&](std::size_t row) {
                    return table(row, cut->column) <= cut->value;
                });
            open.push_back({{middle, node.rows.end()}, node.depth + 1, index});
            open.push_back({{node.rows.begin(), middle}, node.depth + 1});
        }
    }
}

double Forest::meanLeaf(const float* row) const
{
    const double sum =
        sumOfLeaves({m_roots, m_columns.data(), m_values.data(), m_rights.data()}, row);
    return share(sum, double(m_roots.size()));
}

std::optional<Forest::Split> Forest::randomSplit(const Matrix& table,
                                                 std::span<const std::size_t> rows, Rng& random)
{
    constexpr int attempts = 30;
    for (int attempt = 0; attempt < attempts && rows.size() > 1; ++attempt) {
        const int column = int(random() % table.cols());
        float lowest = table(rows.front(), column);
        float highest = lowest;
        for (const std::size_t row : rows) {
            lowest = std::min(lowest, table(row, column));
            highest = std::max(highest, table(row, column));
        }
        if (const float value =
                std::lerp(lowest, highest, std::generate_canonical<float, 24>(random));
            value < highest)
            return Split{column, value};
    }
    return {};
}

Forest growExtraTrees(const Matrix& table, const Rows& rows, const std::vector<bool>& bad,
                      int trees, Rng& random)
{
    const auto badCount =
        double(std::ranges::count_if(rows, [&](std::size_t row) { return bad[row]; }));
    const double badWeight = positiveOr(share(double(rows.size()) - badCount, badCount), 1);
    const auto badShare = [&](std::span<const std::size_t> node, int /*depth*/) {
        const auto count =
            double(std::ranges::count_if(node, [&](std::size_t row) { return bad[row]; }));
        return count * badWeight / (count * badWeight + double(node.size()) - count);
    };
    const auto bestSplit = [&](std::span<const std::size_t> node, int depth) {
        std::optional<Forest::Split> best;
        const double purity = badShare(node, depth);
        double lowestGini = infinity;
        for (int candidate = 0; purity > 0 && purity < 1 && candidate * candidate < table.cols();
             ++candidate) {
            const auto cut = Forest::randomSplit(table, node, random);
            if (!cut)
                break;
            std::array<std::array<double, 2>, 2> weights{};
            for (const std::size_t row : node)
                weights[table(row, cut->column) <= cut->value ? 0 : 1][bad[row] ? 1 : 0] +=
                    bad[row] ? badWeight : 1;
            double gini = 0;
            for (const auto& side : weights)
                gini += side[0] * side[1] / (side[0] + side[1]);
            if (gini < lowestGini) {
                lowestGini = gini;
                best = cut;
            }
        }
        return best;
    };
    Forest forest;
    for (int tree = 0; tree < trees && !rows.empty(); ++tree)
        forest.addTree(table, rows, bestSplit, badShare);
    return forest;
}

Forest growRegressionTrees(const Matrix& table, const Rows& rows, const Column& targets, int trees,
                           std::size_t fewest, Rng& random)
{
    const auto meanTarget = [&](std::span<const std::size_t> node, int /*depth*/) {
        return mean(columnOf(node, [&](std::size_t row) { return targets[row]; }));
    };
    const auto candidates = std::clamp<Eigen::Index>(2 * table.cols() / 5, 3, 20);
    const auto bestSplit = [&](std::span<const std::size_t> node, int /*depth*/) {
        std::optional<Forest::Split> best;
        double highestGain = 0;
        for (int candidate = 0; candidate < candidates && node.size() >= 2 * fewest; ++candidate) {
            const auto cut = Forest::randomSplit(table, node, random);
            if (!cut)
                break;
            std::array<double, 2> sums{};
            std::array<double, 2> counts{};
            for (const std::size_t row : node) {
                const std::size_t side = table(row, cut->column) <= cut->value ? 0 : 1;
                sums[side] += targets[row];
                ++counts[side];
            }
            const double gain =
                square(sums[0] / counts[0] - sums[1] / counts[1]) * counts[0] * counts[1];
            if (std::ranges::min(counts) >= double(fewest) && gain > highestGain) {
                highestGain = gain;
                best = cut;
            }
        }
        return best;
    };
    Forest forest;
    for (int tree = 0; tree < trees && !rows.empty(); ++tree)
        forest.addTree(table, rows, bestSplit, meanTarget);
    return forest;
}

Method makeIsolationForest(int trees)
{
    return std::make_unique<IsolationForest>(trees);
}

} // namespace lg
