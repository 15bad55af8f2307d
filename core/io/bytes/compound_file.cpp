#include "core/io/bytes/compound_file.h"

#include <QtEndian>

#include <algorithm>
#include <utility>

namespace lg {
namespace {

/// Numbers from here on mark ends and gaps.
constexpr quint32 oleFirstMark = 0xffff'fffa;

} // namespace

Error damagedDocument(const QString& name)
{
    return Error(
        Tr::tr("%1 is cut off or damaged. Copy it again, or save it as xlsx or CSV.").arg(name));
}

bool CompoundFile::startsLikeOne(const QByteArray& start)
{
    return start.startsWith("\xd0\xcf\x11\xe0");
}

CompoundFile::CompoundFile(QString name, QByteArray bytes)
    : m_name(std::move(name)), m_bytes(std::move(bytes))
{
    const quint32 shift = wordAt(30) & 0xffff;
    if (shift != 9 && shift != 12)
        throw damagedDocument(m_name);
    m_sectorSize = qint64(1) << shift;
    readLinks();
    readDirectory();
}

quint32 CompoundFile::wordAt(qint64 at) const
{
    if (at + 4 > m_bytes.size())
        throw damagedDocument(m_name);
    return qFromLittleEndian<quint32>(m_bytes.constData() + at);
}

void CompoundFile::appendLinks(std::vector<quint32>& links, quint32 sector) const
{
    for (qint64 at = 0; at < m_sectorSize; at += 4)
        links.push_back(wordAt(placeOf(sector) + at));
}

std::vector<quint32> CompoundFile::chain(const std::vector<quint32>& links, quint32 first) const
{
    std::vector<quint32> sectors;
    for (quint32 sector = first; sector < oleFirstMark; sector = links[sector]) {
        if (sector >= links.size() || sectors.size() == links.size())
            throw damagedDocument(m_name);
        sectors.push_back(sector);
    }
    return sectors;
}

void CompoundFile::readLinks()
{
    const qint64 count = wordAt(44);
    if (count > m_bytes.size() / m_sectorSize)
        throw damagedDocument(m_name);
    // The header lists the first sectors of links. Each further list ends by naming the next.
    qint64 at = 76;
    qint64 end = 512;
    quint32 nextList = wordAt(68);
    for (qint64 i = 0; i < count; ++i, at += 4) {
        if (at == end) {
            at = placeOf(nextList);
            end = at + m_sectorSize - 4;
            nextList = wordAt(end);
        }
        appendLinks(m_links, wordAt(at));
    }
    for (const quint32 sector : chain(m_links, wordAt(60)))
        appendLinks(m_shortLinks, sector);
}

void CompoundFile::readDirectory()
{
    constexpr qint64 entryBytes = 128;
    for (const quint32 sector : chain(m_links, wordAt(48))) {
        for (qint64 at = 0; at < m_sectorSize; at += entryBytes)
            m_entries.push_back(placeOf(sector) + at);
    }
    std::vector<qint64> entries = m_entries;
    if (entries.empty())
        throw damagedDocument(m_name);
    const auto streamAt = [this](qint64 at) {
        return Stream{wordAt(at + 116), wordAt(at + 120), at};
    };
    m_root = streamAt(entries[0]);
    // The root's children form a tree of left and right siblings.
    std::vector<quint32> open{wordAt(entries[0] + 76)};
    while (!open.empty()) {
        const quint32 index = open.back();
        open.pop_back();
        if (index >= entries.size() || entries[index] < 0)
            continue;
        const qint64 at = std::exchange(entries[index], -1);
        QString name;
        for (qint64 i = 0; i < 62 && (wordAt(at + i) & 0xffff) != 0; i += 2)
            name += QChar(char16_t(wordAt(at + i)));
        m_streams[name.toLower()] = streamAt(at);
        open.insert(open.end(), {wordAt(at + 68), wordAt(at + 72)});
    }
}

std::vector<CompoundFile::Piece> CompoundFile::piecesOf(const QString& name) const
{
    constexpr qint64 shortSector = 64;
    const Stream stream = m_streams.value(name.toLower());
    const bool isShort = stream.size < wordAt(56);
    const auto root = isShort ? chain(m_links, m_root.firstSector) : std::vector<quint32>();
    std::vector<Piece> pieces;
    qint64 left = stream.size;
    for (const quint32 sector : chain(isShort ? m_shortLinks : m_links, stream.firstSector)) {
        Piece piece{placeOf(sector), std::min(left, isShort ? shortSector : m_sectorSize)};
        if (isShort) {
            const qint64 inRoot = sector * shortSector;
            if (inRoot / m_sectorSize >= std::ssize(root))
                throw damagedDocument(m_name);
            piece.at = placeOf(root[inRoot / m_sectorSize]) + inRoot % m_sectorSize;
        }
        if (piece.at + piece.size > m_bytes.size())
            throw damagedDocument(m_name);
        left -= piece.size;
        pieces.push_back(piece);
    }
    if (left > 0)
        throw damagedDocument(m_name);
    return pieces;
}

QByteArray CompoundFile::read(const QString& stream) const
{
    QByteArray content;
    for (const Piece& piece : piecesOf(stream))
        content.append(m_bytes.constData() + piece.at, piece.size);
    return content;
}

QByteArray CompoundFile::with(const QString& stream, const QByteArray& content) const
{
    QByteArray bytes = m_bytes;
    const char* from = content.constData();
    for (const Piece& piece : piecesOf(stream)) {
        std::copy_n(from, piece.size, bytes.data() + piece.at);
        from += piece.size;
    }
    // FreeXL trusts each name's stated length, and takes a workbook from any depth.
    constexpr qint64 nameBytes = 64;
    for (const qint64 at : m_entries) {
        if (at + nameBytes + 2 > bytes.size())
            throw damagedDocument(m_name);
        const QString name = at == m_root.entry                              ? "Root Entry"
                             : at == m_streams.value(stream.toLower()).entry ? stream
                                                                             : QString();
        std::fill_n(bytes.data() + at, nameBytes, 0);
        qToLittleEndian<quint16>(name.utf16(), name.size(), bytes.data() + at);
        qToLittleEndian(quint16(2 * name.size() + 2), bytes.data() + at + nameBytes);
    }
    return bytes;
}

} // namespace lg
