#include "core/store/samples.h"

#include "core/data/series_codec.h"

#include <QUuid>
#include <zlib.h>

namespace lg {

QString contentUuid(const QString& dataset, const QString& unit, const Series& samples)
{
    const QByteArray content =
        dataset.toUtf8() + '\0' + unit.toUtf8() + '\0' + samples.fingerprint();
    return QUuid::createUuidV5(QUuid(), content).toString(QUuid::WithoutBraces);
}

qint64 checksumOf(const QVariantList& cells)
{
    uLong sum = 0;
    for (const QVariant& cell : cells) {
        const QByteArray bytes = cell.toByteArray();
        sum = crc32_z(sum, reinterpret_cast<const Bytef*>(bytes.constData()), bytes.size());
    }
    return qint64(sum);
}

QStringList checksummedColumns(const QString& table)
{
    if (table == "models")
        return {"detector", "settings", "summary", "parameters"};
    return table == "curves" || table == "blocks" ? QStringList{"samples"} : QStringList();
}

Series verifiedSamples(Query& row, const Workspace& workspace, const QString& what)
{
    const QByteArray bytes = row.bytes();
    if (row.integer() != checksumOf({bytes}) || bytes.isEmpty())
        throw damaged(workspace, what);
    return decodeSeries(bytes);
}

QByteArray soundBytes(Query& row)
{
    const qint64 checksum = row.integer();
    const QByteArray bytes = row.bytes();
    return checksumOf({bytes}) == checksum ? bytes : QByteArray();
}

StorageError damaged(const Workspace& workspace, const QString& what)
{
    return StorageError(
        Tr::tr("%1 is damaged: %2. Restore the last backup, or salvage what is sound.")
            .arg(workspace.path(), what));
}

double timeOfTest(const Series& curve, bool dated, double stored)
{
    // Seconds that would be the years 2001 to 2096 are no time into a test.
    const double start = curve.time.front();
    return (dated && start > 1e8) || (start > 1e9 && start < 4e9) ? start : stored;
}

void forEachUuid(const QByteArray& packed, const std::function<void(const QUuid&)>& visit)
{
    constexpr qsizetype uuidBytes = 16;
    for (qsizetype at = 0; at + uuidBytes <= packed.size(); at += uuidBytes)
        visit(QUuid::fromRfc4122(QByteArrayView(packed).sliced(at, uuidBytes)));
}

} // namespace lg
