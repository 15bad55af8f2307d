#pragma once

#include "core/data/trace.h"
#include "core/detectors/detector.h"

namespace lg {

struct HistoryTraining
{
    /// Outside the training periods and the model's condition, the values are missing: those of
    /// the target if the detector has one, else all.
    Series history;
    /// For each row. Rows labelled bad are missing too, unless the detector uses labels.
    std::vector<Quality> labels;
    std::uint64_t seed = 0;
};

/// A score at time t uses nothing after t, and no window spans a gap. Histories are passed with the
/// model's signals; the target, if there is one, comes first.
class HistoryDetector : public Detector
{
public:
    /// The signal that the detector is built around, as the user named it; it need not be an input.
    virtual QString keySignal() const { return {}; }
    /// Whether that signal is predicted from the others.
    virtual bool hasTarget() const { return false; }
    virtual bool usesLabels() const { return false; }
    /// Whether a score is -log10 of a tail probability.
    virtual bool givesTailScores() const { return false; }

    virtual void fit(const HistoryTraining& training, const Progress& progress) = 0;
    /// What the user should know of the fit.
    virtual QStringList warnings() const { return {}; }
    virtual bool canRecalibrate() const { return false; }
    /// Refits to known-good running, for a detector that can.
    virtual void recalibrate(const Series& /*good*/, std::uint64_t /*seed*/) {}

    virtual Trace score(const Series& history) const = 0;
    /// How many rows before a row can bear on its score.
    virtual std::size_t memory() const = 0;
    /// How many rows in a row it may leave without a score while all is well. Most detectors
    /// remember four of their windows, and score once the first is full.
    virtual std::size_t silence() const { return memory() / (scoresCycles() ? 1 : 4); }
    /// Whether a score stands for a whole cycle, and the rows within one have none.
    virtual bool scoresCycles() const { return false; }

    /// Whether its threshold is to be found by fitting it again without blocks of time.
    virtual bool needsHeldOutThreshold() const { return std::isnan(ownThreshold()); }
    /// The score on a scale that grows in step with a departure, for the health trend.
    virtual double loadOf(double score) const { return score; }
    /// The lasting residuals of the target, below and above 0, at which loadOf() reaches 1.
    virtual Stretch wearLimits() const { return {}; }
    /// What it expects of a signal that is no target, in each row; empty if it does not tell.
    virtual Band bandOf(const Series& /*history*/, std::size_t /*signal*/) const { return {}; }

    /// What Trace::driver counts through.
    virtual QStringList driverNames(const Signals& signals) const { return namesOf(signals); }
    /// Whether remarks() is worth reading the samples for.
    virtual bool makesRemarks() const { return false; }
    /// What more there is to say about an alarm in these rows.
    virtual QStringList remarks(const Series& /*history*/, RowRange /*rows*/) const { return {}; }
};

/// The default threshold, from the scores of each block of time that was held out: their 99.5%
/// point, and half its distance from the median again. It is the middle block's, so that a fault in
/// one block does no harm. Missing if there are no scores.
double thresholdFrom(const std::vector<Column>& heldOut);

Error constantTarget(const Signal& target);
Error periodTooShort(std::size_t rows, std::size_t needed);

} // namespace lg
