#pragma once

#include "core/data/doubt.h"

namespace lg {

/// All that is found of one test; judgeTest() makes a verdict of it. A higher value is worse.
struct UnitScore
{
    double value = missing;
    double probability = missing; ///< Of being bad, once the model has learnt from enough labels.
    QString problem;              ///< Why there is no value.
    /// Those of relaxed checks too.
    Doubts doubts;
    /// A value for each of Demands::limits.
    Column measured;
};

/// What a model expects of one signal, row by row, with its 95% band.
struct Band
{
    Column expected;
    Column lower;
    Column upper;

    Band() = default;
    explicit Band(std::size_t rows) : expected(rows, missing), lower(expected), upper(expected) {}

    /// How far `value` is from the expected one, such that the band's edges are at -z95 and z95.
    double deviation(std::size_t row, double value) const
    {
        const double residual = value - expected[row];
        const double reach = residual > 0 ? upper[row] - expected[row] : expected[row] - lower[row];
        return residual == 0 ? 0 : z95 * residual / reach;
    }
};

/// Why a unit scores as it does.
struct Explanation
{
    std::vector<Band> bands; ///< One for each of the model's signals.
    Column scoreAlong;       ///< Each row's part in the score.
    double usualDuration = missing;
    double durationDeviation = 0; ///< In standard deviations; negative for a short curve.
};

} // namespace lg
