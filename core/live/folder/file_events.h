#pragma once

#include <QHash>
#include <QStringList>

/// What Linux can tell about files beyond Qt. Elsewhere, and on network shares, these say nothing,
/// and the watcher goes by looking at sizes and times alone.
namespace lg {

/// Whether some program has a file open for writing.
enum class Writing { Yes, No, Unknown };

/// Names the files that have just been written, without listing their folders.
class FileEvents
{
public:
    FileEvents();
    ~FileEvents();
    Q_DISABLE_COPY_MOVE(FileEvents)

    void watch(const QString& folder);
    /// With the files in new folders, which are watched from now on.
    QStringList changedFiles();
    /// By the file's last event, which tells of any user's files; else as leaseTells().
    Writing writingOf(const QString& path);

private:
    void readEvents();
    void enter(const QString& folder);

    int m_queue = -1;
    QHash<int, QString> m_folders;
    QStringList m_changed;
    QHash<QString, Writing> m_writing;
};

/// Unknown unless the file is this user's own, and on a local disk.
Writing leaseTells(const QString& path);
bool isOnLocalDisk(const QString& path);
/// A name under which an open file can be read, wherever it is moved; empty if there is none.
QString lastingName(int handle);
bool areSameFile(const QString& one, const QString& other);

} // namespace lg
