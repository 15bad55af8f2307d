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

/// Equally long rows as a matrix.
Matrix matrixOf(const std::vector<Column>& rows);

/// Minimum, maximum, mean, median, standard deviation and median absolute deviation.
std::array<double, 6> windowStatistics(std::span<const double> values);

} // namespace lg
