#include "core/io/formats/tdms_bytes.h"

#include "core/data/statistics.h"
#include "core/data/text.h"
#include "core/io/bytes/limits.h"

#include <QStringDecoder>
#include <QtEndian>

#include <algorithm>
#include <bit>
#include <cmath>

namespace lg {

TdmsBytes::TdmsBytes(Source source)
    : m_source(std::move(source)), m_size(m_source.open()->skip(limits::fileBytes + 1))
{
    if (m_size > limits::fileBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2. Split it into several files.")
                        .arg(name(), shownBytes(double(limits::fileBytes))));
}

std::string_view TdmsBytes::at(qint64 offset, qint64 least)
{
    constexpr qint64 windowBytes = 65'536;
    const qint64 windowEnd = m_windowStart + m_window.size();
    if (offset < m_windowStart || offset + least > windowEnd) {
        // The window's tail is kept, so that a value across its edge needs no step back.
        const bool overlaps = offset >= m_windowStart && offset < windowEnd;
        m_window = overlaps ? m_window.last(windowEnd - offset) : QByteArray();
        m_windowStart = offset;
        const qint64 from = offset + m_window.size();
        Lane& lane = laneBefore(from);
        lane.position += lane.stream->skip(from - lane.position);
        const QByteArray more = lane.stream->readFully(std::max(least, windowBytes));
        lane.position += more.size();
        m_window += more;
        if (m_window.size() < least)
            throw errorAt(offset, Tr::tr("the file became shorter while it was read. Wait until "
                                         "it is complete, and try again."));
    }
    return std::string_view(m_window.constData(), m_window.size()).substr(offset - m_windowStart);
}

/// A packed file is unpacked from its start on each opening, so streams left behind are kept.
TdmsBytes::Lane& TdmsBytes::laneBefore(qint64 offset)
{
    constexpr std::size_t mostLanes = 16;
    Lane* nearest = nullptr;
    for (Lane& lane : m_lanes) {
        if (lane.position <= offset && (!nearest || lane.position > nearest->position))
            nearest = &lane;
    }
    if (nearest)
        return *nearest;
    if (m_lanes.size() == mostLanes)
        m_lanes.pop_back();
    m_lanes.push_back({m_source.open()});
    return m_lanes.back();
}

Error TdmsBytes::errorAt(qint64 offset, const QString& problem) const
{
    return Error(Tr::tr("%1, byte %2: %3").arg(name(), QString::number(offset), problem));
}

Error TdmsBytes::damagedAt(qint64 offset, const QString& fault) const
{
    return errorAt(offset,
                   Tr::tr("%1, so the file is damaged. Copy or export it again.").arg(fault));
}

void TdmsBytes::requireAtMost(qint64 offset, quint64 count, qint64 limit, const char* things) const
{
    if (count > quint64(limit))
        throw errorAt(offset, Tr::tr("there are more %1 than the limit of %2. Defragment the file "
                                     "in LabVIEW, or export a part of it.")
                                  .arg(Tr::tr(things), shownCount(double(limit))));
}

TdmsType TdmsType::ofCode(quint32 code)
{
    if (code >= 1 && code <= 8)
        return {code <= 4 ? Signed : Unsigned, std::uint8_t(1U << ((code - 1) % 4))};
    switch (code) {
    case 0x09:
    case 0x19:
        return {Real, 4};
    case 0x0a:
    case 0x1a:
        return {Real, 8};
    case 0x20:
        return {Text, 0};
    case 0x21:
        return {Boolean, 1};
    case 0x44:
        return {Time, 16};
    case 0x08000c:
        return {Complex, 8};
    case 0x10000d:
        return {Complex, 16};
    default:
        return {};
    }
}

TdmsType TdmsType::ofScalerCode(quint32 code)
{
    if (code < 8)
        return {code % 2 == 0 ? Unsigned : Signed, std::uint8_t(1U << (code / 2))};
    if (code < 10)
        return ofCode(code + 1);
    return code == 0xffffffff ? TdmsType{Time, 16} : TdmsType();
}

quint64 tdmsUnsigned(const char* bytes, int size, bool bigEndian)
{
    switch (size) {
    case 1:
        return quint8(*bytes);
    case 2:
        return bigEndian ? qFromBigEndian<quint16>(bytes) : qFromLittleEndian<quint16>(bytes);
    case 4:
        return bigEndian ? qFromBigEndian<quint32>(bytes) : qFromLittleEndian<quint32>(bytes);
    default:
        return bigEndian ? qFromBigEndian<quint64>(bytes) : qFromLittleEndian<quint64>(bytes);
    }
}

double tdmsNumber(const char* bytes, TdmsType type, bool bigEndian, double origin)
{
    if (type.kind == TdmsType::Time) {
        // One number of 128 bits: whole seconds above, units of 2^-64 s below.
        const auto seconds = qint64(tdmsUnsigned(bytes + (bigEndian ? 0 : 8), 8, bigEndian));
        const quint64 fraction = tdmsUnsigned(bytes + (bigEndian ? 8 : 0), 8, bigEndian);
        if (seconds == 0 && fraction == 0)
            return missing;
        return double(seconds) - tdmsSecondsBeforeUnix - origin + std::ldexp(double(fraction), -64);
    }
    const quint64 bits = tdmsUnsigned(bytes, type.size, bigEndian);
    const int spare = 64 - 8 * type.size;
    switch (type.kind) {
    case TdmsType::Signed:
        return double(qint64(bits << spare) >> spare);
    case TdmsType::Real:
        return type.size == 4 ? std::bit_cast<float>(quint32(bits)) : std::bit_cast<double>(bits);
    case TdmsType::Boolean:
        return bits == 0 ? 0 : 1;
    default:
        return double(bits);
    }
}

QString tdmsText(std::string_view bytes)
{
    const QByteArrayView view(bytes.data(), qsizetype(bytes.size()));
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = utf8(view);
    if (utf8.hasError())
        text = QString::fromLatin1(view);
    return text.remove(QChar(0));
}

} // namespace lg
