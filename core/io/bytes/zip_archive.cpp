#include "core/io/bytes/zip_archive.h"

#include "core/io/bytes/limits.h"

#include <QFile>

#include <zip.h>

namespace lg {
namespace {

class ZipEntryStream : public ByteStream
{
public:
    ZipEntryStream(std::shared_ptr<ZipArchive> archive, zip_file_t* file, qint64 size, QString name)
        : m_archive(std::move(archive)), m_file(file, zip_fclose), m_size(size),
          m_name(std::move(name))
    {}

    QByteArray read(qint64 size) override
    {
        QByteArray bytes(std::min(size, m_size - m_done + 1), Qt::Uninitialized);
        const zip_int64_t count = zip_fread(m_file.get(), bytes.data(), bytes.size());
        m_done += count;
        if (count < 0 || m_done > m_size)
            throw damagedArchive(m_name);
        bytes.truncate(count);
        return bytes;
    }
    double fraction() const override { return double(m_done) / double(m_size + 1); }

private:
    std::shared_ptr<ZipArchive> m_archive;
    std::unique_ptr<zip_file_t, decltype(&zip_fclose)> m_file;
    qint64 m_size;
    qint64 m_done = 0;
    QString m_name;
};

} // namespace

Error damagedArchive(const QString& name)
{
    return Error(
        Tr::tr("%1 is cut off, damaged or protected by a password. Copy or export it again.")
            .arg(name));
}

void checkUnpackedSize(const QString& name, qint64 packed, qint64 unpacked)
{
    constexpr qint64 harmless = qint64(32) << 20;
    if (unpacked < 0 || unpacked > limits::fileBytes ||
        (unpacked > harmless && unpacked / limits::packingRatio > packed)) {
        throw Error(Tr::tr("%1 unpacks to more than the limit of %2 GB, or of %3 times its size. "
                           "Unpack and split it first.")
                        .arg(name, QString::number(limits::fileBytes / limits::gigabyte),
                             QString::number(limits::packingRatio)));
    }
}

std::shared_ptr<ZipArchive> ZipArchive::ofFile(const QString& path)
{
    zip_t* handle = zip_open(QFile::encodeName(path).constData(), ZIP_RDONLY, nullptr);
    if (!handle)
        throw damagedArchive(path);
    auto archive = std::make_shared<ZipArchive>();
    archive->m_name = path;
    archive->m_zip.reset(handle, zip_discard);
    return archive;
}

std::shared_ptr<ZipArchive> ZipArchive::ofBytes(const QString& name, const QByteArray& bytes)
{
    auto archive = std::make_shared<ZipArchive>();
    archive->m_name = name;
    archive->m_bytes = bytes;
    zip_source_t* source =
        zip_source_buffer_create(archive->m_bytes.constData(), bytes.size(), 0, nullptr);
    zip_t* handle = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!handle) {
        zip_source_free(source);
        throw damagedArchive(name);
    }
    archive->m_zip.reset(handle, zip_discard);
    return archive;
}

QStringList ZipArchive::entries() const
{
    QStringList names;
    for (zip_int64_t i = 0; i < zip_get_num_entries(m_zip.get(), 0); ++i)
        names << QString::fromUtf8(zip_get_name(m_zip.get(), i, 0));
    return names;
}

std::unique_ptr<ByteStream> ZipArchive::open(const QString& entry)
{
    zip_stat_t status;
    if (zip_stat(m_zip.get(), entry.toUtf8().constData(), 0, &status) != 0)
        throw damagedArchive(m_name);
    checkUnpackedSize(m_name, qint64(status.comp_size), qint64(status.size));
    zip_file_t* file = zip_fopen_index(m_zip.get(), status.index, 0);
    if (!file)
        throw damagedArchive(m_name);
    return std::make_unique<ZipEntryStream>(shared_from_this(), file, qint64(status.size), m_name);
}

} // namespace lg
