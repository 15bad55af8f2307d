#pragma once

#include <QFileDevice>

namespace lg {

/// Writes the file whole or not at all, and is on disk when it returns. Every write is checked.
/// Never overwrites a workspace. With no `permissions`, a file that is replaced keeps its own.
void saveFile(const QByteArray& content, const QString& path,
              QFileDevice::Permissions permissions = {});

/// Waits until a file that another library wrote is on disk. False if it could not be.
bool syncToDisk(const QString& path);
/// Gives a file the mode of another and, as far as this user may, its owner and group.
void copyOwnership(const QString& from, const QString& to);
/// From now on a limit on file size makes a write fail, where it would kill the program.
void surviveFileSizeLimit();

} // namespace lg
