#include "arguments.h"
#include "console.h"

#include "core/decision/agreement.h"

#include "core/store/caches.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/histories/backtest.h"
#include "core/workflow/models/comparing.h"
#include "core/workflow/models/model_loading.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/records/labelling.h"
#include "core/workflow/units/explaining.h"
#include "core/workflow/units/modes.h"
#include "core/workflow/units/similar_units.h"
#include "core/workflow/units/suggesting.h"
#include "table_output.h"

namespace lg {
namespace {

UnitBoard unitBoard(const Arguments& arguments, Workspace& workspace)
{
    const Dataset dataset = arguments.dataset(workspace);
    return requireKind<UnitBoard>(
        *loadBoard(workspace, {dataset.name, arguments.text("model")}, {}, consoleProgress()),
        Tr::tr("\"%1\" is a history and has no units. Use \"events\" to list what to label.")
            .arg(dataset.title()));
}

void suggest(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const UnitBoard board = unitBoard(arguments, workspace);
    const auto seed =
        board.judge.model ? int(board.judge.model->info().summary["seed"].toInteger()) : 1;
    // `label --unit` means a unit's latest test, so earlier ones are not offered.
    SuggestRequest request{.count = std::size_t(arguments.count("count", 10)),
                           .seed = std::uint64_t(arguments.count("seed", seed))};
    request.latestOnly = true;
    request.atRandom = arguments.has("random");
    Sheet sheet{{"unit", "why"}};
    QHash<QString, Origin> offers;
    for (const Suggestion& suggestion :
         suggestUnits(workspace, board, request, consoleProgress())) {
        const Unit unit = board.units->at(suggestion.row);
        offers[unit.uuid] = suggestion.origin;
        sheet.rows.push_back({unit.name, suggestion.why});
        if (!arguments.has("out"))
            print(arguments.has("why") ? unit.name + '\t' + suggestion.why : unit.name);
    }
    if (arguments.has("out"))
        giveOut(arguments, sheet);
    keepIfPossible([&] { rememberOffers(workspace, offers); });
}

void similar(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const UnitBoard board = unitBoard(arguments, workspace);
    const Unit unit = requireUnit(workspace, board.dataset, arguments.required("unit"),
                                  arguments.count("test", 0));
    TableOutput table(arguments, {"unit", "label", "fault_code"});
    for (const std::size_t row :
         SimilarUnits(workspace, board)
             .nearest(workspace, board, board.units->rowOf(unit.uuid).value(),
                      arguments.count("count", 5))) {
        const Label& label = board.opinionsOf(row)->current();
        table.add({board.units->at(row).name, keyOf(label.quality), label.faultCode});
    }
    table.finish();
}

void groups(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const UnitBoard board = unitBoard(arguments, workspace);
    TableOutput table(arguments, {"unit", "test", "group", "reason", "fault", "fault_chance"});
    int number = 0;
    for (const FlaggedGroup& group : groupFlagged(workspace, board, consoleProgress())) {
        const LikelyFault& fault = group.typical.explanation.fault;
        ++number;
        for (const Unit& unit : board.units->at(group.rows))
            table.add({unit.name, unit.test, number, group.typical.reason.sentence, fault.code,
                       fault.chance});
    }
    table.finish();
}

void changeMode(const Arguments& arguments, Workspace& workspace, const Model& model)
{
    const auto indexFrom = [&](const char* option) {
        arguments.required(option);
        if (arguments.count(option, 0) < 1)
            throw UsageError(Tr::tr("Modes are numbered from 1."));
        return std::size_t(arguments.count(option, 0) - 1);
    };
    const std::size_t mode = indexFrom("mode");
    arguments.requireEngineer();
    if (arguments.has("merge-with"))
        return mergeModes(workspace, model, mode, indexFrom("merge-with"), arguments.person());
    const Modes known = modesOf(model);
    ModeRuling ruling = mode < known.size() ? known[mode].ruling : ModeRuling();
    if (arguments.has("name"))
        ruling.name = arguments.text("name");
    if (arguments.has("fault"))
        ruling.fault = arguments.text("fault");
    ruleOnMode(workspace, model, mode, ruling, arguments.person());
}

void modes(const Arguments& arguments)
{
    const QString name = arguments.required("model");
    Workspace workspace(arguments.workspacePath());
    const auto load = [&] {
        return loadModel(workspace, loadModelCatalog(workspace).require(name));
    };
    if (arguments.has("name") || arguments.has("fault") || arguments.has("merge-with"))
        changeMode(arguments, workspace, *load());
    const auto model = load();
    TableOutput table(arguments, {"mode", "name", "share", "normal", "fault"});
    int number = 0;
    for (const Mode& mode : modesOf(*model))
        table.add(
            {++number, mode.ruling.name, mode.share, mode.isNormal() ? 1 : 0, mode.ruling.fault});
    table.finish();
    if (hasPendingRulings(*model))
        say(Tr::tr("These changes take effect when the model is trained again."));
}

void disagreements(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    const LabelBook labels(loadLabels(workspace, dataset.name));
    TableOutput table(arguments, {"unit", "person", "label"});
    for (const Opinions& opinions : labels.all()) {
        for (const Label& label : opinions.disputed() ? opinions.labels : std::vector<Label>()) {
            const QString subject = label.subject.unit.isEmpty()
                                        ? plainTime(label.subject.stretch.from, dataset.dated)
                                        : unitWithUuid(workspace, label.subject.unit).name;
            table.add({subject, label.stamp.person, keyOf(label.quality)});
        }
    }
    for (const Agreement& agreement : agreementsIn(labels))
        say(agreement.text());
    table.finish();
}

void compare(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const SharedBoard loaded =
        loadBoard(workspace, {arguments.dataset(workspace).name, arguments.text("model")}, {},
                  consoleProgress());
    const Board& board = *loaded;
    const QStringList detectors = arguments.text("detectors") == "all"
                                      ? comparableDetectors(board)
                                      : splitList(arguments.text("detectors"));
    const auto contenders =
        detectors.isEmpty()
            ? compareModels(workspace, board, consoleProgress())
            : compareDetectors(workspace, board, detectors,
                               std::max(1, arguments.count("splits", 3)), consoleProgress());
    TableOutput table(arguments, {"name", "average_precision", "average_precision_sd",
                                  "lowest_cost_per_1000", "lowest_cost_per_1000_sd", "seconds",
                                  "judged_share", "roc_auc", "precision", "recall", "f1"});
    for (const Contender& c : contenders) {
        table.add({c.name, mean(c.averagePrecision), standardDeviation(c.averagePrecision),
                   mean(c.lowestCost), standardDeviation(c.lowestCost), mean(c.seconds),
                   mean(c.judgedShare), mean(c.rocArea), mean(c.precision), mean(c.recall),
                   mean(c.f1)});
        if (!c.problem.isEmpty())
            say(c.name + ": " + c.problem);
    }
    table.finish();
}

void backtest(const Arguments& arguments)
{
    const double hours = arguments.has("period") ? arguments.number("period") : 7 * 24;
    Workspace workspace(arguments.workspaceForModel());
    const Backtest result = runBacktest(
        workspace, *arguments.board(workspace),
        {3600 * hours, arguments.has("in-sample"), arguments.has("sweep")}, consoleProgress());
    say(result.warnings);
    giveOutForSpreadsheets(arguments, result.sheet(false));
}

void recalibrateCommand(const Arguments& arguments)
{
    Workspace workspace(arguments.workspaceForModel());
    const SharedBoard board = arguments.board(workspace);
    const ModelInfo stored = storeCandidate(
        workspace,
        recalibrate(workspace, *board, arguments.stretch(board->dataset.dated), consoleProgress()),
        arguments.person());
    print(Tr::tr("%1 is recalibrated. The version before it is kept.").arg(stored.title()));
}

} // namespace

std::vector<Command> learningCommands()
{
    const QCommandLineOption count("count", Tr::tr("How many."), "N");
    return {
        {"suggest", "WS --dataset D [--model M] [--count N]",
         Tr::tr("Print the units to label next, one a line."), 1, 1,
         sharedOptions({"dataset", "model", "seed", "out"})
             << count << QCommandLineOption("why", Tr::tr("Add the reason, after a tab."))
             << QCommandLineOption("random",
                                   Tr::tr("Draw them all at random, to firm up the figures.")),
         suggest},
        {"backtest", "WS --dataset D --model M [--period HOURS] [--sweep]",
         Tr::tr("Retrain the model's detector as time goes by, and compare threshold rules and "
                "filters."),
         1, 1,
         sharedOptions({"dataset", "model", "out"})
             << QCommandLineOption("period", Tr::tr("The length of one period; by default a week."),
                                   "HOURS")
             << QCommandLineOption("sweep", Tr::tr("Try a range of constants for the filters."))
             << QCommandLineOption(
                    "in-sample",
                    Tr::tr("Take the thresholds from the training periods, not from validation.")),
         backtest},
        {"recalibrate", "WS --dataset D --model M --from T --to T",
         Tr::tr("Refit a hybrid model to a stretch of good running, as a new version."), 1, 1,
         sharedOptions({"dataset", "model", "from", "to", "by"}), asEngineer(recalibrateCommand)},
        {"similar", "WS --dataset D --unit U [--count N]",
         Tr::tr("Print the labelled units that are most like this one."), 1, 1,
         sharedOptions({"dataset", "unit", "test", "out"}) << count, similar},
        {"groups", "WS --dataset D [--model M]",
         Tr::tr("Print the flagged units that have no label, in groups that are alike."), 1, 1,
         sharedOptions({"dataset", "model", "out"}), groups},
        {"modes", "WS --model M [--mode N --name TEXT|--fault CODE|--merge-with N]",
         Tr::tr("Print the kinds of normal that a model has found, or rule on one."), 1, 1,
         sharedOptions({"model", "by", "out"}) +
             QList<QCommandLineOption>{
                 {"mode", Tr::tr("The number of the mode to change."), "N"},
                 {"name", Tr::tr("Its name. A rare mode that has one counts as normal."), "TEXT"},
                 {"fault", Tr::tr("Call it this fault; an empty text takes that back."), "CODE"},
                 {"merge-with", Tr::tr("Judge it as one with this mode."), "N"}},
         modes},
        {"disagreements", "WS --dataset D",
         Tr::tr(
             "Print the labels that differ and are not settled, and say how well labellers agree."),
         1, 1, sharedOptions({"dataset", "out"}), disagreements},
        {"compare", "WS --dataset D [--detectors A,B|all] [--splits N]",
         Tr::tr("Compare the stored models, or freshly trained detectors, on the same labels."), 1,
         1,
         sharedOptions({"dataset", "model", "out"})
             << QCommandLineOption(
                    "detectors",
                    Tr::tr("Names, each perhaps with settings as in binn:score=residual."), "A,B")
             << QCommandLineOption("splits", Tr::tr("How often to train each."), "N"),
         compare},
    };
}

} // namespace lg
