#pragma once

#include "core/live/feed.h"
#include "core/live/folder/line_ends.h"

namespace lg {

/// Reads some text by the dataset's rules, or throws an Error. The second argument limits the rows.
using TextReader = std::function<Delivery(const QByteArray&, qint64)>;

struct TestsApart
{
    Delivery delivery;
    /// The last test cannot be read, and is not refused yet.
    bool unfinished = false;
};

/// For a log that cannot be read as a whole: reads each unit's lines by themselves, so that one bad
/// test is refused alone. Nothing if the units cannot be told apart.
std::optional<TestsApart> readTestsApart(const QByteArray& text, const LineEnds& ends,
                                         const TextReader& read, bool mayGrow);

} // namespace lg
