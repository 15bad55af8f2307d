#include "core/decision/sampling.h"

#include <array>
#include <cmath>

namespace lg {
namespace {

constexpr std::size_t fewestRandomLabels = 8;

bool isRandomLabel(const Sampled& unit)
{
    return isDefinite(unit.quality) && unit.origin == Origin::Random;
}

bool leansHigh(const std::vector<Sampled>& ascending)
{
    Column ranks;
    for (std::size_t i = 0; i < ascending.size(); ++i) {
        if (isDefinite(ascending[i].quality))
            ranks.push_back((double(i) + 0.5) / double(ascending.size()));
    }
    // Ranks of a fair sample are uniform, with mean 1/2 and variance 1/12.
    return mean(ranks) - 0.5 > std::max(0.03, 2.5 / std::sqrt(12 * double(ranks.size())));
}

void addBand(Cases& cases, std::span<const Sampled> band, bool correct)
{
    const auto labelled = double(std::ranges::count_if(band, isDefinite, &Sampled::quality));
    const auto random = double(std::ranges::count_if(band, isRandomLabel));
    for (const Sampled& unit : band) {
        if (!isDefinite(unit.quality))
            continue;
        const bool carries = correct && (random == 0 || isRandomLabel(unit));
        cases.push_back(
            {unit.score, unit.quality == Quality::Bad,
             1 + (carries ? (double(band.size()) - labelled) / positiveOr(random, labelled) : 0)});
    }
}

} // namespace

WeightedCases weighCases(std::vector<Sampled> units, double defectRate)
{
    std::erase_if(units, [](const Sampled& unit) { return std::isnan(unit.score); });
    std::ranges::stable_sort(units, {}, &Sampled::score);
    const bool complete = std::ranges::all_of(units, isDefinite, &Sampled::quality);
    WeightedCases result;
    result.corrected =
        !complete && std::size_t(std::ranges::count_if(units, isRandomLabel)) >= fewestRandomLabels;
    result.biased = !complete && !result.corrected && leansHigh(units);

    // A band with no label at all joins the next, or the one before if none follows.
    const auto hasLabel = [&](std::size_t from, std::size_t to) {
        return std::any_of(units.begin() + from, units.begin() + to,
                           [](const Sampled& u) { return isDefinite(u.quality); });
    };
    std::size_t begin = 0;
    for (const double edge : {0.5, 0.75, 0.875, 0.95, 1.0}) {
        const auto end = std::size_t(edge * double(units.size()));
        if (edge == 1 || (hasLabel(begin, end) && hasLabel(end, units.size())))
            addBand(result.cases, std::span(units).first(end).subspan(std::exchange(begin, end)),
                    result.corrected);
    }

    const Sweep sweep(result.cases);
    if (!std::isnan(defectRate) && sweep.hasBothClasses()) {
        const double total = sweep.bad() + sweep.good();
        for (Case& c : result.cases)
            c.weight *=
                c.bad ? defectRate * total / sweep.bad() : (1 - defectRate) * total / sweep.good();
    }
    return result;
}

Intervals intervalsOf(const Confusion& counts, const Confusion& squares, const Costs& costs,
                      double defectRate)
{
    if (!(counts.bad() > 0 && counts.good() > 0))
        return {};
    // The bad and the good cell of each zone.
    using Cell = double Confusion::*;
    constexpr std::array<std::array<Cell, 2>, 3> zones{
        {{&Confusion::caught, &Confusion::falseAlarms},
         {&Confusion::missed, &Confusion::passed},
         {&Confusion::checkedBad, &Confusion::checkedGood}}};
    Rng random(1);
    std::vector<Confusion> draws(600);
    for (const auto& zone : zones) {
        // A case that has not been seen in this zone would weigh as those there do.
        const double weight =
            share(squares.*zone[0] + squares.*zone[1], counts.*zone[0] + counts.*zone[1]);
        for (std::size_t i = 0; i < zone.size() && !std::isnan(weight); ++i) {
            const double expected = counts.*zone[i] + weight / 2;
            const double variance = squares.*zone[i] + square(weight) / 2;
            std::gamma_distribution draw(square(expected) / variance, variance / expected);
            for (Confusion& drawn : draws)
                drawn.*zone[i] = draw(random);
        }
    }
    for (Confusion& drawn : draws) {
        const std::array factors{defectRate / drawn.bad(), (1 - defectRate) / drawn.good()};
        for (std::size_t i = 0; i < 6 && !std::isnan(defectRate); ++i)
            drawn.*zones[i / 2][i % 2] *= factors[i % 2];
    }
    const auto interval = [&](const auto& figure) {
        const Column values = sortedPresent(columnOf(draws, figure));
        const double estimate = std::invoke(figure, counts);
        return std::isnan(estimate) ? Stretch{missing, missing}
                                    : Stretch{std::min(estimate, quantileOfSorted(values, 0.025)),
                                              std::max(estimate, quantileOfSorted(values, 0.975))};
    };
    return {interval(&Confusion::precision), interval(&Confusion::recall),
            interval([&](const Confusion& c) { return c.costPerThousand(costs); })};
}

} // namespace lg
