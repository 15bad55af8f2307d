#include "core/workflow/models/comparing.h"

#include "core/decision/sampling.h"
#include "core/detectors/registry.h"
#include "core/store/datasets.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/models/thresholding.h"

#include <QElapsedTimer>

namespace lg {
namespace {

struct Trial
{
    Sweep sweep;
    double judgedShare = missing;
};

Trial trialOf(Evidence evidence)
{
    const double usable = double(evidence.scores.size()) + evidence.outsideLimits;
    return {std::move(evidence.sweep), share(usable, usable + evidence.unusable)};
}

void addResult(Contender& contender, Trial trial, const Costs& costs, double seconds)
{
    Sweep& sweep = trial.sweep;
    contender.judgedShare.push_back(trial.judgedShare);
    contender.averagePrecision.push_back(sweep.averagePrecision());
    contender.lowestCost.push_back(
        sweep.hasBothClasses() ? sweep.confusion(sweep.cheapestCut(costs)).costPerThousand(costs)
                               : missing);
    contender.seconds.push_back(seconds);
    if (contender.seconds.size() == 1)
        contender.sweep = std::move(sweep);
}

void requireLabels(const Board& board)
{
    if (board.labels->count(Quality::Bad) == 0 ||
        (!board.isHistory() && board.labels->count(Quality::Good) == 0))
        throw Error(Tr::tr("Comparing needs labels, both good and bad. Label some first."));
}

ModelInfo entrantOf(const QString& entry, const Board& board)
{
    ModelInfo info{.detector = entry.section(':', 0, 0),
                   .dataset = board.dataset.name,
                   .kind = board.dataset.kind};
    if (board.isHistory()) {
        // What the user has said about the data holds for every detector that can use it.
        for (const Setting& setting : requireDetector(info.kind, info.detector).settings) {
            if (setting.type >= Setting::Type::Signal)
                info.settings[setting.key] = board.judge.model->info().settings.value(setting.key);
        }
    }
    for (const QString& pair : entry.split(':').mid(1))
        info.settings[pair.section('=', 0, 0)] = pair.section('=', 1);
    info.detector = resolveDetector(info.kind, info.detector, info.settings);
    if (info.detector == "monitor")
        info.settings.remove("target");
    return info;
}

Trial judgeOnUnits(const Board& board, const std::vector<Series>& curves, const ModelInfo& info,
                   int split, const Progress& progress)
{
    // Three in ten of each class are held out, the same for every detector.
    Rng random(split + 1);
    std::array<int, 4> seen{};
    Rows trained;
    Rows judged;
    for (const std::size_t row : sampleRows(curves.size(), curves.size(), random))
        (seen[std::size_t(board.qualityOf(row))]++ * 3 % 10 < 3 ? judged : trained).push_back(row);
    std::ranges::sort(trained);
    ProfileTraining training{pick(curves, trained), {}, std::uint64_t(split + 1)};
    for (const std::size_t row : trained)
        training.labels.push_back(board.qualityOf(row));
    // Limits would catch the same units for every detector.
    const Demands demands{.waivers = board.judge.demands->waivers};
    QStringList warnings;
    const Model model =
        Model::fitProfiles(info, board.dataset.signals, pick(board.units->units, trained),
                           std::move(training), warnings, progress, demands);
    return trialOf(unitEvidence(pick(board.units->units, judged), model.score(pick(curves, judged)),
                                *board.labels, demands, board.judge.threshold.defectRate));
}

Trial judgeOnHistory(const Board& board, const ModelInfo& info, int split, const Progress& progress)
{
    const Series& series = *board.history->series;
    const std::vector<Stretch> periods = trainingPeriods(board.judge.model->info());
    const Truth truth(series.time, *board.labels);
    QStringList warnings;
    const Model model = Model::fitHistory(info, series, rowsWithin(series.time, periods),
                                          truth.rows, split + 1, warnings, progress);
    const RowRange all = board.history->allRows();
    const Trace trace = model.trace(series, all);
    return {
        Sweep(casesOf(trace, alarmScores(series.time, trace, {}),
                      Truth(series.time, *board.labels, periods), all)),
        model.coverage(series, trace, *board.judge.demands).watchedShare(all, board.history->step)};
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
        const Board seen = loadBoard(workspace, {board.dataset.name, model.key()}, board, progress);
        contenders.push_back({model.title() + ", " + model.detector});
        Trial trial = trialOf(
            evidenceOf(seen, {.defectRate = board.judge.threshold.defectRate}, {}, progress));
        if (seen.isHistory())
            trial.judgedShare = seen.history->watchedShare(seen.history->allRows());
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
    if (board.isHistory() && !board.judge.model)
        throw Error(Tr::tr("On a history, detectors are compared on a model's training periods. "
                           "Train one model first."));
    const std::vector<Series> curves = loadCurves(workspace, board.units->units);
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
                const ModelInfo info = entrantOf(entry, board);
                Trial trial = board.isHistory() ? judgeOnHistory(board, info, split, part)
                                                : judgeOnUnits(board, curves, info, split, part);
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
