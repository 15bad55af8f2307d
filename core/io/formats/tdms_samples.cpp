#include "core/io/formats/tdms_samples.h"

#include "core/io/formats/tdms_limits.h"

#include <algorithm>
#include <functional>
#include <queue>

namespace lg {

TdmsSamples::TdmsSamples(TdmsBytes& bytes, const TdmsContents& contents,
                         const std::vector<TdmsStream>& streams, std::size_t heldValues)
    : m_bytes(bytes), m_contents(contents), m_capacity(heldValues / streams.size() + 1)
{
    bytes.requireAtMost(bytes.size(), contents.spans.size(),
                        limits::tdmsLookups / qint64(streams.size()),
                        QT_TRANSLATE_NOOP("lg::Tr", "unequal segments"));
    for (const TdmsStream& stream : streams) {
        m_cursors.push_back({stream});
        enterSpan(m_cursors.back(), 0);
    }
}

double TdmsSamples::next(std::size_t stream)
{
    Cursor& cursor = m_cursors[stream];
    if (cursor.used == cursor.values.size()) {
        if (!cursor.placement)
            return missing;
        refill();
    }
    return cursor.values[cursor.used++];
}

/// Moves to the first span from `first` on that has values of the stream.
void TdmsSamples::enterSpan(Cursor& cursor, std::size_t first) const
{
    cursor.repeat = 0;
    cursor.index = 0;
    for (cursor.span = first; cursor.span < m_contents.spans.size(); ++cursor.span) {
        const TdmsSpan& span = m_contents.spans[cursor.span];
        cursor.placement = span.layout->find(cursor.stream.object, cursor.stream.scaler);
        if (!cursor.placement)
            continue;
        cursor.valuesInSegment = span.layout->valuesIn(span.bytes, *cursor.placement);
        cursor.offset = span.offset + cursor.placement->offset;
        if (cursor.valuesInSegment > 0)
            return;
    }
    cursor.placement = nullptr;
}

void TdmsSamples::advance(Cursor& cursor) const
{
    const TdmsSpan& span = m_contents.spans[cursor.span];
    if (++cursor.index == cursor.valuesInSegment) {
        cursor.index = 0;
        if (++cursor.repeat == span.repeats)
            return enterSpan(cursor, cursor.span + 1);
    }
    const TdmsPlacement& placement = *cursor.placement;
    cursor.offset = span.offset + cursor.repeat * span.period +
                    cursor.index / placement.count * span.layout->chunkBytes + placement.offset +
                    cursor.index % placement.count * placement.stride;
}

/// Tops up every stream in one sweep: the one furthest back takes what the window has for it.
void TdmsSamples::refill()
{
    using Turn = std::pair<qint64, std::size_t>;
    std::priority_queue<Turn, std::vector<Turn>, std::greater<>> turns;
    for (std::size_t i = 0; i < m_cursors.size(); ++i) {
        Cursor& cursor = m_cursors[i];
        if (!cursor.placement || 2 * (cursor.values.size() - cursor.used) > m_capacity)
            continue;
        cursor.values.erase(cursor.values.begin(), cursor.values.begin() + qint64(cursor.used));
        cursor.values.reserve(
            std::min<qint64>(qint64(m_capacity), m_contents.objects[cursor.stream.object].values));
        cursor.used = 0;
        turns.emplace(cursor.offset, i);
    }
    while (!turns.empty()) {
        const auto [start, i] = turns.top();
        turns.pop();
        Cursor& cursor = m_cursors[i];
        const std::string_view window = m_bytes.at(start, cursor.placement->type.size);
        while (cursor.placement && cursor.values.size() < m_capacity) {
            const TdmsPlacement& placement = *cursor.placement;
            if (cursor.offset + placement.type.size > start + qint64(window.size())) {
                turns.emplace(cursor.offset, i);
                break;
            }
            const char* const value = window.data() + (cursor.offset - start);
            cursor.values.push_back(
                placement.bit >= 0 ? (quint8(*value) >> placement.bit) & 1
                                   : tdmsNumber(value, placement.type,
                                                m_contents.spans[cursor.span].layout->bigEndian,
                                                cursor.stream.origin));
            advance(cursor);
        }
    }
}

} // namespace lg
