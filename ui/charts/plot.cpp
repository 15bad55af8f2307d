#include "ui/charts/plot.h"

#include "ui/charts/picture_menu.h"
#include "ui/charts/plot_frame.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

#include <cmath>

namespace lg {
namespace {

void paintBody(QPainter& painter, LayerPainter& layers, const PlotArea& area,
               const PlotContent& content, bool xLabels)
{
    if (content.layers.empty()) {
        painter.setPen(colorOf(Ink::Muted));
        painter.drawText(QRect(QPoint(16, area.rect.top()), area.rect.bottomRight()),
                         Qt::AlignCenter | Qt::TextWordWrap, content.emptyText);
        return;
    }
    paintGrid(painter, area, content, xLabels);
    painter.save();
    painter.setClipRect(area.rect);
    for (const PlotShade& shade : content.shades)
        LayerPainter::paint(painter, area, shade);
    for (const PlotLayer& layer : content.layers)
        layers.paint(painter, area, layer);
    painter.restore();
}

} // namespace

Plot::Plot(const QString& accessibleName, const char* name)
{
    setObjectName(name);
    setAccessibleName(accessibleName);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(160, 64);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
}

void Plot::setXLabelsVisible(bool visible)
{
    m_xLabels = visible;
    redraw();
}

void Plot::setContent(PlotContent content)
{
    m_content = std::move(content);
    m_whole = wholeRange(m_content);
    if (m_zoom && !m_zoom->overlaps(m_whole))
        m_zoom.reset();
    redraw();
}

void Plot::setMarks(PlotMarks marks)
{
    m_marks = std::move(marks);
    update();
}

void Plot::setView(const Stretch& wanted)
{
    const Stretch before = view();
    const AxisMap whole{m_content.x.scale, m_whole};
    const double width = whole.pixelOf(wanted.to) - whole.pixelOf(wanted.from);
    if (width >= 1 - 1e-9) {
        m_zoom.reset();
    } else if (wanted.from >= m_whole.from && wanted.to <= m_whole.to) {
        if (wanted.length() > 1e-12 * std::abs(wanted.to) && width > 1e-9)
            m_zoom = wanted;
    } else {
        m_zoom = wanted.from < m_whole.from ? Stretch{m_whole.from, whole.valueAt(width)}
                                            : Stretch{whole.valueAt(1 - width), m_whole.to};
    }
    if (view() != before) {
        redraw();
        Q_EMIT viewChanged(view());
    }
}

void Plot::setCursorAt(double x)
{
    m_cursor = x;
    update();
}

PlotArea Plot::area() const
{
    return areaFor(m_content, view(), size(), fontMetrics(), m_xLabels);
}

void Plot::draw(QPainter& painter, QSize size, const PlotContent& content, const PlotMarks& marks)
{
    LayerPainter layers;
    const PlotArea area = areaFor(content, wholeRange(content), size, painter.fontMetrics(), true);
    paintBody(painter, layers, area, content, true);
    paintMarks(painter, area, marks, missing);
    paintHeader(painter, area, content, missing);
}

void Plot::link(const QList<Plot*>& plots)
{
    for (Plot* from : plots) {
        for (Plot* to : plots) {
            if (from == to)
                continue;
            connect(from, &Plot::cursorMoved, to, &Plot::setCursorAt);
            connect(from, &Plot::viewChanged, to, [from, to] {
                to->m_zoom = from->m_zoom;
                to->redraw();
            });
        }
    }
}

void Plot::redraw()
{
    m_picture = QPixmap();
    update();
}

bool Plot::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange)
        redraw();
    if (event->type() == QEvent::Leave) {
        setCursorAt(missing);
        Q_EMIT cursorMoved(missing);
    }
    return QWidget::event(event);
}

void Plot::paintEvent(QPaintEvent* /*event*/)
{
    const PlotArea shown = area();
    if (m_picture.size() != size() * devicePixelRatioF()) {
        m_picture = QPixmap(size() * devicePixelRatioF());
        m_picture.setDevicePixelRatio(devicePixelRatioF());
        m_picture.fill(colorOf(Ink::Surface));
        QPainter painter(&m_picture);
        painter.setFont(font());
        paintBody(painter, m_layers, shown, m_content, m_xLabels);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    const bool hasData = !m_content.layers.empty();
    if (hasData)
        paintMarks(painter, shown, m_marks, m_cursor);
    paintHeader(painter, shown, m_content, hasData ? m_cursor : missing);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(colorOf(Ink::Accent));
        painter.drawRect(shown.rect);
    }
}

void Plot::point(QPointF position)
{
    const PlotArea shown = area();
    Q_EMIT pointed({shown.x.valueAt(position.x()), shown.y.valueAt(position.y())});
}

void Plot::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || m_content.layers.empty())
        return;
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    m_press = {event->position(), area().x,
               m_drag == Drag::Select || (m_drag == Drag::PanOrSelect && shift)};
}

void Plot::mouseMoveEvent(QMouseEvent* event)
{
    const double pixel = event->position().x();
    if (m_press && (m_press->moved || std::abs(pixel - m_press->position.x()) > 3)) {
        m_press->moved = true;
        const AxisMap& x = m_press->x;
        if (m_press->selecting) {
            const auto at = [&](double p) {
                return std::clamp(x.valueAt(p), x.range.from, x.range.to);
            };
            m_marks.selection = {at(std::min(pixel, m_press->position.x())),
                                 at(std::max(pixel, m_press->position.x()))};
        } else if (m_drag == Drag::Point) {
            point(event->position());
        } else {
            const double shift = m_press->position.x() - pixel;
            setView({x.valueAt(x.start + shift), x.valueAt(x.end + shift)});
        }
    }
    // The read-out snaps to the nearest sample of the top line.
    double at = area().x.valueAt(pixel);
    if (!m_content.layers.empty() && m_content.layers.back().style == PlotLayer::Style::Line) {
        const Polyline& line = *m_content.layers.back().line;
        if (const std::size_t after = line.rowsIn({at, at}).begin; line.joins(after))
            at = at - line.x()[after - 1] < line.x()[after] - at ? line.x()[after - 1]
                                                                 : line.x()[after];
    }
    setCursorAt(at);
    Q_EMIT cursorMoved(at);
}

void Plot::mouseReleaseEvent(QMouseEvent* event)
{
    const auto press = std::exchange(m_press, {});
    if (press && !press->moved)
        point(event->position());
    else if (press && press->selecting)
        Q_EMIT selected(Stretch(*m_marks.selection));
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    setView({});
}

void Plot::zoomAround(double pixel, double factor)
{
    const AxisMap x = area().x;
    setView({x.valueAt(pixel + (x.start - pixel) * factor),
             x.valueAt(pixel + (x.end - pixel) * factor)});
}

void Plot::wheelEvent(QWheelEvent* event)
{
    zoomAround(event->position().x(), std::pow(0.8, event->angleDelta().y() / 120.0));
}

void Plot::keyPressEvent(QKeyEvent* event)
{
    const AxisMap x = area().x;
    const double step = (x.end - x.start) / 5 * (event->key() == Qt::Key_Left ? -1 : 1);
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoomAround((x.start + x.end) / 2, 0.5);
    case Qt::Key_Minus:
        return zoomAround((x.start + x.end) / 2, 2);
    case Qt::Key_Left:
    case Qt::Key_Right:
        return setView({x.valueAt(x.start + step), x.valueAt(x.end + step)});
    case Qt::Key_Home:
        return setView({});
    case Qt::Key_Space:
        if (m_drag == Drag::Select || m_drag == Drag::PanOrSelect)
            Q_EMIT selected(view());
        return;
    default:
        QWidget::keyPressEvent(event);
    }
}

void Plot::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu* menu = pictureMenu(this);
    menu->addAction(tr("Show everything"), this, [this] { setView({}); })
        ->setEnabled(m_zoom.has_value());
    menu->popup(event->globalPos());
}

} // namespace lg
