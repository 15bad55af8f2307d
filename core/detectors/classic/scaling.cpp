#include "core/detectors/classic/scaling.h"

#include "core/detectors/histories/segments.h"

namespace lg {

Scaling::Scaling(const Matrix& rows, Kind kind) : m_kind(kind)
{
    for (const auto& column : rows.colwise()) {
        const Column values = sortedPresent(Column(column.begin(), column.end()));
        const double spread = spreadOf(values);
        double centre = mean(values);
        double below = spread;
        double above = spread;
        if (kind == Kind::MinMax) {
            centre = values.front();
            below = above = positiveOr(values.back() - values.front(), spread);
        } else if (kind != Kind::Standard) {
            centre = quantileOfSorted(values, 0.5);
            below = centre - quantileOfSorted(values, 0.15);
            above = quantileOfSorted(values, 0.85) - centre;
            if (kind == Kind::Robust)
                below = above = (below + above) / 2;
        }
        m_centre.push_back(centre);
        m_below.push_back(std::max(below, 0.1 * spread));
        m_above.push_back(std::max(above, 0.1 * spread));
    }
}

void Scaling::widenTo(const Column& least)
{
    for (std::size_t i = 0; i < least.size(); ++i) {
        m_below[i] = std::max(m_below[i], least[i]);
        m_above[i] = std::max(m_above[i], least[i]);
    }
}

Matrix Scaling::apply(Matrix rows) const
{
    const bool robust = m_kind == Kind::Robust || m_kind == Kind::RobustSided;
    for (auto row : rows.rowwise()) {
        for (Eigen::Index i = 0; i < row.size(); ++i) {
            const double offset = row[i] - m_centre[i];
            const auto scaled =
                float(std::clamp(offset / (offset > 0 ? m_above[i] : m_below[i]), -1e6, 1e6));
            row[i] = robust ? std::asinh(scaled) : scaled;
        }
    }
    return rows;
}

Matrix matrixOf(const std::vector<Column>& rows)
{
    Matrix matrix(rows.size(), rows.empty() ? 0 : rows.front().size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        std::ranges::transform(rows[row], matrix.row(row).data(),
                               [](double v) { return float(std::clamp(v, -1e30, 1e30)); });
    return matrix;
}

std::array<double, 6> windowStatistics(std::span<const double> values)
{
    Column sorted = sortedPresent(values);
    const double middle = quantileOfSorted(sorted, 0.5);
    const double average = mean(sorted);
    std::array statistics{sorted.front(), sorted.back(), average, middle, 0.0, 0.0};
    for (double& value : sorted) {
        statistics[4] += square(value - average) / double(sorted.size());
        value = std::abs(value - middle);
    }
    std::ranges::sort(sorted);
    statistics[4] = std::sqrt(statistics[4]);
    statistics[5] = quantileOfSorted(sorted, 0.5);
    return statistics;
}

} // namespace lg
