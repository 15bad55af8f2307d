#include "core/decision/control_chart.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace lg {
namespace {

constexpr double rangeOfTwoNormals = 1.128;

} // namespace

ControlChart controlChart(const Column& flagged, const Column& sizes, bool independent)
{
    const double p =
        share(std::reduce(flagged.begin(), flagged.end()), std::reduce(sizes.begin(), sizes.end()));
    ControlChart chart{p};
    Column sigmas;
    Column ranges;
    double before = missing;
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        chart.shares.push_back(share(flagged[i], sizes[i]));
        sigmas.push_back(std::sqrt(share(p * (1 - p), sizes[i])));
        const double z = share(chart.shares[i] - p, sigmas[i]);
        ranges.push_back(std::abs(z - std::exchange(before, z)));
    }
    const double widening = independent ? 1 : std::fmax(1, mean(ranges) / rangeOfTwoNormals);
    for (const double sigma : sigmas) {
        chart.deviations.push_back(share(chart.shares[chart.lower.size()] - p, widening * sigma));
        chart.lower.push_back(std::clamp(p - 3 * widening * sigma, 0.0, 1.0));
        chart.upper.push_back(std::clamp(p + 3 * widening * sigma, 0.0, 1.0));
    }
    return chart;
}

std::span<const Word<RunRule>> wordsFor(RunRule)
{
    static constexpr auto words = std::to_array<Word<RunRule>>({
        {RunRule::None, "", ""},
        {RunRule::BeyondLimits, "beyond-limits",
         QT_TRANSLATE_NOOP("lg::Tr", "Beyond the control limits")},
        {RunRule::TwoOfThree, "two-of-three",
         QT_TRANSLATE_NOOP("lg::Tr", "Two of three near a limit")},
        {RunRule::FourOfFive, "four-of-five",
         QT_TRANSLATE_NOOP("lg::Tr", "Four of five off centre")},
        {RunRule::EightInARow, "eight-in-a-row",
         QT_TRANSLATE_NOOP("lg::Tr", "Eight in a row on one side")},
    });
    return words;
}

std::vector<RunRule> brokenRules(const Column& deviations, bool inOrder)
{
    std::vector<RunRule> rules;
    rules.reserve(deviations.size());
    for (std::size_t i = 0; i < deviations.size(); ++i) {
        const double side = deviations[i] > 0 ? 1 : -1;
        const auto completes = [&](int count, std::size_t of, double beyond) {
            const auto last = std::span(deviations).first(i + 1).last(std::min(of, i + 1));
            return side * deviations[i] > beyond && (inOrder || of == 1) &&
                   std::ranges::count_if(last, [&](double z) { return side * z > beyond; }) >=
                       count;
        };
        rules.push_back(completes(1, 1, 3)   ? RunRule::BeyondLimits
                        : completes(2, 3, 2) ? RunRule::TwoOfThree
                        : completes(4, 5, 1) ? RunRule::FourOfFive
                        : completes(8, 8, 0) ? RunRule::EightInARow
                                             : RunRule::None);
    }
    return rules;
}

Capability capabilityOf(const Column& values, double lower, double upper)
{
    Capability found{values.size(), mean(values)};
    if (values.size() < 2)
        return found;
    double ranges = 0;
    double squares = square(values.front() - found.mean);
    for (std::size_t i = 1; i < values.size(); ++i) {
        ranges += std::abs(values[i] - values[i - 1]);
        squares += square(values[i] - found.mean);
    }
    const auto steps = double(values.size() - 1);
    found.shortTermSigma = ranges / steps / rangeOfTwoNormals;
    found.overallSigma = ranges > 0 ? std::sqrt(squares / steps) : 0;
    const double nearer = std::fmin(upper - found.mean, found.mean - lower);
    found.cp = share(upper - lower, 6 * found.shortTermSigma);
    found.cpk = share(nearer, 3 * found.shortTermSigma);
    found.pp = share(upper - lower, 6 * found.overallSigma);
    found.ppk = share(nearer, 3 * found.overallSigma);
    return found;
}

} // namespace lg
