#pragma once

#include "core/data/catalog.h"
#include "core/decision/reason.h"
#include "core/decision/verdict.h"
#include "core/detectors/model.h"
#include "core/workflow/judge.h"
#include "core/workflow/open_workspace.h"
#include "core/workflow/units/unit_past.h"

namespace lg {

/// Holds for as long as the judge's demands live.
Judgement judgeUnit(Workspace& workspace, const Judge& judge, const Unit& unit);

/// Everything that is shown of one unit.
struct UnitView
{
    Unit unit;
    Judge judge;
    /// With times from 0. If it could be scored: the model's signals, then others that have a
    /// limit.
    Series curve;
    UnitScore score;
    Judgement judgement;
    /// Has no bands if the unit could not be scored.
    Explanation explanation;
    Reason reason;
    /// The name of the mode whose band it has; empty where there is only one.
    QString mode;
    UnitPast past;
};
/// Leaves out the unit's past. `stored` is its curve.
UnitView viewTest(const Judge& judge, const Unit& unit, const Series& stored);
UnitView viewUnit(Workspace& workspace, const Judge& judge, const Unit& unit);

} // namespace lg
