#pragma once

#include "core/data/scores.h"
#include "core/data/series.h"

namespace lg {

/// In which way a curve departs from its own band, whatever its mode and however far: for each part
/// of each signal, to which side and how roughly, and for the whole, its length.
Column signatureOf(const Series& curve, const Explanation& explanation);

/// Positions in `signatures`, in groups that are alike. The largest comes first, and within each
/// the most typical.
std::vector<Rows> groupsOfAlike(const std::vector<Column>& signatures);

} // namespace lg
