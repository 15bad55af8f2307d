#pragma once

#include "ui/charts/plot_content.h"

#include <QRect>

class QPainter;

namespace lg {

/// Where data is drawn, and how values map there.
struct PlotArea
{
    QRect rect;
    AxisMap x;
    AxisMap y;

    QPointF pixelOf(double atX, double atY) const { return {x.pixelOf(atX), y.pixelOf(atY)}; }
};

/// Draws layers and shades. Lines and bands of up to a few hundred visible points go through
/// Qt Charts. Denser ones are drawn as the lowest and highest value of each pixel column, which
/// takes the same time at any zoom and loses no spike.
class LayerPainter
{
public:
    LayerPainter();
    ~LayerPainter();
    Q_DISABLE_COPY_MOVE(LayerPainter)

    void paint(QPainter& painter, const PlotArea& area, const PlotLayer& layer);
    static void paint(QPainter& painter, const PlotArea& area, const PlotShade& shade);
    /// A small sample of the layer or shade, for a legend.
    static void paintKey(QPainter& painter, const QRectF& box, const PlotLayer& layer);
    static QBrush brushOf(const PlotShade& shade);

private:
    class Chart;
    std::unique_ptr<Chart> m_chart;
};

} // namespace lg
