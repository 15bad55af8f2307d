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

struct WeightedCases
{
    Cases cases;
    /// The weights make the cases stand for the units that have no label, too.
    bool corrected = false;
    /// The labels lean towards high scores, and there are too few random ones to correct that.
    bool biased = false;
};

/// Labels gathered on suspicious units overstate recall. So within each of five bands of score, the
/// unlabelled units are shared out among those drawn at random; where a band has none of these,
/// among its other labels. `defectRate`, unless missing, then sets the share of bad units.
WeightedCases weighCases(std::vector<Sampled> units, double defectRate = missing);

struct Intervals
{
    Stretch precision{missing, missing};
    Stretch recall{missing, missing};
    Stretch costPerThousand{missing, missing};
};

/// 95% credible intervals from Jeffreys' prior. `squares` is the same confusion with every weight
/// squared: a count that rests on few, heavy cases is the less certain.
Intervals intervalsOf(const Confusion& counts, const Confusion& squares, const Costs& costs,
                      double defectRate = missing);

} // namespace lg
