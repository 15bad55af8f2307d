#pragma once

#include "core/data/files.h"
#include "core/data/sheet.h"

namespace lg {

/// One line of CSV, with its line end, quoted as RFC 4180 says.
QByteArray csvLine(const QStringList& cells);
/// CSV for spreadsheets: text that would run as a formula gets an apostrophe, which importing
/// removes.
QByteArray spreadsheetCsv(const Sheet& sheet);
/// Writes xlsx or CSV, as the name ends. The file appears whole or not at all.
void saveSheet(const Sheet& sheet, const QString& path);

} // namespace lg
