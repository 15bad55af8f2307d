#pragma once

#include "core/detectors/classic/scaling.h"

namespace lg {

/// A normal distribution around the tightest part of the rows: the concentration steps of the
/// minimum covariance determinant (Rousseeuw and Van Driessen 1999), regularised. A whole cluster
/// of bad units, which would hide itself from an ordinary covariance, stays outside.
class RobustGaussian
{
public:
    RobustGaussian() = default;
    RobustGaussian(const Matrix& core, float ridge);

    /// The core for it: the share `kept` of rows whose columns are scaled, with medians at 0.
    static Rows tightestOf(const Matrix& rows, double kept, float ridge);

    double squaredDistance(const RowVector& row) const
    {
        return ((row - m_centre) * m_whitener).squaredNorm();
    }
    void serialize(Archive& archive) { archive("centre", m_centre)("whitener", m_whitener); }

private:
    RowVector m_centre;
    Matrix m_whitener;
};

/// The first principal axes as rows, by power iteration, which costs far less than all of them.
Matrix leadingAxes(const Matrix& centred, int count);

/// W such that the rows of `centred` × W have the covariance I, once `ridge` is added to their own.
Matrix whitenerOf(const Matrix& centred, float ridge);

} // namespace lg
