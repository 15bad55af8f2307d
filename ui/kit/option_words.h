#pragma once

#include <QString>

namespace lg {

/// Messages on reading files are shared with the command line, and name its options. This puts the
/// fields of the import dialog in their place: "--decimal comma" becomes “Decimal mark: Comma”.
QString withFieldNames(const QString& message);

} // namespace lg
