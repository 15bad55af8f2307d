#pragma once

#include "core/data/series.h"
#include "core/store/query.h"

#include <QUuid>

namespace lg {

// What every table of samples or parameters goes through. Only for core/store.

/// Follows from the content, so that a file imported twice, or at two stations, is stored once.
QString contentUuid(const QString& dataset, const QString& unit, const Series& samples);

/// CRC-32 over the cells' bytes, with text as UTF-8.
qint64 checksumOf(const QVariantList& cells);
/// The columns that the table's `checksum` is of; empty if it has none.
QStringList checksummedColumns(const QString& table);

/// From the row's next columns, the samples and their checksum. Throws a StorageError that names
/// `what` if they are damaged.
Series verifiedSamples(Query& row, const Workspace& workspace, const QString& what);
/// From the row's next columns, a checksum and bytes; empty unless they match.
QByteArray soundBytes(Query& row);
/// The condition that leaves out what an undone import hides.
inline constexpr const char* isShown = "uuid NOT IN (SELECT uuid FROM hidden)";
StorageError damaged(const Workspace& workspace, const QString& what);

/// Of the first sample if that is a date, else `stored`.
double timeOfTest(const Series& curve, bool dated, double stored);

/// `packed` has 16 bytes for each.
void forEachUuid(const QByteArray& packed, const std::function<void(const QUuid&)>& visit);

} // namespace lg
