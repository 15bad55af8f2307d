#include "core/workflow/models/training.h"

#include "core/detectors/registry.h"
#include "core/store/datasets.h"
#include "core/store/demands.h"
#include "core/store/records.h"
#include "core/workflow/histories/history_evidence.h"

#include "core/store/caches.h"
#include "core/store/models.h"
#include "core/workflow/histories/history_samples.h"
#include "core/workflow/histories/history_training.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/units/modes.h"
#include "core/workflow/units/specifying.h"
#include "core/workflow/units/unit_training.h"

#include <QCryptographicHash>
#include <QElapsedTimer>
#include <QJsonArray>

#include <cmath>

namespace lg {
namespace {

/// Where a zone begins that has as large a share of the training scores as the one before.
double zoneLike(const Threshold& before, const Column& percentiles, double threshold,
                const Column& reference)
{
    const auto rank = [](const Column& sorted, double score) {
        return share(double(std::ranges::upper_bound(sorted, score) - sorted.begin()),
                     double(sorted.size()));
    };
    const double width =
        std::fmax(0.01, rank(percentiles, before.value) - rank(percentiles, before.checkFrom));
    return std::fmin(std::nextafter(threshold, -infinity),
                     quantileOfSorted(reference, std::fmax(0, rank(reference, threshold) - width)));
}

/// Costs and filters carry over from the version before; the value is worked out anew by its rule.
Threshold firstThreshold(const Candidate& candidate, const Evidence& evidence,
                         const Threshold& before)
{
    Threshold threshold = before;
    threshold.reason.clear();
    threshold.checkFrom = missing;
    try {
        const RuleChoice choice = parseRule(before.rule);
        if (choice.rule != Rule::Value) {
            threshold.value =
                applyRule(choice.rule, choice.parameter, evidence, before.costs).value;
            return threshold;
        }
    } catch (const Error&) {
        // There was no rule before, or it needs labels that are not there.
    }
    if (candidate.statesChances() && before.hasEnteredCosts())
        return thresholdByChance(threshold);
    threshold.value = candidate.model.ownThreshold();
    threshold.rule = "method";
    if (std::isnan(threshold.value)) {
        const RuleChoice usual = candidate.model.info().kind == DataKind::Profiles
                                     ? RuleChoice{Rule::Percentile, 90}
                                     : RuleChoice{Rule::Box};
        threshold.value = applyRule(usual.rule, usual.parameter, evidence, threshold.costs).value;
    }
    return threshold;
}

} // namespace

bool Candidate::statesChances() const
{
    return std::ranges::any_of(units.scored, [](const auto& page) {
        return !std::isnan(mean(page->scores.probabilities));
    });
}

double Candidate::flaggedShare(double value) const
{
    const Rows rows = rowsWhere(scoredRows.size(), [this](std::size_t row) {
        return scoredRows[row] && units.gradeAt(row).usable;
    });
    return mean(columnOf(rows, [&](std::size_t row) {
        return units.valueAt(row) > value || units.gradeAt(row).outsideLimits;
    }));
}

QJsonArray jsonOf(const std::vector<Stretch>& periods)
{
    QJsonArray array;
    for (const Stretch& period : periods)
        array << QJsonArray{period.from, period.to};
    return array;
}

Candidate fitCandidate(Workspace& workspace, const TrainRequest& request, const Progress& progress,
                       const Board& known)
{
    if (request.model.trimmed().isEmpty() || request.model.contains('@'))
        throw UsageError(Tr::tr("The model needs a name, without \"@\"."));
    QElapsedTimer timer;
    timer.start();
    const Revisions seen = revisionsOf(workspace);
    const Dataset dataset = requireDataset(workspace, request.dataset);
    const ModelCatalog catalog = loadModelCatalog(workspace);
    // A former name still leads to its model.
    const QString name = catalog.current(request.model)
                             ? request.model
                             : catalog.renamed.value(request.model, request.model);
    const ModelInfo* before = catalog.current(name);
    if (before && before->kind != dataset.kind)
        throw Error(
            Tr::tr(
                "The name \"%1\" belongs to a model for another kind of data. Choose another name.")
                .arg(request.model));

    ModelInfo info{.name = name,
                   .detector = resolveDetector(dataset.kind, request.detector, request.settings),
                   .dataset = dataset.name,
                   .kind = dataset.kind,
                   .settings = request.settings,
                   .summary = {{"seed", qint64(request.seed)},
                               {"product", request.product},
                               {"periods", jsonOf(request.periods)},
                               {"simulated", dataset.simulated}}};
    const LabelBook labels(loadLabels(workspace, dataset.name));
    const ModelInfo* serving = catalog.inService(dataset.name, request.product);
    // What serves under this name has the engineer's latest word; the current version may be
    // another product's.
    if (serving && (!before || serving->name == before->name))
        before = serving;
    Threshold earlier = before ? loadThreshold(workspace, *before) : Threshold();
    if (!before && !catalog.models.empty())
        earlier.costs.currency = loadThreshold(workspace, catalog.models.back()).costs.currency;

    const Fitting fitting{workspace,
                          dataset,
                          request,
                          seen,
                          info,
                          labels,
                          std::make_shared<const Demands>(loadDemands(workspace, dataset.name)),
                          earlier,
                          known};
    auto [candidate, evidence] = dataset.kind == DataKind::History ? fitOnHistory(fitting, progress)
                                                                   : fitOnUnits(fitting, progress);
    candidate.threshold = firstThreshold(candidate, evidence, earlier);
    if (before && candidate.threshold.rule != earlier.rule)
        candidate.warnings << Tr::tr("The threshold could not follow \"%1\" as before, and is now "
                                     "as the method prescribes. Look it over.")
                                  .arg(ruleTitle(earlier.rule));
    if (before && before->kind == DataKind::Profiles && before->detector == "auto")
        candidate.warnings << lostRulings(workspace, *before, candidate.model);
    if (before && !std::isnan(earlier.checkFrom))
        candidate.threshold.checkFrom = zoneLike(earlier, trainingPercentiles(*before),
                                                 candidate.threshold.value, evidence.reference);

    info = candidate.model.info();
    info.summary["signals"] = QJsonArray::fromStringList(namesOf(candidate.model.neededSignals()));
    if (std::ranges::any_of(modesOf(candidate.model),
                            [](const Mode& m) { return m.ruling != ModeRuling(); }))
        info.summary["ruled"] = true;
    if (candidate.units.size() > 0)
        info.summary["last_test"] = candidate.units.at(candidate.units.size() - 1).uuid;
    if (candidate.history->size() > 0)
        info.summary["last_time"] = candidate.history->time.back();
    info.summary["seconds"] = double(timer.elapsed()) / 1000;
    QJsonArray percentiles;
    for (int p = 0; p <= 100; ++p)
        percentiles << quantileOfSorted(evidence.reference, p / 100.0);
    info.summary["percentiles"] = percentiles;
    candidate.model.setInfo(std::move(info));
    return std::move(candidate);
}

Candidate recalibrate(Workspace& workspace, const Board& board, const Stretch& good,
                      const Progress& progress)
{
    const QString refusal = Tr::tr("Only a hybrid model can be recalibrated. Train this one again "
                                   "on the good stretch instead.");
    const auto& history = requireKind<HistoryBoard>(board, refusal);
    if (!board.judge.model)
        throw Error(refusal);
    ModelInfo info = board.judge.model->info();
    Model model = board.judge.model->recalibrated(
        loadSamples(workspace, history, namesOf(board.judge.model->neededSignals()), good),
        requestOf(info).seed);
    info.stamp = {};
    info.dataset = board.dataset.name;
    info.summary["periods"] = jsonOf({good});
    info.summary["recalibrated_from"] = info.version;
    model.setInfo(std::move(info));
    const Judge judge{.model = std::make_shared<const Model>(model),
                      .demands = board.judge.demands};
    SharedHistory scored = scoreHistory(workspace, board.dataset, judge, {}, {}, progress);
    return {.model = std::move(model),
            .threshold = board.judge.threshold,
            .seen = board.revisions,
            .history = std::move(scored)};
}

ModelInfo storeProposal(Workspace& workspace, const Candidate& candidate, const QString& person)
{
    ModelInfo info = storeVersion(workspace, candidate, person);
    keepResults(workspace, candidate, info);
    return info;
}

ModelInfo storeVersion(Workspace& workspace, const Candidate& candidate, const QString& person)
{
    ModelInfo info = candidate.model.info();
    Threshold threshold = candidate.threshold;
    info.stamp.person = threshold.stamp.person = person;
    const QByteArray parameters = candidate.model.parameters();
    workspace.write([&] {
        info = saveModel(workspace, info, parameters);
        appendThreshold(workspace, info, threshold);
    });
    return info;
}

void keepResults(Workspace& workspace, const Candidate& candidate, const ModelInfo& stored)
{
    PageCache cache(workspace, stored.dataset, candidate.seen.hiding);
    keepScores(cache, candidate.units, stored);
    keepTrace(workspace, *candidate.history, stored, candidate.seen);
}

Column trainingPercentiles(const ModelInfo& model)
{
    return sortedPresent(columnOf(model.summary["percentiles"].toArray(),
                                  [](const QJsonValue& v) { return v.toDouble(missing); }));
}

TrainRequest requestOf(const ModelInfo& model)
{
    TrainRequest request{model.dataset,
                         model.name,
                         model.detector,
                         model.settings,
                         std::uint64_t(model.summary["seed"].toInteger()),
                         model.product()};
    // JSON has no infinity: an open end is null.
    for (const auto& period : model.summary["periods"].toArray())
        request.periods.push_back(
            {period.toArray()[0].toDouble(-infinity), period.toArray()[1].toDouble(infinity)});
    return request;
}

} // namespace lg
