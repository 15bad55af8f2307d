#pragma once

#include "core/workflow/records/decision_book.h"
#include "core/workflow/units/unit_board.h"

#include <array>

namespace lg {

/// How one test counts. A decided one counts with the verdict and costs that the person saw.
struct TestFact
{
    std::size_t row = 0;
    /// Of its being a false alarm or a miss.
    double cost = 0;
    Action action = Action::None;
    Verdict verdict = Verdict::Unscored;
    bool usable = false;
    /// It is usable, and no usable test of its unit came before.
    bool first = false;
    bool outsideLimits = false;
    bool falseAlarm = false;
    bool miss = false;
    bool overridden = false;
    /// It has not passed, is its unit's latest, and nobody has decided on it.
    bool waiting = false;

    /// Released or, with no decision, passed.
    bool passed() const
    {
        return action == Action::None ? verdict == Verdict::Pass : action == Action::Release;
    }
    bool isJudged() const { return usable && verdict != Verdict::Unscored; }
};

struct TestTally
{
    double tests = 0;
    double firstTests = 0;
    double firstPasses = 0;
    double unscored = 0;
    double unusable = 0;
    double outsideLimits = 0;
    double falseAlarms = 0;
    double misses = 0;
    double overrides = 0;
    double waiting = 0;
    double cost = 0;
    std::array<double, std::size_t(Action::KeepRunning) + 1> actions{};

    void add(const TestFact& fact);
    double firstPassYield() const { return share(firstPasses, firstTests); }
};

/// Some tests under a name, as rows of their board.
struct NamedRows
{
    QString name;
    Rows rows;
};

/// The tests of a line within a period. The Overview page, the summary as PDF, and `summary` all
/// count from this. A test belongs to the period by Unit::testedAt.
struct LineRecord
{
    /// In order of time.
    std::vector<TestFact> facts;
    TestTally total;
    /// By row: the code of a bad label or, with no label, of the decision. A label's may be empty.
    QHash<std::size_t, QString> faultOf;

    /// With no `decisions`, which take long to read, yields and waiting tests are still right.
    LineRecord(const UnitBoard& board, const Stretch& period, const DecisionBook& decisions = {});

    Rows rowsThat(const std::function<bool(const TestFact&)>& test) const;
    /// The most frequent first.
    std::vector<NamedRows> faults() const;
    /// Why tests did not pass, the most frequent first.
    std::vector<NamedRows> reasons(const UnitBoard& board) const;
};

} // namespace lg
