#pragma once

#include "core/data/series.h"

#include <memory>

namespace lg {

/// Curves as points, so that alike ones lie close together. It needs no model and no labels.
class CurveSpace
{
public:
    /// `curves` are as stored, with these signals.
    CurveSpace(const std::vector<Series>& curves, const Signals& signals);

    /// From one of the curves to each of them.
    Column distancesFrom(std::size_t curve) const;
    /// From any other curve with those signals.
    Column distancesFrom(const Series& curve) const;

private:
    struct Points;
    std::shared_ptr<const Points> m_points;
};

} // namespace lg
