#pragma once

#include "core/data/records.h"
#include "core/data/unit.h"
#include "core/workflow/open_workspace.h"

namespace lg {

struct OtherTest
{
    Unit unit;
    /// The one that stands.
    std::optional<Decision> decision;
    /// Filled in by viewUnit().
    Verdict verdict = Verdict::Unscored;
};

/// What else has happened to the unit that a test is of.
struct UnitPast
{
    /// Its other tests in order: the latest five, and any that was scrapped.
    std::vector<OtherTest> others;
    /// There is a later test, which is the one that counts.
    bool superseded = false;

    /// The decision by which it was scrapped after another test, or null.
    const Decision* scrapping() const;
    /// What must not be overlooked; empty if nothing.
    QString warning() const;
    /// The other tests with their verdicts and decisions, in a line.
    QString text() const;
};

UnitPast pastOf(Workspace& workspace, const Unit& test);

} // namespace lg
