#pragma once

#include "core/data/series.h"
#include "core/data/text.h"

namespace lg {

/// The checks that data must pass before a model's word counts. An engineer can relax each.
enum class Check { Range, Frozen, Coverage, Length };

std::span<const Word<Check>> wordsFor(Check);

/// Why a test may not show the unit as it is.
struct Doubt
{
    /// Stored with scores, so new kinds go at the end.
    enum class Kind { Short, Long, CutOff, Implausible, Spike, Flat, Stuck, Sparse, Hole };

    Kind kind = Kind::Short;
    /// Has no name where the doubt is about the whole test.
    Signal signal;
    /// A reading, a count of readings, or seconds.
    double found = missing;
    /// What training leads one to expect instead; for Stuck, the reading.
    double usual = missing;

    Check check() const;
    /// What is wrong and what to do, for the operator.
    QString sentence() const;
    void serialize(auto& archive) { archive(kind)(signal.name)(signal.unit)(found)(usual); }
};
using Doubts = std::vector<Doubt>;

} // namespace lg
