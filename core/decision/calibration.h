#pragma once

#include "core/data/series.h"

namespace lg {

/// The 95% Wilson interval for a share of `hits` in `count` trials.
Stretch wilsonInterval(double hits, double count);

/// -log10 of the chance that Student's t with these degrees of freedom, or for infinity the normal
/// distribution, exceeds `z`. Stays exact where the distribution function itself rounds to 1.
double tailScore(double z, double freedom = infinity);
/// The z that the same distribution stays under with probability `p`.
double tailQuantile(double p, double freedom = infinity);

/// How well predicted distributions match what happened (Kuleshov et al. 2018).
struct Calibration
{
    /// For the levels 5%, 10%, .. 95%: the share of values at or under that predicted quantile.
    Column observed;
    /// The sum of (level - observed)².
    double error = missing;
    double count = 0;

    Calibration() = default;
    /// From each value's predicted distribution function, evaluated at that value.
    explicit Calibration(const Column& probabilities);
    static Column levels();

    void serialize(auto& archive) { archive("observed", observed)("error", error)("count", count); }
};

} // namespace lg
