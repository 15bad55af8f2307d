#include "core/workflow/models/training.h"

#include "core/detectors/registry.h"
#include "core/store/datasets.h"
#include "core/store/demands.h"
#include "core/store/records.h"
#include "core/store/traces.h"
#include "core/workflow/histories/history_evidence.h"

#include "core/store/models.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/units/specifying.h"

#include <QCryptographicHash>
#include <QElapsedTimer>
#include <QJsonArray>

#include <cmath>

namespace lg {
namespace {

std::vector<Unit> recentAmong(const std::vector<Unit>& units, Workspace& workspace,
                              const Dataset& dataset, const TrainRequest& request,
                              const LabelBook& labels)
{
    QHash<QString, Action> decided;
    for (const Decision& decision : loadDecisions(workspace, dataset.name))
        decided[decision.subject.unit] = decision.action;
    return pick(units, rowsWhere(units.size(), [&](std::size_t row) {
                    const bool recent = row + request.recent >= units.size();
                    const Action action = decided.value(units[row].uuid);
                    return isDefinite(labels.qualityOf(units[row].uuid))
                               ? recent || request.withLabelled
                               : recent && action != Action::Scrap && action != Action::Rework;
                }));
}

Candidate fitOnProfiles(Workspace& workspace, const Dataset& dataset, const TrainRequest& request,
                        ModelInfo info, const LabelBook& labels, const Demands& demands,
                        const Progress& progress)
{
    if (!request.periods.empty() && !dataset.dated)
        throw UsageError(
            Tr::tr("The test curves in \"%1\" have no dates, so no period can be picked from them.")
                .arg(dataset.title()));
    std::vector<Unit> units = listUnits(workspace, dataset.name);
    std::erase_if(units, [&](const Unit& unit) {
        return !request.product.isEmpty() && unit.product != request.product;
    });
    if (request.recent > 0)
        units = recentAmong(units, workspace, dataset, request, labels);
    std::vector<Series> curves =
        loadCurves(workspace, units, progress.part(0, 0.05, Tr::tr("Loading")));
    if (!request.periods.empty()) {
        const Rows rows = rowsWhere(units.size(), [&](std::size_t i) {
            return anyContains(request.periods, curves[i].time.front());
        });
        units = pick(units, rows);
        curves = pick(curves, rows);
    }

    ProfileTraining training{std::move(curves), {}, request.seed};
    for (const Unit& unit : units)
        training.labels.push_back(labels.qualityOf(unit.uuid));
    info.summary["units"] = qint64(units.size());
    info.summary["labels"] = qint64(std::ranges::count_if(training.labels, isDefinite));
    // Tells whether two models were taught the same.
    QCryptographicHash lessons(QCryptographicHash::Md5);
    for (std::size_t i = 0; i < units.size(); ++i) {
        if (isDefinite(training.labels[i]))
            lessons.addData((units[i].uuid + keyOf(training.labels[i])).toUtf8());
    }
    info.summary["lessons"] = QString(lessons.result().toHex());
    QStringList warnings;
    Model model =
        Model::fitProfiles(std::move(info), dataset.signals, units, std::move(training), warnings,
                           progress.part(0.05, 0.85, Tr::tr("Training")), demands);
    std::vector<UnitScore> scores = scoreAfresh(workspace, model, units, progress.part(0.85, 1));
    addMeasured(workspace, demands, units, scores);
    return {std::move(model), {}, warnings, std::move(units), std::move(scores)};
}

QJsonArray jsonOf(const std::vector<Stretch>& periods)
{
    QJsonArray array;
    for (const Stretch& period : periods)
        array << QJsonArray{period.from, period.to};
    return array;
}

Candidate fitOnHistory(Workspace& workspace, const Dataset& dataset, const TrainRequest& request,
                       ModelInfo info, const LabelBook& labels, const Demands& demands,
                       const Progress& progress)
{
    ScoredHistory history = *scoreHistory(workspace, dataset, {}, std::make_shared<ScoredHistory>(),
                                          progress.part(0, 0.02));
    const Column& time = history.time();
    std::vector<bool> chosen(time.size());
    // Recorded with the ends that the data has now, since more may come.
    std::vector<Stretch> periods;
    for (const Stretch& period :
         request.periods.empty() ? std::vector{Stretch()} : request.periods) {
        if (const RowRange rows = rowsIn(time, period); rows.size() > 0) {
            std::fill(chosen.begin() + rows.begin, chosen.begin() + rows.end, true);
            periods.push_back({time[rows.begin], time[rows.end - 1]});
        }
    }
    info.summary["periods"] = jsonOf(periods);
    info.summary["labels"] = qint64(labels.count(Quality::Good) + labels.count(Quality::Bad));
    QStringList warnings;
    Model model =
        Model::fitHistory(std::move(info), *history.series, chosen, Truth(time, labels).rows,
                          request.seed, warnings, progress.part(0.02, 0.85, Tr::tr("Training")));
    history.trace =
        model.trace(*history.series, history.allRows(), progress.part(0.85, 1, Tr::tr("Scoring")));
    history.coverage = model.coverage(*history.series, history.trace, demands);
    return {.model = std::move(model), .warnings = warnings, .history = std::move(history)};
}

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
    threshold.value = candidate.model.detector().ownThreshold();
    threshold.rule = "method";
    // With a calibrated chance p of being bad, flagging pays once p × miss > (1 - p) × false alarm.
    if (std::ranges::any_of(candidate.scores,
                            [](const UnitScore& s) { return !std::isnan(s.probability); }))
        threshold.value = positiveOr(
            share(threshold.costs.falseAlarm, threshold.costs.falseAlarm + threshold.costs.miss),
            0.5);
    if (std::isnan(threshold.value)) {
        const RuleChoice usual = candidate.model.info().kind == DataKind::Profiles
                                     ? RuleChoice{Rule::Percentile, 90}
                                     : RuleChoice{Rule::Box};
        threshold.value = applyRule(usual.rule, usual.parameter, evidence, threshold.costs).value;
    }
    return threshold;
}

} // namespace

Candidate fitCandidate(Workspace& workspace, const TrainRequest& request, const Progress& progress)
{
    if (request.model.trimmed().isEmpty() || request.model.contains('@'))
        throw UsageError(Tr::tr("The model needs a name, without \"@\"."));
    QElapsedTimer timer;
    timer.start();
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

    const Demands demands = loadDemands(workspace, dataset.name);
    const bool history = dataset.kind == DataKind::History;
    Candidate candidate = (history ? fitOnHistory : fitOnProfiles)(
        workspace, dataset, request, std::move(info), labels, demands, progress);
    const Evidence evidence =
        history
            ? historyEvidence(candidate.history, candidate.model, dataset.name, labels, earlier,
                              candidate.history.allRows())
            : unitEvidence(candidate.units, candidate.scores, labels, demands, earlier.defectRate);
    candidate.threshold = firstThreshold(candidate, evidence, earlier);
    if (before && candidate.threshold.rule != earlier.rule)
        candidate.warnings << Tr::tr("The threshold could not follow \"%1\" as before, and is now "
                                     "as the method prescribes. Look it over.")
                                  .arg(ruleTitle(earlier.rule));
    if (before && !std::isnan(earlier.checkFrom))
        candidate.threshold.checkFrom = zoneLike(earlier, trainingPercentiles(*before),
                                                 candidate.threshold.value, evidence.reference);

    info = candidate.model.info();
    info.summary["signals"] = QJsonArray::fromStringList(namesOf(candidate.model.neededSignals()));
    info.summary["seconds"] = double(timer.elapsed()) / 1000;
    QJsonArray percentiles;
    for (int p = 0; p <= 100; ++p)
        percentiles << quantileOfSorted(evidence.reference, p / 100.0);
    info.summary["percentiles"] = percentiles;
    candidate.model.setInfo(std::move(info));
    return candidate;
}

Candidate recalibrate(const Board& board, const Stretch& good, const Progress& progress)
{
    if (!board.isHistory() || !board.judge.model)
        throw Error(Tr::tr("Only a hybrid model can be recalibrated. Train this one again on the "
                           "good stretch instead."));
    ScoredHistory history = *board.history;
    ModelInfo info = board.judge.model->info();
    Model model = board.judge.model->recalibrated(
        history.series->slice(history.series->rowsIn(good)), requestOf(info).seed);
    history.trace =
        model.trace(*history.series, history.allRows(), progress.part(0, 1, Tr::tr("Scoring")));
    info.dataset = board.dataset.name;
    info.summary["periods"] = jsonOf({good});
    info.summary["recalibrated_from"] = info.version;
    model.setInfo(std::move(info));
    return {.model = std::move(model),
            .threshold = board.judge.threshold,
            .history = std::move(history)};
}

ModelInfo storeProposal(Workspace& workspace, const Candidate& candidate, const QString& person)
{
    ModelInfo info = candidate.model.info();
    Threshold threshold = candidate.threshold;
    info.stamp.person = threshold.stamp.person = person;
    const QByteArray parameters = candidate.model.parameters();
    workspace.write([&] {
        info = saveModel(workspace, info, parameters);
        appendThreshold(workspace, info, threshold);
        saveScores(workspace, info, candidate.units, candidate.scores);
        const ScoredHistory& history = candidate.history;
        saveTrace(workspace, info, info.dataset, history.time(), {history.trace, history.lastBlock},
                  history.allRows());
    });
    return info;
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
