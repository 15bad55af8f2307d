#include "core/decision/sampling.h"

#include "core/decision/defect_curves.h"

#include <array>
#include <cmath>

namespace lg {
namespace {

constexpr std::size_t fewestRandomLabels = 4;
constexpr std::size_t estimateDraws = 500;

bool leansHigh(const std::vector<RankedLabel>& labels)
{
    // Ranks of a fair sample are uniform, with mean 1/2 and variance 1/12.
    return mean(columnOf(labels, &RankedLabel::rank)) - 0.5 >
           std::max(0.03, 2.5 / std::sqrt(12 * double(labels.size())));
}

Cases withDefectRate(Cases cases, double defectRate)
{
    const Sweep sweep(std::isnan(defectRate) ? Cases() : cases);
    const double total = sweep.bad() + sweep.good();
    for (Case& c : sweep.hasBothClasses() ? std::span(cases) : std::span<Case>())
        c.weight *=
            c.bad ? defectRate * total / sweep.bad() : (1 - defectRate) * total / sweep.good();
    return cases;
}

using ConfusionCell = double Confusion::*;
/// The bad and the good cell of each zone.
constexpr std::array<std::array<ConfusionCell, 2>, 3> zoneCells{
    {{&Confusion::caught, &Confusion::falseAlarms},
     {&Confusion::missed, &Confusion::passed},
     {&Confusion::checkedBad, &Confusion::checkedGood}}};

/// What another batch of as many units might show, by Jeffreys' prior.
void addChance(Confusion& counts, double defectRate, Rng& random)
{
    for (const auto& zone : zoneCells) {
        if (counts.*zone[0] + counts.*zone[1] <= 0)
            continue;
        for (const ConfusionCell cell : zone)
            counts.*cell = std::gamma_distribution(counts.*cell + 0.5)(random);
    }
    const std::array factors{defectRate / counts.bad(), (1 - defectRate) / counts.good()};
    for (std::size_t i = 0; i < 6 && !std::isnan(defectRate); ++i)
        counts.*zoneCells[i / 2][i % 2] *= factors[i % 2];
}

} // namespace

Estimate::Estimate(std::vector<Sampled> units, double defectRate) : m_defectRate(defectRate)
{
    std::erase_if(units, [](const Sampled& unit) { return std::isnan(unit.score); });
    std::ranges::stable_sort(units, {}, &Sampled::score);
    const auto rankOf = [&](std::size_t i) { return (double(i) + 0.5) / double(units.size()); };
    const Rows known =
        rowsWhere(units.size(), [&](auto i) { return isDefinite(units[i].quality); });
    Cases cases;
    std::vector<RankedLabel> labels;
    for (const std::size_t i : known) {
        cases.push_back({units[i].score, units[i].quality == Quality::Bad});
        labels.push_back({rankOf(i), cases.back().bad, units[i].origin == Origin::Random});
    }
    m_labelled = Sweep(cases);
    const bool complete = known.size() == units.size();
    const bool leaning = leansHigh(labels);
    m_coversAll =
        !complete && m_labelled.hasBothClasses() &&
        std::size_t(std::ranges::count(labels, true, &RankedLabel::fair)) >= fewestRandomLabels;
    m_biased = !complete && !m_coversAll && leaning;

    if (!complete && m_labelled.hasBothClasses()) {
        for (std::size_t i = 0; i < known.size() && !leaning; ++i)
            labels[i].fair = labels[i].fair || units[known[i]].origin == Origin::Imported;
        // Runs are short among the high scores, where thresholds lie.
        const Rows open =
            rowsWhere(units.size(), [&](auto i) { return !isDefinite(units[i].quality); });
        Column ranks;
        for (std::size_t begin = 0, count = 0; begin < open.size(); begin += count) {
            count = (open.size() - begin) / 200 + 1;
            ranks.push_back(rankOf(open[begin + count / 2]));
            m_runs.push_back({units[open[begin + count / 2]].score, double(count)});
        }
        for (const Column& chances : drawDefectCurves(labels, ranks, estimateDraws)) {
            for (std::size_t r = 0; r < m_runs.size(); ++r)
                m_runs[r].bad.push_back(float(chances[r] * m_runs[r].count));
        }
    }
    for (const Run& run : m_coversAll ? std::span(m_runs) : std::span<Run>()) {
        // The median, since the mean would count defects that are only just possible.
        const double bad = std::min(run.count, median(Column(run.bad.begin(), run.bad.end())));
        cases.insert(cases.end(), {{run.score, true, bad}, {run.score, false, run.count - bad}});
    }
    m_sweep = Sweep(withDefectRate(std::move(cases), defectRate));
}

Intervals Estimate::intervalsAt(const Threshold& threshold) const
{
    if (!m_labelled.hasBothClasses())
        return {};
    const Confusion seen = m_labelled.at(threshold.value, threshold.checkFrom);
    std::vector<Confusion> draws(estimateDraws, seen);
    for (const Run& run : m_runs) {
        const auto [bad, good] = zoneCells[run.score > threshold.value       ? 0
                                           : run.score > threshold.checkFrom ? 2
                                                                             : 1];
        for (std::size_t d = 0; d < draws.size(); ++d) {
            draws[d].*bad += run.bad[d];
            draws[d].*good += std::max(0.0, run.count - run.bad[d]);
        }
    }
    Rng random(1);
    for (Confusion& drawn : draws)
        addChance(drawn, m_defectRate, random);

    const Confusion shown = m_sweep.at(threshold.value, threshold.checkFrom);
    const auto interval = [&](const auto& figure) {
        const Column values = sortedPresent(columnOf(draws, figure));
        const double estimate = std::invoke(figure, shown);
        return std::isnan(estimate) ? Stretch{missing, missing}
                                    : Stretch{std::min(estimate, quantileOfSorted(values, 0.025)),
                                              std::max(estimate, quantileOfSorted(values, 0.975))};
    };
    Intervals found{
        interval(&Confusion::precision), interval(&Confusion::recall),
        interval([&](const Confusion& c) { return c.costPerThousand(threshold.costs); })};
    // An error that nobody has seen may not exist.
    if (seen.missed == 0) {
        found.recall.to = 1;
        found.costPerThousand.from = interval([&](Confusion c) {
                                         c.passed += std::exchange(c.missed, 0);
                                         return c.costPerThousand(threshold.costs);
                                     }).from;
    }
    if (seen.falseAlarms == 0 && !std::isnan(found.precision.to))
        found.precision.to = 1;
    if (seen.cost(threshold.costs) == 0)
        found.costPerThousand.from = 0;
    return found;
}

std::size_t Estimate::randomLabelsToNarrow(const Stretch& recall) const
{
    if (m_runs.empty() || !(recall.length() > 0.3))
        return 0;
    double open = 0;
    double bad = m_labelled.bad();
    for (const Run& run : m_runs) {
        open += run.count;
        bad += mean(Column(run.bad.begin(), run.bad.end()));
    }
    // A share r that rests on n defects has a range of 2 z95 sqrt(r (1 - r) / n).
    const double middle = std::midpoint(recall.from, recall.to);
    const auto defectsFor = [=](double width) {
        return middle * (1 - middle) * square(2 * z95 / width);
    };
    const double labels = (defectsFor(0.2) - defectsFor(recall.length())) *
                          (open + m_labelled.bad() + m_labelled.good()) / bad;
    return std::size_t(std::min(open, 10 * std::ceil(labels / 10)));
}

} // namespace lg
