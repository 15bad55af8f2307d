#include "core/io/bytes/source.h"

#include "core/data/text.h"
#include "core/io/bytes/limits.h"
#include "core/io/bytes/text_stream.h"
#include "core/io/bytes/zip_archive.h"

#include <QBuffer>
#include <QCollator>
#include <QDir>
#include <QRegularExpression>

#include <fcntl.h>
#include <filesystem>
#include <map>
#include <set>
#include <zlib.h>

namespace lg {
namespace {

class DeviceStream : public ByteStream
{
public:
    DeviceStream(std::unique_ptr<QIODevice> device, const QString& name)
        : m_device(std::move(device))
    {
        if (!m_device->isOpen() && !m_device->open(QIODevice::ReadOnly))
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
            // Tapes and block devices fill up with zeros.
            if (m_complete && *m_zlib.next_in == 0) {
                ++m_zlib.next_in;
                --m_zlib.avail_in;
                continue;
            }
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
    return Error(Tr::tr("%1 holds no csv, tsv, txt, dat, json, lvm, tdms or Excel file. Choose "
                        "another.")
                     .arg(name));
}

/// Keeps the files to read, in order, and returns the others, less those that a system hides.
QStringList siftFiles(QStringList& files)
{
    const bool hasTables = std::ranges::any_of(
        files, [](const QString& file) { return looksLikeData(file) && !mayBeSidecar(file); });
    QStringList others;
    files.removeIf([&](const QString& file) {
        const bool wanted = looksLikeData(file) && !(hasTables && mayBeSidecar(file));
        const QString name = QFileInfo(file).fileName();
        if (!wanted && !name.isEmpty() && !name.startsWith('.'))
            others << name;
        return !wanted;
    });
    sortNaturally(files);
    return others;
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
    if (entries.contains("xl/workbook.xml", Qt::CaseInsensitive)) {
        source.workbook = true;
        tables.push_back(std::move(source));
        return;
    }
    QStringList passedOver = source.passedOver + siftFiles(entries);
    if (entries.isEmpty())
        throw nothingToRead(source.name);
    for (const QString& entry : entries) {
        unpackInto(tables,
                   {.name = source.name + '/' + entry,
                    .open = [archive, entry] { return archive->open(entry); },
                    .oneOfMany = source.oneOfMany || entries.size() > 1,
                    .passedOver = std::exchange(passedOver, {})},
                   depth + 1);
    }
}

/// `path` has the name's own bytes, which need not be UTF-8.
void addFile(std::vector<Source>& tables, const std::filesystem::path& path, bool oneOfMany)
{
    const QString name = cellText(path.native());
    const bool isUtf8 = QString::fromStdString(path.native()).toStdString() == path.native();
    std::error_code failure;
    const auto size = std::filesystem::file_size(path, failure);
    if (failure)
        throw Error(Tr::tr("%1 does not exist or is not a file. Check the name.").arg(name));
    if (size > limits::fileBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2 GB. Split it into smaller files.")
                        .arg(name, QString::number(limits::fileBytes / limits::gigabyte)));
    const auto open = [path, name, isUtf8] {
        auto file = std::make_unique<QFile>(path);
        if (const int handle = isUtf8 ? -1 : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
            handle >= 0)
            file->open(handle, QIODevice::ReadOnly, QFileDevice::AutoCloseHandle);
        return std::make_unique<DeviceStream>(std::move(file), name);
    };
    unpackInto(tables, {.name = name, .open = open, .oneOfMany = oneOfMany}, 0,
               isUtf8 ? QString::fromStdString(path.native()) : QString());
}

using FoundFiles = std::multimap<QString, std::filesystem::path>;

/// A folder that links lead to more than once is read once.
void findFiles(const std::filesystem::path& folder, FoundFiles& files,
               std::set<std::filesystem::path>& visited)
{
    std::error_code failure;
    if (!visited.insert(std::filesystem::canonical(folder, failure)).second)
        return;
    std::set<std::filesystem::path> entries;
    for (std::filesystem::directory_iterator entry(folder, failure);
         !failure && entry != std::filesystem::directory_iterator(); entry.increment(failure))
        entries.insert(entry->path());
    if (failure)
        throw Error(Tr::tr("%1 cannot be opened: %2. Check its name and permissions.")
                        .arg(cellText(folder.native()), QString::fromStdString(failure.message())));
    for (const std::filesystem::path& entry : entries) {
        if (!std::filesystem::is_directory(entry, failure))
            files.emplace(cellText(entry.native()), entry);
        else if (!entry.filename().native().starts_with('.'))
            findFiles(entry, files, visited);
    }
}

void addFolder(std::vector<Source>& tables, const QString& folder)
{
    FoundFiles found;
    std::set<std::filesystem::path> visited;
    findFiles(folder.toStdString(), found, visited);
    QStringList files;
    for (const auto& file : found)
        files << file.first;
    const QStringList passedOver = siftFiles(files);
    if (files.isEmpty())
        throw nothingToRead(folder);
    const std::size_t first = tables.size();
    for (const QString& file : files)
        addFile(tables, found.extract(file).mapped(), true);
    tables[first].passedOver += passedOver;
}

/// Gives files of one name in different folders as many of those as tell them apart.
void qualifyNamesakes(std::vector<Source>& tables)
{
    std::map<QString, std::vector<Source*>> byStem;
    for (Source& table : tables)
        byStem[table.stem()].push_back(&table);
    for (const auto& [stem, namesakes] : byStem) {
        const auto foldersOf = [](const Source* source) {
            return QFileInfo(source->name).absolutePath().split('/');
        };
        QStringList common = foldersOf(namesakes.front());
        for (const Source* source : namesakes) {
            const QStringList folders = foldersOf(source);
            common.resize(
                std::mismatch(common.begin(), common.end(), folders.begin(), folders.end()).first -
                common.begin());
        }
        for (Source* source : namesakes) {
            for (const QString& folder : foldersOf(source).mid(common.size()))
                source->qualifier += folder + '/';
        }
    }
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
    return qualifier + QFileInfo(name).fileName().remove(endings);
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
    static const QStringList endings{"csv",  "tsv",   "txt",    "dat",  "log", "asc",
                                     "lvm",  "tdms",  "xlsx",   "xlsm", "xls", "xml",
                                     "json", "jsonl", "ndjson", "gz",   "zip"};
    const QFileInfo info(fileName);
    const QString name = info.fileName().toLower();
    return endings.contains(info.suffix().toLower()) && !name.startsWith('.') &&
           !name.startsWith("~$") && !name.startsWith("readme") && !name.startsWith("license");
}

bool mayBeSidecar(const QString& fileName)
{
    return fileName.endsWith(".json", Qt::CaseInsensitive) ||
           fileName.endsWith(".xml", Qt::CaseInsensitive);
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
        if (QFileInfo(path).isDir())
            addFolder(tables, path);
        else
            addFile(tables, path.toStdString(), paths.size() > 1);
    }
    qualifyNamesakes(tables);
    return tables;
}

} // namespace lg
