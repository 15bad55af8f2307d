#include "arguments.h"
#include "console.h"

#include "core/detectors/registry.h"
#include "core/io/export/table_writer.h"
#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/models/evaluating.h"
#include "core/workflow/models/model_loading.h"
#include "core/workflow/models/relaxing.h"
#include "core/workflow/models/renewing.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/models/training.h"
#include "core/workflow/units/explaining.h"
#include "core/workflow/units/modes.h"
#include "table_output.h"

#include <QJsonDocument>

#include <cmath>

namespace lg {
namespace {

void tellWhatItReplaced(Workspace& workspace, const ModelCatalog& before, const ModelInfo& model)
{
    const ModelCatalog after = loadModelCatalog(workspace);
    for (const Service& service : after.services.keys()) {
        const ModelInfo* old = before.inService(service.first, service.second);
        if (!old || after.services[service].holder.model != model.stamp.uuid)
            continue;
        const SharedBoard earlier =
            loadBoard(workspace, {service.first, old->key()}, {}, consoleProgress());
        say(Tr::tr("It replaces %1 for %2; \"linegauge rollback\" goes back.")
                .arg(old->title(), earlier->dataset.title()));
        const QString warning =
            worseningOf(*earlier, *loadBoard(workspace, {service.first, model.key()}, *earlier,
                                             consoleProgress()));
        if (!warning.isEmpty())
            say(Tr::tr("Warning: %1").arg(warning));
    }
}

void train(const Arguments& arguments)
{
    TrainRequest request{arguments.required("dataset"),
                         arguments.required("model"),
                         arguments.has("detector") ? arguments.text("detector") : "auto",
                         arguments.settings(),
                         std::uint64_t(arguments.count("seed", 1)),
                         arguments.text("product")};
    for (const char* key : {"target", "inputs"}) {
        if (arguments.has(key))
            request.settings[key] = arguments.text(key);
    }
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    request.dataset = dataset.name;
    request.periods = arguments.periods(dataset.dated);
    const Candidate candidate = fitCandidate(workspace, request, consoleProgress());
    const ModelCatalog before = loadModelCatalog(workspace);
    const ModelInfo stored = storeCandidate(workspace, candidate, arguments.person());
    say(candidate.warnings);
    print(Tr::tr("Trained %1 with the detector %2. Its threshold is %3.")
              .arg(stored.title(), stored.detector, shownNumber(candidate.threshold.value, 4)));
    if (stored.kind == DataKind::Profiles)
        say(Tr::tr("It flags %1 of the units.")
                .arg(shownPercent(candidate.flaggedShare(candidate.threshold.value))));
    if (candidate.wantsCosts())
        say(Tr::tr("There are labels enough now for costs to set the threshold. Give them with "
                   "\"linegauge threshold --rule cost --cost-fp X --cost-fn Y\"."));
    if (const Modes modes = modesOf(candidate.model); modes.size() > 1)
        say(Tr::tr("It found %1 modes; \"linegauge modes\" lists them.").arg(modes.size()));
    tellWhatItReplaced(workspace, before, stored);
}

QString detectorHelp()
{
    QString help;
    for (const auto& kind : wordsFor(DataKind())) {
        help += titleOf(kind.value) + ":\n";
        for (const DetectorSpec& spec : detectorsFor(kind.value))
            help += QString("  %1: %2\n%3").arg(spec.name, spec.suits, settingsHelp(spec.settings));
    }
    return help;
}

void printScores(const Arguments& arguments, const UnitBoard& board)
{
    if (!arguments.periods(board.dataset.dated).empty())
        throw UsageError(Tr::tr(
            "--from and --to pick a period of a history, and this dataset holds test curves."));
    TableOutput table(arguments, {"unit", "score", "flag", "verdict", "probability", "test",
                                  "reason", "fault", "fault_chance"});
    QStringList problems;
    const auto addRow = [&](std::size_t row, const Diagnosis& diagnosis) {
        const Unit unit = board.units->at(row);
        const Judgement judged = board.judgementOf(row);
        const Verdict verdict = judged.verdict;
        const double probability =
            std::isnan(judged.score) ? missing : board.units->scoreAt(row).probability;
        // A unit that could not be scored must not pass.
        const bool flag = verdict == Verdict::Fail || verdict == Verdict::Unscored;
        table.add({unit.name, judged.score, flag ? 1 : 0, keyOf(verdict), probability, unit.test,
                   diagnosis.reason, diagnosis.fault.code, diagnosis.fault.chance});
        if (problems.size() < 20 && (verdict == Verdict::Unscored || !judged.isUsable()))
            problems << Tr::tr("Unit %1: %2").arg(unit.title(), judged.objections());
    };
    if (arguments.has("brief")) {
        for (const std::size_t row : board.ownRows())
            addRow(row, {board.judgementOf(row).reason()});
    } else {
        Workspace workspace(arguments.workspacePath());
        diagnoseUnits(workspace, board, board.ownRows(), addRow);
    }
    if (const QString notice = sensorNotice(board); !notice.isEmpty())
        problems << notice;
    if (const Rows archived = rowsWhere(
            board.units->size(), [&](std::size_t row) { return board.units->isArchived(row); });
        !archived.empty())
        problems << Tr::tr("Tests left out, as their samples are archived: %1.")
                        .arg(shownCount(double(archived.size())));
    say(problems);
    table.finish();
}

void printScores(const Arguments& arguments, const HistoryBoard& board)
{
    const Model& model = *board.judge.model;
    const ScoredHistory& history = *board.history;
    const Trace& trace = history.trace;
    const int target = model.targetIndex();
    const QStringList drivers = model.driverNames();
    TableOutput table(
        arguments,
        QStringList{"time", "score", "flag"} +
            (target < 0 ? QStringList() : QStringList{"actual", "expected", "lower", "upper"}) +
            QStringList{"unseen", "signal", "blind"});
    const RowRange rows = history.rowsIn(arguments.period(board.dataset.dated));
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        const bool flag = board.alarms->flags[row];
        QVariantList cells{timeCell(history.time[row], board.dataset.dated), board.sampleScore(row),
                           flag ? 1 : 0};
        if (target >= 0)
            cells << trace.actual[row] << trace.band.expected[row] << trace.band.lower[row]
                  << trace.band.upper[row];
        table.add(cells << (trace.isUnseen(row) ? 1 : 0)
                        << (flag && !std::isnan(trace.driver[row])
                                ? drivers.value(int(trace.driver[row]))
                                : QString())
                        << (board.history->coverage.rows[row] == Sight::Blind ? 1 : 0));
    }
    table.finish();
}

void events(const Arguments& arguments)
{
    Workspace workspace(arguments.workspaceForModel());
    const SharedBoard loaded = arguments.board(workspace);
    const auto& board = requireKind<HistoryBoard>(
        *loaded, Tr::tr("Only a history has events. For test curves, use \"score\"."));
    const bool dated = board.dataset.dated;
    const Stretch period = arguments.period(dated);
    TableOutput table(arguments, {"from", "to", "peak", "peak_time", "signals", "label", "decision",
                                  "reason", "kind"});
    for (const Event& event : *board.events) {
        if (!event.stretch.overlaps(period))
            continue;
        const Opinions* opinions = board.opinionsOn(event.stretch);
        const Decision* decision = board.decisionOn(event);
        table.add({timeCell(event.stretch.from, dated), timeCell(event.stretch.to, dated),
                   event.peak, timeCell(event.peakTime, dated),
                   joinList(driversOf(event, board.judge)),
                   opinions ? keyOf(opinions->current().quality) : QString(),
                   decision ? keyOf(decision->action) : QString(),
                   reasonFor(workspace, board, event), event.isBlind() ? "blind" : "alarm"});
    }
    table.finish();
}

void describe(const Arguments& arguments)
{
    const QString name = arguments.required("model");
    Workspace workspace(arguments.workspacePath());
    const auto model = loadModel(workspace, loadModelCatalog(workspace).require(name));
    const ModelInfo& info = model->info();
    print(info.title() + ": " + info.detector);
    for (const QString& key : info.settings.keys())
        print(QString("  %1=%2").arg(key, info.settings[key]));
    for (const Finding& finding : model->findings()) {
        if (finding.table.rows.empty())
            continue;
        print('\n' + finding.title + ". " + finding.text);
        printBytes(spreadsheetCsv(finding.table));
    }
}

void score(const Arguments& arguments)
{
    Workspace workspace(arguments.workspaceForModel());
    const std::vector<Stretch> periods = arguments.periods(arguments.dataset(workspace).dated);
    const SharedBoard board =
        arguments.board(workspace, periods.empty() ? Stretch() : periods.front());
    withKind(*board, [&](const auto& kind) { printScores(arguments, kind); });
}

void threshold(const Arguments& arguments)
{
    ThresholdRequest request{arguments.required("rule"),  arguments.settings(),
                             arguments.number("cost-fp"), arguments.number("cost-fn"),
                             arguments.text("reason"),    arguments.person()};
    const QString name = arguments.required("model");
    Workspace workspace(arguments.workspacePath());
    const QString dataset = arguments.has("dataset")
                                ? arguments.dataset(workspace).name
                                : loadModelCatalog(workspace).require(name).dataset;
    const SharedBoard loaded = loadBoard(workspace, {dataset, name}, {}, consoleProgress());
    const Board& board = *loaded;
    request.period = arguments.period(board.dataset.dated);
    const ThresholdOutcome outcome = proposeThreshold(board, request);
    appendThreshold(workspace, board.judge.model->info(), outcome.threshold);
    print(plainNumber(outcome.threshold.value));
    if (!outcome.remark.isEmpty())
        say(outcome.remark);
    say(evaluate(*loadBoard(workspace, {dataset, name}, board)).text());
}

QString ruleHelp()
{
    QString help = Tr::tr("Rules:") + '\n';
    for (const auto& rule : wordsFor(Rule())) {
        help += QString("  %1: %2\n").arg(rule.key, titleOf(rule.value));
        if (const auto parameter = parameterOf(rule.value))
            help += settingsHelp({*parameter});
    }
    for (const auto& kind : wordsFor(DataKind()))
        help += titleOf(kind.value) + ":\n" + settingsHelp(thresholdSettings(kind.value));
    return help;
}

void evaluateCommand(const Arguments& arguments)
{
    Workspace workspace(arguments.workspaceForModel());
    const SharedBoard loaded = arguments.board(workspace);
    const Board& board = *loaded;
    const Evaluation evaluation = evaluate(board, arguments.period(board.dataset.dated));
    if (!arguments.has("json"))
        return print(evaluation.text());
    QJsonObject object = evaluation.json();
    object["dataset"] = board.dataset.title();
    object["simulated"] = board.dataset.simulated;
    object["model"] = board.judge.model->info().name;
    object["model_version"] = board.judge.model->info().version;
    printBytes(QJsonDocument(object).toJson());
    say(evaluation.remarks);
}

void use(const Arguments& arguments)
{
    const QString name = arguments.required("model");
    Workspace workspace(arguments.workspacePath());
    const ModelInfo model = loadModelCatalog(workspace).require(name);
    const QString dataset =
        arguments.has("dataset") ? arguments.dataset(workspace).name : model.dataset;
    putIntoService(workspace, model, dataset, arguments.person());
    print(Tr::tr("%1 is in service for %2.")
              .arg(model.title(), requireDataset(workspace, dataset).title()));
}

} // namespace

std::vector<Command> modelCommands()
{
    return {
        {"train", "WS --dataset D --model M [--detector auto] [--set KEY=VALUE]...",
         Tr::tr("Train a model, or a new version of it, with the labels there are now."), 1, 1,
         sharedOptions({"dataset", "model", "from", "to", "product", "seed", "set", "by"}) +
             QList<QCommandLineOption>{{"detector", Tr::tr("The method; see below."), "NAME"},
                                       {"target", Tr::tr("The signal to predict."), "C"},
                                       {"inputs", Tr::tr("The signals to read."), "C,C"}},
         asEngineer(train), detectorHelp},
        {"score", "WS --dataset D --model M [--from T] [--to T]",
         Tr::tr("Print scores and flags as CSV."), 1, 1,
         sharedOptions({"dataset", "model", "from", "to", "out"}) << QCommandLineOption(
             "brief",
             Tr::tr("Of test curves: do not look for causes and faults, which takes time.")),
         score},
        {"threshold", "WS --model M --rule RULE [--cost-fp X --cost-fn Y] [--set KEY=VALUE]...",
         Tr::tr("Set and print the model's threshold, from its training dataset or --dataset."), 1,
         1,
         sharedOptions({"dataset", "model", "from", "to", "set", "by"}) +
             QList<QCommandLineOption>{{"rule", Tr::tr("How to choose; see below."), "RULE"},
                                       {"cost-fp", Tr::tr("The cost of a false alarm."), "X"},
                                       {"cost-fn", Tr::tr("The cost of a miss."), "Y"},
                                       {"reason", Tr::tr("Why it is changed."), "TEXT"}},
         asEngineer(threshold), ruleHelp},
        {"evaluate", "WS --dataset D --model M [--json]",
         Tr::tr("Compare the model's flags with the labels."), 1, 1,
         sharedOptions({"dataset", "model", "from", "to", "json"}), evaluateCommand},
        {"events", "WS --dataset D --model M [--from T] [--to T]",
         Tr::tr("Print a history's events as CSV."), 1, 1,
         sharedOptions({"dataset", "model", "from", "to", "out"}), events},
        {"describe", "WS --model M",
         Tr::tr("Print a model's settings and what its training found."), 1, 1,
         sharedOptions({"model"}), describe},
        {"use", "WS --model M[@VERSION] [--dataset D]",
         Tr::tr("Put a model, or an earlier version of it, into service."), 1, 1,
         sharedOptions({"dataset", "model", "by"}), asEngineer(use)},
    };
}

} // namespace lg
