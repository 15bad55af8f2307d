#pragma once

#include "core/detectors/model.h"
#include "core/workflow/open_workspace.h"

namespace lg {

/// The model's modes, with what engineers have said of them since it was trained. A name shows at
/// once; what changes scores does so from the next training on.
Modes modesOf(const Model& model);

/// Whether a new training would judge by other modes than this model does.
bool hasPendingRulings(const Model& model);

/// Whether it is normal, rare or a fault, in words.
QString standingOf(const Mode& mode);

/// Gives both the name of `other`, and its fault if it is one.
void mergeModes(Workspace& workspace, const Model& model, std::size_t mode, std::size_t other,
                const QString& person);
/// Throws an Error if there is no such mode, or no normal one would be left.
void ruleOnMode(Workspace& workspace, const Model& model, std::size_t mode,
                const ModeRuling& ruling, const QString& person);

/// For ProfileTraining::ruledModes: those of all the dataset's models.
Modes ruledModes(Workspace& workspace, const QString& dataset);
/// A warning for each ruling on `before` that the new model has found no mode for.
QStringList lostRulings(Workspace& workspace, const ModelInfo& before, const Model& after);

} // namespace lg
