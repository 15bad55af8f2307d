#pragma once

#include "core/data/live_status.h"
#include "core/data/series.h"
#include "core/store/workspace.h"

namespace lg {

/// How far a watched file has been taken in.
struct FileMark
{
    qint64 size = -1;
    qint64 modified = 0; ///< Milliseconds since 1970.
    /// The length of what stands above the data, and where to go on reading if the file grows.
    qint64 head = 0;
    qint64 resume = 0;
    /// Of the bytes before `resume`, which tells a file that grew from one that was replaced.
    QString digest;
};
/// One for each path; the default for a file that was never taken.
std::vector<FileMark> loadFileMarks(Workspace& workspace, const QString& dataset,
                                    const QStringList& paths);
void saveFileMark(Workspace& workspace, const QString& dataset, const QString& path,
                  const FileMark& mark);

LiveStatus loadLiveStatus(Workspace& workspace, const QString& dataset);
/// Of the input through which this dataset's data comes.
LiveStatus loadLiveStatus(Workspace& workspace, const Dataset& dataset);
void saveLiveStatus(Workspace& workspace, const QString& dataset, const LiveStatus& status);

/// Whether a program is taking in live data for any dataset.
bool hasLiveInput(Workspace& workspace);

} // namespace lg
