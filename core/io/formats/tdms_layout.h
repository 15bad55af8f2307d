#pragma once

#include "core/io/formats/tdms_bytes.h"

#include <optional>
#include <vector>

namespace lg {

/// One stream of values of a DAQmx channel.
struct TdmsScaler
{
    TdmsType type;
    quint32 buffer = 0;
    /// In bytes, within a sample of the buffer.
    qint64 offset = 0;
    /// Of a digital line, within its byte; else -1.
    int bit = -1;
    /// The number by which scales name it as their input.
    quint32 id = 0;

    bool operator==(const TdmsScaler&) const = default;
};

/// What a channel adds to each chunk of a segment: its "raw data index".
struct TdmsShare
{
    TdmsType type;
    qint64 count = 0;
    qint64 textBytes = 0;
    /// Only for DAQmx data.
    std::vector<TdmsScaler> scalers;
    std::vector<qint64> bufferWidths;

    bool operator==(const TdmsShare&) const = default;
};

/// Where a channel's values lie in a chunk: at offset + i × stride, for i below count.
struct TdmsPlacement
{
    int object = 0;
    quint32 scaler = 0;
    qint64 offset = 0;
    qint64 count = 0;
    int stride = 0;
    TdmsType type;
    qint16 bit = -1;

    // NOLINTNEXTLINE(modernize-use-nullptr): the 0 that <=> is compared with is no pointer.
    auto operator<=>(const TdmsPlacement&) const = default;
};

/// The data of a segment is one chunk after another, all of one layout.
struct TdmsLayout
{
    qint64 chunkBytes = 0;
    bool bigEndian = false;
    /// Of numbers only, sorted.
    std::vector<TdmsPlacement> placements;

    /// That of the given scaler, or with none given the object's first. Null if it has none.
    const TdmsPlacement* find(int object, std::optional<quint32> scaler) const;
    /// How many values lie wholly in the first `bytes` of the data.
    qint64 valuesIn(qint64 bytes, const TdmsPlacement& placement) const;

    // NOLINTNEXTLINE(modernize-use-nullptr): the 0 that <=> is compared with is no pointer.
    auto operator<=>(const TdmsLayout&) const = default;
};

/// The objects that have data in a segment, in the file's order.
using TdmsShares = std::vector<std::pair<int, const TdmsShare*>>;

/// Nothing if the shares contradict each other.
std::optional<TdmsLayout> tdmsLayoutOf(const TdmsShares& shares, bool interleaved, bool bigEndian);
/// For a last chunk of only `bytes`, in which every channel is shorter by the same factor.
/// Nothing if no such chunk has that size.
std::optional<TdmsLayout> tdmsShortened(const TdmsLayout& whole, const TdmsShares& shares,
                                        qint64 bytes);

} // namespace lg
