#pragma once

#include "core/data/series.h"

namespace lg {

/// When a machine counts as running: comparisons such as "Power > 0 and Speed >= 5".
class Condition
{
public:
    Condition() = default;
    /// Empty text always holds. Throws a UsageError for text that is no such comparison.
    explicit Condition(const QString& text);

    Signals signals() const;
    /// For each row. A missing value meets no comparison.
    std::vector<bool> holds(const Series& history) const;

private:
    struct Comparison
    {
        QString signal;
        bool below = false;
        bool equal = false;
        bool above = false;
        double value = 0;
    };
    std::vector<Comparison> m_comparisons;
};

} // namespace lg
