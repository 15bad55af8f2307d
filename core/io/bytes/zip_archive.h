#pragma once

#include "core/data/error.h"
#include "core/io/bytes/source.h"

struct zip;

namespace lg {

/// A zip file to read from. Open entries keep it alive.
class ZipArchive : public std::enable_shared_from_this<ZipArchive>
{
public:
    static std::shared_ptr<ZipArchive> ofFile(const QString& path);
    static std::shared_ptr<ZipArchive> ofBytes(const QString& name, const QByteArray& bytes);

    QStringList entries() const;
    std::unique_ptr<ByteStream> open(const QString& entry);

private:
    QString m_name;
    QByteArray m_bytes;
    std::shared_ptr<zip> m_zip;
};

Error damagedArchive(const QString& name);
/// Throws an Error where unpacking passes the limits.
void checkUnpackedSize(const QString& name, qint64 packed, qint64 unpacked);

} // namespace lg
