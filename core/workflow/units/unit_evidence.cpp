#include "core/workflow/units/unit_evidence.h"

#include "core/data/error.h"
#include "core/decision/sampling.h"

namespace lg {

Evidence unitEvidence(std::size_t count, const std::function<TestCase(std::size_t)>& caseAt,
                      double defectRate)
{
    Evidence evidence;
    std::vector<Sampled> sampled;
    sampled.reserve(count);
    Column good;
    Column fairGood;
    for (std::size_t i = 0; i < count; ++i) {
        const auto [score, grade, opinions] = caseAt(i);
        if (!grade.usable || std::isnan(score)) {
            ++evidence.unusable;
            continue;
        }
        const bool outside = grade.outsideLimits;
        evidence.reference.push_back(score);
        if (outside)
            ++evidence.outsideLimits;
        else
            evidence.scores.push_back(score);
        Sampled& unit = sampled.emplace_back(Sampled{outside ? infinity : score});
        if (opinions)
            unit = {unit.score, opinions->current().quality, opinions->origin()};
        if (unit.quality != Quality::Good || outside)
            continue;
        good.push_back(unit.score);
        if (unit.origin == Origin::Random || unit.origin == Origin::Imported)
            fairGood.push_back(unit.score);
    }
    std::ranges::sort(evidence.reference);
    std::ranges::sort(evidence.scores);
    // Good units that were picked for looking odd would make the false-alarm rule too lax on
    // defects.
    evidence.goodScores = sortedPresent(fairGood.size() >= 100 ? fairGood : good);

    evidence.estimate = Estimate(std::move(sampled), defectRate);
    evidence.sweep = evidence.estimate.sweep();
    evidence.estimated = evidence.estimate.coversAll() || !std::isnan(defectRate);
    if (evidence.estimate.isBiased())
        evidence.warning = Tr::tr("The labelled units are mostly suspicious ones, so the share of "
                                  "defects caught is overstated. Label more of what the Label page "
                                  "suggests: its random picks correct this.");
    return evidence;
}

Evidence unitEvidence(const ScoredUnits& units, const Rows& rows, const LabelsByRow& labels,
                      double defectRate)
{
    return unitEvidence(
        rows.size(),
        [&](std::size_t i) {
            return TestCase{units.valueAt(rows[i]), units.gradeAt(rows[i]), labels[rows[i]]};
        },
        defectRate);
}

} // namespace lg
