#include "core/data/files.h"

#include "core/data/error.h"

#include <QDebug>
#include <QFileInfo>
#include <QSaveFile>
#include <cerrno>
#include <csignal>
#include <sys/stat.h>
#include <unistd.h>

namespace lg {

void saveFile(const QByteArray& content, const QString& path, QFileDevice::Permissions permissions)
{
    const auto cannotWrite = [&](const QString& cause) {
        return Error(Tr::tr("%1 cannot be written: %2. Choose another place, or free some space.")
                         .arg(path, cause));
    };
    // QSaveFile::commit() does not report a flush that fails.
    const auto fill = [&](QFileDevice& file) {
        if (!file.open(QIODevice::WriteOnly) ||
            (permissions && !file.setPermissions(permissions)) ||
            file.write(content) != content.size() || !file.flush())
            throw cannotWrite(file.errorString());
    };
    if (const QFileInfo old(path); old.exists() && !old.isFile()) {
        // A device or a pipe must not be replaced.
        QFile device(path);
        return fill(device);
    }
    if (QFile old(path); old.open(QIODevice::ReadOnly) && old.read(15) == "SQLite format 3")
        throw Error(
            Tr::tr("%1 is a workspace or a database, and is not overwritten. Choose another name.")
                .arg(path));
    QSaveFile file(path);
    fill(file);
    if (fsync(file.handle()) != 0 && errno != EINVAL)
        throw cannotWrite(qt_error_string(errno));
    if (!file.commit())
        throw cannotWrite(file.errorString());
}

bool syncToDisk(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && (fsync(file.handle()) == 0 || errno == EINVAL);
}

void copyOwnership(const QString& from, const QString& to)
{
    struct stat status = {};
    if (stat(QFile::encodeName(from).constData(), &status) != 0)
        return;
    const QByteArray target = QFile::encodeName(to);
    // Only root may give a file away, but a member of its group may keep that.
    if (chown(target.constData(), status.st_uid, status.st_gid) != 0 &&
        chown(target.constData(), uid_t(-1), status.st_gid) != 0)
        qInfo().noquote() << to << "cannot be given the group of" << from;
    chmod(target.constData(), status.st_mode & 0777);
}

void surviveFileSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
}

} // namespace lg
