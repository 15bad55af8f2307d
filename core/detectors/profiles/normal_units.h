#pragma once

#include "core/detectors/classic/robust_gaussian.h"

namespace lg {

/// How far a unit is from the others of one mode, learnt from data that holds bad units.
///
/// Its features are scaled robustly, and five measures look at them, each for one way to be odd:
/// relations that are broken (Mahalanobis distance), few units nearby, one signal far out among
/// many, a few features far out, and what is left once the operating point is taken away. Each is
/// put on the scale of units that it was not fitted to. Their 4-norm lets any one speak alone.
class NormalUnits
{
public:
    /// `features` are allFeatures() in order of production. Returns distanceOf() for each row, by a
    /// fit that has not seen it.
    Column fit(const Matrix& features, const Column& resolutions, std::size_t signals, Rng& random);

    /// Each feature's robust distance from its median, with a sign.
    RowVector departuresOf(const RowVector& features) const
    {
        return m_fit.scaling.apply(features);
    }
    double distanceOf(const RowVector& departures) const
    {
        return combined(m_fit.measuresOf(departures));
    }

    void serialize(Archive& archive) { archive("fit", m_fit)("scales", m_scales); }

private:
    static constexpr std::size_t measureCount = 5;
    using Measures = std::array<double, measureCount>;

    struct Fit
    {
        std::size_t signals = 1;
        Scaling scaling;
        /// The features that `gaussian` looks at.
        Rows columns;
        RobustGaussian gaussian;
        Matrix neighbours;
        RowVector centre;
        /// Along which the mode varies most.
        RowVector axis;

        void learn(const Matrix& features, const Column& resolutions, std::uint64_t seed);
        Measures measuresOf(const RowVector& departures) const;
        void serialize(Archive& archive);
    };

    double combined(const Measures& measures) const;

    Fit m_fit;
    std::vector<ScoreScale> m_scales;
};

} // namespace lg
