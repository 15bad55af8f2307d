#pragma once

#include <QStringList>

namespace lg {

/// The names that a scanned code may stand for, the most certain first: what `pattern` picks out,
/// the code itself, and the serial number in a GS1 or ISO 15434 code.
QStringList unitNamesIn(const QString& code, const QString& pattern = {});

/// A pattern is text with {unit} for the name, * for anything and ? for any one character; or else
/// a regular expression, whose first group is the name. Throws a UsageError if it is neither.
void checkScanPattern(const QString& pattern);

} // namespace lg
