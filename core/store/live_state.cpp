#include "core/store/live_state.h"

#include "core/data/station.h"
#include "core/store/query.h"

#include <QDateTime>

namespace lg {

std::vector<FileMark> loadFileMarks(Workspace& workspace, const QString& dataset,
                                    const QStringList& paths)
{
    std::vector<FileMark> marks(paths.size());
    if (paths.isEmpty())
        return marks;
    workspace.read([&] {
        Query row(workspace, "SELECT size, modified, head, resume, digest FROM watched_files WHERE "
                             "dataset = ? AND path = ?");
        for (qsizetype i = 0; i < paths.size(); ++i) {
            for (row.run(dataset, paths[i]); row.next();)
                marks[i] = {row.integer(), row.integer(), row.integer(), row.integer(), row.text()};
        }
    });
    return marks;
}

void saveFileMark(Workspace& workspace, const QString& dataset, const QString& path,
                  const FileMark& mark)
{
    Query(workspace, "INSERT OR REPLACE INTO watched_files VALUES (?, ?, ?, ?, ?, ?, ?)")
        .run(dataset, path, mark.size, mark.modified, mark.head, mark.resume, mark.digest);
}

LiveStatus loadLiveStatus(Workspace& workspace, const QString& dataset)
{
    const SettingValues values = workspace.preferences("live-status/" + dataset);
    const auto number = [&values](const char* key) {
        return values[key].isEmpty() ? missing : values[key].toDouble();
    };
    return {number("heartbeat"), number("last-arrival"), number("quiet-after"), values["outage"],
            values["refusal"]};
}

LiveStatus loadLiveStatus(Workspace& workspace, const Dataset& dataset)
{
    const LiveStatus own = loadLiveStatus(workspace, dataset.name);
    // Several machines come through the input of the dataset that they are filed under.
    return !std::isnan(own.heartbeat) || dataset.machine.isEmpty()
               ? own
               : loadLiveStatus(workspace, dataset.name.section('/', 0, -2));
}

void saveLiveStatus(Workspace& workspace, const QString& dataset, const LiveStatus& status)
{
    workspace.setPreferences("live-status/" + dataset,
                             {{"heartbeat", plainNumber(status.heartbeat)},
                              {"last-arrival", plainNumber(status.lastArrival)},
                              {"quiet-after", plainNumber(status.quietAfter)},
                              {"outage", status.outage},
                              {"refusal", status.refusal}});
}

bool hasLiveInput(Workspace& workspace)
{
    return std::ranges::any_of(
        Query(workspace, "SELECT substr(key, 13) FROM preferences WHERE key LIKE 'live-status/%'")
            .run()
            .allRows(1),
        [&](const QVariantList& row) {
            const LiveStatus::State state =
                loadLiveStatus(workspace, row[0].toString()).stateAt(secondsNow());
            return state != LiveStatus::State::Off && state != LiveStatus::State::Stopped;
        });
}

} // namespace lg
