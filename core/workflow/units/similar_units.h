#pragma once

#include "core/detectors/curve_space.h"
#include "core/workflow/units/unit_board.h"

namespace lg {

/// Finds, for any unit, the labelled ones that are most like it.
class SimilarUnits
{
public:
    /// Knows the newest 2,000 labels.
    SimilarUnits(Workspace& workspace, const UnitBoard& board);

    /// Rows of the board, the most similar first, without `row` itself.
    Rows nearest(Workspace& workspace, const UnitBoard& board, std::size_t row,
                 std::size_t count) const;

private:
    Rows m_labelled;
    std::optional<CurveSpace> m_space;
};

/// Units of the same product type to compare the one in `row` with: labelled good where there are
/// such, else with scores from the better half.
Rows typicalGoodUnits(const UnitBoard& board, std::size_t row, std::size_t count);
/// Their curves, as stored.
std::vector<Series> typicalGoodCurves(Workspace& workspace, const UnitBoard& board, std::size_t row,
                                      std::size_t count);
/// Of these rows, as stored.
std::vector<Series> curvesAt(Workspace& workspace, const UnitBoard& board, const Rows& rows);

} // namespace lg
