#pragma once

#include "core/detectors/detector.h"

namespace lg {

/// A fitted detector with the signals that it reads. It matches those by name, so that callers can
/// pass data as it is stored.
class Model
{
public:
    /// `info` gives kind, detector and settings.
    Model(ModelInfo info, const QByteArray& parameters);

    /// Leaves out curves that the detector cannot use, and says which in `warnings`.
    static Model fitProfiles(ModelInfo info, const Signals& signals, const std::vector<Unit>& units,
                             ProfileTraining training, QStringList& warnings,
                             const Progress& progress = {});

    const ModelInfo& info() const { return m_info; }
    void setInfo(ModelInfo info) { m_info = std::move(info); }
    const Signals& signals() const { return m_signals; }
    const Detector& detector() const { return *m_detector; }
    QByteArray parameters() const;

    /// Throws an Error unless the dataset is of the right kind and has every signal.
    void requireFit(const Dataset& dataset) const;

    /// A curve that cannot be scored gets a problem instead of a value.
    UnitScore score(const Series& curve) const;
    std::vector<UnitScore> score(const std::vector<Series>& curves,
                                 const Progress& progress = {}) const;
    /// The curve as the detector reads it. Throws an Error if it cannot.
    Series prepared(const Series& curve) const;
    const ProfileDetector& profileDetector() const;

private:
    explicit Model(ModelInfo info);

    ModelInfo m_info;
    Signals m_signals;
    std::shared_ptr<Detector> m_detector;
};

} // namespace lg
