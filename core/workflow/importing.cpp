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
Dataset prepareDataset(Workspace& workspace, const QString& name, const QString& source,
                       const QString& machine, const ImportReport& report)
{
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
            const int index = dataset.kind == DataKind::Profiles
                                  ? requireSignal(report.signals, signal.name, source)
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

} // namespace

Import parseWithRecipe(const std::vector<Source>& sources, ImportOptions options,
                       const SettingValues& recipe, const Progress& progress)
{
    const SettingValues given = std::exchange(options.reading, recipe);
    options.reading.insert(given);
    if (options.reading == given)
        return {sources, options, progress};
    try {
        return {sources, options, progress};
    } catch (const Error&) {
        // How times and numbers are written belongs to the source; where things stand, to the file.
        for (const char* key :
             {"unit-column", "time-column", "label-column", "product-column", "lot-column",
              "tag-column", "value-column", "header-line", "sheet", "delimiter", "layout"}) {
            if (!given.contains(key))
                options.reading.remove(key);
        }
        return {sources, options, progress};
    }
}

PartWriter::PartWriter(Workspace& workspace, const QString& dataset, const ImportReport& report,
                       const QString& source, QString person)
    : m_workspace(workspace), m_kind(report.kind), m_person(std::move(person)),
      m_profiles(workspace, dataset)
{
    for (const QString& machine :
         m_kind == DataKind::History ? report.machines : QStringList{QString()})
        m_datasetOf[machine] = prepareDataset(workspace, dataset, source, machine, report).name;
}

PartWriter::Stored PartWriter::add(const ImportedPart& part)
{
    Stored stored;
    if (m_kind == DataKind::Profiles) {
        stored = {m_profiles.add(part), m_datasetOf.first()};
    } else {
        stored.dataset = m_datasetOf[part.unit];
        stored.newTimes = appendHistory(m_workspace, stored.dataset, part.curve);
    }
    for (Label label : part.labels) {
        label.subject.unit = stored.uuid;
        label.stamp.person = m_person;
        m_labels[stored.dataset].push_back(std::move(label));
    }
    return stored;
}

qint64 PartWriter::finish()
{
    qint64 added = 0;
    for (const QString& dataset : m_labels.keys())
        added += qint64(addNewLabels(m_workspace, dataset, m_labels.take(dataset)));
    return added;
}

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
    ImportOptions options{request.reading};
    SettingValues recipe;
    if (QFileInfo::exists(workspacePath)) {
        Workspace workspace(workspacePath, Workspace::Open::OrCreate);
        if (const auto dataset = findDataset(workspace, request.dataset))
            options.usualKind = dataset->kind;
        recipe = recipeFor(workspace, request.dataset);
    }
    Import parsed = parseWithRecipe(request.sources, options, recipe, progress.part(0, 0.6));
    parsed.check(progress.part(0.6, 0.65, Tr::tr("Checking")));

    ImportOutcome outcome;
    Workspace workspace(workspacePath, Workspace::Open::OrCreate);
    workspace.write([&] {
        PartWriter writer(workspace, request.dataset, parsed.report(), request.sources.front().name,
                          request.person);
        const auto store = [&](const ImportedPart& part) {
            const PartWriter::Stored stored = writer.add(part);
            const bool test = parsed.report().kind == DataKind::Profiles;
            const auto added = qint64(test ? stored.added : stored.newTimes.size());
            outcome.added += added;
            outcome.known += (test ? 1 : qint64(part.curve.size())) - added;
        };
        parsed.drain(store, progress.part(0.65, 1, Tr::tr("Storing")));
        outcome.labels = writer.finish();
        outcome.datasets = writer.datasets();
        recipe.insert(request.reading);
        if (!recipe.isEmpty())
            workspace.setPreferences(recipeKey(request.dataset), recipe);
    });
    outcome.report = parsed.report();
    return outcome;
}

} // namespace lg
