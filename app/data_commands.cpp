#include "arguments.h"
#include "console.h"

#include "core/io/recipe_file.h"
#include "core/store/datasets.h"
#include "core/workflow/models/evaluating.h"
#include "core/workflow/plant/demo.h"
#include "core/workflow/plant/importing.h"
#include "table_output.h"

namespace lg {
namespace {

void demo(const Arguments& arguments)
{
    QString path = arguments.operands().value(0);
    if (path.isEmpty())
        path = ensureUserDemo(consoleProgress());
    else
        createDemo(path, consoleProgress());
    Workspace workspace(path);
    print(Tr::tr("The demo workspace is %1. All of its data is simulated.").arg(path));
    print(Tr::tr("Dataset \"%1\", model \"%2\":").arg(demoDataset, demoModel));
    print(evaluate(*loadBoard(workspace, {demoDataset, demoModel})).text());
}

void dumpParts(const Arguments& arguments, Import& parsed)
{
    const ImportReport& report = parsed.report();
    const bool withUnit =
        report.kind == DataKind::Profiles || report.machines != QStringList{QString()};
    TableOutput table(arguments, QStringList(withUnit ? 1 : 0, "unit") + QStringList{"time"} +
                                     namesOf(report.signals));
    parsed.drain(
        [&](const ImportedPart& part) {
            Series rows(report.signals);
            rows.append(part.curve);
            for (std::size_t row = 0; row < rows.size(); ++row) {
                QVariantList cells(withUnit ? 1 : 0, part.unit);
                cells << timeCell(rows.time[row], report.dated);
                for (const Column& column : rows.values)
                    cells << column[row];
                table.add(cells);
            }
        },
        consoleProgress());
    table.finish();
}

void inspect(const Arguments& arguments)
{
    Import parsed(sourcesIn(arguments.operands()), {arguments.reading()}, consoleProgress());
    const ImportReport& report = parsed.report();
    if (arguments.has("dump") || arguments.has("out")) {
        parsed.check();
        dumpParts(arguments, parsed);
        say(report.notes());
        return;
    }
    parsed.drain([](const ImportedPart&) {}, consoleProgress());
    print(report.headline());
    for (const QString& key : report.understood.keys())
        print(QString("  --%1 %2").arg(key, report.understood[key]));
    print(Tr::tr("Signals:"));
    for (const Signal& signal : report.signals)
        print("  " + signal.title());
    for (const QString& note : report.notes())
        print(note);
}

void importCommand(const Arguments& arguments)
{
    ImportRequest request{sourcesIn(arguments.operands().mid(1)), arguments.datasetName(),
                          arguments.reading(), arguments.person()};
    request.engineer = changesRecipe(arguments.workspacePath(), request);
    if (request.engineer)
        arguments.requireEngineer();
    const ImportOutcome outcome =
        importFiles(arguments.workspacePath(), request, consoleProgress());
    print(outcome.report.headline());
    print(outcome.summary());
    say(outcome.report.notes());
}

void recipe(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const QString given = arguments.datasetName();
    const SettingValues reading = recipeFor(workspace, given);
    // A file of several machines leaves its recipe under a name that is no dataset's.
    if (reading.isEmpty())
        requireDataset(workspace, given);
    if (arguments.has("out"))
        saveRecipe(reading, arguments.text("out"));
    else
        print(optionsText(reading));
}

} // namespace

std::vector<Command> dataCommands()
{
    constexpr int any = std::numeric_limits<int>::max();
    return {
        {"demo",
         "[WS]",
         Tr::tr("Create a workspace of simulated data, train on it and print the result."),
         0,
         1,
         {},
         demo},
        {"inspect", "FILE... [READING] [--dump]", Tr::tr("Show how files would be read."), 1, any,
         sharedOptions({"out", "READING"})
             << QCommandLineOption("dump", Tr::tr("Print the data as clean CSV.")),
         inspect},
        {"import", "WS FILE|FOLDER... --dataset D [READING]",
         Tr::tr("Add files to a dataset; creates the workspace and the dataset if need be."), 2,
         any, sharedOptions({"dataset", "by", "READING"}), importCommand},
        {"recipe", "WS --dataset D [--out FILE]",
         Tr::tr("Print the options that read a dataset's files, or save them for --recipe."), 1, 1,
         sharedOptions({"dataset", "out"}), recipe},
    };
}

} // namespace lg
