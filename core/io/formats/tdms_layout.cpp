#include "core/io/formats/tdms_layout.h"

#include <algorithm>
#include <numeric>

namespace lg {
namespace {

void tdmsPlaceInTurn(TdmsLayout& layout, const TdmsShares& shares)
{
    for (const auto& [object, share] : shares) {
        if (share->type.isNumber())
            layout.placements.push_back(
                {object, 0, layout.chunkBytes, share->count, share->type.size, share->type});
        layout.chunkBytes += share->textBytes + share->count * share->type.size;
    }
}

/// Each row of values is taken for a chunk, however many of them the writer put in one.
bool tdmsPlaceInterleaved(TdmsLayout& layout, const TdmsShares& shares)
{
    for (const auto& [object, share] : shares) {
        if (share->type.size == 0 || share->count != shares.front().second->count)
            return false;
        if (share->type.isNumber())
            layout.placements.push_back(
                {object, 0, layout.chunkBytes, 1, share->type.size, share->type});
        layout.chunkBytes += share->type.size;
    }
    return true;
}

/// The buffers follow each other, and each interleaves its own scalers.
bool tdmsPlaceInBuffers(TdmsLayout& layout, const TdmsShares& shares)
{
    const std::vector<qint64>& widths = shares.front().second->bufferWidths;
    std::vector<qint64> samples(widths.size());
    for (const auto& [object, share] : shares) {
        if (share->scalers.empty() || share->bufferWidths != widths)
            return false;
        for (const TdmsScaler& scaler : share->scalers) {
            if (scaler.buffer >= widths.size() ||
                scaler.offset + scaler.type.size > widths[scaler.buffer])
                return false;
            samples[scaler.buffer] = std::max(samples[scaler.buffer], share->count);
        }
    }
    std::vector<qint64> starts;
    for (std::size_t buffer = 0; buffer < widths.size(); ++buffer) {
        starts.push_back(layout.chunkBytes);
        layout.chunkBytes += samples[buffer] * widths[buffer];
    }
    for (const auto& [object, share] : shares) {
        for (const TdmsScaler& scaler : share->scalers)
            layout.placements.push_back({object, scaler.id, starts[scaler.buffer] + scaler.offset,
                                         share->count, int(widths[scaler.buffer]), scaler.type,
                                         qint16(scaler.bit)});
    }
    return true;
}

} // namespace

const TdmsPlacement* TdmsLayout::find(int object, std::optional<quint32> scaler) const
{
    auto found = std::ranges::lower_bound(placements, object, {}, &TdmsPlacement::object);
    for (; found != placements.end() && found->object == object; ++found) {
        if (!scaler || found->scaler == *scaler)
            return &*found;
    }
    return nullptr;
}

qint64 TdmsLayout::valuesIn(qint64 bytes, const TdmsPlacement& placement) const
{
    const qint64 spare = bytes % chunkBytes - placement.offset - placement.type.size;
    return bytes / chunkBytes * placement.count +
           (spare < 0 ? 0 : std::min(placement.count, spare / placement.stride + 1));
}

std::optional<TdmsLayout> tdmsLayoutOf(const TdmsShares& shares, bool interleaved, bool bigEndian)
{
    TdmsLayout layout{.bigEndian = bigEndian};
    bool consistent = true;
    if (std::ranges::any_of(shares, [](const auto& s) { return !s.second->scalers.empty(); }))
        consistent = tdmsPlaceInBuffers(layout, shares);
    else if (interleaved && shares.size() > 1)
        consistent = tdmsPlaceInterleaved(layout, shares);
    else
        tdmsPlaceInTurn(layout, shares);
    if (!consistent || layout.chunkBytes == 0)
        return {};
    std::ranges::sort(layout.placements);
    layout.placements.shrink_to_fit();
    return layout;
}

std::optional<TdmsLayout> tdmsShortened(const TdmsLayout& whole, const TdmsShares& shares,
                                        qint64 bytes)
{
    const qint64 common = std::gcd(bytes, whole.chunkBytes);
    const qint64 parts = whole.chunkBytes / common;
    const auto divides = [parts](const TdmsPlacement& p) { return p.count % parts == 0; };
    if (!std::ranges::all_of(whole.placements, divides))
        return {};
    std::vector<TdmsShare> shorter;
    shorter.reserve(shares.size());
    TdmsShares list;
    for (const auto& [object, share] : shares) {
        shorter.push_back(*share);
        shorter.back().count = share->count / parts * (bytes / common);
        list.emplace_back(object, &shorter.back());
    }
    auto layout = tdmsLayoutOf(list, false, whole.bigEndian);
    return layout && layout->chunkBytes == bytes ? layout : std::nullopt;
}

} // namespace lg
