#include "arguments.h"
#include "console.h"

#include "core/io/values/vocabulary.h"
#include "core/store/log.h"
#include "core/store/records.h"
#include "core/workflow/records/deciding.h"
#include "core/workflow/records/labelling.h"
#include "table_output.h"

namespace lg {
namespace {

Unit unitGiven(const Arguments& arguments, Workspace& workspace, const Dataset& dataset)
{
    return requireUnit(workspace, dataset, arguments.required("unit"), arguments.count("test", 0));
}

void label(const Arguments& arguments)
{
    if (arguments.has("file") == arguments.has("as"))
        throw UsageError(Tr::tr("Give either --file, or --as with --unit or a stretch."));
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    if (arguments.has("file")) {
        const LabelImport outcome =
            importLabels(workspace, dataset, sourcesIn({arguments.text("file")}).front(),
                         arguments.reading(), arguments.person());
        say(outcome.warnings);
        return print(outcome.summary());
    }
    const auto word = parseQuality(arguments.text("as").toStdString());
    Label record{.quality = word ? *word : fromKey<Quality>(arguments.text("as")),
                 .faultCode = arguments.text("fault-code"),
                 .note = arguments.text("note"),
                 .settles = arguments.has("settle"),
                 .stamp = {arguments.person()}};
    if (dataset.kind == DataKind::Profiles)
        record.subject.unit = unitGiven(arguments, workspace, dataset).uuid;
    else
        record.subject.stretch = arguments.stretch(dataset.dated);
    if (!arguments.has("fault-code"))
        keepDetails(record,
                    LabelBook(record.subject.unit.isEmpty()
                                  ? loadLabels(workspace, dataset.name)
                                  : loadLabels(workspace, Unit{.uuid = record.subject.unit})));
    applyOffers(workspace, {&record, 1});
    appendLabels(workspace, dataset.name, {&record, 1});
    print(Tr::tr("Recorded: %1.").arg(titleOf(record.quality)));
}

void decide(const Arguments& arguments)
{
    const auto action = fromKey<Action>(arguments.required("as"));
    const QString person = arguments.required("by");
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    Decision decision =
        dataset.kind == DataKind::Profiles
            ? decisionOnUnit(workspace, dataset, unitGiven(arguments, workspace, dataset),
                             arguments.text("model"))
            : decisionOnStretch(
                  workspace,
                  dynamic_cast<const HistoryBoard&>(*loadBoard(
                      workspace, {dataset.name, arguments.text("model")}, {}, consoleProgress())),
                  arguments.stretch(dataset.dated));
    decision.action = action;
    decision.note = arguments.text("note");
    decision.stamp.person = person;
    decision.faultCode = arguments.text("fault-code");
    if (arguments.has("label"))
        recordWithLabel(workspace, dataset, decision, labelFrom(decision));
    else
        recordDecision(workspace, dataset, decision);
    if (dataset.kind == DataKind::Profiles) {
        if (const QString warning =
                pastOf(workspace, unitGiven(arguments, workspace, dataset)).warning();
            !warning.isEmpty())
            say(warning);
    }
    print(Tr::tr("Recorded: %1. The model's verdict: %2.")
              .arg(titleOf(action), titleOf(decision.verdict)));
}

void exportCommand(const Arguments& arguments)
{
    const auto listing = fromKey<Listing>(arguments.operands()[1]);
    Workspace workspace(arguments.workspacePath());
    const Sheet sheet =
        loadListing(workspace, listing,
                    {arguments.has("dataset") ? arguments.dataset(workspace).name : QString(),
                     arguments.text("search")});
    giveOutForSpreadsheets(arguments, sheet);
}

} // namespace

std::vector<Command> recordCommands()
{
    return {
        {"label", "WS --dataset D (--file F | --unit U --as good|bad|unsure) [--by NAME]",
         Tr::tr("Record labels from a file, or one for a unit or a stretch."), 1, 1,
         QList<QCommandLineOption>{
             {"file", Tr::tr("A table of unit,label or from,to,label."), "F"},
             {"as", keysOf<Quality>().join(", "), "LABEL"},
             {"fault-code", Tr::tr("The kind of fault."), "CODE"},
             {"settle", Tr::tr("Rule on a disagreement between labellers.")}} +
             sharedOptions({"dataset", "unit", "test", "from", "to", "note", "by", "READING"}),
         label},
        {"decide", "WS --dataset D --unit U --as release|retest|rework|scrap --by NAME",
         Tr::tr("Record a decision on a unit or a stretch, with the model's evidence."), 1, 1,
         sharedOptions({"dataset", "model", "unit", "test", "from", "to", "note", "by"})
             << QCommandLineOption("as", keysOf<Action>().join(", "), "DECISION")
             << QCommandLineOption("fault-code", Tr::tr("The kind of fault."), "CODE")
             << QCommandLineOption("label",
                                   Tr::tr("With scrap or rework: label the unit bad as well.")),
         decide},
        {"export", "WS labels|decisions|log [--out FILE]",
         Tr::tr("Write the current labels, the current decisions or every record, as CSV or xlsx."),
         2, 2,
         sharedOptions({"dataset", "out"})
             << QCommandLineOption("search", Tr::tr("Only rows with these words."), "WORDS"),
         exportCommand},
    };
}

} // namespace lg
