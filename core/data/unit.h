#pragma once

#include "core/data/records.h"

#include <optional>

namespace lg {

/// A verdict on a test, with as much of its grounds as yields and lists need.
struct Grade
{
    Verdict verdict = Verdict::Unscored;
    bool usable = true;
    bool outsideLimits = false;
    bool operator==(const Grade&) const = default;
};

/// How a test stood when its samples went into an archive. No later model can judge it.
struct ArchivedResult
{
    Grade grade;
    double score = missing;
};

/// A stored profile without its samples.
struct Unit
{
    qint64 id = 0; ///< Order of arrival in this workspace.
    QString uuid;  ///< The same in every workspace that holds this test.
    QString name;
    int test = 1; ///< 2 for the unit's second test, by their times.
    QString product;
    QString lot;
    /// Seconds since 1970: of its first sample if that has a date, else when it was first stored.
    double testedAt = missing;
    std::optional<ArchivedResult> archived;
    /// Where it was first stored; empty for a test from format 1.
    QString station;

    /// The name, with the number of the test from the second on.
    QString title() const;
};

} // namespace lg
