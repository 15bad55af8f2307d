#include "core/decision/rules.h"

#include <boost/math/distributions/binomial.hpp>

#include <array>
#include <cmath>

namespace lg {
namespace {

RuleResult cheapest(const Sweep& sweep, const Costs& costs, bool withCheckZone)
{
    if (costs.falseAlarm == 0 && costs.miss == 0)
        throw Error(Tr::tr("Both costs are zero, so every threshold is equally cheap. Enter what a "
                           "false alarm and a miss cost."));
    if (withCheckZone) {
        const auto [upper, lower] = sweep.cheapestZone(costs);
        return {sweep.threshold(upper),
                upper == lower ? Tr::tr("At these costs, checking by hand saves nothing.")
                               : QString(),
                sweep.threshold(lower)};
    }
    // The labels cannot tell places within a gap apart. If the chance of being bad rises evenly
    // across it, flagging pays from this share of the way on.
    const double position = costs.falseAlarm * costs.miss > 0
                                ? costs.falseAlarm / (costs.falseAlarm + costs.miss)
                                : 0.5;
    RuleResult result{sweep.threshold(sweep.cheapestCut(costs), position)};
    if (costs.falseAlarm == 0)
        result.remark =
            Tr::tr("False alarms cost nothing, so this threshold catches every labelled defect.");
    else if (costs.miss == 0)
        result.remark = Tr::tr("Misses cost nothing, so this threshold raises no false alarm.");
    return result;
}

RuleResult cheapestByEvents(const std::vector<EventCut>& cuts, const Costs& costs)
{
    if (cuts.empty())
        throw Error(Tr::tr("Only a history has events. For test curves, use the rule \"cost\"."));
    // Of equally cheap thresholds, the lowest warns earliest.
    return {std::ranges::min(cuts, {}, [&](const EventCut& cut) {
                return std::pair(cut.cost(costs), cut.falseAlarms + cut.missed);
            }).threshold};
}

RuleResult withinCapacity(const Evidence& evidence, double capacity)
{
    const Column& scores = evidence.scores;
    const auto allowed =
        std::size_t(std::max(0.0, capacity * (double(scores.size()) + evidence.outsideLimits) -
                                      evidence.outsideLimits) +
                    1e-9);
    if (allowed >= scores.size())
        return {std::nextafter(scores.front(), -infinity)};
    const double value = scores[scores.size() - 1 - allowed];
    const bool tied = allowed > 0 && scores[scores.size() - allowed] == value;
    return {value, tied ? Tr::tr("Equal scores cannot be told apart, so only %1 are flagged.")
                              .arg(shownPercent(evidence.shareAbove(value)))
                        : QString()};
}

RuleResult catching(const Sweep& sweep, double recall)
{
    const double most = sweep.confusion(sweep.cuts() - 1).recall();
    if (most >= recall * (1 - 1e-12))
        return {sweep.threshold(sweep.cutForRecall(recall))};
    return {
        sweep.threshold(sweep.cutForRecall(most)),
        Tr::tr("No threshold catches more than %1: the rest lies where the model could not watch.")
            .arg(shownPercent(most))};
}

/// Split conformal: a new good unit passes the k-th smallest of n good scores with probability
/// at most 1 - k / (n + 1), on average over sets of n. A plant has just one set, so k is raised, as
/// far as n allows, until the promise holds for nine sets in ten (Vovk 2012).
RuleResult conformal(const Column& good, double rate)
{
    // Even the highest of n scores keeps the promise only with the chance 1 - (1 - rate)^n.
    const double enough = std::ceil(std::log(0.1) / std::log1p(-rate));
    const auto rank = std::size_t(std::ceil(double(good.size() + 1) * (1 - rate) - 1e-9));
    if (rank > good.size()) {
        throw Error(
            Tr::tr("Promising at most %1 false alarms takes %2 units labelled good, and "
                   "there are %3. Label more, or allow more false alarms.")
                .arg(shownPercent(rate), shownCount(enough), shownCount(double(good.size()))));
    }
    const auto sure =
        std::size_t(quantile(boost::math::binomial(double(good.size()), 1 - rate), 0.9)) + 1;
    return {
        good[std::clamp(sure, rank, good.size()) - 1],
        double(good.size()) >= enough
            ? QString()
            : Tr::tr("With %1 units labelled good, false alarms may well exceed %2. It takes %3 "
                     "to be nine-tenths sure. Label more good units.")
                  .arg(shownCount(double(good.size())), shownPercent(rate), shownCount(enough))};
}

} // namespace

std::span<const Word<Rule>> wordsFor(Rule)
{
    static constexpr auto words = std::to_array<Word<Rule>>({
        {Rule::Cost, "cost", QT_TRANSLATE_NOOP("lg::Tr", "Lowest cost")},
        {Rule::EventCost, "event-cost", QT_TRANSLATE_NOOP("lg::Tr", "Lowest cost by events")},
        {Rule::F1, "f1", QT_TRANSLATE_NOOP("lg::Tr", "Best balance (F1)")},
        {Rule::Recall, "recall", QT_TRANSLATE_NOOP("lg::Tr", "Catch at least")},
        {Rule::FalseAlarms, "false-alarms", QT_TRANSLATE_NOOP("lg::Tr", "False alarms at most")},
        {Rule::Capacity, "capacity", QT_TRANSLATE_NOOP("lg::Tr", "Inspect at most")},
        {Rule::Percentile, "percentile", QT_TRANSLATE_NOOP("lg::Tr", "Pass this % of training")},
        {Rule::Box, "box", QT_TRANSLATE_NOOP("lg::Tr", "Far outside training (box)")},
        {Rule::Max, "max", QT_TRANSLATE_NOOP("lg::Tr", "Above all training (max)")},
        {Rule::Alpha, "alpha", QT_TRANSLATE_NOOP("lg::Tr", "Healthy samples flagged")},
        {Rule::Value, "value", QT_TRANSLATE_NOOP("lg::Tr", "Set by hand")},
    });
    return words;
}

std::optional<Setting> parameterOf(Rule rule)
{
    const auto real = [rule](const QString& help, double standard, double minimum, double maximum) {
        return Setting::real(keyOf(rule), titleOf(rule), help, standard, minimum, maximum);
    };
    switch (rule) {
    case Rule::Recall:
        return real(Tr::tr("The share of the labelled defects to catch (recall)."), 0.95, 0, 1);
    case Rule::FalseAlarms:
        return real(Tr::tr("The share of good units that may be flagged (a conformal bound)."),
                    0.05, 1e-6, 0.99);
    case Rule::Capacity:
        return real(Tr::tr("The share of all units that can be inspected."), 0.05, 0, 1);
    case Rule::Percentile:
        return real(Tr::tr("Flags what lies above this percentile of the training scores."), 90, 0,
                    100);
    case Rule::Alpha:
        return real(Tr::tr("The chance that a healthy sample is flagged."), 1e-4, 1e-15, 0.5);
    case Rule::Value:
        return real(Tr::tr("The threshold itself."), 0, -1e300, 1e300);
    default:
        return {};
    }
}

double Evidence::shareAbove(double threshold) const
{
    return share(double(scores.end() - std::ranges::upper_bound(scores, threshold)) + outsideLimits,
                 double(scores.size()) + outsideLimits);
}

QString Evidence::advice() const
{
    if (sweep.hasBothClasses())
        return warning;
    if (sweep.bad() > 0)
        return Tr::tr("Only bad ones are labelled, so false alarms cannot be counted. Label some "
                      "good ones too.");
    if (sweep.good() > 0)
        return Tr::tr(
            "Nothing is labelled bad, so misses cannot be counted. Label some bad ones too.");
    return Tr::tr("Nothing is labelled yet, so the threshold goes by percentile. With good and bad "
                  "labels you would see missed defects, false alarms and their cost.");
}

RuleResult applyRule(Rule rule, double parameter, const Evidence& evidence, const Costs& costs,
                     bool withCheckZone)
{
    const Sweep& sweep = evidence.sweep;
    if (evidence.scores.empty())
        throw Error(Tr::tr("Nothing here could be scored, so there is no threshold to choose. Use "
                           "a model that fits this data."));
    if (((rule == Rule::Cost || rule == Rule::EventCost || rule == Rule::F1) &&
         !sweep.hasBothClasses()) ||
        (rule == Rule::Recall && sweep.bad() == 0))
        throw Error(Tr::tr("The rule \"%1\" needs labels. %2").arg(keyOf(rule), evidence.advice()));
    const Column& reference = evidence.reference.empty() ? evidence.scores : evidence.reference;
    switch (rule) {
    case Rule::Cost:
        return cheapest(sweep, costs, withCheckZone);
    case Rule::EventCost:
        return cheapestByEvents(evidence.eventCuts, costs);
    case Rule::F1:
        return {sweep.threshold(sweep.bestF1Cut())};
    case Rule::Recall:
        return catching(sweep, parameter);
    case Rule::FalseAlarms:
        return conformal(evidence.goodScores, parameter);
    case Rule::Capacity:
        return withinCapacity(evidence, parameter);
    case Rule::Percentile:
        return {quantileOfSorted(reference, parameter / 100),
                reference.front() == reference.back()
                    ? Tr::tr("All scores are equal, so no threshold can tell them apart.")
                    : QString()};
    case Rule::Box:
        return {4 * quantileOfSorted(reference, 0.75) - 3 * quantileOfSorted(reference, 0.25)};
    case Rule::Max:
        return {reference.back()};
    case Rule::Alpha:
        if (evidence.tailScores)
            return {-std::log10(parameter)};
        return {quantileOfSorted(reference, 1 - parameter),
                Tr::tr("This detector gives no probabilities, so alpha was taken as a share of the "
                       "training scores.")};
    case Rule::Value:
        break;
    }
    return {parameter};
}

} // namespace lg
