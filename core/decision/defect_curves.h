#pragma once

#include "core/data/statistics.h"

namespace lg {

/// A label, at the place of its unit's score among all: from 0 for the lowest to 1 for the highest.
struct RankedLabel
{
    double rank = 0;
    bool bad = false;
    /// Drawn at random. Any other may have been picked because it looked bad.
    bool fair = false;
};

/// Draws, from the posterior, of the chance that an unlabelled unit is bad at each of `ranks`.
///
/// With u the normal score of the rank, the chance is floor + (top - floor) / (1 + exp(-a (u -
/// b))). The floor stands for defects that the score does not see. Labels that are not fair have
/// their odds multiplied by an unknown factor. Within five bands of rank, each draw is then
/// corrected by what the labels there show against what it expects, so that many labels overrule
/// the shape.
std::vector<Column> drawDefectCurves(const std::vector<RankedLabel>& labels, const Column& ranks,
                                     std::size_t draws);

} // namespace lg
