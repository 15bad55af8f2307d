#pragma once

#include "core/data/statistics.h"

#include <cmath>

namespace lg {

/// The random draws that simulations need, from a seed.
class Dice
{
public:
    explicit Dice(std::uint64_t seed) : m_random(seed) {}

    double uniform(double low = 0, double high = 1)
    {
        return std::uniform_real_distribution(low, high)(m_random);
    }
    double normal(double spread = 1) { return spread * m_normal(m_random); }
    /// A factor around 1.
    double scatter(double spread) { return std::exp(normal(spread)); }
    int below(int count) { return std::uniform_int_distribution(0, count - 1)(m_random); }
    bool chance(double probability) { return uniform() < probability; }
    Rng& generator() { return m_random; }

private:
    Rng m_random;
    std::normal_distribution<double> m_normal;
};

} // namespace lg
