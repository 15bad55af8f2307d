#include "core/workflow/histories/history_training.h"

#include "core/detectors/condition.h"
#include "core/detectors/registry.h"
#include "core/store/history_reader.h"
#include "core/workflow/histories/history_evidence.h"

namespace lg {
namespace {

/// Reads only from the first period to the last.
Model fitToPeriods(const Fitting& fitting, QStringList& warnings, const Progress& progress)
{
    const std::vector<Stretch> wanted =
        fitting.request.periods.empty() ? std::vector{Stretch()} : fitting.request.periods;
    ModelInfo info = fitting.info;
    HistoryReader reader(fitting.workspace,
                         withSignals(fitting.dataset, signalsToTrain(fitting.dataset, info)));
    const double first = std::ranges::min(columnOf(wanted, &Stretch::from));
    const Series samples = reader.read({reader.timeBefore(first, Model::pastForTraining(info)),
                                        std::ranges::max(columnOf(wanted, &Stretch::to))},
                                       progress.part(0, 0.02, Tr::tr("Loading")));

    // Recorded with the ends that the data has now, since more may come.
    std::vector<Stretch> periods;
    for (const Stretch& period : wanted) {
        if (const RowRange rows = samples.rowsIn(period); rows.size() > 0)
            periods.push_back({samples.time[rows.begin], samples.time[rows.end - 1]});
    }
    info.summary["periods"] = jsonOf(periods);
    info.summary["labels"] =
        qint64(fitting.labels.count(Quality::Good) + fitting.labels.count(Quality::Bad));
    const std::vector<bool> chosen = rowsWithin(samples.time, periods);
    const std::vector<Quality> labels = Truth(samples.time, fitting.labels).rows;
    Model model = Model::fitHistory(std::move(info), samples, chosen, labels, fitting.request.seed,
                                    warnings, progress.part(0.02, 0.5, Tr::tr("Training")));
    model.learnThreshold(samples, chosen, labels, fitting.request.seed, warnings,
                         progress.part(0.5, 1, Tr::tr("Training")));
    return model;
}

} // namespace

Fitted fitOnHistory(const Fitting& fitting, const Progress& progress)
{
    QStringList warnings;
    Model model = fitToPeriods(fitting, warnings, progress.part(0, 0.7));
    const Judge judge{.model = std::make_shared<const Model>(model), .demands = fitting.demands};
    SharedHistory history =
        scoreHistory(fitting.workspace, fitting.dataset, judge, {}, {}, progress.part(0.7, 1));
    Evidence evidence = historyEvidence(*history, model, fitting.dataset.name, fitting.labels,
                                        fitting.earlier, history->allRows());
    return {{.model = std::move(model),
             .warnings = warnings,
             .seen = fitting.seen,
             .history = std::move(history)},
            std::move(evidence)};
}

QStringList signalsToTrain(const Dataset& dataset, const ModelInfo& info)
{
    const QStringList named = signalsNamedIn(info.detector, info.settings);
    // A name that is wrong is answered with the nearest of all.
    const bool known = std::ranges::all_of(
        named, [&](const QString& name) { return indexOf(dataset.signals, name) >= 0; });
    return known && !info.settings.value("inputs").isEmpty() ? named : namesOf(dataset.signals);
}

QStringList signalsNamedIn(const QString& detector, const SettingValues& settings)
{
    QStringList names = namesOf(Condition(settings.value("when")).signals());
    for (const Setting& setting : requireDetector(DataKind::History, detector).settings) {
        if (setting.type == Setting::Type::Signal)
            names << settings.value(setting.key);
        else if (setting.type == Setting::Type::SignalList)
            names += splitList(settings.value(setting.key));
    }
    names.removeAll(QString());
    return names;
}

} // namespace lg
