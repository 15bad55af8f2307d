#include "core/workflow/plant/importing.h"

#include "core/io/reading_options.h"

#include "core/store/datasets.h"

#include "core/store/units.h"
#include "core/workflow/plant/engineer_pin.h"
#include "core/workflow/plant/part_writer.h"

#include <QFileInfo>

namespace lg {
namespace {

QString sourcesTitle(const std::vector<Source>& sources)
{
    return sources.front().name +
           (sources.size() > 1 ? QString(" (+%1)").arg(sources.size() - 1) : QString());
}

QString recipeKey(const QString& dataset)
{
    return "recipe/" + dataset;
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

bool changesRecipe(const QString& workspacePath, const ImportRequest& request)
{
    if (request.reading.isEmpty() || QFileInfo(workspacePath).size() == 0)
        return false;
    Workspace workspace(workspacePath);
    const SettingValues recipe = recipeFor(workspace, request.dataset);
    SettingValues changed = recipe;
    changed.insert(request.reading);
    const bool inUse = std::ranges::any_of(listDatasets(workspace), [&](const Dataset& dataset) {
        return dataset.name.startsWith(machineDataset(request.dataset, {}));
    });
    return changed != recipe && (inUse || findDataset(workspace, request.dataset));
}

QString ImportOutcome::summary() const
{
    const QString text = report.kind == DataKind::Profiles
                             ? Tr::tr("Tests added to %1: %2. Already there: %3.")
                             : Tr::tr("Rows added to %1: %2. Already there: %3.");
    return text.arg(datasets.join(", "), shownCount(double(added)), shownCount(double(known))) +
           (differing > 0
                ? ' ' + Tr::tr("Left out, as other values are stored for their times: %1.")
                            .arg(shownCount(double(differing)))
                : QString()) +
           (labels > 0 ? ' ' + Tr::tr("Labels: %1.").arg(shownCount(double(labels))) : QString());
}

void suitTo(const Dataset& dataset, ImportOptions& options)
{
    options.usualKind = dataset.kind;
    options.usualSignals = dataset.signals;
    options.usuallyElapsed = dataset.kind == DataKind::History && !dataset.dated;
}

SettingValues recipeFor(Workspace& workspace, const QString& dataset)
{
    return workspace.preferences(recipeKey(datasetKey(workspace, dataset)));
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
    if (!request.engineer && changesRecipe(workspacePath, request) && isLocked(workspacePath))
        throw Error(Tr::tr("These choices would change how \"%1\" reads its files, which needs the "
                           "engineer's PIN.")
                        .arg(request.dataset));

    ImportOptions options{request.reading};
    SettingValues recipe;
    if (QFileInfo::exists(workspacePath)) {
        Workspace workspace(workspacePath, Workspace::Open::OrCreate);
        if (const auto dataset = findDataset(workspace, request.dataset))
            suitTo(*dataset, options);
        recipe = recipeFor(workspace, request.dataset);
    }
    Import parsed = parseWithRecipe(request.sources, options, recipe, progress.part(0, 0.6));
    parsed.check(progress.part(0.6, 0.65, Tr::tr("Checking")));

    ImportOutcome outcome;
    Workspace workspace(workspacePath, Workspace::Open::OrCreate);
    workspace.write([&] {
        PartWriter writer(workspace, request.dataset, parsed.report(),
                          sourcesTitle(request.sources), request.person);
        const auto store = [&](const ImportedPart& part) {
            const PartWriter::Stored stored = writer.add(part);
            if (!stored.conflicts.empty() && request.reading.value("repeats") != "first")
                throw Ambiguity(
                    conflictText(request.sources.at(part.file - 1).name,
                                 requireDataset(workspace, stored.dataset), stored.conflicts) +
                        ' ' + Tr::tr("To keep the values that came first, use --repeats first.") +
                        (parsed.report().dated
                             ? QString()
                             : ' ' + Tr::tr("If each file is the test of one unit, import them "
                                            "into a new dataset with --kind profiles.")),
                    "repeats");
            outcome.differing += std::ssize(stored.conflicts);
            const bool test = parsed.report().kind == DataKind::Profiles;
            const auto added = qint64(test ? stored.added : stored.newTimes.size());
            outcome.added += added;
            outcome.known +=
                (test ? 1 : qint64(part.curve.size())) - added - std::ssize(stored.conflicts);
        };
        parsed.drain(store, progress.part(0.65, 1, Tr::tr("Storing")));
        outcome.labels = writer.finish(true);
        for (const QString& name : writer.datasets())
            outcome.datasets << requireDataset(workspace, name).title();
        recipe.insert(request.reading);
        if (!recipe.isEmpty())
            workspace.setPreferences(recipeKey(datasetKey(workspace, request.dataset)), recipe);
    });
    // Paged now, so that whoever opens them first need not wait.
    if (parsed.report().kind == DataKind::Profiles)
        loadUnitTable(workspace, datasetKey(workspace, request.dataset), 1);
    outcome.report = parsed.report();
    return outcome;
}

} // namespace lg
