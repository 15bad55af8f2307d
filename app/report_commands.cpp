#include "arguments.h"
#include "console.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/overview/capability.h"
#include "core/workflow/overview/yields.h"
#include "core/workflow/plant/housekeeping.h"
#include "core/workflow/records/labelling.h"
#include "table_output.h"
#include "ui/kit/language.h"
#include "ui/report/report.h"

namespace lg {
namespace {

Stretch periodIn(const Arguments& arguments, Workspace& workspace, const Dataset& dataset)
{
    if (arguments.has("period") && (arguments.has("from") || arguments.has("to")))
        throw UsageError(Tr::tr("Give either --period, or --from and --to."));
    return arguments.has("period")
               ? plantTimeOf(workspace).periodOf(fromKey<Span>(arguments.text("period")),
                                                 secondsNow())
               : arguments.period(dataset.kind == DataKind::Profiles || dataset.dated);
}

std::pair<UnitBoard, LineRecord> lineIn(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    const Stretch period = periodIn(arguments, workspace, dataset);
    const UnitBoard board = requireKind<UnitBoard>(
        *loadBoard(workspace, {dataset.name, arguments.text("model")}, {}, consoleProgress()),
        Tr::tr("This is for test curves, and the dataset is a machine's history."));
    return {board, LineRecord(board, period, loadDecisionBook(workspace, dataset.name))};
}

void summaryCommand(const Arguments& arguments)
{
    const auto grouping = fromKey<Grouping>(arguments.required("per"));
    const auto [board, record] = lineIn(arguments);
    const Yields yields = yieldsPer(grouping, board, record);
    TableOutput table(arguments,
                      {"group", "units", "first_pass_yield", "lower_limit", "upper_limit", "rule",
                       "tests", "unscored", "undecided", "overrides", "cost", "main_fault"});
    for (std::size_t i = 0; i < yields.groups.size(); ++i) {
        const Yields::Group& group = yields.groups[i];
        const TestTally& tally = group.tally;
        table.add({group.name, tally.firstTests, tally.firstPassYield(), yields.chart.lower[i],
                   yields.chart.upper[i], keyOf(group.rule), tally.tests, tally.unscored,
                   tally.waiting, tally.overrides, tally.cost, group.mainFault});
    }
    table.finish();
}

void capabilityCommand(const Arguments& arguments)
{
    const auto [board, record] = lineIn(arguments);
    TableOutput table(arguments, {"name", "count", "mean", "cp", "cpk", "pp", "ppk", "product",
                                  "lower_limit", "upper_limit"});
    for (const MeasurementStudy& study : studyMeasurements(board, record)) {
        const Capability& found = study.capability;
        table.add({study.limit.name, qint64(found.count), found.mean, found.cp, found.cpk, found.pp,
                   found.ppk, study.limit.product, study.limit.lower, study.limit.upper});
    }
    table.finish();
}

void shiftsCommand(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    if (arguments.has("time-zone") || arguments.has("shifts")) {
        arguments.requireEngineer();
        setPlantTime(workspace, arguments.text("time-zone"), arguments.text("shifts"),
                     arguments.person());
    }
    const PlantTime time = plantTimeOf(workspace);
    TableOutput table(arguments, {"shift", "start", "time_zone"});
    for (const PlantTime::Shift& shift : time.shifts)
        table.add({shift.name, QTime(0, 0).addSecs(shift.start).toString("HH:mm"),
                   QString(time.zone.id())});
    table.finish();
}

void reportCommand(const Arguments& arguments)
{
    const QString file = arguments.required("out");
    if (arguments.has("language"))
        applyLanguage(arguments.text("language"));
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    const QString model = arguments.text("model");
    setShownZone(plantTimeOf(workspace).zone);
    Report report;
    if (arguments.has("unit")) {
        const Unit unit =
            requireUnit(workspace, dataset, arguments.text("unit"), arguments.count("test", 0));
        report = unitReport(recordOfUnit(workspace, dataset, unit, model), dataset);
    } else {
        report = periodReport(workspace,
                              *loadBoard(workspace, {dataset.name, model}, {}, consoleProgress()),
                              periodIn(arguments, workspace, dataset));
    }
    drawCharts(report);
    savePdf(report, file);
    say(Tr::tr("The report is %1.").arg(file));
}

} // namespace

std::vector<Command> reportCommands()
{
    const QCommandLineOption period("period", keysOf<Span>().join(", "), "P");
    const auto ofLine = sharedOptions({"dataset", "model", "from", "to", "out"}) + QList{period};
    return {{"report", "WS --dataset D [--unit U | --from T --to T] --out FILE",
             Tr::tr("Write a unit's record, or the summary of a period, as PDF."), 1, 1,
             sharedOptions({"dataset", "model", "unit", "test", "from", "to", "out"})
                 << period << QCommandLineOption("language", languages().keys().join(", "), "CODE"),
             reportCommand},
            {"summary", "WS --dataset D --per lot|product|station|shift|day",
             Tr::tr("Print the first-pass yield of each group, with its control limits."), 1, 1,
             ofLine + QList{QCommandLineOption("per", keysOf<Grouping>().join(", "), "GROUP")},
             summaryCommand},
            {"capability", "WS --dataset D",
             Tr::tr("Print Cp, Cpk, Pp and Ppk of each measurement that has limits."), 1, 1, ofLine,
             capabilityCommand},
            {"shifts", "WS [--time-zone ZONE] [--shifts NAME=HH:MM,...]",
             Tr::tr("Set and print the plant's time zone and shifts."), 1, 1,
             sharedOptions({"by"})
                 << QCommandLineOption("time-zone", "Europe/Berlin", "ZONE")
                 << QCommandLineOption("shifts", "Early=06:00,Late=14:00,Night=22:00", "SHIFTS"),
             shiftsCommand}};
}

} // namespace lg
