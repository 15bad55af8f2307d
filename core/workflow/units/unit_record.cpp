#include "core/workflow/units/unit_record.h"

#include "core/store/catalog.h"
#include "core/store/records.h"

namespace lg {

const Decision* UnitRecord::standing() const
{
    return decisions.empty() || decisions.back().action == Action::None ? nullptr
                                                                        : &decisions.back();
}

UnitRecord recordOfUnit(Workspace& workspace, const Dataset& dataset, const Unit& unit,
                        const QString& model)
{
    UnitRecord record{.decisions = loadDecisions(workspace, unit),
                      .catalog = loadModelCatalog(workspace)};
    if (const LabelBook book(loadLabels(workspace, unit)); !book.all().empty())
        record.labels = book.all().front().labels;

    const Decision* standing = record.standing();
    const ModelInfo* seen = standing ? record.catalog.withUuid(standing->model) : nullptr;
    const ModelInfo* info = model.isEmpty() ? record.catalog.inService(dataset.name, unit.product)
                                            : &record.catalog.require(model);
    if (info && !info->product().isEmpty() && info->product() != unit.product)
        info = nullptr;
    Judge judge = loadJudge(workspace, seen ? seen : info, dataset.name);
    if (seen)
        judge.threshold.value = standing->threshold;
    else if (judge.model && !model.isEmpty())
        judge.model->requireFit(dataset);
    record.view = viewUnit(workspace, judge, unit);
    return record;
}

} // namespace lg
