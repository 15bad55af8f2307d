#pragma once

#include "ui/charts/axis.h"
#include "ui/kit/theme.h"

#include <QPointF>

namespace lg {

struct PlotLayer
{
    enum class Style {
        Line,
        Dashed,
        Band, ///< From `line` up to `upper`.
        Dots,
        Crosses,
        Bars, ///< Each from its x to the next.
    };

    Style style = Style::Line;
    Ink ink = Ink::Text;
    /// Layers with a name appear in the legend and the read-out.
    QString name;
    SharedLine line;
    SharedLine upper;
};

/// Stretches of x with a shaded background, in ascending order.
struct PlotShade
{
    Ink ink = Ink::Faint;
    QString name;
    std::vector<Stretch> stretches;
    Qt::BrushStyle pattern = Qt::SolidPattern;
    /// Only a ribbon along the top.
    bool ribbon = false;
};

/// What a chart shows: plain values that can be prepared on any thread.
struct PlotContent
{
    Axis x;
    Axis y;
    std::vector<PlotLayer> layers;
    std::vector<PlotShade> shades;
    /// Values that the y axis must include, such as a threshold.
    Column keepInView;
    /// The y axis follows the data no higher than this.
    double ceiling = infinity;
    /// The y names of a chart above or below, whose margin this one should share.
    QStringList widestNames;
    /// Shown when there are no layers.
    QString emptyText;
};

/// What is drawn over a chart, and can move without the chart being drawn again.
struct PlotMarks
{
    struct Level
    {
        Qt::Orientation orientation = Qt::Horizontal;
        double value = missing;
        Ink ink = Ink::Accent;
        QString name;
    };
    struct Point
    {
        QPointF at;
        Ink ink = Ink::Accent;
    };

    std::vector<Level> levels;
    std::vector<Point> points;
    std::optional<Stretch> selection;
};

} // namespace lg
