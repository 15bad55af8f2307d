#pragma once

#include "core/neural/network.h"

#include <memory>

namespace lg {

/// Finds the nearest of a set of points, one to a row.
class Neighbours
{
public:
    struct Neighbour
    {
        std::size_t row = 0;
        double distance = 0;
    };

    Neighbours() = default;
    explicit Neighbours(Matrix points);

    const Matrix& points() const;
    /// The nearest first; fewer than `count` if there are no more.
    std::vector<Neighbour> nearest(const float* point, std::size_t count) const;
    /// The same without one point at distance 0, so that a training point does not find itself.
    std::vector<Neighbour> nearestOthers(const float* point, std::size_t count) const;

    void serialize(auto& archive)
    {
        Matrix stored = points();
        archive("points", stored);
        if (archive.loading())
            *this = Neighbours(std::move(stored));
    }

private:
    struct Index;
    std::shared_ptr<const Index> m_index;
};

} // namespace lg
