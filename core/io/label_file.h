#pragma once

#include "core/data/records.h"
#include "core/io/bytes/source.h"

namespace lg {

/// A row of a label file. It names a unit, or else its label has a stretch.
struct LabelRow
{
    qint64 line = 0;
    QString dataset; ///< Only exports have this column.
    QString unit;
    int test = 0; ///< 0 for the unit's latest test.
    Label label;
};

/// Reads `unit,label` for profiles or `from,to,label` for a history, with the fault code, note,
/// person and origin that an export adds. Rows with an empty label are passed over.
std::vector<LabelRow> readLabelFile(const Source& source, DataKind kind,
                                    const SettingValues& reading, QString* note = nullptr);

} // namespace lg
