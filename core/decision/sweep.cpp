#include "core/decision/sweep.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lg {

Sweep::Sweep(Cases cases)
{
    std::erase_if(cases, [](const Case& c) { return std::isnan(c.score); });
    std::ranges::sort(cases, std::greater(), &Case::score);
    for (const Case& c : cases) {
        if (c.score == -infinity) {
            (c.bad ? m_never.missed : m_never.passed) += c.weight;
            continue;
        }
        if (c.score < infinity && (m_scores.empty() || c.score != m_scores.back())) {
            m_scores.push_back(c.score);
            m_bad.push_back(m_bad.back());
            m_good.push_back(m_good.back());
        }
        (c.bad ? m_bad : m_good).back() += c.weight;
    }
}

Confusion Sweep::confusion(std::size_t cut) const
{
    return {m_bad[cut], m_good[cut], bad() - m_bad[cut], good() - m_good[cut]};
}

double Sweep::threshold(std::size_t cut, double position) const
{
    if (m_scores.empty())
        return missing;
    if (cut == 0)
        return m_scores.front();
    const double justBelow = std::nextafter(m_scores[cut - 1], -infinity);
    return cut == m_scores.size()
               ? justBelow
               : std::min(justBelow, std::lerp(m_scores[cut], m_scores[cut - 1], position));
}

std::size_t Sweep::cutAt(double threshold) const
{
    return std::ranges::lower_bound(m_scores, threshold, std::greater()) - m_scores.begin();
}

Confusion Sweep::at(double threshold, double checkFrom) const
{
    Confusion counts = confusion(cutAt(threshold));
    if (checkFrom < threshold) {
        const Confusion wider = confusion(cutAt(checkFrom));
        counts.checkedBad = wider.caught - counts.caught;
        counts.checkedGood = wider.falseAlarms - counts.falseAlarms;
        counts.missed = wider.missed;
        counts.passed = wider.passed;
    }
    return counts;
}

double Sweep::averagePrecision() const
{
    if (!hasBothClasses())
        return missing;
    double sum = m_bad[0] > 0 ? confusion(0).precision() * m_bad[0] : 0;
    for (std::size_t cut = 1; cut < cuts(); ++cut) {
        if (m_bad[cut] > m_bad[cut - 1])
            sum += confusion(cut).precision() * (m_bad[cut] - m_bad[cut - 1]);
    }
    return sum / bad();
}

double Sweep::rocArea() const
{
    double sum = m_good[0] * m_bad[0] / 2 + m_never.passed * (m_bad.back() + bad()) / 2;
    for (std::size_t cut = 1; cut < cuts(); ++cut)
        sum += (m_good[cut] - m_good[cut - 1]) * (m_bad[cut] + m_bad[cut - 1]) / 2;
    return share(sum, good() * bad());
}

std::size_t Sweep::cheapestCut(const Costs& costs) const
{
    return std::ranges::min(allRows(cuts()), {}, [&](std::size_t cut) {
        const Confusion counts = confusion(cut);
        return std::pair(counts.cost(costs), counts.falseAlarms + counts.missed);
    });
}

std::pair<std::size_t, std::size_t> Sweep::cheapestZone(const Costs& costs) const
{
    // The cost is a term of the upper cut plus a term of the lower one.
    const auto checks = [&](std::size_t cut) { return (m_bad[cut] + m_good[cut]) * costs.check; };
    const auto upperTerm = [&](std::size_t cut) {
        return m_good[cut] * costs.falseAlarm - checks(cut);
    };
    const auto total = [&](std::size_t upper, std::size_t lower) {
        return upperTerm(upper) + checks(lower) - m_bad[lower] * costs.miss;
    };
    std::pair<std::size_t, std::size_t> best;
    for (std::size_t lower = 0, upper = 0; lower < cuts(); ++lower) {
        upper = upperTerm(lower) <= upperTerm(upper) ? lower : upper;
        if (total(upper, lower) < total(best.first, best.second))
            best = {upper, lower};
    }
    return best;
}

std::size_t Sweep::bestF1Cut() const
{
    return std::ranges::max(allRows(cuts()), {},
                            [this](std::size_t cut) { return confusion(cut).f1(); });
}

std::size_t Sweep::cutForRecall(double recall) const
{
    const auto reached = std::ranges::lower_bound(m_bad, recall * bad() * (1 - 1e-12));
    return std::min<std::size_t>(reached - m_bad.begin(), cuts() - 1);
}

} // namespace lg
