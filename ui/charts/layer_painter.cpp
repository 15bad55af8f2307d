#include "ui/charts/layer_painter.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

#include <cmath>

namespace lg {
namespace {

using Style = PlotLayer::Style;
constexpr std::size_t mostChartPoints = 300;
constexpr std::size_t mostChartPieces = 6;

QPen penOf(const PlotLayer& layer)
{
    const bool thin = layer.style == Style::Dashed || layer.ink == Ink::Faint;
    return {colorOf(layer.ink), thin ? 1.0 : 1.6,
            layer.style == Style::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap,
            Qt::BevelJoin};
}

QColor fillOf(const PlotLayer& layer)
{
    QColor color = colorOf(layer.ink);
    color.setAlphaF(layer.ink == Ink::Band ? 0.85F : layer.style == Style::Bars ? 0.75F : 0.2F);
    return color;
}

/// The unbroken runs of the line within `rows`.
std::vector<RowRange> piecesOf(const Polyline& line, RowRange rows)
{
    std::vector<RowRange> pieces;
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        if (row > rows.begin && line.joins(row))
            pieces.back().end = row + 1;
        else if (!std::isnan(line.y()[row]))
            pieces.push_back({row, row + 1});
    }
    return pieces;
}

/// Smoothing the edges of a line that swings this much takes longer than a frame, and shows nothing
/// more.
bool isScribble(const PlotArea& area, const Polyline& line, RowRange rows)
{
    double travel = 0;
    for (std::size_t row = rows.begin + 1; row < rows.end; ++row) {
        if (line.joins(row))
            travel += std::abs(area.y.pixelOf(line.y()[row]) - area.y.pixelOf(line.y()[row - 1]));
    }
    return rows.size() > 60 && travel > 15 * area.rect.height();
}

void paintColumns(QPainter& painter, const PlotArea& area, const PlotLayer& layer)
{
    const double ratio = painter.device()->devicePixelRatioF();
    const int count = int(area.rect.width() * ratio);
    Column edges(count + 1);
    for (int i = 0; i <= count; ++i)
        edges[i] = area.x.valueAt(area.rect.left() + i / ratio);
    const std::vector<Stretch> lower = layer.line->columns(edges);
    const std::vector<Stretch> upper = layer.upper ? layer.upper->columns(edges) : lower;
    QColor color = layer.upper ? colorOf(layer.ink) : penOf(layer).color();
    QList<QRectF> strokes;
    strokes.reserve(count);
    for (int i = 0; i < count; ++i) {
        if (lower[i].from > upper[i].to)
            continue;
        // What lies beyond the axis runs along its edge.
        const auto within = [&](double value) {
            return std::clamp(area.y.pixelOf(value), area.rect.top() + 1.0,
                              double(area.rect.bottom()));
        };
        const double top = within(upper[i].to);
        const double bottom = within(lower[i].from);
        strokes.emplace_back(area.rect.left() + i / ratio, top - 0.6, 1 / ratio,
                             bottom - top + 1.2);
    }
    // A signal that swings faster than the pixels can show would be a solid block.
    if (!layer.upper && median(columnOf(strokes, &QRectF::height)) > 0.5 * area.rect.height())
        color.setAlphaF(0.4F);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const QRectF& stroke : strokes)
        painter.fillRect(stroke, color);
}

void paintMarker(QPainter& painter, QPointF at, const PlotLayer& layer)
{
    if (layer.style == Style::Dots) {
        painter.fillRect(QRectF(at.x() - 1.5, at.y() - 1.5, 3, 3), colorOf(layer.ink));
        return;
    }
    painter.setPen(QPen(colorOf(layer.ink), 1));
    painter.drawLine(at + QPointF(-2.5, -2.5), at + QPointF(2.5, 2.5));
    painter.drawLine(at + QPointF(-2.5, 2.5), at + QPointF(2.5, -2.5));
}

void paintMarkers(QPainter& painter, const PlotArea& area, const PlotLayer& layer, RowRange rows)
{
    // One marker for each cell of 2 × 2 pixels is as good as thousands.
    const int width = area.rect.width() / 2 + 1;
    std::vector<bool> taken(width * (area.rect.height() / 2 + 1));
    painter.setRenderHint(QPainter::Antialiasing, rows.size() < 3000);
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        const QPointF at = area.pixelOf(layer.line->x()[row], layer.line->y()[row]);
        if (std::isnan(at.y()) || !area.rect.contains(at.toPoint()))
            continue;
        const QPoint cell = at.toPoint() - area.rect.topLeft();
        if (auto seen = taken[cell.y() / 2 * width + cell.x() / 2]; !seen) {
            seen = true;
            paintMarker(painter, at, layer);
        }
    }
}

void paintBars(QPainter& painter, const PlotArea& area, const PlotLayer& layer)
{
    const Polyline& line = *layer.line;
    for (std::size_t row = 0; row + 1 < line.size(); ++row) {
        if (line.y()[row] > 0) {
            const QPointF corner = area.pixelOf(line.x()[row], line.y()[row]);
            painter.fillRect(
                QRectF(QPointF(corner.x(), std::min(corner.y(), area.rect.bottom() - 1.0)),
                       QPointF(area.x.pixelOf(line.x()[row + 1]) - 1, area.rect.bottom() + 1)),
                fillOf(layer));
        }
    }
}

} // namespace

/// A QChart with no frame, whose axes count pixels. Its own axes are not used: they know only
/// local time, and would take a signal's name for HTML.
class LayerPainter::Chart
{
public:
    Chart() : m_band(new QAreaSeries(m_chart))
    {
        m_scene.setItemIndexMethod(QGraphicsScene::NoIndex);
        m_scene.addItem(m_chart);
        m_chart->legend()->hide();
        m_chart->setBackgroundVisible(false);
        m_chart->setMargins({});
        m_chart->layout()->setContentsMargins(0, 0, 0, 0);
        m_band->setUpperSeries(new QLineSeries(m_band));
        m_band->setLowerSeries(new QLineSeries(m_band));
        m_x->hide();
        m_y->hide();
        m_chart->addAxis(m_x, Qt::AlignBottom);
        m_chart->addAxis(m_y, Qt::AlignLeft);
        for (QAbstractSeries* series : std::initializer_list<QAbstractSeries*>{m_band, m_line}) {
            m_chart->addSeries(series);
            series->attachAxis(m_x);
            series->attachAxis(m_y);
        }
        m_band->setPen(Qt::NoPen);
    }

    void paint(QPainter& painter, const PlotArea& area, const PlotLayer& layer, RowRange rows)
    {
        const QRectF frame(QPointF(), area.rect.size());
        if (m_chart->size() != frame.size()) {
            m_chart->setGeometry(frame);
            m_chart->setPlotArea(frame);
            m_chart->layout()->activate();
            m_x->setRange(0, frame.width());
            m_y->setRange(-frame.height(), 0);
        }
        const auto points = [&](const Polyline& line) {
            QList<QPointF> list;
            for (std::size_t row = rows.begin; row < rows.end; ++row) {
                const QPointF at = area.pixelOf(line.x()[row], line.y()[row]) - area.rect.topLeft();
                list.emplace_back(at.x(), -std::max(at.y(), 1.0));
            }
            return list;
        };
        m_band->setVisible(layer.upper != nullptr);
        m_line->setVisible(layer.upper == nullptr);
        if (layer.upper) {
            m_band->setBrush(fillOf(layer));
            m_band->lowerSeries()->replace(points(*layer.line));
            m_band->upperSeries()->replace(points(*layer.upper));
        } else {
            m_line->setPen(penOf(layer));
            m_line->replace(points(*layer.line));
        }
        painter.setRenderHint(QPainter::Antialiasing);
        m_scene.render(&painter, area.rect, frame);
    }

private:
    QGraphicsScene m_scene;
    QChart* m_chart = new QChart;
    QValueAxis* m_x = new QValueAxis;
    QValueAxis* m_y = new QValueAxis;
    QLineSeries* m_line = new QLineSeries;
    QAreaSeries* m_band;
};

LayerPainter::LayerPainter() = default;
LayerPainter::~LayerPainter() = default;

void LayerPainter::paint(QPainter& painter, const PlotArea& area, const PlotLayer& layer)
{
    RowRange rows = layer.line->rowsIn(area.x.range);
    if (layer.style == Style::Dots || layer.style == Style::Crosses)
        return paintMarkers(painter, area, layer, rows);
    if (layer.style == Style::Bars)
        return paintBars(painter, area, layer);
    // With a neighbour on each side, so that the line reaches the edges.
    rows = {rows.begin - std::min<std::size_t>(rows.begin, 1),
            std::min(rows.end + 1, layer.line->size())};
    const std::vector<RowRange> pieces =
        rows.size() <= mostChartPoints ? piecesOf(*layer.line, rows) : std::vector<RowRange>();
    if (pieces.empty() || pieces.size() > mostChartPieces || isScribble(area, *layer.line, rows))
        return paintColumns(painter, area, layer);
    if (!m_chart)
        m_chart = std::make_unique<Chart>();
    for (const RowRange piece : pieces) {
        if (piece.size() > 1)
            m_chart->paint(painter, area, layer, piece);
        else if (!layer.upper)
            paintMarkers(painter, area, {Style::Dots, layer.ink, {}, layer.line}, piece);
    }
}

QBrush LayerPainter::brushOf(const PlotShade& shade)
{
    QColor color = colorOf(shade.ink);
    color.setAlphaF(shade.ribbon ? 1.0F : shade.pattern == Qt::SolidPattern ? 0.12F : 0.55F);
    return {color, shade.pattern};
}

void LayerPainter::paint(QPainter& painter, const PlotArea& area, const PlotShade& shade)
{
    const QBrush brush = brushOf(shade);
    int paintedTo = area.rect.left();
    for (const Stretch& stretch : shade.stretches) {
        if (!stretch.overlaps(area.x.range))
            continue;
        // At least two pixels wide, so that a short event shows at any zoom; and none shaded twice.
        const int from = int(area.x.pixelOf(stretch.from));
        const int left = std::max(from, paintedTo);
        const int right = std::min(std::max(int(area.x.pixelOf(stretch.to)) + 1, from + 2),
                                   area.rect.right() + 1);
        if (right > left)
            painter.fillRect(
                QRect(left, area.rect.top(), right - left, shade.ribbon ? 5 : area.rect.height()),
                brush);
        paintedTo = std::max(paintedTo, right);
    }
}

void LayerPainter::paintKey(QPainter& painter, const QRectF& box, const PlotLayer& layer)
{
    if (layer.style == Style::Band || layer.style == Style::Bars) {
        painter.fillRect(box, fillOf(layer));
    } else if (layer.style == Style::Dots || layer.style == Style::Crosses) {
        paintMarker(painter, box.center(), layer);
    } else {
        painter.setPen(penOf(layer));
        painter.drawLine(QPointF(box.left(), box.center().y()),
                         QPointF(box.right(), box.center().y()));
    }
}

} // namespace lg
