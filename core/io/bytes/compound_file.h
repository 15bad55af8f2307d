#pragma once

#include "core/data/error.h"

#include <QByteArray>
#include <QHash>

#include <vector>

namespace lg {

/// An OLE compound file, as old Office documents are: named streams in chains of sectors.
/// Throws an Error wherever it is cut off or damaged.
class CompoundFile
{
public:
    static bool startsLikeOne(const QByteArray& start);
    CompoundFile(QString name, QByteArray bytes);

    /// Of the streams at the top level, in any letter case.
    bool has(const QString& stream) const { return m_streams.contains(stream.toLower()); }
    QByteArray read(const QString& stream) const;
    /// The whole file, with as many other bytes in the place of the stream's, and no other stream.
    QByteArray with(const QString& stream, const QByteArray& content) const;

private:
    struct Stream
    {
        quint32 firstSector = 0;
        qint64 size = 0;
        /// Where the directory describes it.
        qint64 entry = 0;
    };
    struct Piece
    {
        qint64 at = 0;
        qint64 size = 0;
    };

    quint32 wordAt(qint64 at) const;
    qint64 placeOf(quint32 sector) const { return (qint64(sector) + 1) * m_sectorSize; }
    void appendLinks(std::vector<quint32>& links, quint32 sector) const;
    std::vector<quint32> chain(const std::vector<quint32>& links, quint32 first) const;
    void readLinks();
    void readDirectory();
    std::vector<Piece> piecesOf(const QString& name) const;

    QString m_name;
    QByteArray m_bytes;
    qint64 m_sectorSize = 0;
    /// For each sector, the one that follows it.
    std::vector<quint32> m_links;
    /// Small streams lie in short sectors, which are cut from the root's stream.
    std::vector<quint32> m_shortLinks;
    std::vector<qint64> m_entries;
    Stream m_root;
    QHash<QString, Stream> m_streams;
};

Error damagedDocument(const QString& name);

} // namespace lg
