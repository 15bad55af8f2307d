#pragma once

#include "core/data/progress.h"
#include "core/detectors/classic/forest.h"

namespace lg {

/// Labelled units as the learner sees them, in order of production.
struct Lessons
{
    Matrix features;
    /// Departures from the mode, whitened by the covariance of all units, labelled or not.
    Matrix whitened;
    /// The label-free score, as log odds.
    Column oddness;
    std::vector<bool> bad;
};

/// Turns labels into the chance that a unit is bad.
///
/// Extra trees and a ridge regression vote; the trees find local rules, and the regression finds
/// small shifts across many features. Their vote is calibrated on out-of-fold values, and takes
/// over from the label-free score as the rarer class grows: its weight is 1 - exp(-count / 2.5).
/// Apart from that, a unit far odder than those labelled good keeps a high chance whatever the
/// vote, so that kinds of fault that no one has labelled are still flagged.
///
/// The model is the mean of eight, each of which has not seen one fold of the labels.
class LabelLearner
{
public:
    /// Learns from the rows in `taught`, and returns the chance for every row of `lessons` as given
    /// by the folds that have not seen its label.
    Column fit(const Lessons& lessons, const Rows& taught, int trees, std::uint64_t seed,
               const Progress& progress = {});

    double chance(const RowVector& features, const RowVector& whitened, double oddness) const;
    /// Whether the labels alone speak for its being bad.
    bool objects(const RowVector& features, const RowVector& whitened) const;
    /// Of the labels of the rarer class.
    double rarerCount() const { return m_rarerCount; }
    bool hasLabels() const { return !m_folds.empty(); }

    void serialize(Archive& archive)
    {
        archive("folds", m_folds)("rarerCount", m_rarerCount)("slope", m_slope)("intercept",
                                                                                m_intercept);
    }

private:
    struct Fold
    {
        Forest forest;
        RowVector weights;
        double bias = 0;
        /// The oddness up to which units have been labelled good.
        double familiar = 0;

        double vote(const RowVector& features, const RowVector& whitened) const;
        void serialize(Archive& archive)
        {
            archive("forest", forest)("weights", weights)("bias", bias)("familiar", familiar);
        }
    };

    static Fold fitFold(const Lessons& lessons, const Rows& rows, int trees, std::uint64_t seed);
    double meanVote(const RowVector& features, const RowVector& whitened) const;
    void calibrate(const Column& votes, const std::vector<bool>& bad);
    double combine(double vote, double oddness, double familiar) const;

    std::vector<Fold> m_folds;
    double m_rarerCount = 0;
    double m_slope = 0;
    double m_intercept = 0;
};

} // namespace lg
