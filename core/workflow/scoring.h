#pragma once

#include "core/data/catalog.h"
#include "core/decision/reason.h"
#include "core/decision/verdict.h"
#include "core/detectors/model.h"
#include "core/workflow/open_workspace.h"
#include "core/workflow/units/unit_past.h"

namespace lg {

/// A model with the threshold and the dataset's demands in force: all that a verdict takes.
struct Judge
{
    /// Null where no model fits.
    std::shared_ptr<const Model> model;
    Threshold threshold;
    std::shared_ptr<const Demands> demands = std::make_shared<Demands>();
    /// Why the model in service cannot judge this dataset, if that is why there is none.
    QString misfit;

    QString uuid() const { return model ? model->info().stamp.uuid : QString(); }
    /// Holds for as long as `demands` lives.
    Judgement judgementOf(const Unit& unit, const UnitScore& score) const
    {
        return judgeTest(score, unit.product, *demands, threshold);
    }
};

/// `info` may be null. Whatever of `known` is still current is reused.
Judge loadJudge(Workspace& workspace, const ModelInfo* info, const QString& dataset,
                const Judge& known = {});

/// Whether the dataset is of the model's kind and has all its signals.
bool fits(const ModelInfo& model, const Dataset& dataset);

/// Holds only a batch of curves in memory at a time, and stores nothing.
std::vector<UnitScore> scoreAfresh(Workspace& workspace, const Model& model,
                                   std::span<const Unit> units, const Progress& progress);

/// Scores and measures what has not been before, and keeps the results in the workspace.
std::vector<UnitScore> scoreUnits(Workspace& workspace, const Judge& judge,
                                  std::span<const Unit> units, const Progress& progress = {});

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
    UnitPast past;
};
UnitView viewUnit(Workspace& workspace, const Judge& judge, const Unit& unit);

} // namespace lg
