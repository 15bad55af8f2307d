#include "core/live/file_events.h"

#include <QFile>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <array>
#include <csignal>
#endif

namespace lg {

#ifdef Q_OS_LINUX

FileEvents::FileEvents() : m_queue(inotify_init1(IN_NONBLOCK | IN_CLOEXEC)) {}

FileEvents::~FileEvents()
{
    close(m_queue);
}

void FileEvents::watch(const QString& folder)
{
    m_folders[inotify_add_watch(m_queue, QFile::encodeName(folder),
                                IN_CLOSE_WRITE | IN_MOVED_TO | IN_MODIFY)] = folder;
}

QStringList FileEvents::changedFiles()
{
    QStringList paths;
    alignas(inotify_event) std::array<char, 16'384> buffer;
    const ssize_t size = read(m_queue, buffer.data(), buffer.size());
    for (ssize_t at = 0; at < size;) {
        const auto* event = reinterpret_cast<const inotify_event*>(buffer.data() + at);
        if (event->len > 0)
            paths << m_folders.value(event->wd) + '/' + QFile::decodeName(event->name);
        at += ssize_t(sizeof(inotify_event) + event->len);
    }
    paths.removeDuplicates();
    return paths;
}

bool isBeingWritten(const QString& path)
{
    QFile file(path);
    // A read lease is refused while there is a writer. One that comes while we hold it raises a
    // signal, so that is set to one which is ignored.
    return file.open(QIODevice::ReadOnly) && fcntl(file.handle(), F_SETSIG, SIGURG) == 0 &&
           fcntl(file.handle(), F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
}

#else

FileEvents::FileEvents() = default;
FileEvents::~FileEvents() = default;
void FileEvents::watch(const QString& /*folder*/) {}

QStringList FileEvents::changedFiles()
{
    return {};
}

bool isBeingWritten(const QString& /*path*/)
{
    return false;
}

#endif

} // namespace lg
