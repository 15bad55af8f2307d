#pragma once

#include "core/data/mode.h"
#include "core/detectors/classic/clusters.h"
#include "core/detectors/profiles/curve_scale.h"

namespace lg {

/// Finds the modes in production data, and tells which one a curve belongs to.
///
/// Curves are compared by their coarse shape, in units of each signal's whole swing, so that only
/// differences which one would see at a glance count. Clusters must have a clear gap between them.
/// What tells a kind of normal from a recurring fault is company, not a fixed share: a cluster is
/// normal if it is at least half as large as the next larger one, or if it could not be a fault on
/// a line that still runs: a quarter of the units, or a third with those smaller than it. Each is
/// then searched for modes of its own.
class ModeMap
{
public:
    ModeMap() = default;
    /// Each of `ruled` passes its ruling to the mode that its typical curve lies in; later ones
    /// win.
    ModeMap(const std::vector<Series>& curves, const CurveScale& scale, const Modes& ruled,
            Rng& random);

    /// The largest first. At least one is normal.
    const Modes& modes() const { return m_modes; }

    struct Place
    {
        /// The nearest of the normal modes.
        std::size_t normal = 0;
        /// The mode that it lies in, if that is no normal one.
        std::optional<std::size_t> other;
    };
    /// For a curve on the model's scale.
    Place placeOf(const Series& scaled) const;

    void serialize(Archive& archive)
    {
        archive("modes", m_modes)("levels", m_levels)("swings", m_swings)("duration", m_duration)(
            "centres", m_centres)("radii", m_radii);
    }

private:
    Column pointOf(const Series& scaled) const;
    void adopt(const Mode& ruled, const CurveScale& scale);

    Modes m_modes;
    Column m_levels;
    Column m_swings;
    double m_duration = 1;
    Matrix m_centres;
    /// Nine in ten of a mode's units are nearer to its centre.
    Column m_radii;
};

} // namespace lg
