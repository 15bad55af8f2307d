#pragma once

#include "core/detectors/detector.h"

namespace lg {

/// Puts signals that span decades, as vacuum pressures do, on a log scale.
class CurveScale
{
public:
    static Setting setting();

    CurveScale() = default;
    /// `choice` is a value of setting().
    CurveScale(const std::vector<Series>& curves, const QString& choice);

    Series apply(Series curve) const;
    std::vector<Series> apply(const std::vector<Series>& curves, const Rows& rows) const;
    /// Takes bands on this scale back to the signals' own.
    void undo(std::vector<Band>& bands) const;

    void serialize(Archive& archive) { archive("floors", m_floors); }

private:
    /// For each signal, the value that anything smaller is raised to; 0 on a linear scale.
    Column m_floors;
};

} // namespace lg
