#pragma once

#include "core/workflow/units/unit_board.h"
#include "core/workflow/units/unit_view.h"

namespace lg {

struct Diagnosis
{
    /// Empty for a pass.
    QString reason;
    /// Also for a pass, if the model was taught fault codes.
    LikelyFault fault;
};

/// Calls `visit` for each of the board's `rows` in turn. It reads only the curves that have
/// something to explain, a few hundred at a time.
void diagnoseUnits(Workspace& workspace, const UnitBoard& board, const Rows& rows,
                   const std::function<void(std::size_t row, const Diagnosis&)>& visit,
                   const Progress& progress = {});

/// Flagged units that depart from normal in the same way.
struct FlaggedGroup
{
    /// Of the board, the most typical first.
    Rows rows;
    /// Of the first.
    UnitView typical;
};

/// Groups the latest 400 tests that the model has failed and nobody has labelled. The largest group
/// comes first, and a unit like no other is in none.
std::vector<FlaggedGroup> groupFlagged(Workspace& workspace, const UnitBoard& board,
                                       const Progress& progress = {});
/// As stored: those of at most so many, from the most typical to the least.
std::vector<Series> curvesOf(Workspace& workspace, const UnitBoard& board,
                             const FlaggedGroup& group, std::size_t most);

} // namespace lg
