#include "arguments.h"
#include "console.h"
#include "table_output.h"

#include "core/io/export/table_writer.h"
#include "core/live/preview.h"
#include "core/live/service.h"
#include "core/store/datasets.h"

#include <QFileInfo>

#include <systemd/sd-daemon.h>

namespace lg {
namespace {

void printVerdicts(const std::vector<LiveVerdict>& verdicts, bool& headerPrinted)
{
    for (const LiveVerdict& verdict : verdicts) {
        const bool unit = verdict.kind == DataKind::Profiles;
        if (!verdict.isNew || verdict.subject.isEmpty())
            continue;
        if (!std::exchange(headerPrinted, true))
            printBytes(csvLine({unit ? "unit" : "time", "score", "flag", "verdict", "dataset",
                                "model", "reason"}));
        printBytes(
            csvLine({verdict.subject, plainNumber(verdict.score), verdict.flag() ? "1" : "0",
                     keyOf(verdict.verdict), verdict.dataset, verdict.model, verdict.reason}));
        // A refusal has had its notice.
        if (unit && verdict.test > 0 && !verdict.problem.isEmpty())
            notice(Tr::tr("Unit %1: %2").arg(verdict.subject, verdict.problem));
    }
    finishOutput();
}

WatchPlan watchPlanIn(const Arguments& arguments)
{
    WatchPlan plan{arguments.datasetName(), {}, arguments.reading(), arguments.text("model")};
    for (const Setting& option : watchOptions()) {
        if (arguments.has(option.key))
            plan.options[option.key] = option.key == "registers" || option.key == "signal-names"
                                           ? arguments.texts(option.key).join(',')
                                           : arguments.text(option.key);
    }
    if (arguments.operands().size() > 1)
        plan.options["folder"] = arguments.operands()[1];
    return plan;
}

void printPreview(const Arguments& arguments, WatchPlan plan)
{
    if (QFileInfo::exists(arguments.workspacePath())) {
        Workspace workspace(arguments.workspacePath());
        plan.reading = plan.readingIn(workspace);
    }
    if (!arguments.has("topic") && !arguments.has("registers"))
        throw UsageError(Tr::tr("--preview is for --topic or --registers."));
    const FeedPreview preview = arguments.has("topic") ? previewMessages(plan, 5, consoleProgress())
                                                       : previewRegisters(plan);
    TableOutput table(arguments,
                      {"source", "signal", "unit", "value", "time", "samples", "format"});
    for (const FeedPreview::Value& value : preview.values)
        table.add({value.owner, value.signal.name, value.signal.unit, value.value,
                   timeCell(value.time, value.dated), qint64(value.samples), preview.format});
    say(preview.problems);
    table.finish();
}

void savePlan(const Arguments& arguments, WatchPlan plan)
{
    if (!plan.model.isEmpty())
        throw UsageError(Tr::tr("Stored live input uses the model in service. Leave out --model."));
    if (!plan.options.isEmpty())
        plan.checked();
    arguments.requireEngineer();
    Workspace workspace(arguments.workspacePath(), Workspace::Open::OrCreate);
    plan.dataset = datasetKey(workspace, plan.dataset);
    saveWatchPlan(workspace, plan);
    print(plan.options.isEmpty()
              ? Tr::tr("The live input has ended.")
              : Tr::tr("The live input is stored for the station \"%1\".").arg(stationName()));
}

void watchCommand(const Arguments& arguments)
{
    const WatchPlan plan = watchPlanIn(arguments);
    if (arguments.has("preview"))
        return printPreview(arguments, plan);
    if (arguments.has("save"))
        return savePlan(arguments, plan);
    if (arguments.has("once") && (arguments.has("topic") || arguments.has("registers")))
        throw UsageError(Tr::tr("--once is for a folder; a broker always has more to come."));
    const Settings options = plan.checked();
    if (plan.writesToPlc() ||
        (options.real("retrain-every") > 0 && options.text("switch") == "yes"))
        arguments.requireEngineer();
    say(Tr::tr("Watching. Stop with Ctrl-C."));
    bool headerPrinted = false;
    watch(
        arguments.workspacePath(), plan,
        {[&](const std::vector<LiveVerdict>& verdicts) { printVerdicts(verdicts, headerPrinted); },
         notice, interrupted},
        arguments.has("once") ? Watching::Once : Watching::Alone);
}

void serveCommand(const Arguments& arguments)
{
    BackupPlan backups{arguments.text("backup-folder")};
    if (arguments.has("backup-every"))
        backups.everyHours = arguments.number("backup-every");
    backups.kept = arguments.count("backups-kept", backups.kept);
    if (!(backups.everyHours > 0) || backups.kept < 1)
        throw UsageError(Tr::tr("--backup-every and --backups-kept must be above 0."));
    serve(arguments.workspacePath(), backups,
          {notice, [] { sd_notify(0, "READY=1\nWATCHDOG=1"); }, interrupted});
}

} // namespace

std::vector<Command> liveCommands()
{
    return {
        {"watch",
         "WS --dataset D (--folder DIR | --mqtt URL --topic T | --modbus URL --registers R)",
         Tr::tr("Store and score live data, and print each verdict as CSV."), 1, 2,
         optionsOf(watchOptions()) +
             QList<QCommandLineOption>{
                 {"once", Tr::tr("Take what the folder holds, then stop.")},
                 {"preview", Tr::tr("Print what the topic or the registers would give, and stop.")},
                 {"save", Tr::tr("Store these options for the window and the service, and stop. "
                                 "With no source, this ends the stored live input.")}} +
             sharedOptions({"dataset", "model", "READING"}),
         watchCommand},
        {"serve",
         "WS [--backup-folder DIR]",
         Tr::tr("Run the stored live input and sync, and make backups, until stopped."),
         1,
         1,
         {{"backup-folder", Tr::tr("Where to keep backups."), "DIR"},
          {"backup-every", Tr::tr("The hours between backups; by default 24."), "HOURS"},
          {"backups-kept", Tr::tr("How many to keep; by default 7."), "N"}},
         serveCommand},
    };
}

} // namespace lg
