#pragma once

#include "core/detectors/classic/outlier_method.h"
#include "core/detectors/profiles/golden_curve.h"
#include "core/detectors/profiles/mode_map.h"
#include "core/detectors/profiles/normal_units.h"

namespace lg {

/// What `auto` makes of a curve without labels.
struct Oddity
{
    /// As log odds of being bad: 0 at the 90th percentile of training.
    double oddness = 0;
    /// As they are, and then as departures.
    RowVector features;
    /// The features against those of the unit's mode.
    RowVector departures;
    /// Of the mode that it lies in, if an engineer has called that a fault.
    QString fault;
};

/// The label-free part of `auto`.
class Oddness
{
public:
    virtual ~Oddness() = default;

    virtual Oddity of(const Series& curve) const = 0;
    /// The curve's distance from the golden curve that explain() draws.
    virtual double strayOf(const Series& curve) const = 0;
    virtual Explanation explain(const Series& curve) const = 0;
    virtual Modes modes() const { return {}; }
    virtual void serialize(Archive& archive) = 0;

protected:
    /// So that the chance never rounds to 1.
    static double squeezed(double oddness)
    {
        return oddness > 10 ? 10 + std::log1p(oddness - 10) : oddness;
    }
};

/// Judges each unit against its own mode.
class ModeOddness : public Oddness
{
public:
    /// Learns from the `sample` of the curves, which is ascending. Returns what fits that have not
    /// seen them make of those. Labels only shape the golden curves.
    std::vector<Oddity> fit(const ProfileTraining& training, const Rows& sample,
                            const Settings& settings, const Progress& progress);

    Oddity of(const Series& curve) const override;
    double strayOf(const Series& curve) const override;
    Explanation explain(const Series& curve) const override;
    Modes modes() const override { return m_map.modes(); }
    void serialize(Archive& archive) override;

private:
    /// One normal mode, or several that are merged.
    struct Kind
    {
        NormalUnits units;
        GoldenCurve golden;
        void serialize(Archive& archive) { archive("units", units)("golden", golden); }
    };

    void shareOutKinds();
    const Kind& kindAt(const ModeMap::Place& place) const
    {
        return m_kinds[m_kindOfMode[place.normal]];
    }
    QString faultAt(const ModeMap::Place& place) const
    {
        return place.other ? m_map.modes()[*place.other].ruling.fault : QString();
    }

    CurveScale m_scale;
    ModeMap m_map;
    std::vector<Kind> m_kinds;
    Rows m_kindOfMode;
    /// From NormalUnits' distance to the oddness.
    ScoreScale m_spread;
};

/// Only for models that were stored with it, which must score as they did: an isolation forest and
/// two Mahalanobis distances vote, on all units as one mode.
std::unique_ptr<Oddness> makeVotedOddness();

} // namespace lg
