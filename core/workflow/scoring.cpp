#include "core/workflow/scoring.h"

#include "core/store/datasets.h"
#include "core/store/records.h"

#include <QJsonArray>

namespace lg {
namespace {

UnitScore withoutModel()
{
    return {.problem = Tr::tr("No model fits this unit. Ask the quality engineer to train one for "
                              "its product type.")};
}

} // namespace

Judge loadJudge(Workspace& workspace, const ModelInfo& info)
{
    return {std::make_shared<Model>(info, loadModelParameters(workspace, info)),
            loadThreshold(workspace, info)};
}

QString productOf(const ModelInfo& model)
{
    return model.summary["product"].toString();
}

bool fits(const ModelInfo& model, const Dataset& dataset)
{
    const QStringList needed = model.summary["signals"].toVariant().toStringList();
    return model.kind == dataset.kind && std::ranges::all_of(needed, [&](const QString& name) {
               return indexOf(dataset.signals, name) >= 0;
           });
}

const ModelInfo* modelFor(const ModelCatalog& catalog, const Dataset& dataset,
                          const QString& product)
{
    if (const ModelInfo* chosen = catalog.inService(dataset.name, product))
        return chosen;
    const ModelInfo* best = nullptr;
    const auto rank = [&](const ModelInfo& model) {
        return std::tuple(!productOf(model).isEmpty(),
                          catalog.inService(model.dataset, product) == &model, model.id);
    };
    for (const ModelInfo& model : catalog.models) {
        const bool forProduct = productOf(model).isEmpty() || productOf(model) == product;
        // What was learnt from simulated data says nothing of real units.
        const bool sameWorld = model.summary["simulated"].toBool() == dataset.simulated;
        if (catalog.current(model.name) == &model && forProduct && sameWorld &&
            fits(model, dataset) && (!best || rank(model) > rank(*best)))
            best = &model;
    }
    return best;
}

std::vector<UnitScore> scoreAfresh(Workspace& workspace, const Model& model,
                                   std::span<const Unit> units, const Progress& progress)
{
    std::vector<UnitScore> scores;
    scores.reserve(units.size());
    while (scores.size() < units.size()) {
        const auto batch =
            units.subspan(scores.size(), std::min<std::size_t>(5000, units.size() - scores.size()));
        const Progress part = progress.part(
            double(scores.size()) / double(units.size()),
            double(scores.size() + batch.size()) / double(units.size()), Tr::tr("Scoring"));
        std::ranges::move(model.score(loadCurves(workspace, batch), part),
                          std::back_inserter(scores));
    }
    return scores;
}

std::vector<UnitScore> scoreUnits(Workspace& workspace, const Judge& judge,
                                  std::span<const Unit> units, const Progress& progress)
{
    if (!judge.model || units.empty())
        return std::vector(units.size(), withoutModel());
    const ModelInfo& info = judge.model->info();
    const auto [lowest, highest] = std::ranges::minmax_element(units, {}, &Unit::id);
    const QHash<qint64, UnitScore> stored = loadScores(workspace, info, lowest->id, highest->id);
    std::vector<UnitScore> scores(units.size());
    Rows open;
    for (std::size_t row = 0; row < units.size(); ++row) {
        if (const auto found = stored.constFind(units[row].id); found != stored.cend())
            scores[row] = *found;
        else
            open.push_back(row);
    }

    std::vector<Unit> unscored(open.size());
    std::ranges::transform(open, unscored.begin(), [units](std::size_t row) { return units[row]; });
    const std::vector<UnitScore> fresh = scoreAfresh(workspace, *judge.model, unscored, progress);
    for (std::size_t i = 0; i < open.size(); ++i)
        scores[open[i]] = fresh[i];
    if (!open.empty())
        keepIfPossible([&] { saveScores(workspace, info, unscored, fresh); });
    return scores;
}

UnitView viewUnit(Workspace& workspace, const Judge& judge, const Unit& unit)
{
    const Series stored = loadCurves(workspace, {&unit, 1}).front();
    UnitView view{unit, judge, stored, judge.model ? judge.model->score(stored) : withoutModel()};
    view.verdict = judge.threshold.verdictFor(view.score.value);
    if (view.verdict == Verdict::Unscored) {
        view.reason.sentence = view.score.problem;
    } else {
        const Series prepared = judge.model->prepared(stored);
        view.explanation = judge.model->profileDetector().explain(prepared);
        view.reason = reasonFor(prepared, view.explanation, view.verdict);
        view.curve = stored.select(prepared.signals, unit.name);
    }
    for (double& time : view.curve.time)
        time -= stored.time.front();
    return view;
}

} // namespace lg
