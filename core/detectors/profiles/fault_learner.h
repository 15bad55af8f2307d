#pragma once

#include "core/data/progress.h"
#include "core/data/scores.h"
#include "core/detectors/classic/forest.h"

namespace lg {

/// Units that are known to be bad, in order of production.
struct FaultLessons
{
    Matrix features;
    Matrix departures;
    /// Empty where nobody has given one.
    QStringList codes;
    /// Empty for a unit that has no label.
    QStringList names;
};

/// Names the fault of a bad unit, and the known bad units that it resembles.
///
/// Each code has extra trees that tell it from the other codes. Their votes, sharpened as far as
/// held-out units bear out, give the chance among the known faults. A unit that departs from normal
/// in another direction than the examples of its likeliest fault do is like no known fault, and its
/// chance goes towards 0.
class FaultLearner
{
public:
    void fit(const FaultLessons& lessons, std::uint64_t seed);

    bool knowsCodes() const { return !m_faults.empty(); }
    LikelyFault likeliest(const RowVector& features, const RowVector& departures) const;
    /// The names of up to three labelled units that depart in the same direction, the nearest
    /// first.
    QStringList lookAlikes(const RowVector& departures) const;

    void serialize(Archive& archive)
    {
        archive("faults", m_faults)("sharpness", m_sharpness)("examples", m_examples)("names",
                                                                                      m_names);
    }

private:
    struct Fault
    {
        QString code;
        Forest forest;
        /// Rows of m_examples.
        Rows examples;
        /// With less likeness than this to all of them, a unit is more likely something else.
        double leastLikeness = 0;

        void serialize(Archive& archive)
        {
            archive("code", code)("forest", forest)("examples", examples)("leastLikeness",
                                                                          leastLikeness);
        }
    };

    void keepExamples(const FaultLessons& lessons, Rng& random);
    void fitSharpness(const FaultLessons& lessons, const Rows& coded, std::uint64_t seed);
    /// The cosine with each example.
    Column likenessOf(const RowVector& departures) const;

    std::vector<Fault> m_faults;
    double m_sharpness = 1;
    /// Departures, of length 1.
    Matrix m_examples;
    QStringList m_names;
};

} // namespace lg
