#pragma once

#include "ui/charts/layer_painter.h"

#include <QWidget>

namespace lg {

/// A chart with a read-out under the cursor. The wheel or +/- zooms, dragging or the arrow keys
/// pan, a double click or Home shows everything, and the context menu copies or saves the picture.
class Plot : public QWidget
{
    Q_OBJECT

public:
    /// What dragging does. With Shift held, it selects in a chart that allows selection.
    enum class Drag { Pan, PanOrSelect, Select, Point };

    Plot(const QString& accessibleName, const char* name);

    void setDrag(Drag drag) { m_drag = drag; }
    /// Off for a chart above another one that carries the labels.
    void setXLabelsVisible(bool visible);
    /// Keeps the zoom, if there is one.
    void setContent(PlotContent content);
    const PlotContent& content() const { return m_content; }
    void setMarks(PlotMarks marks);
    const PlotMarks& marks() const { return m_marks; }

    /// The visible range of x.
    Stretch view() const { return m_zoom.value_or(m_whole); }
    /// Kept within the data; Stretch() shows all of it.
    void setView(const Stretch& wanted);
    void setCursorAt(double x);
    double cursorAt() const { return m_cursor; }
    PlotArea area() const;

    /// Draws the whole chart on any device, such as a page.
    static void draw(QPainter& painter, QSize size, const PlotContent& content,
                     const PlotMarks& marks = {});
    /// From now on these zoom, pan and read out together.
    static void link(const QList<Plot*>& plots);

    QSize sizeHint() const override { return {400, 160}; }

Q_SIGNALS:
    void viewChanged(const lg::Stretch& view);
    void cursorMoved(double x);
    /// A click, or with Drag::Point any move with the button down.
    void pointed(QPointF at);
    void selected(const lg::Stretch& stretch);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Press
    {
        QPointF position;
        AxisMap x;
        bool selecting = false;
        bool moved = false;
    };

    void redraw();
    void zoomAround(double pixel, double factor);
    void point(QPointF position);

    PlotContent m_content;
    PlotMarks m_marks;
    LayerPainter m_layers;
    QPixmap m_picture; ///< All but marks and read-out; null when out of date.
    Stretch m_whole{0, 1};
    std::optional<Stretch> m_zoom;
    double m_cursor = missing;
    Drag m_drag = Drag::Pan;
    std::optional<Press> m_press;
    bool m_xLabels = true;
};

} // namespace lg
