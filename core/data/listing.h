#pragma once

#include "core/data/text.h"

#include <limits>

namespace lg {

/// The tables that can be listed and exported.
enum class Listing {
    Labels,    ///< The view current_labels.
    Decisions, ///< The view current_decisions.
    Log,       ///< Every record of every kind, newest first.
};
std::span<const Word<Listing>> wordsFor(Listing);

struct ListingFilter
{
    QString dataset;
    /// Each of its words must occur somewhere in a row, in any letter case.
    QString search;
    /// For the log: what the column `record` says, such as decision or label; several with spaces.
    QString record;
    std::size_t limit = std::numeric_limits<std::size_t>::max();
};

} // namespace lg
