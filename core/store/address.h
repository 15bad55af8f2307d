#pragma once

#include <QUrl>

namespace lg {

/// Parses scheme://user@host:port/path. Throws a UsageError that shows `example`, and never the
/// text itself, if the scheme is not one of `schemes` or the address holds a password.
QUrl parseAddress(const QString& text, const QStringList& schemes, const QString& example);

/// From the environment `variable`, or else what was remembered for this user and server.
QString passwordFor(const QUrl& address, const char* variable);
/// Keeps it in passwordFile(), which only this computer's current user can read. Empty forgets it.
void rememberPassword(const QUrl& address, const QString& password);
QString passwordFile();

} // namespace lg
