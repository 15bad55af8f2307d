#pragma once

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <memory>
#include <vector>

namespace lg {

/// Bytes that are read once, from start to end.
class ByteStream
{
public:
    virtual ~ByteStream() = default;
    /// Up to `size` bytes, and none at the end. Throws an Error where the bytes are damaged.
    virtual QByteArray read(qint64 size) = 0;
    /// How much has been read, 0..1.
    virtual double fraction() const = 0;

    /// Moves on by `size` bytes, or to the end; at no cost in a plain file. Returns by how many.
    virtual qint64 skip(qint64 size);
    /// Exactly `size` bytes, unless the stream ends first.
    QByteArray readFully(qint64 size);
};

/// A file, or a file inside an archive, that can be opened any number of times.
struct Source
{
    QString name;
    std::function<std::unique_ptr<ByteStream>()> open;
    bool workbook = false;
    /// Found in a folder, or among several in an archive.
    bool oneOfMany = false;
    /// The folders that tell it from another file of the same name, as in "lot A/".
    QString qualifier;
    /// Files beside it that were passed over. The first source has them all.
    QStringList passedOver;

    /// The file's name without endings, after its qualifier.
    QString stem() const;
    /// All of it. Throws an Error if it is too large to hold in memory.
    QByteArray content() const;
};

Source sourceOfBytes(const QString& name, const QByteArray& bytes);
/// Whether a file of this name, found in a folder or an archive, should be read.
bool looksLikeData(const QString& fileName);
/// A JSON or XML file, which beside tables more likely describes them than holds data.
bool mayBeSidecar(const QString& fileName);
/// The tables in `source`, with gzip and zip unpacked.
std::vector<Source> unpack(const Source& source);
/// The tables in these files and folders, linked ones too.
std::vector<Source> sourcesIn(const QStringList& paths);

} // namespace lg
