#include "core/live/folder/file_events.h"

#include <QDirIterator>
#include <QFile>

#include <filesystem>
#include <utility>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <linux/magic.h>
#include <sys/inotify.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#endif

namespace lg {

QStringList FileEvents::changedFiles()
{
    readEvents();
    m_changed.removeDuplicates();
    return std::exchange(m_changed, {});
}

Writing FileEvents::writingOf(const QString& path)
{
    if (const Writing known = leaseTells(path); known != Writing::Unknown)
        return known;
    readEvents();
    return m_writing.value(path, Writing::Unknown);
}

/// Files may have come into it before it was watched.
void FileEvents::enter(const QString& folder)
{
    watch(folder);
    for (QDirIterator entry(folder, QDir::AllEntries | QDir::NoDotAndDotDot | QDir::NoSymLinks);
         entry.hasNext();) {
        if (const QFileInfo info = entry.nextFileInfo(); info.isDir())
            enter(info.filePath());
        else
            m_changed << info.filePath();
    }
}

bool areSameFile(const QString& one, const QString& other)
{
    std::error_code failure;
    return std::filesystem::equivalent(one.toStdString(), other.toStdString(), failure);
}

#ifdef Q_OS_LINUX

FileEvents::FileEvents() : m_queue(inotify_init1(IN_NONBLOCK | IN_CLOEXEC)) {}

FileEvents::~FileEvents()
{
    close(m_queue);
}

void FileEvents::watch(const QString& folder)
{
    m_folders[inotify_add_watch(m_queue, QFile::encodeName(folder),
                                IN_CLOSE_WRITE | IN_MOVED_TO | IN_MODIFY | IN_CREATE)] = folder;
}

void FileEvents::readEvents()
{
    // To forget a file is safe: its test then waits until it has stopped growing.
    if (m_writing.size() > 50'000)
        m_writing.removeIf([](const auto& entry) { return entry.value() == Writing::No; });
    alignas(inotify_event) std::array<char, 16'384> buffer;
    for (ssize_t size = 0; (size = read(m_queue, buffer.data(), buffer.size())) > 0;) {
        for (ssize_t at = 0; at < size;) {
            const auto* event = reinterpret_cast<const inotify_event*>(buffer.data() + at);
            at += ssize_t(sizeof(inotify_event) + event->len);
            if (event->mask & IN_Q_OVERFLOW)
                m_writing.clear();
            if (event->len == 0)
                continue;
            const QString path = m_folders.value(event->wd) + '/' + QFile::decodeName(event->name);
            if (event->mask & IN_ISDIR) {
                enter(path);
                continue;
            }
            m_changed << path;
            // A link is created too, and is never closed.
            m_writing[path] = event->mask & IN_CREATE   ? Writing::Unknown
                              : event->mask & IN_MODIFY ? Writing::Yes
                                                        : Writing::No;
        }
    }
}

bool isOnLocalDisk(const QString& path)
{
    constexpr auto shares = std::to_array<quint32>(
        {NFS_SUPER_MAGIC, CIFS_SUPER_MAGIC, SMB2_SUPER_MAGIC, FUSE_SUPER_MAGIC, V9FS_MAGIC});
    struct statfs system = {};
    return statfs(QFile::encodeName(path), &system) == 0 &&
           std::ranges::find(shares, quint32(system.f_type)) == shares.end();
}

Writing leaseTells(const QString& path)
{
    QFile file(path);
    // A read lease is refused while there is a writer. One that comes while we hold it raises a
    // signal, so that is set to one which is ignored.
    if (!isOnLocalDisk(path) || !file.open(QIODevice::ReadOnly) ||
        fcntl(file.handle(), F_SETSIG, SIGURG) != 0)
        return Writing::Unknown;
    if (fcntl(file.handle(), F_SETLEASE, F_RDLCK) == 0)
        return Writing::No;
    return errno == EAGAIN ? Writing::Yes : Writing::Unknown;
}

QString lastingName(int handle)
{
    const QString name = QString("/proc/self/fd/%1").arg(handle);
    return QFileInfo::exists(name) ? name : QString();
}

#else

FileEvents::FileEvents() = default;
FileEvents::~FileEvents() = default;
void FileEvents::watch(const QString& /*folder*/) {}
void FileEvents::readEvents() {}

bool isOnLocalDisk(const QString& /*path*/)
{
    return false;
}

Writing leaseTells(const QString& /*path*/)
{
    return Writing::Unknown;
}

QString lastingName(int /*handle*/)
{
    return {};
}

#endif

} // namespace lg
