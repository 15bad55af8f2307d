#include "core/workflow/models/comparing.h"

#include "core/decision/sampling.h"
#include "core/detectors/registry.h"
#include "core/store/datasets.h"
#include "core/store/units.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/histories/history_samples.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/units/unit_evidence.h"
#include "core/workflow/units/unit_training.h"

#include <QElapsedTimer>

namespace lg {
namespace {

struct Trial
{
    Sweep sweep;
    double judgedShare = missing;
    double threshold = missing;
};

Trial trialOf(Evidence evidence, double threshold)
{
    const double usable = double(evidence.scores.size()) + evidence.outsideLimits;
    return {std::move(evidence.sweep), share(usable, usable + evidence.unusable), threshold};
}

void addResult(Contender& contender, Trial trial, const Costs& costs, double seconds)
{
    Sweep& sweep = trial.sweep;
    contender.judgedShare.push_back(trial.judgedShare);
    contender.averagePrecision.push_back(sweep.averagePrecision());
    contender.lowestCost.push_back(
        sweep.hasBothClasses() ? sweep.confusion(sweep.cheapestCut(costs)).costPerThousand(costs)
                               : missing);
    const Confusion counts = sweep.at(trial.threshold);
    contender.rocArea.push_back(sweep.rocArea());
    contender.precision.push_back(counts.precision());
    contender.recall.push_back(counts.recall());
    contender.f1.push_back(counts.f1());
    contender.seconds.push_back(seconds);
    if (contender.seconds.size() == 1)
        contender.sweep = std::move(sweep);
}

void requireLabels(const Board& board)
{
    if (board.labels->count(Quality::Bad) == 0 ||
        (board.dataset.kind == DataKind::Profiles && board.labels->count(Quality::Good) == 0))
        throw Error(Tr::tr("Comparing needs labels, both good and bad. Label some first."));
}

ModelInfo entrantOf(const QString& entry, const Board& board)
{
    ModelInfo info{.detector = entry.section(':', 0, 0),
                   .dataset = board.dataset.name,
                   .kind = board.dataset.kind};
    // What the user has said about the data holds for every detector that can use it.
    for (const Setting& setting : requireDetector(info.kind, info.detector).settings) {
        if (setting.type >= Setting::Type::Signal && board.judge.model)
            info.settings[setting.key] = board.judge.model->info().settings.value(setting.key);
    }
    for (const QString& pair : entry.split(':').mid(1))
        info.settings[pair.section('=', 0, 0)] = pair.section('=', 1);
    info.detector = resolveDetector(info.kind, info.detector, info.settings);
    if (info.detector == "monitor")
        info.settings.remove("target");
    return info;
}

Trial judgeOnUnits(const UnitBoard& board, const Rows& rows, const std::vector<Series>& curves,
                   const ModelInfo& info, int split, const Progress& progress)
{
    // Three in ten of each class are held out, the same for every detector.
    Rng random(split + 1);
    std::array<int, 4> seen{};
    Rows trained;
    Rows judged;
    for (const std::size_t row : sampleRows(curves.size(), curves.size(), random))
        (seen[std::size_t(board.qualityOf(rows[row]))]++ * 3 % 10 < 3 ? judged : trained)
            .push_back(row);
    std::ranges::sort(trained);
    ProfileTraining training{pick(curves, trained), {}, std::uint64_t(split + 1)};
    for (const std::size_t row : trained)
        training.labels.push_back(board.qualityOf(rows[row]));
    // Limits would catch the same units for every detector.
    const Demands demands{.waivers = board.judge.demands->waivers};
    QStringList warnings;
    const Model model =
        Model::fitProfiles(info, board.dataset.signals, board.units->at(pick(rows, trained)),
                           std::move(training), warnings, progress, demands);
    const std::vector<UnitScore> scores = model.score(pick(curves, judged));
    const auto caseAt = [&](std::size_t i) {
        return TestCase{scores[i].value, judgeTest(scores[i], {}, demands, {}).grade(),
                        board.opinionsOf(rows[judged[i]])};
    };
    const double threshold =
        std::isnan(model.ownThreshold())
            ? quantile(columnOf(model.score(pick(curves, trained)), &UnitScore::value), 0.9)
            : model.ownThreshold();
    return trialOf(unitEvidence(judged.size(), caseAt, board.judge.threshold.defectRate),
                   threshold);
}

Trial judgeOnHistory(const HistoryBoard& board, const Series& series, const ModelInfo& info,
                     int split, const Progress& progress)
{

    const std::vector<Stretch> periods = trainingPeriods(board.judge.model->info());
    const Truth truth(series.time, *board.labels);
    QStringList warnings;
    const std::vector<bool> chosen = rowsWithin(series.time, periods);
    Model model = Model::fitHistory(info, series, chosen, truth.rows, split + 1, warnings,
                                    progress.part(0, 0.5));
    model.learnThreshold(series, chosen, truth.rows, split + 1, warnings, progress.part(0.5, 1));
    const RowRange all{0, series.size()};
    const Trace trace = model.trace(series, all);
    return {
        Sweep(casesOf(trace, alarmScores(series.time, trace, {}),
                      Truth(series.time, *board.labels, periods), all)),
        model.coverage(series, trace, *board.judge.demands).watchedShare(all, board.history->step),
        model.ownThreshold()};
}

/// Trains and judges one detector on one split.
using Arena = std::function<Trial(const ModelInfo&, int, const Progress&)>;

Arena arenaFor(Workspace& workspace, const UnitBoard& board)
{
    const Rows rows =
        rowsToLearnFrom(rowsWhere(board.units->size(),
                                  [&](std::size_t row) { return !board.units->isArchived(row); }),
                        *board.labelsByRow, 1);
    return [&board, rows, curves = loadCurves(workspace, board.units->at(rows))](
               const ModelInfo& info, int split, const Progress& progress) {
        return judgeOnUnits(board, rows, curves, info, split, progress);
    };
}

Arena arenaFor(Workspace& workspace, const HistoryBoard& board)
{
    if (!board.judge.model)
        throw Error(Tr::tr("On a history, detectors are compared on a model's training periods. "
                           "Train one model first."));
    return [&board, series = loadSamples(workspace, board, namesOf(board.dataset.signals))](
               const ModelInfo& info, int split, const Progress& progress) {
        return judgeOnHistory(board, series, info, split, progress);
    };
}

} // namespace

std::vector<Contender> compareModels(Workspace& workspace, const Board& board,
                                     const Progress& progress)
{
    requireLabels(board);
    std::vector<Contender> contenders;
    for (const ModelInfo& model : board.catalog.models) {
        if (board.catalog.current(model.name) != &model || model.retired ||
            !fits(model, board.dataset))
            continue;
        const SharedBoard seen =
            loadBoard(workspace, {board.dataset.name, model.key()}, board, progress);
        contenders.push_back({model.title() + ", " + model.detector});
        Trial trial = trialOf(
            evidenceOf(*seen, {.defectRate = board.judge.threshold.defectRate}, {}, progress),
            seen->judge.threshold.value);
        withKind(
            *seen, [](const UnitBoard&) {},
            [&](const HistoryBoard& machine) {
                trial.judgedShare = machine.history->watchedShare(machine.history->allRows());
            });
        addResult(contenders.back(), std::move(trial), board.judge.threshold.costs,
                  model.summary["seconds"].toDouble());
    }
    return contenders;
}

std::vector<Contender> compareDetectors(Workspace& workspace, const Board& board,
                                        const QStringList& detectors, int splits,
                                        const Progress& progress)
{
    requireLabels(board);
    const Arena arena =
        withKind(board, [&](const auto& kind) { return arenaFor(workspace, kind); });
    const double runs = double(detectors.size()) * splits;
    double done = 0;
    std::vector<Contender> contenders;
    for (const QString& entry : detectors) {
        Contender& contender = contenders.emplace_back(Contender{entry});
        for (int split = 0; split < splits && contender.problem.isEmpty(); ++split, ++done) {
            const Progress part = progress.part(done / runs, (done + 1) / runs, entry);
            QElapsedTimer timer;
            timer.start();
            try {
                Trial trial = arena(entrantOf(entry, board), split, part);
                addResult(contender, std::move(trial), board.judge.threshold.costs,
                          double(timer.elapsed()) / 1000);
            } catch (const UsageError&) {
                throw;
            } catch (const Error& error) {
                contender.problem = error.message();
            }
        }
    }
    return contenders;
}

QStringList comparableDetectors(const Board& board)
{
    QStringList entries;
    for (const DetectorSpec& spec : detectorsFor(board.dataset.kind)) {
        const Setting& first = spec.settings.front();
        const bool lacksSignal =
            first.type == Setting::Type::Signal &&
            !(board.judge.model && !board.judge.model->info().settings.value(first.key).isEmpty());
        if (!spec.create || lacksSignal)
            continue;
        entries << spec.name;
        for (const QString& variant : spec.variants)
            entries << spec.name + ':' + variant;
    }
    return entries;
}

} // namespace lg
