#include "core/detectors/classic/neighbours.h"
#include "core/detectors/classic/outlier_method.h"

namespace lg {
namespace {

class LocalOutlierFactor : public OutlierMethod
{
public:
    explicit LocalOutlierFactor(int neighbours) : m_count(neighbours) {}

    void fit(const Matrix& rows, std::uint64_t /*seed*/, const Progress& progress) override
    {
        m_index = Neighbours(rows);
        std::vector<Found> found(rows.rows());
        parallelFor(
            found.size(),
            [&](std::size_t row) {
                found[row] = m_index.nearestOthers(rows.row(row).data(), m_count);
            },
            progress);
        m_radii = columnOf(found, [](const Found& near) { return near.back().distance; });
        // Rows that repeat exactly, as those of switches do, would be infinitely dense.
        m_leastReach = std::max(1e-6, 0.01 * mean(m_radii));
        m_densities = columnOf(found, [this](const Found& near) { return densityOf(near); });
    }

    Column score(const Matrix& rows) const override
    {
        return columnOf(allRows(rows.rows()), [&](std::size_t row) {
            const Found near = m_index.nearestOthers(rows.row(row).data(), m_count);
            return mean(columnOf(
                       near,
                       [this](const Neighbours::Neighbour& n) { return m_densities[n.row]; })) /
                   densityOf(near);
        });
    }

    void serialize(Archive& archive) override
    {
        archive("count", m_count)("index", m_index)("radii", m_radii)("densities", m_densities)(
            "leastReach", m_leastReach);
    }

private:
    using Found = std::vector<Neighbours::Neighbour>;

    /// One over the mean reachability distance: to a neighbour, but at least that neighbour's
    /// radius.
    double densityOf(const Found& near) const
    {
        return 1 /
               std::max(m_leastReach, mean(columnOf(near, [this](const Neighbours::Neighbour& n) {
                            return std::max(n.distance, m_radii[n.row]);
                        })));
    }

    int m_count;
    Neighbours m_index;
    Column m_radii;
    Column m_densities;
    double m_leastReach = 0;
};

} // namespace

Method makeLocalOutlierFactor(int neighbours)
{
    return std::make_unique<LocalOutlierFactor>(neighbours);
}

} // namespace lg
