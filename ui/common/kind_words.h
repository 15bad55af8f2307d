#pragma once

#include "core/data/series.h"

namespace lg {

/// Where the pages that both kinds of data share must say different things.
struct KindWords
{
    QString latest;
    /// The share that could be judged.
    QString judged;
    QString howCompared;
    int usualRepeats = 1;
    QString aboutChecks;
    QString checkFailures;
};

KindWords kindWords(DataKind kind);

} // namespace lg
