#pragma once

#include "core/decision/sweep.h"

namespace lg {

/// A scored unit, and how it came to be labelled if it was.
struct Sampled
{
    double score = 0;
    Quality quality = Quality::None;
    Origin origin = Origin::Chosen;
};

struct Intervals
{
    Stretch precision{missing, missing};
    Stretch recall{missing, missing};
    Stretch costPerThousand{missing, missing};
};

/// What the labels say about all of the units, the unlabelled ones too.
///
/// Labels gathered on suspicious units overstate recall: the defects that score low are the ones
/// that nobody has looked at. DefectCurves gives what the unlabelled units may hold.
class Estimate
{
public:
    Estimate() = default;
    /// `defectRate`, unless missing, sets the share of bad units.
    explicit Estimate(std::vector<Sampled> units, double defectRate = missing);

    /// The labelled units and, if coversAll(), what is expected of the others.
    const Sweep& sweep() const { return m_sweep; }
    /// Whether some units have no label, and there are random labels enough to speak for them.
    bool coversAll() const { return m_coversAll; }
    /// The labels lean towards high scores, and there are too few random ones to correct that.
    bool isBiased() const { return m_biased; }

    /// 95% credible intervals for all units, whatever sweep() covers. They include its figures.
    Intervals intervalsAt(const Threshold& threshold) const;
    /// About how many more labels, drawn at random, would narrow this range of recall to 20 points.
    /// 0 if it is under 30 points, which is narrow enough to decide by, or nothing is left to
    /// label.
    std::size_t randomLabelsToNarrow(const Stretch& recall) const;

private:
    /// Unlabelled units of nearly one score.
    struct Run
    {
        double score = 0;
        double count = 0;
        /// In each draw.
        std::vector<float> bad;
    };

    double m_defectRate = missing;
    Sweep m_labelled;
    std::vector<Run> m_runs;
    Sweep m_sweep;
    bool m_coversAll = false;
    bool m_biased = false;
};

} // namespace lg
