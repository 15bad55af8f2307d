#pragma once

#include "core/decision/label_book.h"
#include "core/decision/rules.h"
#include "core/workflow/units/scored_units.h"

namespace lg {

/// One test as evidence for a threshold.
struct TestCase
{
    double score = missing;
    Grade grade;
    /// Null if it has no label.
    const Opinions* opinions = nullptr;
};

/// Of the cases 0..count-1. Tests that are not usable are only counted, and those outside a limit
/// fail at every threshold.
Evidence unitEvidence(std::size_t count, const std::function<TestCase(std::size_t)>& caseAt,
                      double defectRate);
Evidence unitEvidence(const ScoredUnits& units, const Rows& rows, const LabelsByRow& labels,
                      double defectRate);

} // namespace lg
