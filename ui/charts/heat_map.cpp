#include "ui/charts/heat_map.h"

#include "ui/charts/picture_menu.h"
#include "ui/kit/theme.h"
#include "ui/kit/widgets.h"

#include <QHelpEvent>
#include <QMenu>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace lg {

HeatMap::HeatMap(const QString& accessibleName, QStringList names, Column counts, double cut)
    : m_names(std::move(names)), m_counts(std::move(counts)), m_cut(cut)
{
    setObjectName("heatMap");
    setAccessibleName(accessibleName);
    setMinimumSize(200, 160);
}

QRectF HeatMap::grid() const
{
    const double side = std::min(width() * 0.6, height() - 2.0);
    return {width() - side - 1, 1, side, side};
}

bool HeatMap::event(QEvent* event)
{
    if (event->type() == QEvent::ContextMenu) {
        pictureMenu(this)->popup(static_cast<QContextMenuEvent*>(event)->globalPos());
        return true;
    }
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QPointF cell = (help->pos() - grid().topLeft()) / grid().width() * double(m_names.size());
    const auto from = qsizetype(std::floor(cell.y()));
    const auto to = qsizetype(std::floor(cell.x()));
    const bool inside = std::min(from, to) >= 0 && std::max(from, to) < m_names.size();
    QToolTip::showText(
        help->globalPos(),
        inside ? plainToolTip(tr("%1, then %2: %3")
                                  .arg(m_names[from], m_names[to],
                                       shownNumber(m_counts[from * m_names.size() + to])))
               : QString(),
        this);
    return true;
}

void HeatMap::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), colorOf(Ink::Surface));
    const QRectF box = grid();
    const qsizetype count = m_names.size();
    const double cell = box.width() / double(count);
    const double most = std::log1p(std::ranges::max(m_counts));
    const auto nameEvery = qsizetype(std::ceil(fontMetrics().height() / cell));
    painter.setPen(colorOf(Ink::Muted));
    for (qsizetype from = 0; from < count; ++from) {
        const double top = box.top() + double(from) * cell;
        for (qsizetype to = 0; to < count; ++to) {
            const QRectF place(box.left() + double(to) * cell, top, cell, cell);
            const double value = m_counts[from * count + to];
            QColor color = colorOf(Ink::Accent);
            color.setAlphaF(float(0.2 + 0.8 * share(std::log1p(value), most)));
            if (value >= m_cut || from == to)
                painter.fillRect(place, color);
            else if (value > 0)
                painter.fillRect(place.adjusted(cell / 3, cell / 3, -cell / 3, -cell / 3),
                                 colorOf(Ink::Faint));
        }
        if (from % nameEvery == 0) {
            const QRectF label(0, top, box.left() - 6,
                               std::max<double>(cell, fontMetrics().height()));
            painter.drawText(
                label, Qt::AlignRight | Qt::AlignVCenter,
                fontMetrics().elidedText(m_names[from], Qt::ElideLeft, int(label.width())));
        }
    }
    painter.setPen(colorOf(Ink::Faint));
    painter.drawRect(box);
}

} // namespace lg
