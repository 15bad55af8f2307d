#include "arguments.h"
#include "console.h"
#include "core/workflow/records/labelling.h"
#include "ui/kit/language.h"
#include "ui/report/report.h"

namespace lg {
namespace {

void reportCommand(const Arguments& arguments)
{
    const QString file = arguments.required("out");
    if (arguments.has("language"))
        applyLanguage(arguments.text("language"));
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    const QString model = arguments.text("model");
    Report report;
    if (arguments.has("unit")) {
        const Unit unit =
            requireUnit(workspace, dataset, arguments.text("unit"), arguments.count("test", 0));
        report = unitReport(recordOfUnit(workspace, dataset, unit, model), dataset);
    } else {
        report = periodReport(
            workspace, *loadBoard(workspace, {dataset.name, model}, {}, consoleProgress()),
            arguments.period(dataset.kind == DataKind::Profiles || dataset.dated));
    }
    drawCharts(report);
    savePdf(report, file);
    say(Tr::tr("The report is %1.").arg(file));
}

} // namespace

std::vector<Command> reportCommands()
{
    return {{"report", "WS --dataset D [--unit U | --from T --to T] --out FILE",
             Tr::tr("Write a unit's record, or the summary of a period, as PDF."), 1, 1,
             sharedOptions({"dataset", "model", "unit", "test", "from", "to", "out"})
                 << QCommandLineOption("language", languages().keys().join(", "), "CODE"),
             reportCommand}};
}

} // namespace lg
