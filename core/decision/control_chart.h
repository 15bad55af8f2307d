#pragma once

#include "core/data/statistics.h"
#include "core/data/text.h"

namespace lg {

/// The flagged share of consecutive groups, with three-sigma limits around the overall share.
struct ControlChart
{
    double centre = missing;
    Column shares;
    Column lower;
    Column upper;
    /// Each share's distance from the centre, in sigmas.
    Column deviations;

    bool isTooHigh(std::size_t group) const { return shares[group] > upper[group]; }
};

/// A p chart: sigma = sqrt(p (1 - p) / n). Where the members of a group are not `independent`, as a
/// history's samples, sigma is widened by the moving range of the groups' z-scores (Laney's p').
ControlChart controlChart(const Column& flagged, const Column& sizes, bool independent);

/// The Western Electric rules.
enum class RunRule { None, BeyondLimits, TwoOfThree, FourOfFive, EightInARow };
std::span<const Word<RunRule>> wordsFor(RunRule);

/// For each of the `deviations`, in sigmas, the first rule that it completes: one beyond 3; two of
/// three beyond 2; four of five beyond 1; eight on one side. Only the first holds unless they are
/// `inOrder` of time.
std::vector<RunRule> brokenRules(const Column& deviations, bool inOrder);

/// How a process fits between specification limits, of which one may be missing.
struct Capability
{
    std::size_t count = 0;
    double mean = missing;
    /// The mean moving range / 1.128.
    double shortTermSigma = missing;
    /// The sample's standard deviation.
    double overallSigma = missing;
    /// (upper - lower) / 6 sigma, and the nearer limit's distance from the mean / 3 sigma.
    double cp = missing;
    double cpk = missing;
    double pp = missing;
    double ppk = missing;
};
/// `values` are in the order of their tests, and none is missing.
Capability capabilityOf(const Column& values, double lower, double upper);

} // namespace lg
