#pragma once

#include "core/workflow/board.h"
#include "core/workflow/histories/history_board.h"
#include "core/workflow/units/unit_view.h"

namespace lg {

/// A decision that is still to be taken, with the evidence on which it will rest.
Decision decisionOn(const UnitView& view);

/// The same, with the evidence of the model of this name; if that is empty, of the one in service.
Decision decisionOnUnit(Workspace& workspace, const Dataset& dataset, const Unit& unit,
                        const QString& model);

/// The same for a stretch of the board's history; its score is the highest there.
Decision decisionOnStretch(Workspace& workspace, const HistoryBoard& board, const Stretch& stretch);

/// Of Action::None if none stands.
Decision decisionStandingOn(Workspace& workspace, const Unit& test);

/// Throws a UsageError if the action does not suit the dataset, or the decision has no person.
void recordDecision(Workspace& workspace, const Dataset& dataset, const Decision& decision);

/// The label that scrapping or reworking a unit amounts to.
Label labelFrom(const Decision& decision);

/// Whether the person went against the verdict: released a failed unit, or rejected a passed one.
bool overridesModel(const Decision& decision);

/// Records both or neither, and returns the label that would undo this one.
Label recordWithLabel(Workspace& workspace, const Dataset& dataset, const Decision& decision,
                      const Label& label);

} // namespace lg
