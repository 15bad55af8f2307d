#pragma once

#include "ui/charts/layer_painter.h"

class QFontMetrics;

/// Everything on a chart but its data: axes, grid, title, legend, read-out and marks.
namespace lg {

/// Lays a chart out in `size`. The y axis follows the data in `view`, unless its range is fixed.
/// With `xLabels` off there is no room for them, as when another chart below carries them.
PlotArea areaFor(const PlotContent& content, const Stretch& view, QSize size,
                 const QFontMetrics& metrics, bool xLabels);
/// The x range that shows everything.
Stretch wholeRange(const PlotContent& content);

void paintGrid(QPainter& painter, const PlotArea& area, const PlotContent& content, bool xLabels);
/// The line above the chart. With a `cursor`, the legend shows each layer's value there.
void paintHeader(QPainter& painter, const PlotArea& area, const PlotContent& content,
                 double cursor);
void paintMarks(QPainter& painter, const PlotArea& area, const PlotMarks& marks, double cursor);

} // namespace lg
