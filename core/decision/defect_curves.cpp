#include "core/decision/defect_curves.h"

#include "core/decision/calibration.h"

#include <algorithm>
#include <array>
#include <map>

namespace lg {
namespace {

constexpr std::array rankBandEnds{0.5, 0.75, 0.875, 0.95, 1.0};

std::size_t rankBandOf(double rank)
{
    return std::ranges::lower_bound(rankBandEnds, rank) - rankBandEnds.begin();
}

/// Labels of one kind at nearly one rank.
struct LabelCell
{
    double place = 0;
    std::size_t band = 0;
    bool fair = false;
    double bad = 0;
    double good = 0;
};

std::vector<LabelCell> cellsOf(const std::vector<RankedLabel>& labels)
{
    std::map<std::tuple<long, std::size_t, bool>, LabelCell> cells;
    for (const RankedLabel& label : labels) {
        const double place = tailQuantile(label.rank);
        const std::size_t band = rankBandOf(label.rank);
        LabelCell& cell = cells
                              .try_emplace({std::lround(25 * place), band, label.fair},
                                           LabelCell{place, band, label.fair})
                              .first->second;
        ++(label.bad ? cell.bad : cell.good);
    }
    std::vector<LabelCell> found;
    found.reserve(cells.size());
    for (const auto& entry : cells)
        found.push_back(entry.second);
    return found;
}

struct DefectCurve
{
    double steepness = 1;
    double middle = 0;
    double floor = 0;
    double top = 1;
    double picking = 1;

    /// From the prior.
    DefectCurve(Rng& random, double highestPlace)
    {
        const auto even = [&] { return std::generate_canonical<double, 53>(random); };
        steepness = 0.7 * std::pow(40, even());
        middle = std::lerp(-0.8, highestPlace, even());
        floor = even() < 0.4 ? 0 : 0.3 * std::pow(even(), 4);
        top = even() < 0.55 ? 1 : std::lerp(0.3, 1, std::sqrt(even()));
        picking = even() < 0.3 ? 1 : 0.4 * std::pow(50, even());
    }

    double at(double place, bool fair = true) const
    {
        const double chance = floor + (top - floor) / (1 + std::exp(-steepness * (place - middle)));
        const double odds = fair ? chance : chance * picking;
        return std::clamp(odds / (odds + 1 - chance), 1e-9, 1 - 1e-9);
    }

    double logLikelihood(const std::vector<LabelCell>& cells) const
    {
        double sum = 0;
        for (const LabelCell& cell : cells) {
            // A picked label says less about the units around it.
            const double chance = std::clamp(at(cell.place, cell.fair), 1e-4, 1 - 1e-4);
            sum += (cell.fair ? 1 : 0.8) *
                   (cell.bad * std::log(chance) + cell.good * std::log1p(-chance));
        }
        return sum;
    }

    /// For each band, a draw of the factor that its odds are off by.
    std::array<double, rankBandEnds.size()> corrections(const std::vector<LabelCell>& cells,
                                                        Rng& random) const
    {
        // The curve counts for so many labels of each class.
        constexpr double trust = 6;
        std::array<double, rankBandEnds.size()> factors{};
        for (std::size_t band = 0; band < factors.size(); ++band) {
            std::array seen{trust, trust};
            std::array expected = seen;
            for (const LabelCell& cell : cells) {
                if (cell.band != band)
                    continue;
                const double chance = at(cell.place, cell.fair);
                seen = {seen[0] + cell.bad, seen[1] + cell.good};
                expected = {expected[0] + chance * (cell.bad + cell.good),
                            expected[1] + (1 - chance) * (cell.bad + cell.good)};
            }
            factors[band] = std::gamma_distribution(seen[0], 1 / expected[0])(random);
            factors[band] /= std::gamma_distribution(seen[1], 1 / expected[1])(random);
        }
        return factors;
    }
};

} // namespace

std::vector<Column> drawDefectCurves(const std::vector<RankedLabel>& labels, const Column& ranks,
                                     std::size_t draws)
{
    const std::vector<LabelCell> cells = cellsOf(labels);
    const Column places = columnOf(ranks, [](double rank) { return tailQuantile(rank); });
    Rng random(1);
    std::vector<DefectCurve> proposals;
    constexpr std::size_t proposalCount = 6000;
    proposals.reserve(proposalCount);
    const double highest = std::fmax(3, quantile(places, 1));
    while (proposals.size() < proposalCount)
        proposals.emplace_back(random, highest);
    const Column logs =
        columnOf(proposals, [&](const DefectCurve& curve) { return curve.logLikelihood(cells); });
    const Column weights = columnOf(
        logs, [best = std::ranges::max(logs)](double log) { return std::exp(log - best); });

    std::discrete_distribution<std::size_t> posterior(weights.begin(), weights.end());
    std::vector<Column> curves(draws, Column(ranks.size()));
    for (Column& chances : curves) {
        const DefectCurve& curve = proposals[posterior(random)];
        const auto factors = curve.corrections(cells, random);
        for (std::size_t i = 0; i < ranks.size(); ++i) {
            const double chance = curve.at(places[i]);
            const double odds = chance * factors[rankBandOf(ranks[i])];
            chances[i] = odds / (odds + 1 - chance);
        }
    }
    return curves;
}

} // namespace lg
