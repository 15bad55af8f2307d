#pragma once

#include "core/data/series.h"

namespace lg {

/// How recent scores compare with those of training.
struct Drift
{
    std::size_t count = 0;
    /// The mean rank of the recent scores among training's, 0..1: 0.5 if nothing has moved.
    double meanRank = missing;
    double flaggedShare = missing;
    double trainingShare = missing;
    bool scoresMoved = false;
    bool shareMoved = false;

    bool found() const { return scoresMoved || shareMoved; }
};

/// `percentiles` are training's, 0 to 100. Units count as independent, and a change must be both
/// large and four standard errors wide. Neighbouring samples of a history do not, so they must
/// move further.
Drift driftOf(const Column& recent, const Column& percentiles, double threshold, DataKind kind);

} // namespace lg
