#pragma once

#include "core/data/error.h"
#include "core/io/bytes/source.h"

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

namespace lg {

/// Any part of a file, from streams that only go forward.
class TdmsBytes
{
public:
    explicit TdmsBytes(Source source);

    const QString& name() const { return m_source.name; }
    qint64 size() const { return m_size; }
    /// At least `least` bytes, which must lie inside the file. Valid until the next call.
    std::string_view at(qint64 offset, qint64 least);

    /// "file, byte 7: problem".
    Error errorAt(qint64 offset, const QString& problem) const;
    /// For bytes that break the format's rules. `fault` is a clause with no full stop.
    Error damagedAt(qint64 offset, const QString& fault) const;
    /// Throws an Error if there are more of `things` than `limit`.
    void requireAtMost(qint64 offset, quint64 count, qint64 limit, const char* things) const;

private:
    struct Lane
    {
        std::unique_ptr<ByteStream> stream;
        qint64 position = 0;
    };
    Lane& laneBefore(qint64 offset);

    Source m_source;
    qint64 m_size = 0;
    std::vector<Lane> m_lanes;
    QByteArray m_window;
    qint64 m_windowStart = 0;
};

/// How one value is stored.
struct TdmsType
{
    enum Kind : std::uint8_t { Unknown, Signed, Unsigned, Real, Boolean, Time, Text, Complex };
    Kind kind = Unknown;
    /// In bytes; 0 for text.
    std::uint8_t size = 0;

    static TdmsType ofCode(quint32 code);
    /// DAQmx scalers number their types differently.
    static TdmsType ofScalerCode(quint32 code);

    bool isNumber() const { return kind != Unknown && kind != Text && kind != Complex; }
    // NOLINTNEXTLINE(modernize-use-nullptr): the 0 that <=> is compared with is no pointer.
    auto operator<=>(const TdmsType&) const = default;
};

/// LabVIEW counts seconds from 1904.
inline constexpr double tdmsSecondsBeforeUnix = 2'082'844'800;

quint64 tdmsUnsigned(const char* bytes, int size, bool bigEndian);
/// A timestamp comes as seconds after the Unix time `origin`: a near one keeps fine fractions.
/// One that was never set is missing.
double tdmsNumber(const char* bytes, TdmsType type, bool bigEndian, double origin = 0);
/// UTF-8 as the format asks, or else the Latin-1 that older writers use.
QString tdmsText(std::string_view bytes);

} // namespace lg
