#pragma once

#include <QByteArrayList>
#include <QVariant>

#include <bit>
#include <cmath>
#include <vector>

namespace lg {

/// Writes the parts of a TDMS file, and checks nothing.
struct TdmsWriter
{
    enum Type : quint32 {
        I8 = 1,
        I16,
        I32,
        I64,
        U8,
        U16,
        U32,
        U64,
        Float,
        Double,
        Text = 0x20,
        Boolean = 0x21,
        Time = 0x44,
        Complex = 0x08000c
    };
    enum Flag : quint32 { Metadata = 2, NewList = 4, Data = 8, Interleaved = 32, Daqmx = 128 };
    static constexpr quint32 whole = Metadata | NewList | Data;

    /// Text, an int or a double. That of wf_start_time is a Unix time.
    using Properties = std::vector<std::pair<QByteArray, QVariant>>;
    struct Scaler
    {
        quint32 type = 0;
        quint32 buffer = 0;
        quint32 offset = 0;
        quint32 id = 0;
    };

    bool bigEndian = false;

    QByteArray integer(quint64 value, int size = 4) const
    {
        QByteArray bytes;
        for (int i = 0; i < size; ++i)
            bytes += char(value >> (8 * (bigEndian ? size - 1 - i : i)));
        return bytes;
    }

    QByteArray text(const QByteArray& bytes) const { return integer(bytes.size()) + bytes; }

    /// Timestamps are in Unix time.
    QByteArray values(Type type, const std::vector<double>& numbers) const
    {
        QByteArray bytes;
        for (const double number : numbers) {
            if (type == Float) {
                bytes += integer(std::bit_cast<quint32>(float(number)));
            } else if (type == Double) {
                bytes += integer(std::bit_cast<quint64>(number), 8);
            } else if (type == Time) {
                bytes += timestamp(qint64(number), number - std::floor(number));
            } else {
                bytes += integer(qint64(number), type == Boolean ? 1 : 1 << ((type - 1) % 4));
            }
        }
        return bytes;
    }

    QByteArray timestamp(qint64 unixSeconds, double fraction) const
    {
        const QByteArray high = integer(unixSeconds + 2'082'844'800, 8);
        const QByteArray low = integer(quint64(std::ldexp(fraction, 64)), 8);
        return bigEndian ? high + low : low + high;
    }

    QByteArray noIndex() const { return integer(0xffffffff); }
    QByteArray sameIndex() const { return integer(0); }
    QByteArray index(quint32 type, quint64 count, quint64 textBytes = 0) const
    {
        return integer(type == Text ? 28 : 20) + integer(type) + integer(1) + integer(count, 8) +
               (type == Text ? integer(textBytes, 8) : QByteArray());
    }
    QByteArray daqmxIndex(bool digital, quint64 count, const std::vector<Scaler>& scalers,
                          const std::vector<quint32>& widths) const
    {
        QByteArray bytes = integer(digital ? 0x126a : 0x1269) + integer(0xffffffff) + integer(1) +
                           integer(count, 8) + integer(scalers.size());
        for (const Scaler& scaler : scalers)
            bytes += integer(scaler.type) + integer(scaler.buffer) + integer(scaler.offset) +
                     integer(0, digital ? 1 : 4) + integer(scaler.id);
        bytes += integer(widths.size());
        for (const quint32 width : widths)
            bytes += integer(width);
        return bytes;
    }

    /// `path` is "", "group" or "group/channel".
    QByteArray object(QByteArray path, const QByteArray& dataIndex,
                      const Properties& properties = {}) const
    {
        path.replace("'", "''").replace("/", "'/'");
        QByteArray bytes = text(path.isEmpty() ? QByteArray("/") : "/'" + path + "'") + dataIndex +
                           integer(properties.size());
        for (const auto& [name, value] : properties) {
            const Type type = name == "wf_start_time"               ? Time
                              : value.typeId() == QMetaType::Double ? Double
                              : value.typeId() == QMetaType::Int    ? U32
                                                                    : Text;
            bytes += text(name) + integer(type) +
                     (type == Text ? text(value.toByteArray()) : values(type, {value.toDouble()}));
        }
        return bytes;
    }

    QByteArray leadIn(quint32 flags, quint64 length, quint64 metadataLength) const
    {
        return "TDSm" + TdmsWriter().integer(flags | (bigEndian ? 64 : 0)) + integer(4713) +
               integer(length, 8) + integer(metadataLength, 8);
    }

    QByteArray segment(const QByteArrayList& objects, const QByteArray& data,
                       quint32 flags = whole) const
    {
        const QByteArray metadata =
            (flags & Metadata) != 0 ? integer(objects.size()) + objects.join() : QByteArray();
        return leadIn(flags, metadata.size() + data.size(), metadata.size()) + metadata + data;
    }

    /// A segment with one channel.
    QByteArray channel(const QByteArray& path, const std::vector<double>& numbers,
                       const Properties& properties = {}, Type type = Double) const
    {
        return segment({object(path, index(type, numbers.size()), properties)},
                       values(type, numbers));
    }
};

} // namespace lg
