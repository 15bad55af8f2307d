#include "arguments.h"
#include "console.h"

#include "core/store/datasets.h"
#include "core/store/units.h"
#include "core/workflow/models/relaxing.h"
#include "core/workflow/units/specifying.h"
#include "table_output.h"

namespace lg {
namespace {

void limitCommand(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    // Field by field, as GCC 12 destroys a nested aggregate twice if a later initialiser throws.
    Limit limit;
    limit.name = arguments.required("name");
    limit.product = arguments.text("product");
    limit.lower = arguments.number("lower");
    limit.upper = arguments.number("upper");
    limit.reason = arguments.text("reason");
    limit.stamp.person = arguments.person();
    const QStringList products = loadUnitTable(workspace, dataset.name).products();
    for (const QString& product : products.contains(limit.product) ? QStringList() : products) {
        if (product.compare(limit.product, Qt::CaseInsensitive) == 0)
            limit.product = product;
    }
    if (arguments.has("remove")) {
        arguments.requireEngineer();
        withdrawLimit(workspace, dataset, limit);
        return print(Tr::tr("The limit %1 is removed.").arg(limit.name));
    }
    arguments.required("from");
    limit.measurement.signal.name = arguments.required("signal");
    limit.measurement.measure = fromKey<Measure>(arguments.required("measure"));
    limit.measurement.stretch = arguments.period(false);
    limit.measurement.level = arguments.number("level");
    limit = checkedLimit(dataset, limit);
    const QString preview = previewLimit(workspace, dataset, limit, consoleProgress()).text(limit);
    if (!arguments.has("preview")) {
        arguments.requireEngineer();
        setLimit(workspace, dataset, limit);
        print(Tr::tr("The limit %1 is set.").arg(limit.name));
    }
    print(preview);
}

void measureCommand(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    giveOut(arguments,
            measurementSheet(workspace, arguments.dataset(workspace), consoleProgress()));
}

void checks(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const SharedBoard board =
        loadBoard(workspace, {arguments.dataset(workspace).name, arguments.text("model")}, {},
                  consoleProgress());
    TableOutput table(arguments, {"check", "signal", "demand", "failures", "relaxed_by", "reason"});
    for (const CheckState& state : checksOf(*board)) {
        const Waiver waiver = state.waiver ? *state.waiver : Waiver();
        table.add({keyOf(state.check), state.signal, state.demand, state.failures,
                   waiver.stamp.person, waiver.reason});
    }
    table.finish();
}

void relax(const Arguments& arguments)
{
    const Waiver waiver{fromKey<Check>(arguments.required("check")),
                        arguments.text("signal"),
                        arguments.has("undo"),
                        arguments.text("reason"),
                        {arguments.person()}};
    Workspace workspace(arguments.workspacePath());
    recordWaiver(workspace, arguments.dataset(workspace), waiver);
    print(waiver.withdrawn ? Tr::tr("The check is in force again.")
                           : Tr::tr("The check is relaxed."));
}

} // namespace

std::vector<Command> limitCommands()
{
    const QCommandLineOption signal("signal", Tr::tr("The signal."), "C");
    const QCommandLineOption reason("reason", Tr::tr("Why it is changed."), "TEXT");
    return {
        {"limit",
         "WS --dataset D --name N --signal C --measure M --from T [--to T] [--lower X] [--upper Y]",
         Tr::tr("Set a measurement on test curves, with its specification limits."), 1, 1,
         sharedOptions({"dataset", "product", "by"}) +
             QList<QCommandLineOption>{
                 {"name", Tr::tr("The name; a limit that has it already is replaced."), "N"},
                 signal,
                 {"measure", keysOf<Measure>().join(", "), "M"},
                 {"from", Tr::tr("The start, in seconds into the test."), "T"},
                 {"to", Tr::tr("The end, which is included; by default the test's."), "T"},
                 {"level", Tr::tr("The level to reach."), "X"},
                 {"lower", Tr::tr("The lowest value that passes."), "X"},
                 {"upper", Tr::tr("The highest value that passes."), "Y"},
                 reason,
                 {"preview", Tr::tr("Only say what it would do to the stored tests.")},
                 {"remove", Tr::tr("End the limit.")}},
         limitCommand},
        {"measure", "WS --dataset D", Tr::tr("Print each test's measurements as CSV."), 1, 1,
         sharedOptions({"dataset", "out"}), measureCommand},
        {"checks", "WS --dataset D [--model M]",
         Tr::tr("Print what the model takes for usable data, as CSV."), 1, 1,
         sharedOptions({"dataset", "model", "out"}), checks},
        {"relax", "WS --dataset D --check CHECK [--signal C] --reason TEXT",
         Tr::tr("Do without one check of one signal."), 1, 1,
         sharedOptions({"dataset", "by"}) +
             QList<QCommandLineOption>{{"check", keysOf<Check>().join(", "), "CHECK"},
                                       signal,
                                       reason,
                                       {"undo", Tr::tr("Put the check back into force.")}},
         asEngineer(relax)},
    };
}

} // namespace lg
