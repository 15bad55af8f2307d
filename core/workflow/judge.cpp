#include "core/workflow/judge.h"

#include "core/decision/measuring.h"
#include "core/store/demands.h"
#include "core/store/records.h"
#include "core/workflow/models/model_loading.h"

namespace lg {

UnitScore Judge::withoutModel() const
{
    return {.problem = !misfit.isEmpty()
                           ? misfit
                           : Tr::tr("No model is in service for this unit. Ask the quality "
                                    "engineer to train or choose one for its product type.")};
}

UnitScore Judge::score(const Series& curve) const
{
    UnitScore found = model ? model->score(curve) : withoutModel();
    for (const Limit& limit : demands->limits)
        found.measured.push_back(measure(curve, limit.measurement));
    return found;
}

Judge loadJudge(Workspace& workspace, const ModelInfo* info, const QString& dataset,
                const Judge& known)
{
    Judge judge{.demands = known.demands};
    if (Demands demands = loadDemands(workspace, dataset);
        demands.identity() != known.demands->identity())
        judge.demands = std::make_shared<Demands>(std::move(demands));
    if (info) {
        const bool same = known.uuid() == info->stamp.uuid &&
                          known.model->info().title() == info->title() &&
                          known.model->info().notes == info->notes;
        judge.model = same ? known.model : loadModel(workspace, *info);
        judge.threshold = loadThreshold(workspace, *info);
    }
    return judge;
}

bool fits(const ModelInfo& model, const Dataset& dataset)
{
    const QStringList needed = model.summary["signals"].toVariant().toStringList();
    return model.kind == dataset.kind && std::ranges::all_of(needed, [&](const QString& name) {
               return indexOf(dataset.signals, name) >= 0;
           });
}

} // namespace lg
