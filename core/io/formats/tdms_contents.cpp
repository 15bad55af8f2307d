#include "core/io/formats/tdms_contents.h"

#include "core/io/bytes/limits.h"
#include "core/io/formats/tdms_limits.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace lg {
namespace {

/// "/'group'/'channel'" as its names. A quote inside a name is doubled.
std::optional<QStringList> tdmsNamesIn(std::string_view path)
{
    QStringList names;
    while (path.starts_with("/'")) {
        std::string name;
        for (path.remove_prefix(2); !path.starts_with('\'') || path.starts_with("''");) {
            if (path.empty())
                return {};
            name += path.front();
            path.remove_prefix(path.front() == '\'' ? 2 : 1);
        }
        path.remove_prefix(1);
        names << tdmsText(name);
    }
    return path.empty() && !names.isEmpty() && names.size() <= 2 ? std::optional(names)
                                                                 : std::nullopt;
}

/// A segment is a lead-in, then what has changed in the metadata since the last, then data.
class TdmsScanner
{
public:
    TdmsScanner(TdmsBytes& bytes, TdmsContents& contents) : m_bytes(bytes), m_contents(contents)
    {
        m_contents.objects.emplace_back();
        m_states.emplace_back();
    }

    void scan()
    {
        while (m_segment < m_bytes.size() && !m_contents.cutShort)
            m_segment = readSegment();
    }

private:
    static constexpr qint64 leadInBytes = 28;
    static constexpr quint32 hasMetadata = 1U << 1;
    static constexpr quint32 hasNewList = 1U << 2;
    static constexpr quint32 hasData = 1U << 3;
    static constexpr quint32 isInterleaved = 1U << 5;
    static constexpr quint32 isBigEndian = 1U << 6;

    struct State
    {
        bool listed = false;
        bool active = false;
    };

    /// Returns where the next one starts.
    qint64 readSegment()
    {
        const qint64 room = m_bytes.size() - m_segment - leadInBytes;
        // A crash can leave space that was reserved and never written.
        if (room < 0 || tdmsUnsigned(m_bytes.at(m_segment, leadInBytes).data(), 8, false) == 0) {
            m_contents.cutShort = true;
            return m_segment;
        }
        m_position = m_segment;
        m_end = m_segment + leadInBytes;
        if (take(4) != "TDSm")
            throw m_bytes.damagedAt(m_segment, Tr::tr("no segment starts where one should"));
        const auto flags = quint32(tdmsUnsigned(take(4).data(), 4, false));
        if (((flags ^ m_flags) & (isInterleaved | isBigEndian)) != 0)
            m_layout = nullptr;
        m_flags = flags;
        if (const quint32 version = word(); version != 4712 && version != 4713)
            throw m_bytes.errorAt(m_segment, Tr::tr("the TDMS version %1 is not known. Save the "
                                                    "file as TDMS 2.0, or export it as CSV.")
                                                 .arg(version));
        const quint64 length = longWord();
        const quint64 metadataLength = longWord();
        if (metadataLength > length)
            throw m_bytes.damagedAt(m_segment, Tr::tr("a segment is shorter than its metadata"));
        m_contents.cutShort = length > quint64(room);
        if (metadataLength > quint64(room))
            return m_segment;
        const qint64 next = m_position + qint64(std::min(length, quint64(room)));
        m_end = m_position + qint64(metadataLength);
        if (flagged(hasMetadata) && metadataLength > 0)
            readMetadata();
        if (flagged(hasData) && next > m_end)
            addData(m_end, next - m_end);
        return next;
    }

    bool flagged(quint32 flag) const { return (m_flags & flag) != 0; }

    void skip(qint64 size)
    {
        if (size > m_end - m_position)
            throw m_bytes.damagedAt(m_position, Tr::tr("the metadata runs past its end"));
        m_position += size;
    }
    std::string_view take(qint64 size)
    {
        skip(size);
        return m_bytes.at(m_position - size, size).substr(0, size);
    }
    quint32 word() { return quint32(tdmsUnsigned(take(4).data(), 4, flagged(isBigEndian))); }
    quint64 longWord() { return tdmsUnsigned(take(8).data(), 8, flagged(isBigEndian)); }
    qint64 atMost(quint64 count, qint64 limit, const char* things) const
    {
        m_bytes.requireAtMost(m_position, count, limit, things);
        return qint64(count);
    }
    std::string_view name()
    {
        return take(
            atMost(word(), limits::tdmsNameBytes, QT_TRANSLATE_NOOP("lg::Tr", "bytes in a name")));
    }
    void countText(qint64 more)
    {
        m_textBytes = atMost(m_textBytes + more, limits::tdmsTextBytes,
                             QT_TRANSLATE_NOOP("lg::Tr", "bytes of names and properties"));
    }
    void requireObjects(quint64 count) const
    {
        atMost(count, limits::tdmsObjects, QT_TRANSLATE_NOOP("lg::Tr", "groups and channels"));
    }
    void requireProperties(quint64 count) const
    {
        atMost(count, limits::tdmsProperties, QT_TRANSLATE_NOOP("lg::Tr", "properties"));
    }

    void readMetadata()
    {
        if (flagged(hasNewList)) {
            for (const int object : m_list)
                m_states[object] = {};
            m_list.clear();
            m_layout = nullptr;
        }
        const quint32 count = word();
        requireObjects(count == 0 ? 0 : count - 1);
        for (quint32 i = 0; i < count; ++i) {
            const int index = objectAt(name());
            TdmsObject& object = m_contents.objects[index];
            const bool active = readShare(object);
            if (!m_states[index].listed)
                m_list.push_back(index);
            if (m_states[index].active != active)
                m_layout = nullptr;
            m_states[index] = {true, active};
            const quint32 properties = word();
            requireProperties(properties);
            for (quint32 p = 0; p < properties; ++p)
                readProperty(object);
        }
    }

    int objectAt(std::string_view path)
    {
        if (const auto known = m_paths.find(path); known != m_paths.end())
            return known->second;
        const auto names = tdmsNamesIn(path);
        if (!names)
            throw m_bytes.damagedAt(m_position, Tr::tr("a name is that of no group or channel"));
        requireObjects(m_contents.objects.size());
        countText(qint64(path.size()));
        m_contents.objects.push_back({*names});
        m_states.emplace_back();
        return m_paths.emplace(path, int(m_states.size()) - 1).first->second;
    }

    /// Returns whether the object has data in this segment.
    bool readShare(TdmsObject& object)
    {
        const quint32 header = word();
        if (header == 0xffffffff)
            return false;
        if (header == 0) {
            if (!object.share)
                throw m_bytes.damagedAt(
                    m_position, Tr::tr("a channel refers to a layout that it was never given"));
            return true;
        }
        const quint32 code = word();
        const quint32 dimensions = word();
        TdmsShare share{TdmsType::ofCode(code),
                        atMost(longWord(), limits::fileBytes,
                               QT_TRANSLATE_NOOP("lg::Tr", "values in a segment"))};
        // NI's description marks digital lines with 0x1369, and its driver with 0x126a.
        if (header == 0x1269 || header == 0x126a || header == 0x1369)
            readScalers(share, header != 0x1269);
        else if (share.type.kind == TdmsType::Text)
            share.textBytes = atMost(longWord(), limits::fileBytes,
                                     QT_TRANSLATE_NOOP("lg::Tr", "bytes of text in a segment"));
        else if (share.type.kind == TdmsType::Unknown && share.count > 0)
            throw unknownType(code);
        if (dimensions != 1 && share.count > 0)
            throw m_bytes.damagedAt(m_position, Tr::tr("a channel is not a plain list of values"));
        if (object.share != share)
            m_layout = nullptr;
        object.share = std::move(share);
        return true;
    }

    void readScalers(TdmsShare& share, bool digital)
    {
        const char* const things = QT_TRANSLATE_NOOP("lg::Tr", "DAQmx scalers or buffers");
        share.scalers.resize(atMost(word(), limits::tdmsScalers, things));
        if (share.scalers.empty())
            throw m_bytes.damagedAt(m_position, Tr::tr("a DAQmx channel has no scaler"));
        for (TdmsScaler& scaler : share.scalers) {
            const quint32 code = word();
            scaler.type = TdmsType::ofScalerCode(code);
            if (scaler.type.kind == TdmsType::Unknown)
                throw unknownType(code);
            scaler.buffer = word();
            scaler.offset = word();
            skip(digital ? 1 : 4);
            scaler.id = word();
            if (digital) {
                scaler.bit = int(scaler.offset % 8);
                scaler.offset =
                    scaler.offset / 8 + (flagged(isBigEndian) ? scaler.type.size - 1 : 0);
                scaler.type = {TdmsType::Unsigned, 1};
            }
        }
        share.type = share.scalers.front().type;
        share.bufferWidths.resize(atMost(word(), limits::tdmsScalers, things));
        for (qint64& width : share.bufferWidths)
            width = atMost(word(), limits::tdmsBufferWidth,
                           QT_TRANSLATE_NOOP("lg::Tr", "bytes in a DAQmx sample"));
    }

    Error unknownType(quint32 code) const
    {
        return m_bytes.errorAt(m_position, Tr::tr("values of the type 0x%1 cannot be read. Save "
                                                  "them as doubles, or export the file as CSV.")
                                               .arg(code, 0, 16));
    }

    TdmsProperty readValue()
    {
        const quint32 code = word();
        const TdmsType type = TdmsType::ofCode(code);
        if (type.kind == TdmsType::Unknown && code != 0)
            throw unknownType(code);
        TdmsProperty value;
        if (type.kind == TdmsType::Text) {
            const qint64 size = word();
            value.text = take(std::min(size, limits::tdmsNameBytes));
            skip(size - qint64(value.text.size()));
            return value;
        }
        const char* const bytes = take(type.size).data();
        if (type.isNumber())
            value.number = tdmsNumber(bytes, type, flagged(isBigEndian));
        if (type.kind == TdmsType::Signed || type.kind == TdmsType::Unsigned)
            value.text = value.number < 0
                             ? std::to_string(qint64(value.number))
                             : std::to_string(tdmsUnsigned(bytes, type.size, flagged(isBigEndian)));
        return value;
    }

    void readProperty(TdmsObject& object)
    {
        const auto [entry, isNew] = object.properties.try_emplace(std::string(name()));
        const std::string& key = entry->first;
        TdmsProperty& held = entry->second;
        TdmsProperty value = readValue();
        if (isNew)
            requireProperties(++m_properties);
        countText(qint64((isNew ? key.size() : 0) + value.text.size()) - qint64(held.text.size()));
        if (object.values > 0 && std::abs(value.number - held.number) > 0 &&
            (key == "wf_increment" || key.starts_with("wf_start") || key.starts_with("NI_Scale[")))
            object.redefined = true;
        // A swap frees the old text, where an assignment may keep its room.
        held.text.swap(value.text);
        held.number = value.number;
    }

    TdmsShares shares()
    {
        TdmsShares list;
        quint64 effort = m_list.size();
        for (const int index : m_list) {
            const std::optional<TdmsShare>& share = m_contents.objects[index].share;
            if (m_states[index].active && share && share->count > 0) {
                list.emplace_back(index, &*share);
                effort += share->scalers.size();
            }
        }
        spend(effort);
        return list;
    }

    /// Keeps the time spent on layouts in proportion to the bytes read.
    void spend(quint64 effort)
    {
        m_effort = atMost(m_effort + effort, 10 * limits::tdmsPlacements + 8 * m_position,
                          QT_TRANSLATE_NOOP("lg::Tr", "changes of layout"));
    }

    const TdmsLayout* kept(std::optional<TdmsLayout> layout)
    {
        if (!layout)
            throw m_bytes.damagedAt(m_segment,
                                    Tr::tr("a segment's data does not fit its list of channels"));
        const auto [entry, isNew] = m_contents.layouts.insert(std::move(*layout));
        if (isNew)
            m_placements =
                atMost(m_placements + std::max<std::size_t>(entry->placements.size(), 1),
                       limits::tdmsPlacements, QT_TRANSLATE_NOOP("lg::Tr", "changes of layout"));
        return &*entry;
    }

    void addData(qint64 offset, qint64 bytes)
    {
        if (!m_layout)
            m_layout = kept(tdmsLayoutOf(shares(), flagged(isInterleaved), flagged(isBigEndian)));
        const qint64 rest = m_contents.cutShort ? 0 : bytes % m_layout->chunkBytes;
        if (bytes > rest)
            addSpan({offset, bytes - rest, m_layout});
        if (rest > 0)
            addSpan({offset + bytes - rest, rest, kept(tdmsShortened(*m_layout, shares(), rest))});
    }

    void addSpan(const TdmsSpan& span)
    {
        spend(span.layout->placements.size());
        int previous = -1;
        for (const TdmsPlacement& placement : span.layout->placements) {
            if (std::exchange(previous, placement.object) == placement.object)
                continue;
            TdmsObject& object = m_contents.objects[placement.object];
            object.values += span.layout->valuesIn(span.bytes, placement);
            object.interrupted = m_contents.cutShort;
        }
        if (!m_contents.spans.empty()) {
            TdmsSpan& last = m_contents.spans.back();
            const qint64 period = last.repeats == 1 ? span.offset - last.offset : last.period;
            if (last.layout == span.layout && last.bytes == span.bytes &&
                period <= std::numeric_limits<quint32>::max() &&
                span.offset == last.offset + last.repeats * period) {
                last.period = quint32(period);
                ++last.repeats;
                return;
            }
        }
        atMost(m_contents.spans.size() + 1, limits::tdmsSpans,
               QT_TRANSLATE_NOOP("lg::Tr", "unequal segments"));
        m_contents.spans.push_back(span);
    }

    TdmsBytes& m_bytes;
    TdmsContents& m_contents;
    std::map<std::string, int, std::less<>> m_paths{{"/", 0}};
    std::vector<State> m_states;
    /// The objects of this segment, in the order of their data.
    std::vector<int> m_list;
    /// Null once the metadata has changed it.
    const TdmsLayout* m_layout = nullptr;
    quint32 m_flags = 0;
    qint64 m_segment = 0;
    qint64 m_position = 0;
    qint64 m_end = 0;
    qint64 m_properties = 0;
    qint64 m_textBytes = 0;
    qint64 m_placements = 0;
    qint64 m_effort = 0;
};

} // namespace

double TdmsObject::number(std::string_view property) const
{
    const auto found = properties.find(property);
    return found == properties.end() ? missing : found->second.number;
}

QString TdmsObject::text(std::string_view property) const
{
    const auto found = properties.find(property);
    return found == properties.end() ? QString() : tdmsText(found->second.text).simplified();
}

TdmsContents::TdmsContents(TdmsBytes& bytes)
{
    TdmsScanner(bytes, *this).scan();
}

} // namespace lg
