#pragma once

#include "core/decision/label_book.h"

namespace lg {

/// How two labellers agree on what both have called good or bad.
struct Agreement
{
    QString first;
    QString second;
    double shared = 0;
    double alike = 0;
    /// Cohen's kappa: 1 is full agreement, 0 what chance gives. Missing if both always say the same
    /// one thing.
    double kappa = missing;

    QString text() const;
};

/// For every pair with something in common, the pair with most first.
std::vector<Agreement> agreementsIn(const LabelBook& book);

} // namespace lg
