#pragma once

#include "core/data/finding.h"
#include "core/data/mode.h"
#include "core/data/progress.h"
#include "core/data/records.h"
#include "core/data/scores.h"
#include "core/detectors/archive.h"

#include <memory>

namespace lg {

/// A method of scoring. Once fitted or loaded it is immutable, and any thread may use it.
/// The same input scores the same alone, in a batch, and after saving and loading.
class Detector
{
public:
    virtual ~Detector() = default;

    virtual void serialize(Archive& archive) = 0;
    /// The threshold that the method itself prescribes; missing to go by the training scores.
    virtual double ownThreshold() const { return missing; }
    /// What training found, for the Models page.
    virtual Findings findings(const Signals& /*signals*/) const { return {}; }
};

/// Production data to learn from: it holds bad units, and few if any are labelled.
struct ProfileTraining
{
    /// All with the same signals, no missing values, and times that start at 0.
    std::vector<Series> curves;
    std::vector<Quality> labels;
    std::uint64_t seed = 0;
    /// For each curve, or else empty: its unit, and the fault that somebody found in it.
    QStringList names;
    QStringList faults;
    /// Modes of earlier models that an engineer has ruled on, the oldest ruling first.
    Modes ruledModes;
    /// Tests that fail a sensor check, and their faults. A real fault may be why, so they teach its
    /// code, and nothing else.
    std::vector<std::pair<Series, QString>> doubted;
};

/// Curves are passed as they are in ProfileTraining. A unit's score must not rest on its own label:
/// a detector either leaves labels out of its score, or scores labelled units out of fold.
class ProfileDetector : public Detector
{
public:
    virtual std::size_t shortestCurve() const { return 2; }
    virtual void fit(const ProfileTraining& training, const Progress& progress) = 0;
    virtual UnitScore score(const Series& curve) const = 0;
    virtual Explanation explain(const Series& curve) const = 0;

    /// Rises with the score, and still falls as a curve far over the threshold is mended.
    virtual double severity(const Series& curve) const { return score(curve).value; }
    virtual Modes modes() const { return {}; }
    virtual bool knowsFaults() const { return false; }
    virtual LikelyFault likelyFault(const Series& /*curve*/) const { return {}; }
    /// Where labels speak against the curve: the units labelled bad that it is most like.
    virtual QStringList lookAlikes(const Series& /*curve*/) const { return {}; }
};

/// A detector's entry in the registry.
struct DetectorSpec
{
    QString name;
    DataKind kind = DataKind::Profiles;
    /// One plain sentence on which data it suits.
    QString suits;
    SettingList settings;
    std::function<std::unique_ptr<Detector>(const Settings&)> create;
    /// Settings, as "key=value", that are worth comparing with the defaults.
    QStringList variants;
    /// For a detector of cycles: the running phases that these settings would find.
    std::function<std::vector<Stretch>(const Series&, const SettingValues&)> cut;
    /// For a stored model that an earlier method of this name has fitted, that method; else null.
    std::function<std::unique_ptr<Detector>(const QCborMap& stored)> former;
};

// Settings that several detectors have.
Setting targetSetting();
Setting alphaSetting(double standard);
Setting tailSetting();
Setting epochsSetting(int standard);
Setting learningRateSetting(double standard);
Setting windowSetting(int standard, int least);

template <typename Method>
std::unique_ptr<Detector> createDetector(const Settings& settings)
{
    return std::make_unique<Method>(settings);
}

} // namespace lg
