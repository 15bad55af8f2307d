#pragma once

#include <QUrl>

/// The passwords of brokers and databases. None is ever in a workspace or the log.
namespace lg {

/// The first there is of: the environment `variable`; the systemd `credential`; what was
/// remembered for this user and server. May wait for the user to unlock the keychain.
QString passwordFor(const QUrl& address, const char* variable, const char* credential);

enum class Keeping { Keychain, File };
/// Returns where it is now kept, which is the file if the desktop has no keychain. Empty forgets
/// it.
Keeping rememberPassword(const QUrl& address, const QString& password,
                         Keeping wanted = Keeping::Keychain);
/// Only this computer's current user can read it.
QString passwordFile();

} // namespace lg
