#pragma once

#include "core/decision/reason.h"
#include "core/detectors/model.h"
#include "core/store/models.h"

namespace lg {

/// A model with the threshold in force: all that it takes to reach a verdict.
struct Judge
{
    /// Null where no model fits.
    std::shared_ptr<const Model> model;
    Threshold threshold;

    QString uuid() const { return model ? model->info().stamp.uuid : QString(); }
};

Judge loadJudge(Workspace& workspace, const ModelInfo& info);

/// The one product type that a model was trained for; empty if it was trained on all.
QString productOf(const ModelInfo& model);
/// Whether the dataset is of the model's kind and has all its signals.
bool fits(const ModelInfo& model, const Dataset& dataset);
/// The model in service for this dataset and product type. Where none is: one that fits and is in
/// service elsewhere, or else the newest that fits, or else null.
const ModelInfo* modelFor(const ModelCatalog& catalog, const Dataset& dataset,
                          const QString& product = {});

/// Holds only a batch of curves in memory at a time, and stores nothing.
std::vector<UnitScore> scoreAfresh(Workspace& workspace, const Model& model,
                                   std::span<const Unit> units, const Progress& progress);

/// Scores what has not been scored before, and keeps the results in the workspace.
std::vector<UnitScore> scoreUnits(Workspace& workspace, const Judge& judge,
                                  std::span<const Unit> units, const Progress& progress = {});

/// Everything that is shown of one unit.
struct UnitView
{
    Unit unit;
    Judge judge;
    /// With times from 0; the model's signals, if it could be scored.
    Series curve;
    UnitScore score;
    Verdict verdict = Verdict::Unscored;
    /// Has no bands if the unit could not be scored.
    Explanation explanation;
    Reason reason;
};
UnitView viewUnit(Workspace& workspace, const Judge& judge, const Unit& unit);

} // namespace lg
