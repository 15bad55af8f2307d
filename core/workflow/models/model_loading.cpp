#include "core/workflow/models/model_loading.h"

#include "core/store/caches.h"
#include "core/store/datasets.h"
#include "core/store/history_reader.h"
#include "core/store/models.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/store/workspace.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/models/training.h"

namespace lg {
namespace {

LabelBook labelsAtTraining(Workspace& workspace, const ModelInfo& info)
{
    std::vector<Label> labels = loadLabels(workspace, info.dataset);
    std::erase_if(labels, [&](const Label& label) { return label.stamp.time > info.stamp.time; });
    return LabelBook(std::move(labels));
}

/// The model's summary says how many units it was given, but not which: they were the latest.
ProfileTraining trainingOf(Workspace& workspace, const ModelInfo& info)
{
    constexpr std::size_t mostUnits = 5000;
    const TrainRequest request = requestOf(info);
    const QHash<qint64, double> arrivals = arrivalTimes(workspace, info.dataset);
    const UnitTable table = loadUnitTable(workspace, info.dataset);
    std::vector<Unit> units = table.at(rowsWhere(table.size(), [&](std::size_t row) {
        return !table.isArchived(row) &&
               (request.product.isEmpty() || table.product(row) == request.product);
    }));
    std::ranges::stable_sort(units, {}, [&](const Unit& unit) { return arrivals[unit.id]; });

    // At least that many were there, whatever the clock of the station that stored them said.
    const std::size_t given =
        std::min(units.size(), std::size_t(info.summary["units"].toInteger()));
    const double trained = info.stamp.seconds() + 0.0005;
    while (units.size() > given && arrivals[units.back().id] > trained)
        units.pop_back();
    if (request.periods.empty())
        units.erase(units.begin(), units.end() - std::ptrdiff_t(std::min(given, mostUnits)));

    const LabelBook labels = labelsAtTraining(workspace, info);
    ProfileTraining training;
    for (auto unit = units.rbegin(); unit != units.rend() && training.curves.size() < mostUnits;
         ++unit) {
        Series curve = std::move(loadCurves(workspace, {&*unit, 1}).front());
        if (request.periods.empty() || anyContains(request.periods, curve.time.front())) {
            training.curves.push_back(std::move(curve));
            training.labels.push_back(labels.qualityOf(unit->uuid));
        }
    }
    return training;
}

void learnFromStoredData(Workspace& workspace, Model& model)
{
    const ModelInfo& info = model.info();
    if (info.kind == DataKind::Profiles)
        return model.learnNorms(trainingOf(workspace, info));
    const std::vector<Stretch> periods = trainingPeriods(info);
    const Series history = loadHistory(
        workspace,
        withSignals(requireDataset(workspace, info.dataset), namesOf(model.neededSignals())),
        {std::ranges::min(columnOf(periods, &Stretch::from)),
         std::ranges::max(columnOf(periods, &Stretch::to))});
    model.learnNorms(history, rowsWithin(history.time, periods),
                     Truth(history.time, labelsAtTraining(workspace, info)).rows);
}

} // namespace

std::shared_ptr<const Model> loadModel(Workspace& workspace, const ModelInfo& info)
{
    auto model = std::make_shared<Model>(info, loadModelParameters(workspace, info));
    if (model->hasNorms())
        return model;
    if (const QByteArray kept = loadNorms(workspace, info); !kept.isEmpty()) {
        model->openNorms(kept);
    } else {
        learnFromStoredData(workspace, *model);
        keepIfPossible([&] { saveNorms(workspace, info, model->sealedNorms()); });
    }
    return model;
}

} // namespace lg
