#pragma once

#include <QUrl>

namespace lg {

/// Parses scheme://user@host:port/path. Throws a UsageError that shows `example`, and never the
/// text itself, if the scheme is not one of `schemes` or the address holds a password.
QUrl parseAddress(const QString& text, const QStringList& schemes, const QString& example);

} // namespace lg
