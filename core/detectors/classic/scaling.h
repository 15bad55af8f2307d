#pragma once

#include "core/detectors/archive.h"
#include "core/neural/network.h"

#include <array>

namespace lg {

/// Brings columns onto comparable scales, as learnt from training rows.
class Scaling
{
public:
    enum class Kind {
        Standard, ///< Mean 0, standard deviation 1.
        MinMax,   ///< From 0 to 1.
        /// By the median and the 15th and 85th percentiles, then through asinh, which tames
        /// outliers.
        Robust,
        /// The same, with each side of the median scaled on its own.
        RobustSided,
    };

    Scaling() = default;
    Scaling(const Matrix& rows, Kind kind);

    /// Raises each column's scale to at least its entry in `least`.
    void widenTo(const Column& least);
    Matrix apply(Matrix rows) const;
    void serialize(Archive& archive)
    {
        archive("kind", m_kind)("centre", m_centre)("below", m_below)("above", m_above);
    }

private:
    Kind m_kind = Kind::Standard;
    Column m_centre;
    Column m_below;
    Column m_above;
};

/// Puts scores on a common scale by their lower half, which bad units do not reach.
struct ScoreScale
{
    double centre = 0;
    double spread = 1;

    ScoreScale() = default;
    explicit ScoreScale(const Column& scores)
        : centre(median(scores)), spread(positiveOr(centre - quantile(scores, 0.16), 1))
    {}
    double operator()(double score) const { return (score - centre) / spread; }
    void serialize(Archive& archive) { archive("centre", centre)("spread", spread); }
};

/// Equally long rows as a matrix.
Matrix matrixOf(const std::vector<Column>& rows);

/// Minimum, maximum, mean, median, standard deviation and median absolute deviation.
std::array<double, 6> windowStatistics(std::span<const double> values);

} // namespace lg
