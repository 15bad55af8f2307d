#pragma once

#include "ui/charts/polyline.h"

namespace lg {

struct Axis
{
    enum class Scale {
        Linear,
        Log,
        Percent, ///< Fractions, shown as percent.
        Date,    ///< Seconds since 1970, shown in shownZone().
    };

    QString title;
    Scale scale = Scale::Linear;
    /// An infinite end follows the data.
    Stretch range;
    /// Names for the values 0, 1, 2, .. which then replace the numbers.
    QStringList names;

    /// A value as the read-out shows it.
    QString text(double value) const;
};

Axis timeAxis(bool dated);
/// Logarithmic where a few scores dwarf the rest.
Axis::Scale scaleForScores(const Column& sorted);

struct Tick
{
    double value = 0;
    QString text;
};

/// Places the values of `range` between two pixels.
struct AxisMap
{
    Axis::Scale scale = Axis::Scale::Linear;
    Stretch range{0, 1};
    double start = 0;
    double end = 1;

    double pixelOf(double value) const;
    double valueAt(double pixel) const;
};

/// At most about `count` round values within `range`.
std::vector<Tick> ticksOf(const Axis& axis, const Stretch& range, int count);

} // namespace lg
