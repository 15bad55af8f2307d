#pragma once

#include "core/data/records.h"

namespace lg {

/// A scored unit or sample whose truth is known. It stands for `weight` of them.
struct Case
{
    double score = 0;
    bool bad = false;
    double weight = 1;
};
using Cases = std::vector<Case>;

/// What a threshold does to labelled cases. Ratios are missing where they are undefined.
struct Confusion
{
    double caught = 0;
    double falseAlarms = 0;
    double missed = 0;
    double passed = 0;
    /// In the zone that is checked by hand, and in none of the counts above.
    double checkedBad = 0;
    double checkedGood = 0;

    void add(bool flagged, bool isBad)
    {
        ++(flagged ? (isBad ? caught : falseAlarms) : (isBad ? missed : passed));
    }

    double bad() const { return caught + missed + checkedBad; }
    double good() const { return falseAlarms + passed + checkedGood; }
    double precision() const { return share(caught, caught + falseAlarms); }
    double recall() const { return share(caught + checkedBad, bad()); }
    double falseAlarmRate() const { return share(falseAlarms, good()); }
    double f1() const { return share(2 * caught, 2 * caught + falseAlarms + missed); }
    double cost(const Costs& costs) const
    {
        return falseAlarms * costs.falseAlarm + missed * costs.miss +
               (checkedBad + checkedGood) * costs.check;
    }
    double costPerThousand(const Costs& costs) const
    {
        return 1000 * share(cost(costs), bad() + good());
    }
};

/// Every way in which a threshold can split the cases. Equal scores always fall on the same side.
/// Cut 0 flags the least, and the last cut the most. No threshold moves an infinite score: infinity
/// is always flagged, and -infinity never.
class Sweep
{
public:
    Sweep() = default;
    /// Cases with a missing score are left out.
    explicit Sweep(Cases cases);

    std::size_t cuts() const { return m_bad.size(); }
    double bad() const { return m_bad.back() + m_never.missed; }
    double good() const { return m_good.back() + m_never.passed; }
    bool hasBothClasses() const { return bad() > 0 && good() > 0; }

    Confusion confusion(std::size_t cut) const;
    /// Between the scores on either side of the cut, `position` of the way from the lower one.
    double threshold(std::size_t cut, double position = 0.5) const;
    std::size_t cutAt(double threshold) const;
    /// With scores from above `checkFrom` up to `threshold` checked by hand, unless that is
    /// missing.
    Confusion at(double threshold, double checkFrom = missing) const;

    /// The sum over cuts of precision × the gain in recall. Missing without both classes.
    double averagePrecision() const;
    /// The chance that a bad case scores higher than a good one; ties count half.
    double rocArea() const;
    /// Of equally cheap cuts, the one with the fewest errors.
    std::size_t cheapestCut(const Costs& costs) const;
    /// The cheapest pair of cuts when what lies between them is checked by hand; the higher first.
    std::pair<std::size_t, std::size_t> cheapestZone(const Costs& costs) const;
    std::size_t bestF1Cut() const;
    /// The first cut with at least this recall.
    std::size_t cutForRecall(double recall) const;

private:
    Column m_scores; ///< Distinct and descending.
    Column m_bad{0}; ///< The weight flagged at each cut.
    Column m_good{0};
    Confusion m_never;
};

} // namespace lg
