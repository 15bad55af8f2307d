#include "core/workflow/scoring.h"

#include "core/decision/measuring.h"
#include "core/store/datasets.h"
#include "core/store/demands.h"
#include "core/store/models.h"
#include "core/store/records.h"
#include "core/workflow/models/model_loading.h"
#include "core/workflow/units/specifying.h"

#include <QJsonArray>

namespace lg {
namespace {

UnitScore withoutModel(const Judge& judge)
{
    return {.problem = !judge.misfit.isEmpty()
                           ? judge.misfit
                           : Tr::tr("No model is in service for this unit. Ask the quality "
                                    "engineer to train or choose one for its product type.")};
}

/// What is wrong with the test or its limits says more than the model's reason does.
void putObjectionsFirst(UnitView& view)
{
    const Judgement& judged = view.judgement;
    const QString objections = judged.objections();
    if (objections.isEmpty())
        return;
    Reason& reason = view.reason;
    const bool modelAgrees = judged.byScore == Verdict::Fail && judged.doubts.empty();
    reason.sentence = modelAgrees ? objections + ' ' + reason.sentence : objections;

    const auto broken = std::ranges::find_if(
        judged.readings, [](const Reading& r) { return r.isOutside() || r.isLacking(); });
    const QString signal = !judged.doubts.empty() ? judged.doubts.front().signal.name
                           : broken != judged.readings.end()
                               ? broken->limit->measurement.signal.name
                               : QString();
    const int blamed = indexOf(view.curve.signals, signal);
    if (!modelAgrees || blamed != reason.signal)
        reason.stretch.reset();
    if (blamed >= 0)
        reason.signal = blamed;
}

std::vector<UnitScore> scoresByModel(Workspace& workspace, const Judge& judge,
                                     std::span<const Unit> units, const Progress& progress)
{
    if (!judge.model || units.empty())
        return std::vector(units.size(), withoutModel(judge));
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

} // namespace

Judge loadJudge(Workspace& workspace, const ModelInfo* info, const QString& dataset,
                const Judge& known)
{
    Judge judge{.demands = known.demands};
    if (Demands demands = loadDemands(workspace, dataset);
        demands.identity() != known.demands->identity())
        judge.demands = std::make_shared<Demands>(std::move(demands));
    if (info) {
        const bool same =
            known.uuid() == info->stamp.uuid && known.model->info().title() == info->title();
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
    std::vector<UnitScore> scores = scoresByModel(workspace, judge, units, progress);
    addMeasured(workspace, *judge.demands, units, scores, progress);
    return scores;
}

UnitView viewUnit(Workspace& workspace, const Judge& judge, const Unit& unit)
{
    const Series stored = loadCurves(workspace, {&unit, 1}).front();
    UnitView view{unit, judge, stored,
                  judge.model ? judge.model->score(stored) : withoutModel(judge)};
    for (const Limit& limit : judge.demands->limits)
        view.score.measured.push_back(measure(stored, limit.measurement));
    view.judgement = judge.judgementOf(unit, view.score);
    const Judgement& judged = view.judgement;

    if (judged.byScore != Verdict::Unscored) {
        auto [prepared, explanation] = judge.model->explain(stored);
        view.explanation = std::move(explanation);
        view.reason = reasonFor(prepared, view.explanation, judged.byScore);
        // The model's signals come first, as its bands do; a limit may be on another.
        Signals shown = prepared.signals;
        for (const Reading& reading : judged.readings) {
            const int own = indexOf(stored.signals, reading.limit->measurement.signal.name);
            if (own >= 0 && indexOf(shown, stored.signals[own].name) < 0)
                shown.push_back(stored.signals[own]);
        }
        view.curve = stored.select(shown, unit.name);
    }
    putObjectionsFirst(view);
    view.past = pastOf(workspace, unit);
    for (OtherTest& other : view.past.others) {
        other.verdict =
            other.decision
                ? other.decision->verdict
                : judge
                      .judgementOf(other.unit,
                                   scoreUnits(workspace, judge, {&other.unit, 1}).front())
                      .verdict;
    }
    for (double& time : view.curve.time)
        time -= stored.time.front();
    return view;
}

} // namespace lg
