#include "core/detectors/classic/neighbours.h"

#include <nanoflann.hpp>

namespace lg {

struct Neighbours::Index
{
    /// Trees stop paying in many dimensions, where a plain scan is faster.
    static constexpr Eigen::Index mostTreeDimensions = 16;
    using Tree = nanoflann::KDTreeEigenMatrixAdaptor<Matrix>;

    explicit Index(Matrix rows) : points(std::move(rows))
    {
        if (points.size() > 0 && points.cols() <= mostTreeDimensions)
            tree = std::make_unique<Tree>(points.cols(), std::cref(points));
    }

    std::vector<Neighbour> scan(const float* point) const
    {
        const Eigen::Map<const RowVector> query(point, points.cols());
        std::vector<Neighbour> all(points.rows());
        for (std::size_t row = 0; row < all.size(); ++row)
            all[row] = {row, (points.row(row) - query).norm()};
        return all;
    }

    Matrix points;
    std::unique_ptr<Tree> tree;
};

Neighbours::Neighbours(Matrix points) : m_index(std::make_shared<Index>(std::move(points))) {}

const Matrix& Neighbours::points() const
{
    static const Matrix none;
    return m_index ? m_index->points : none;
}

std::vector<Neighbours::Neighbour> Neighbours::nearest(const float* point, std::size_t count) const
{
    count = std::min<std::size_t>(count, points().rows());
    if (count == 0)
        return {};
    if (!m_index->tree) {
        std::vector<Neighbour> all = m_index->scan(point);
        std::ranges::partial_sort(all, all.begin() + count, {},
                                  [](const Neighbour& n) { return std::pair(n.distance, n.row); });
        all.resize(count);
        return all;
    }
    std::vector<Eigen::Index> rows(count);
    std::vector<float> squares(count);
    m_index->tree->query(point, count, rows.data(), squares.data());
    std::vector<Neighbour> found(count);
    for (std::size_t i = 0; i < count; ++i)
        found[i] = {std::size_t(rows[i]), std::sqrt(squares[i])};
    return found;
}

std::vector<Neighbours::Neighbour> Neighbours::nearestOthers(const float* point,
                                                             std::size_t count) const
{
    std::vector<Neighbour> found = nearest(point, count + 1);
    if (found.size() > 1 && found.front().distance == 0)
        found.erase(found.begin());
    found.resize(std::min(count, found.size()));
    return found;
}

} // namespace lg
