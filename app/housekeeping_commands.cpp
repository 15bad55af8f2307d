#include "arguments.h"
#include "console.h"
#include "core/store/datasets.h"
#include "core/store/imports.h"
#include "core/store/units.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/archiving.h"
#include "core/workflow/plant/housekeeping.h"
#include "table_output.h"

namespace lg {
namespace {

Sheet datasetSheet(Workspace& workspace, bool all)
{
    const ModelCatalog catalog = loadModelCatalog(workspace);
    Sheet sheet{{"dataset", "kind", "signals", "simulated", "model", "retired"}};
    for (const Dataset& dataset : listDatasets(workspace)) {
        const ModelInfo* model = catalog.inService(dataset.name);
        if (all || !dataset.retired)
            sheet.rows.push_back({dataset.title(), keyOf(dataset.kind),
                                  joinList(namesOf(dataset.signals)), int(dataset.simulated),
                                  model ? model->name : QString(), int(dataset.retired)});
    }
    return sheet;
}

Sheet modelSheet(Workspace& workspace, bool all)
{
    const ModelCatalog catalog = loadModelCatalog(workspace);
    Sheet sheet{{"model", "version", "detector", "dataset", "product", "current", "recorded_at",
                 "station", "key", "retired"}};
    for (const ModelInfo& model : catalog.models) {
        if (all || !model.retired)
            sheet.rows.push_back({model.name, model.version, model.detector,
                                  requireDataset(workspace, model.dataset).title(), model.product(),
                                  int(catalog.current(model.name) == &model), model.stamp.time,
                                  model.stamp.station, model.key(), int(model.retired)});
    }
    return sheet;
}

Sheet serviceSheet(Workspace& workspace, bool all)
{
    const ModelCatalog catalog = loadModelCatalog(workspace);
    Sheet sheet{{"dataset", "product", "station", "model", "state", "chosen_by", "chosen_at"}};
    for (const Dataset& dataset : listDatasets(workspace)) {
        if (dataset.retired && !all)
            continue;
        for (const ServiceRow& row :
             serviceTable(catalog, dataset.name, loadUnitTable(workspace, dataset.name).products()))
            sheet.rows.push_back({dataset.title(), row.product, row.station,
                                  row.model ? row.model->key() : QString(), keyOf(row.state),
                                  row.chosen.person, row.chosen.time});
    }
    return sheet;
}

Sheet importSheet(Workspace& workspace, bool /*all*/)
{
    Sheet sheet{{"id", "dataset", "source", "added", "undone", "person", "station", "recorded_at"}};
    for (const ImportRecord& import : listImports(workspace))
        sheet.rows.push_back({import.id, requireDataset(workspace, import.dataset).title(),
                              import.source, import.count, int(import.undone), import.stamp.person,
                              import.stamp.station, import.stamp.time});
    return sheet;
}

void list(const Arguments& arguments)
{
    const QMap<QString, Sheet (*)(Workspace&, bool)> sheets{{"datasets", datasetSheet},
                                                            {"models", modelSheet},
                                                            {"services", serviceSheet},
                                                            {"imports", importSheet}};
    const QString wanted = arguments.operands().value(1, "datasets");
    if (!sheets.contains(wanted))
        throw UsageError(Tr::tr("\"%1\" is not known here. Use one of: %2.")
                             .arg(wanted, sheets.keys().join(", ")));
    Workspace workspace(arguments.workspacePath());
    giveOut(arguments, sheets[wanted](workspace, arguments.has("all")));
}

void undoImportCommand(const Arguments& arguments)
{
    arguments.required("id");
    Workspace workspace(arguments.workspacePath());
    print(undoImport(workspace, arguments.count("id", 0), !arguments.has("redo"),
                     arguments.person()));
}

bool namesModel(const Arguments& arguments)
{
    if (arguments.has("model") == arguments.has("dataset"))
        throw UsageError(Tr::tr("Give either --dataset or --model."));
    return arguments.has("model");
}

void renameCommand(const Arguments& arguments)
{
    const QString name = arguments.required("to");
    Workspace workspace(arguments.workspacePath());
    if (namesModel(arguments))
        renameModel(workspace, arguments.required("model"), name, arguments.person());
    else
        renameDataset(workspace, arguments.dataset(workspace), name, arguments.person());
    print(Tr::tr("It is now called %1.").arg(name));
}

void retire(const Arguments& arguments)
{
    const bool retired = !arguments.has("undo");
    Workspace workspace(arguments.workspacePath());
    const ModelCatalog before = loadModelCatalog(workspace);
    if (namesModel(arguments))
        retireModel(workspace, arguments.required("model"), retired, arguments.person());
    else
        retireDataset(workspace, arguments.dataset(workspace), retired, arguments.person());
    print(retired ? Tr::tr("It is retired. Its records stay.") : Tr::tr("It is back."));
    say(changesOfService(before, loadModelCatalog(workspace), listDatasets(workspace)));
}

void archive(const Arguments& arguments)
{
    const ArchiveRequest request{Arguments::time("before", arguments.required("before"), true),
                                 arguments.required("out"), arguments.has("keep-labelled")};
    Workspace workspace(arguments.workspacePath());
    print(archiveSamples(workspace, request, consoleProgress()).join('\n'));
}

void operate(const Arguments& arguments)
{
    arguments.required("set");
    Workspace workspace(arguments.workspacePath());
    setOperateSettings(workspace, arguments.dataset(workspace), arguments.settings(),
                       arguments.person());
    print(Tr::tr("The settings are recorded."));
}

} // namespace

std::vector<Command> housekeepingCommands()
{
    const QList<QCommandLineOption> subject = sharedOptions({"dataset", "model", "by"});
    return {
        {"list", "WS [datasets|models|services|imports]",
         Tr::tr("List what the workspace holds, as CSV."), 1, 2,
         sharedOptions({"out"}) << QCommandLineOption("all", Tr::tr("Also what is retired.")),
         list},
        {"undo-import", "WS --id N --by NAME",
         Tr::tr("Take an import back. Decisions on its data stay in the log."), 1, 1,
         sharedOptions({"by"}) << QCommandLineOption(
                                      "id", Tr::tr("The import's number in the list."), "N")
                               << QCommandLineOption("redo", Tr::tr("Bring it back.")),
         asEngineer(undoImportCommand)},
        {"rename", "WS (--dataset D | --model M) --to NAME --by NAME",
         Tr::tr("Give a dataset or a model another name."), 1, 1,
         subject + QList{QCommandLineOption("to", Tr::tr("The new name."), "NAME")},
         asEngineer(renameCommand)},
        {"retire", "WS (--dataset D | --model M) --by NAME",
         Tr::tr("Put a dataset or a model away."), 1, 1,
         subject + QList{QCommandLineOption("undo", Tr::tr("Bring it back."))}, asEngineer(retire)},
        {"archive", "WS --before T --out FILE",
         Tr::tr("Move old samples into a file that opens as a workspace. Labels, decisions and "
                "yields stay."),
         1, 1,
         sharedOptions({"out", "by"})
             << QCommandLineOption(
                    "before",
                    Tr::tr("The first time that stays: ISO 8601 (UTC unless it has an offset)."),
                    "T")
             << QCommandLineOption(
                    "keep-labelled",
                    Tr::tr("Keep labelled tests here too, so that new models learn from them.")),
         asEngineer(archive)},
        {"operate", "WS --dataset D --set KEY=VALUE...",
         Tr::tr("Set how the Operate page reads codes and releases units."), 1, 1,
         sharedOptions({"dataset", "set", "by"}), asEngineer(operate),
         [] { return settingsHelp(operateSettings()); }},
    };
}

} // namespace lg
