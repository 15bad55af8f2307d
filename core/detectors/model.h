#pragma once

#include "core/data/unit.h"
#include "core/data/units_of_measure.h"
#include "core/decision/blind_time.h"
#include "core/decision/test_norms.h"
#include "core/detectors/histories/input_forms.h"
#include "core/detectors/history_detector.h"

namespace lg {

/// A fitted detector with the signals that it reads. It matches those by name, so that callers can
/// pass data as it is stored.
class Model
{
public:
    /// `info` gives kind, detector and settings.
    Model(ModelInfo info, const QByteArray& parameters);

    /// Learns what a usable test is, leaves out the others, and says which in `warnings`.
    static Model fitProfiles(ModelInfo info, const Signals& signals, const std::vector<Unit>& units,
                             ProfileTraining training, QStringList& warnings,
                             const Progress& progress = {}, const Demands& demands = {});

    /// Trains on the `chosen` rows that meet the model's condition and are not labelled bad.
    static Model fitHistory(ModelInfo info, const Series& history, const std::vector<bool>& chosen,
                            const std::vector<Quality>& labels, std::uint64_t seed,
                            QStringList& warnings, const Progress& progress = {});

    /// The threshold that its method prescribes; missing to go by the training scores.
    double ownThreshold() const
    {
        return std::fmax(m_detector->ownThreshold(), m_heldOutThreshold);
    }
    /// For a detector that needs it, finds ownThreshold() by fitting it again without each third of
    /// the time. It takes what fitHistory() was given. The result is not stored with the model.
    void learnThreshold(const Series& history, const std::vector<bool>& chosen,
                        const std::vector<Quality>& labels, std::uint64_t seed,
                        QStringList& warnings, const Progress& progress = {});

    /// How many rows before the first chosen one fitHistory() may look at.
    static std::size_t pastForTraining(ModelInfo info);
    /// A copy that is refitted to a stretch of known-good running.
    Model recalibrated(const Series& good, std::uint64_t seed) const;

    const ModelInfo& info() const { return m_info; }
    void setInfo(ModelInfo info) { m_info = std::move(info); }
    const Signals& signals() const { return m_signals; }
    /// Those, and the ones in its condition.
    Signals neededSignals() const;
    const Detector& detector() const { return *m_detector; }
    Findings findings() const;
    QByteArray parameters() const;

    /// What usable data is. Models of format 1 were stored without; see loadModel().
    bool hasNorms() const
    {
        return !m_testNorms.signals().empty() || !m_historyNorms.signals.empty();
    }
    const TestNorms& testNorms() const { return m_testNorms; }
    const HistoryNorms& historyNorms() const { return m_historyNorms; }
    /// From the curves that are not labelled bad.
    void learnNorms(const ProfileTraining& training);
    /// From the `chosen` rows that are not labelled bad.
    void learnNorms(const Series& history, const std::vector<bool>& chosen,
                    const std::vector<Quality>& labels);
    QByteArray sealedNorms() const;
    void openNorms(const QByteArray& sealed);

    /// Throws an Error unless the dataset is of the right kind and has every signal, in a unit of
    /// measure that converts to the model's.
    void requireFit(const Dataset& dataset) const;

    /// With the doubts about the curve. One that cannot be scored gets a problem instead of a
    /// value.
    UnitScore score(const Series& curve) const;
    std::vector<UnitScore> score(const std::vector<Series>& curves,
                                 const Progress& progress = {}) const;
    /// For a curve that can be scored, in the curve's own units of measure. Causes, look-alikes and
    /// the likely fault are left out for a pass.
    std::pair<Series, Explanation> explain(const Series& curve, Verdict verdict) const;
    /// The curve as the detector reads it. Throws an Error if it cannot.
    Series prepared(const Series& curve) const;
    const ProfileDetector& profileDetector() const;

    /// The trace of these rows, which are scored in the light of those before them. Its band is in
    /// the history's unit of measure.
    Trace trace(const Series& history, RowRange rows, const Progress& progress = {}) const;
    /// What the sensor checks need of these rows, which the trace is of.
    Vitals vitals(const Series& history, RowRange rows, const Trace& trace) const;
    Coverage coverage(const Column& time, const Trace& trace, const Vitals& vitals,
                      const Demands& demands) const;
    /// Where the model could watch the history that it made this trace of.
    Coverage coverage(const Series& history, const Trace& trace, const Demands& demands) const;
    /// trace() works in pieces of so many rows, each on one core.
    std::size_t pieceRows() const;
    /// For a signal that it reads, the range of 95% of its training values in so many rows; else
    /// empty.
    Band usualBand(const Signal& signal, std::size_t rows) const;
    /// What it expects of a signal that is no target, row by row where the detector can tell.
    Band bandOf(const Signal& signal, const Series& history) const;
    /// HistoryDetector::wearLimits() in the unit of measure that the data gives for the target.
    Stretch wearLimits(const Signal& given) const;
    /// How many rows before a row can bear on its score.
    std::size_t memory() const { return historyDetector().memory() + InputForms::memory; }
    /// What Trace::driver counts through.
    QStringList driverNames() const
    {
        return historyDetector().driverNames(m_forms.applied(m_signals));
    }
    bool isTarget(const Signal& signal) const
    {
        return targetIndex() == 0 && indexOf(m_signals, signal.name) == 0;
    }
    /// 0, or -1 if the model has no target.
    int targetIndex() const { return historyDetector().hasTarget() ? 0 : -1; }
    /// The history as the detector reads it.
    Series preparedHistory(const Series& history) const;
    const HistoryDetector& historyDetector() const;

private:
    explicit Model(ModelInfo info);
    /// The rows that are learnt from.
    std::vector<bool> keptRows(const Series& history, const std::vector<bool>& chosen,
                               const std::vector<Quality>& labels) const;
    HistoryTraining trainingOn(const Series& history, const std::vector<bool>& kept,
                               const std::vector<Quality>& labels, std::uint64_t seed) const;
    /// From the unit of measure that data gives for this signal to the model's. Throws an Error if
    /// that is not certain.
    Conversion conversionFrom(const Signal& given) const;
    /// Nothing if the data is in the model's units of measure already.
    std::optional<Series> converted(const Series& data) const;
    /// The reverse, for what the model expects of a signal.
    void convertBack(Band& band, const Signal& given) const;

    ModelInfo m_info;
    Signals m_signals;
    /// For each signal of a history: the 2.5th, 50th and 97.5th percentile in training.
    std::vector<Column> m_usual;
    InputForms m_forms;
    double m_heldOutThreshold = missing;
    TestNorms m_testNorms;
    HistoryNorms m_historyNorms;
    std::shared_ptr<Detector> m_detector;
};

} // namespace lg
