#pragma once

#include "core/decision/verdict.h"
#include "core/detectors/model.h"
#include "core/workflow/open_workspace.h"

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
        return unit.archived ? judgeArchived(*unit.archived)
                             : judgeTest(score, unit.product, *demands, threshold);
    }
    /// What a test gets for want of a model.
    UnitScore withoutModel() const;
    /// With what the limits measure.
    UnitScore score(const Series& curve) const;
};

/// `info` may be null. Whatever of `known` is still current is reused.
Judge loadJudge(Workspace& workspace, const ModelInfo* info, const QString& dataset,
                const Judge& known = {});

/// Whether the dataset is of the model's kind and has all its signals.
bool fits(const ModelInfo& model, const Dataset& dataset);

} // namespace lg
