#pragma once

#include "core/io/formats/tdms_contents.h"

#include <optional>
#include <vector>

namespace lg {

/// Which stored values to read.
struct TdmsStream
{
    int object = 0;
    std::optional<quint32> scaler;
    /// The Unix time from which timestamps are counted.
    double origin = 0;
};

/// The stored values of several channels side by side, however far apart they lie in the file.
class TdmsSamples
{
public:
    /// Holds up to `heldValues` at a time, over all streams.
    TdmsSamples(TdmsBytes& bytes, const TdmsContents& contents,
                const std::vector<TdmsStream>& streams, std::size_t heldValues);

    /// The stream's next value, or missing after its last.
    double next(std::size_t stream);

private:
    struct Cursor
    {
        TdmsStream stream;
        std::size_t span = 0;
        /// Null at the end.
        const TdmsPlacement* placement = nullptr;
        qint64 repeat = 0;
        /// Of the next value, within its segment and within the file.
        qint64 index = 0;
        qint64 offset = 0;
        qint64 valuesInSegment = 0;
        std::vector<double> values;
        std::size_t used = 0;
    };

    void enterSpan(Cursor& cursor, std::size_t first) const;
    void advance(Cursor& cursor) const;
    void refill();

    TdmsBytes& m_bytes;
    const TdmsContents& m_contents;
    std::vector<Cursor> m_cursors;
    std::size_t m_capacity;
};

} // namespace lg
