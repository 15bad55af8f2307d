#include "core/workflow/plant/archiving.h"

#include "core/store/archive.h"
#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/history_reader.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/models/model_loading.h"

#include <QFileInfo>
#include <QStorageInfo>

namespace lg {
namespace {

struct Departure
{
    Dataset dataset;
    ArchivedResults tests;
    qint64 labelled = 0;
};

Departure testsToArchive(Workspace& workspace, const Dataset& dataset,
                         const ArchiveRequest& request, const Progress& progress)
{
    const SharedBoard loaded = loadBoard(workspace, {dataset.name}, {}, progress);
    const auto& board = dynamic_cast<const UnitBoard&>(*loaded);
    const ScoredUnits& units = *board.units;
    Departure departure{dataset};
    for (std::size_t row = 0; row < units.size(); ++row) {
        const bool labelled = isDefinite(board.qualityOf(row));
        if (units.testedAt(row) < request.before && !units.isArchived(row) &&
            !(labelled && request.keepLabelled)) {
            departure.tests.push_back({units.id(row), {units.gradeAt(row), units.shownScore(row)}});
            departure.labelled += labelled ? 1 : 0;
        }
    }
    return departure;
}

} // namespace

QStringList archiveSamples(Workspace& workspace, const ArchiveRequest& request,
                           const Progress& progress)
{
    // A model from format 1 learns its checks from its training data, once, and that may be
    // leaving.
    for (const ModelInfo& model : loadModelCatalog(workspace).models) {
        if (!model.retired)
            loadModel(workspace, model);
    }
    std::vector<Departure> departures;
    QStringList undated;
    for (const Dataset& dataset : listDatasets(workspace)) {
        if (dataset.kind == DataKind::Profiles) {
            if (Departure departure =
                    testsToArchive(workspace, dataset, request, progress.part(0, 0.05));
                !departure.tests.empty() ||
                hasHalfArchivedTests(workspace, dataset.name, request.before))
                departures.push_back(std::move(departure));
        } else if (!dataset.dated) {
            undated << dataset.title();
        } else if (std::isfinite(HistoryReader(workspace, dataset).timeBefore(request.before, 1))) {
            departures.push_back({dataset});
        }
    }
    if (departures.empty())
        throw Error(Tr::tr("There are no samples from before %1 to archive. Choose a later time.")
                        .arg(shownMoment(request.before)));

    const double size = roomOf(workspace.path()).workspace;
    writeArchive(workspace, request.before, request.target, progress.part(0.05, 0.5));
    Workspace archive(request.target);
    QStringList told{Tr::tr("The archive is %1.").arg(request.target)};
    const double step = 0.35 / double(departures.size());
    for (std::size_t i = 0; i < departures.size(); ++i) {
        const auto& [dataset, tests, labelled] = departures[i];
        const Progress part =
            progress.part(0.5 + step * double(i), 0.5 + step * double(i + 1), Tr::tr("Archiving"));
        if (dataset.kind == DataKind::History)
            told << Tr::tr("Rows moved from %1: %2.")
                        .arg(dataset.title(),
                             shownCount(double(removeArchivedRows(workspace, archive, dataset.name,
                                                                  request.before, part))));
        else
            told << Tr::tr("Tests whose samples were moved from %1: %2.")
                        .arg(dataset.title(), shownCount(double(removeArchivedTests(
                                                  workspace, archive, dataset.name, tests, part))));
        if (labelled > 0)
            told << Tr::tr("Labelled among them: %1. Their labels stay, but new models cannot "
                           "learn from them.")
                        .arg(shownCount(double(labelled)));
    }
    if (!undated.isEmpty())
        told << Tr::tr("Left as they are, since their times are no dates: %1.")
                    .arg(undated.join(", "));
    told << (giveRoomBack(workspace, progress.part(0.85, 1, Tr::tr("Archiving")))
                 ? Tr::tr("The workspace has gone from %1 to %2.")
                       .arg(shownBytes(size), shownBytes(roomOf(workspace.path()).workspace))
                 : Tr::tr("The workspace keeps its size for now, and fills the freed room before "
                          "it grows again."));
    return told;
}

QString Room::warning() const
{
    // A write needs room for its journal, and an archive for what is moved.
    constexpr double leastFree = 500e6;
    if (!(free < leastFree + workspace / 10))
        return {};
    return Tr::tr("The disk with the workspace has only %1 free. Once it is full, nothing more can "
                  "be stored. Archive old samples to another disk, or free some space.")
        .arg(shownBytes(free));
}

Room roomOf(const QString& workspacePath)
{
    const QStorageInfo disk(QFileInfo(workspacePath).canonicalPath());
    return {double(QFileInfo(workspacePath).size()),
            disk.isValid() && disk.bytesTotal() > 0 ? double(disk.bytesAvailable()) : missing};
}

} // namespace lg
