#include "core/workflow/importing.h"

#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/workflow/labelling.h"

#include <QFileInfo>

namespace lg {
namespace {

QString recipeKey(const QString& dataset)
{
    return "recipe/" + dataset;
}

/// The dataset for this machine, created or extended to take the import.
Dataset prepareDataset(Workspace& workspace, const ImportRequest& request, const QString& machine,
                       const ImportReport& report)
{
    const QString& name = request.dataset;
    Dataset dataset{name, report.kind, report.signals, report.dated, false, machine};
    auto existing = findDataset(workspace, name);
    const bool belongsElsewhere =
        existing ? !machine.isEmpty() && existing->machine != machine &&
                       (!existing->machine.isEmpty() || report.machines.size() > 1)
                 : !machine.isEmpty() &&
                       (report.machines.size() > 1 ||
                        std::ranges::any_of(listDatasets(workspace), [&](const Dataset& d) {
                            return d.name == machineDataset(name, d.machine);
                        }));
    if (belongsElsewhere) {
        dataset.name = machineDataset(name, machine);
        existing = findDataset(workspace, dataset.name);
    }
    if (existing) {
        if (existing->kind != dataset.kind ||
            (dataset.kind == DataKind::History && existing->dated != dataset.dated))
            throw Error(Tr::tr("The dataset \"%1\" holds another kind of data or of time than this "
                               "file. Import it into a new dataset, or check --kind.")
                            .arg(dataset.name));
        if (existing->simulated)
            throw Error(
                Tr::tr("The dataset \"%1\" is simulated. Import real data into a new dataset.")
                    .arg(dataset.name));
        for (const Signal& signal : existing->signals) {
            // A test that lacks a channel could never be scored.
            const int index =
                dataset.kind == DataKind::Profiles
                    ? requireSignal(report.signals, signal.name, request.sources.front().name)
                    : indexOf(report.signals, signal.name);
            const QString unit = index < 0 ? QString() : report.signals[index].unit;
            if (!unit.isEmpty() && !signal.unit.isEmpty() &&
                unit.compare(signal.unit, Qt::CaseInsensitive) != 0)
                throw Error(Tr::tr("\"%1\" is in %2 in the file, but in %3 in the dataset \"%4\". "
                                   "Convert it, or import into a new dataset.")
                                .arg(signal.name, unit, signal.unit, dataset.name));
        }
    }
    saveDataset(workspace, dataset);
    return dataset;
}

void storeImport(Workspace& workspace, const ImportRequest& request, Import& import,
                 ImportOutcome& outcome, const Progress& progress)
{
    const ImportReport& report = import.report();
    QMap<QString, QString> datasetOf;
    for (const QString& machine :
         report.kind == DataKind::History ? report.machines : QStringList{QString()})
        outcome.datasets << (datasetOf[machine] =
                                 prepareDataset(workspace, request, machine, report).name);

    ProfileWriter profiles(workspace, request.dataset);
    QMap<QString, std::vector<Label>> labels;
    import.drain([&](ImportedPart part) {
        QString dataset = request.dataset;
    ProfileWriter::Result test;
    if (report.kind == DataKind::Profiles) {
        test = profiles.add(part);
        ++(test.added ? outcome.added : outcome.known);
    } else {
        dataset = datasetOf[part.unit];
        const auto added = qint64(appendHistory(workspace, dataset, part.curve));
        outcome.added += added;
        outcome.known += qint64(part.curve.size()) - added;
    }
    for (Label& label : part.labels) {
        label.subject.unit = test.uuid;
        label.stamp.person = request.person;
        labels[dataset].push_back(std::move(label));
    }
}, progress);
for (const QString& dataset : labels.keys())
    outcome.labels += qint64(addNewLabels(workspace, dataset, labels[dataset]));
} // namespace

/// With the recipe, unless the file has changed its layout so that the recipe no longer fits.
Import parseWithRecipe(const ImportRequest& request, ImportOptions options,
                       const SettingValues& recipe, const Progress& progress)
{
    options.reading = recipe;
    options.reading.insert(request.reading);
    if (options.reading == request.reading)
        return {request.sources, options, progress};
    try {
        return {request.sources, options, progress};
    } catch (const Error&) {
        // How times and numbers are written belongs to the source; where things stand, to the file.
        for (const char* key :
             {"unit-column", "time-column", "label-column", "product-column", "lot-column",
              "tag-column", "value-column", "header-line", "sheet", "delimiter", "layout"}) {
            if (!request.reading.contains(key))
                options.reading.remove(key);
        }
        return {request.sources, options, progress};
    }
}

} // namespace lg

QString ImportOutcome::summary() const
{
    const QString text = report.kind == DataKind::Profiles
                             ? Tr::tr("Tests added to %1: %2. Already there: %3.")
                             : Tr::tr("Rows added to %1: %2. Already there: %3.");
    return text.arg(datasets.join(", "), shownCount(double(added)), shownCount(double(known))) +
           (labels > 0 ? ' ' + Tr::tr("Labels: %1.").arg(shownCount(double(labels))) : QString());
}

SettingValues recipeFor(Workspace& workspace, const QString& dataset)
{
    return workspace.preferences(recipeKey(dataset));
}

QString machineDataset(const QString& dataset, const QString& machine)
{
    return dataset + '/' + machine;
}

ImportOutcome importFiles(const QString& workspacePath, const ImportRequest& request,
                          const Progress& progress)
{
    if (request.dataset.trimmed().isEmpty())
        throw UsageError(Tr::tr("The dataset needs a name."));
    ImportOptions options;
    SettingValues recipe;
    const bool existed = QFileInfo::exists(workspacePath);
    if (existed) {
        Workspace workspace(workspacePath, Workspace::Open::OrCreate);
        if (const auto dataset = findDataset(workspace, request.dataset))
            options.usualKind = dataset->kind;
        recipe = recipeFor(workspace, request.dataset);
    }
    Import import = parseWithRecipe(request, options, recipe, progress.part(0, 0.6));
    import.check(progress.part(0.6, 0.65, Tr::tr("Checking")));

    ImportOutcome outcome;
    Workspace workspace(workspacePath, Workspace::Open::OrCreate);
    workspace.write([&] {
        storeImport(workspace, request, import, outcome, progress.part(0.65, 1, Tr::tr("Storing")));
        recipe.insert(request.reading);
        if (!recipe.isEmpty())
            workspace.setPreferences(recipeKey(request.dataset), recipe);
    });
    outcome.report = import.report();
    return outcome;
}

} // namespace lg
