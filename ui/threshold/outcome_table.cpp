#include "ui/threshold/outcome_table.h"

#include "ui/kit/theme.h"

#include <QPainter>

#include <cmath>

namespace lg {

// Painted rather than made of labels, so that a step of the slider causes no layout.
OutcomeTable::OutcomeTable()
{
    setObjectName("outcome");
    setAccessibleName(tr("What the threshold does"));
}

void OutcomeTable::setFigures(const QStringList& keys, const Evaluation& proposed,
                              const Evaluation& inForce, bool estimated)
{
    m_estimated = estimated;
    const std::size_t before = m_lines.size();
    m_lines.clear();
    QStringList spoken;
    for (const QString& key : keys) {
        const Figure figure = proposed.figure(key);
        m_lines.push_back({key, figure.title, proposed.shown(figure), proposed.shownRange(figure),
                           inForce.shown(inForce.figure(key))});
        spoken << figure.title + ' ' + m_lines.back().proposed;
    }
    setAccessibleDescription(spoken.join(", "));
    if (m_lines.size() != before)
        updateGeometry();
    update();
}

QString OutcomeTable::textOf(const QString& key, bool inForce) const
{
    const auto found = std::ranges::find(m_lines, key, &Line::key);
    return found == m_lines.end() ? QString() : inForce ? found->inForce : found->proposed;
}

QSize OutcomeTable::sizeHint() const
{
    return {460, lineHeight() * (1 + int(m_lines.size()))};
}

void OutcomeTable::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    const bool ranges =
        std::ranges::any_of(m_lines, [](const Line& line) { return !line.range.isEmpty(); });
    const int cell = fontMetrics().horizontalAdvance("000,000.0 €") + 6;
    const int rangeCell = ranges ? fontMetrics().horizontalAdvance("100.0% – 100.0%") + 14 : 0;
    int top = 0;
    const auto paintLine = [&](const Line& line, bool header) {
        int right = width();
        const auto write = [&](const QString& text, int room, Ink ink, bool strong,
                               Qt::Alignment alignment) {
            painter.setFont(strong ? bold : font());
            painter.setPen(colorOf(ink));
            right -= room;
            painter.drawText(QRect(right, top, room, lineHeight()),
                             int(alignment | Qt::AlignVCenter),
                             painter.fontMetrics().elidedText(text, Qt::ElideRight, room));
        };
        write(line.inForce, cell, Ink::Muted, false, Qt::AlignRight);
        write(line.range, rangeCell, Ink::Muted, false, Qt::AlignRight);
        write(line.proposed, cell, header ? Ink::Accent : Ink::Text, true, Qt::AlignRight);
        write(line.title, right, Ink::Text, header, Qt::AlignLeft);
        top += lineHeight();
        painter.fillRect(0, top - 1, width(), 1, colorOf(Ink::Grid));
    };
    paintLine({{},
               m_estimated ? tr("Estimated for all units") : tr("What it does"),
               tr("New"),
               tr("95% range"),
               tr("In force")},
              true);
    for (const Line& line : m_lines)
        paintLine(line, false);
}

} // namespace lg
