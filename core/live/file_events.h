#pragma once

#include <QHash>
#include <QStringList>

/// What Linux can tell about files beyond Qt. Elsewhere, and on network shares, these say nothing,
/// and the watcher goes by looking at sizes and times alone.
namespace lg {

/// Names the files that have just been written, without listing their folders.
class FileEvents
{
public:
    FileEvents();
    ~FileEvents();
    Q_DISABLE_COPY_MOVE(FileEvents)

    void watch(const QString& folder);
    QStringList changedFiles();

private:
    int m_queue = -1;
    QHash<int, QString> m_folders;
};

/// Whether some program is known to have the file open for writing.
bool isBeingWritten(const QString& path);

} // namespace lg
