#pragma once

#include <QByteArray>
#include <QList>
#include <QString>
#include <QtEndian>

/// Builds small workbooks of Excel 97 from their records.
namespace lg::xls {

template <typename Number>
QByteArray bytesOf(Number value)
{
    QByteArray bytes(sizeof(Number), 0);
    qToLittleEndian(value, bytes.data());
    return bytes;
}

inline QByteArray words(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes += bytesOf(quint16(value));
    return bytes;
}

inline QByteArray longs(std::initializer_list<qint64> values)
{
    QByteArray bytes;
    for (const qint64 value : values)
        bytes += bytesOf(quint32(value));
    return bytes;
}

inline QByteArray wide(const QString& text)
{
    QByteArray bytes;
    for (const QChar letter : text)
        bytes += words({letter.unicode()});
    return bytes;
}

inline QByteArray counted(const QString& text)
{
    return words({int(text.size())}) + '\1' + wide(text);
}

inline QByteArray record(int type, const QByteArray& body = {})
{
    return words({type, int(body.size())}) + body;
}

inline QByteArray substream(int kind, const QByteArray& records)
{
    return record(0x809, words({0x600, kind, 0, 0, 0, 0, 0, 0})) + records + record(0x0a);
}

/// Adds the next style, counted from 1, with this number format.
inline QByteArray style(int id, const QString& code)
{
    return record(0x41e, words({id}) + counted(code)) +
           record(0xe0, words({0, id}).leftJustified(20, 0));
}

inline QByteArray text(int row, int column, const QString& value)
{
    return record(0x204, words({row, column, 0}) + counted(value));
}

inline QByteArray number(int row, int column, double value, int styleIndex = 0)
{
    return record(0x203, words({row, column, styleIndex}) + bytesOf(value));
}

inline QByteArray formula(int row, int column, double result)
{
    return record(0x06, words({row, column, 0}) + bytesOf(result) + QByteArray(8, 0));
}

inline QByteArray divisionByZero(int row, int column)
{
    return record(0x205, words({row, column, 0, 0x0107}));
}

/// A compound file with one stream of up to 60 KB. Under 4 KB, it lies in short sectors.
inline QByteArray compoundFile(const QString& name, const QByteArray& stream)
{
    constexpr qint64 end = -2;
    constexpr qint64 none = -1;
    const auto chain = [](qint64 first, qint64 count) {
        QByteArray links;
        for (qint64 i = 1; i <= count; ++i)
            links += longs({i < count ? first + i : end});
        return links;
    };
    const auto entry = [](const QString& title, int kind, qint64 child, qint64 first, qint64 size) {
        return wide(title).leftJustified(64, 0) + words({2 * int(title.size()) + 2, 0x100 + kind}) +
               longs({none, none, child}).leftJustified(48, 0) + longs({first, size, 0});
    };
    const bool isShort = stream.size() < 4096;
    const qint64 sectors = (stream.size() + 511) / 512;
    const QByteArray header = QByteArray::fromHex("d0cf11e0a1b11ae1").leftJustified(24, 0) +
                              words({0x3e, 3, 0xfffe, 9, 6, 0, 0, 0}) +
                              longs({0, 1, 1, 0, 4096, 2, 1, end, 0, 0});
    const QByteArray links = longs({-3, end, end}) + chain(3, sectors);
    const QByteArray directory =
        entry("Root Entry", 5, 1, isShort ? 3 : end, isShort ? 512 * sectors : 0) +
        entry(name, 2, none, isShort ? 0 : 3, stream.size());
    const QByteArray shortLinks = chain(0, isShort ? (stream.size() + 63) / 64 : 0);
    return header.leftJustified(512, '\xff') + links.leftJustified(512, '\xff') +
           directory.leftJustified(512, 0) + shortLinks.leftJustified(512, '\xff') +
           stream.leftJustified(512 * sectors, 0);
}

struct Sheet
{
    QString name;
    QByteArray cells;
    bool hidden = false;
};

/// `shared` are records of the whole workbook, such as styles.
inline QByteArray workbook(const QList<Sheet>& sheets, const QByteArray& shared = {})
{
    QByteArray bodies;
    const auto head = [&](qint64 start) {
        QByteArray records = record(0x42, words({1200})) + record(0xe0, QByteArray(20, 0)) + shared;
        bodies.clear();
        for (const Sheet& sheet : sheets) {
            records += record(0x85, longs({start + bodies.size()}) + words({sheet.hidden ? 1 : 0}) +
                                        char(sheet.name.size()) + '\1' + wide(sheet.name));
            bodies +=
                substream(0x10, record(0x200, longs({0, 1}) + words({0, 1, 0})) + sheet.cells);
        }
        return substream(5, records);
    };
    const QByteArray globals = head(head(0).size());
    return compoundFile("Workbook", globals + bodies);
}

} // namespace lg::xls
