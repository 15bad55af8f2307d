#pragma once

#include "core/workflow/models/fitting.h"

namespace lg {

Fitted fitOnUnits(const Fitting& fitting, const Progress& progress);

/// All of the rows, unless more than `most` have a label or more than `most` have none: then so
/// many of those, drawn at random. They stay in order.
Rows rowsToLearnFrom(const Rows& rows, const LabelsByRow& labels, std::uint64_t seed,
                     std::size_t most = 100'000);

} // namespace lg
