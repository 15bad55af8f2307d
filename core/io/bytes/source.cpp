#include "core/io/bytes/source.h"

#include "core/data/text.h"
#include "core/io/bytes/limits.h"
#include "core/io/bytes/zip_archive.h"

#include <QBuffer>
#include <QCollator>
#include <QDirIterator>
#include <QRegularExpression>

#include <zlib.h>

namespace lg {
namespace {

class DeviceStream : public ByteStream
{
public:
    DeviceStream(std::unique_ptr<QIODevice> device, const QString& name)
        : m_device(std::move(device))
    {
        if (!m_device->open(QIODevice::ReadOnly))
            throw Error(Tr::tr("%1 cannot be opened: %2. Check its name and permissions.")
                            .arg(name, m_device->errorString()));
    }
    QByteArray read(qint64 size) override
    {
        return m_device->read(std::min(size, m_device->bytesAvailable()));
    }
    qint64 skip(qint64 size) override
    {
        return m_device->skip(std::min(size, m_device->bytesAvailable()));
    }
    double fraction() const override
    {
        return double(m_device->pos()) / double(m_device->size() + 1);
    }

private:
    std::unique_ptr<QIODevice> m_device;
};

class GzipStream : public ByteStream
{
public:
    explicit GzipStream(const Source& packed) : m_name(packed.name), m_packed(packed.open())
    {
        constexpr int gzipHeader = 16;
        if (inflateInit2(&m_zlib, MAX_WBITS + gzipHeader) != Z_OK)
            throw std::bad_alloc();
    }
    ~GzipStream() override { inflateEnd(&m_zlib); }
    Q_DISABLE_COPY_MOVE(GzipStream)

    QByteArray read(qint64 size) override
    {
        QByteArray out(size, Qt::Uninitialized);
        m_zlib.next_out = reinterpret_cast<Bytef*>(out.data());
        m_zlib.avail_out = uInt(size);
        while (m_zlib.avail_out > 0 && refill()) {
            const int result = inflate(&m_zlib, Z_NO_FLUSH);
            if (result != Z_OK && result != Z_STREAM_END)
                throw damagedArchive(m_name);
            // Another member may follow: logs are often appended to.
            m_complete = result == Z_STREAM_END;
            if (m_complete)
                inflateReset(&m_zlib);
        }
        out.chop(m_zlib.avail_out);
        m_bytesOut += out.size();
        checkUnpackedSize(m_name, m_bytesIn, m_bytesOut);
        return out;
    }
    double fraction() const override { return m_packed->fraction(); }

private:
    bool refill()
    {
        if (m_zlib.avail_in > 0)
            return true;
        m_input = m_packed->read(16'384);
        m_bytesIn += m_input.size();
        m_zlib.next_in = reinterpret_cast<Bytef*>(m_input.data());
        m_zlib.avail_in = uInt(m_input.size());
        if (m_input.isEmpty() && !m_complete)
            throw damagedArchive(m_name);
        return !m_input.isEmpty();
    }

    QString m_name;
    std::unique_ptr<ByteStream> m_packed;
    QByteArray m_input;
    z_stream m_zlib{};
    qint64 m_bytesIn = 0;
    qint64 m_bytesOut = 0;
    bool m_complete = false;
};

/// "run2" before "run10", whatever the machine's locale.
void sortNaturally(QStringList& names)
{
    QCollator collator{QLocale(QLocale::English)};
    collator.setNumericMode(true);
    std::sort(names.begin(), names.end(), collator);
}

Error nothingToRead(const QString& name)
{
    return Error(
        Tr::tr("%1 holds no csv, tsv, txt, dat, lvm or xlsx file. Choose another.").arg(name));
}

void unpackInto(std::vector<Source>& tables, Source source, int depth, const QString& path = {})
{
    const QByteArray magic = source.open()->readFully(4);
    const bool gzip = magic.startsWith("\x1f\x8b");
    if (!gzip && magic != "PK\x03\x04") {
        tables.push_back(std::move(source));
        return;
    }
    if (depth == limits::archiveDepth)
        throw Error(Tr::tr("%1 has too many archives inside one another. Unpack it first.")
                        .arg(source.name));
    if (gzip) {
        Source inner = source;
        inner.open = [source] { return std::make_unique<GzipStream>(source); };
        unpackInto(tables, inner, depth + 1);
        return;
    }
    const auto archive = path.isEmpty() ? ZipArchive::ofBytes(source.name, source.content())
                                        : ZipArchive::ofFile(path);
    QStringList entries = archive->entries();
    if (entries.contains("xl/workbook.xml")) {
        source.workbook = true;
        tables.push_back(std::move(source));
        return;
    }
    entries.removeIf([](const QString& entry) { return !looksLikeData(entry); });
    if (entries.isEmpty())
        throw nothingToRead(source.name);
    sortNaturally(entries);
    for (const QString& entry : entries) {
        unpackInto(tables,
                   {.name = source.name + '/' + entry,
                    .open = [archive, entry] { return archive->open(entry); },
                    .oneOfMany = source.oneOfMany || entries.size() > 1},
                   depth + 1);
    }
}

void addFile(std::vector<Source>& tables, const QString& path, bool oneOfMany)
{
    const QFileInfo info(path);
    if (!info.isFile())
        throw Error(Tr::tr("%1 does not exist or is not a file. Check the name.").arg(path));
    if (info.size() > limits::fileBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2 GB. Split it into smaller files.")
                        .arg(path, QString::number(limits::fileBytes / limits::gigabyte)));
    const auto open = [path] {
        return std::make_unique<DeviceStream>(std::make_unique<QFile>(path), path);
    };
    unpackInto(tables, {.name = path, .open = open, .oneOfMany = oneOfMany}, 0, path);
}

} // namespace

qint64 ByteStream::skip(qint64 size)
{
    qint64 skipped = 0;
    for (qint64 more = 1; more > 0 && skipped < size; skipped += more)
        more = read(std::min<qint64>(size - skipped, 1 << 20)).size();
    return skipped;
}

QByteArray ByteStream::readFully(qint64 size)
{
    QByteArray bytes;
    while (bytes.size() < size) {
        const QByteArray more = read(std::min<qint64>(size - bytes.size(), 1 << 20));
        if (more.isEmpty())
            break;
        bytes += more;
    }
    return bytes;
}

QString Source::stem() const
{
    static const QRegularExpression endings(
        R"((\.(csv|tsv|txt|dat|log|lvm|xlsx|xlsm|xls|xml|json|jsonl|ndjson|tdms|asc|gz|zip))+$)",
        QRegularExpression::CaseInsensitiveOption);
    return QFileInfo(name).fileName().remove(endings);
}

QByteArray Source::content() const
{
    QByteArray bytes = open()->readFully(limits::inMemoryBytes + 1);
    if (bytes.size() > limits::inMemoryBytes)
        throw Error(Tr::tr("%1 is larger than the limit of 1 GB for workbooks and inner archives. "
                           "Save it as CSV.")
                        .arg(name));
    return bytes;
}

Source sourceOfBytes(const QString& name, const QByteArray& bytes)
{
    return {name, [name, bytes] {
                auto buffer = std::make_unique<QBuffer>();
                buffer->setData(bytes);
                return std::make_unique<DeviceStream>(std::move(buffer), name);
            }};
}

bool looksLikeData(const QString& fileName)
{
    static const QStringList endings{"csv", "tsv", "txt", "dat", "log", "lvm", "xlsx", "gz", "zip"};
    const QFileInfo info(fileName);
    const QString name = info.fileName().toLower();
    return endings.contains(info.suffix().toLower()) && !name.startsWith('.') &&
           !name.startsWith("~$") && !name.startsWith("readme") && !name.startsWith("license");
}

std::vector<Source> unpack(const Source& source)
{
    std::vector<Source> tables;
    unpackInto(tables, source, 0);
    return tables;
}

std::vector<Source> sourcesIn(const QStringList& paths)
{
    std::vector<Source> tables;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            addFile(tables, path, paths.size() > 1);
            continue;
        }
        QStringList files;
        for (QDirIterator found(path, QDir::Files, QDirIterator::Subdirectories);
             found.hasNext();) {
            if (const QString file = found.next(); looksLikeData(file))
                files << file;
        }
        if (files.isEmpty())
            throw nothingToRead(path);
        sortNaturally(files);
        for (const QString& file : files)
            addFile(tables, file, true);
    }
    return tables;
}

} // namespace lg
