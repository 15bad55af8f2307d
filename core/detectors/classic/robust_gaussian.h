#pragma once

#include "core/detectors/classic/scaling.h"

namespace lg {

/// A normal distribution around the tightest 60% of the rows: the minimum covariance determinant
/// (Rousseeuw and Van Driessen 1999), regularised, from several fixed starts. A whole cluster of
/// bad units, which would hide itself from an ordinary covariance, stays outside.
class RobustGaussian
{
public:
    /// Returns score() for the rows, as if each had been left out.
    Column fit(const Matrix& rows, Scaling::Kind scaling);
    /// The logarithm of the squared Mahalanobis distance.
    Column score(const Matrix& rows) const;

    void serialize(Archive& archive)
    {
        archive("scaling", m_scaling)("centre", m_centre)("whitener", m_whitener);
    }

private:
    /// Returns the logarithm of the determinant, and each row's squared distance in `distances`.
    double fitCore(const Matrix& scaled, const Rows& core, Column& distances);
    Column squaredDistances(const Matrix& scaled) const;

    Scaling m_scaling;
    RowVector m_centre;
    Matrix m_whitener;
};

/// W such that the rows of `centred` × W have the covariance I, once `ridge` is added to their own.
/// `logDeterminant` is that of the covariance with the ridge.
Matrix whitenerOf(const Matrix& centred, float ridge, double* logDeterminant = nullptr);

} // namespace lg
