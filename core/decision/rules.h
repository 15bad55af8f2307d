#pragma once

#include "core/decision/sampling.h"

namespace lg {

/// Ways to choose a threshold.
enum class Rule {
    Cost,
    EventCost,
    F1,
    Recall,
    FalseAlarms,
    Capacity,
    Percentile,
    Box,
    Max,
    Alpha,
    Value
};
std::span<const Word<Rule>> wordsFor(Rule);

/// The number that a rule takes, such as the wanted recall. Nothing for a rule that takes none.
std::optional<Setting> parameterOf(Rule rule);

/// What one threshold comes to on a history, counted by events.
struct EventCut
{
    double threshold = 0;
    double falseAlarms = 0;
    double missed = 0;

    double cost(const Costs& costs) const
    {
        return falseAlarms * costs.falseAlarm + missed * costs.miss;
    }
};

/// What is known when a threshold is chosen. The columns are sorted and have no missing values.
struct Evidence
{
    Column scores;     ///< Of everything that the threshold decides on.
    Column reference;  ///< Of what the model was trained on.
    Column goodScores; ///< Of what is known to be good.
    /// Tests that fail by a limit whatever the threshold, and tests that are not usable.
    double outsideLimits = 0;
    double unusable = 0;
    Sweep sweep;
    /// For intervals; empty where cases are not independent.
    Estimate estimate;
    /// Whether the counts are estimates for all units, not counts of the labelled ones.
    bool estimated = false;
    /// By ascending threshold; only for a history with labels.
    std::vector<EventCut> eventCuts;
    /// Whether a score is -log10 of a tail probability, which the alpha rule needs.
    bool tailScores = false;

    /// Why the labels may mislead; usually empty.
    QString warning;

    double shareAbove(double threshold) const;
    /// The number of units or samples that the sweep's counts are out of.
    double population() const
    {
        return std::max(double(scores.size()) + outsideLimits, sweep.bad() + sweep.good());
    }
    /// The warning, or what more labels would add; empty if all is well.
    QString advice() const;
};

struct RuleResult
{
    double value = missing;
    /// What the user should know about the result; often empty.
    QString remark;
    /// Where the zone to check by hand begins, if the rule has chosen that too.
    double checkFrom = missing;
};

/// Throws an Error that says what is lacking, such as labels of both kinds.
RuleResult applyRule(Rule rule, double parameter, const Evidence& evidence, const Costs& costs,
                     bool withCheckZone = false);

} // namespace lg
