#pragma once

#include "core/data/doubt.h"

#include <optional>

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

/// The fault that a unit most likely has, if it is bad.
struct LikelyFault
{
    /// Empty if the model was taught no codes.
    QString code;
    double chance = missing;

    /// If not, the unit is like no known fault.
    bool isKnown() const { return chance >= 0.25; }
};

/// A stretch of one signal which, made normal, lowers a unit's score.
struct Cause
{
    int signal = 0;
    RowRange rows;
    /// The row where it is furthest from normal, and what would be normal there.
    std::size_t peak = 0;
    double normal = missing;
    /// It lies too high or too low, or else takes another course on both sides of the normal one.
    enum class Form { Level, Course } form = Form::Level;
};

/// Why a unit scores as it does.
struct Explanation
{
    std::vector<Band> bands; ///< One for each of the model's signals.
    Column scoreAlong;       ///< Each row's part in the score.
    double usualDuration = missing;
    double durationDeviation = 0; ///< In standard deviations; negative for a short curve.
    /// Whose band it is, where the model has several modes.
    std::optional<std::size_t> mode;
    /// The rare or faulty mode that the unit lies in.
    std::optional<std::size_t> otherMode;

    // These take longer, and are found only for a unit that the model objects to.
    std::vector<Cause> causes;
    /// Units labelled bad, where labels have a part in the score.
    QStringList lookAlikes;
    LikelyFault fault;
};

} // namespace lg
