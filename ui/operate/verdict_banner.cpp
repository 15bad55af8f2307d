#include "ui/operate/verdict_banner.h"

#include "ui/kit/theme.h"

#include <QPainter>
#include <QPainterPath>
#include <numbers>

namespace lg {
namespace {

constexpr int signSize = 72;
constexpr int stripeWidth = 12;

/// Within the circle of radius 1, with a corner at the top if `turn` is 0.
QPolygonF polygonOf(int corners, double turn)
{
    QPolygonF polygon;
    for (int i = 0; i < corners; ++i) {
        const double angle = 2 * std::numbers::pi * (i + turn) / corners;
        polygon << QPointF(std::sin(angle), -std::cos(angle));
    }
    return polygon;
}

} // namespace

VerdictBanner::VerdictBanner()
{
    setObjectName("verdict");
    setFixedHeight(116);
}

void VerdictBanner::setState(State state, const QString& title, const QString& detail,
                             const QString& words)
{
    m_state = state;
    m_title = title;
    m_detail = detail;
    // The sign takes the place of the symbol that lists put before a verdict.
    m_words = (words.size() > 2 && words[1] == ' ' ? words.mid(2) : words).toUpper();
    setAccessibleName(title + ": " + words);
    update();
}

void VerdictBanner::paintGround(QPainter& painter) const
{
    const QRectF whole = rect();
    const auto fill = [&](Ink ink, double inset) {
        painter.setBrush(colorOf(ink));
        painter.drawRoundedRect(whole.adjusted(inset, inset, -inset, -inset), 6, 6);
    };
    painter.setPen(Qt::NoPen);
    switch (m_state) {
    case State::Fail:
        return fill(Ink::Alarm, 0);
    case State::Check:
        fill(Ink::Warning, 0);
        return fill(Ink::Surface, stripeWidth);
    case State::Unscored:
        fill(Ink::Surface, 0);
        painter.setPen(QPen(colorOf(Ink::Warning), 26));
        for (int x = -height(); x < width() + height(); x += 76)
            painter.drawLine(x, height() + 20, x + height() + 40, -20);
        painter.setPen(Qt::NoPen);
        return fill(Ink::Surface, stripeWidth);
    case State::Pass:
        return fill(Ink::Surface, 0);
    case State::NotFound:
        painter.setPen(QPen(colorOf(Ink::Text), 4, Qt::DashLine));
        return fill(Ink::Faint, 2);
    case State::Idle:
        return fill(Ink::Grid, 0);
    }
}

void VerdictBanner::paintSign(QPainter& painter, const QRectF& box) const
{
    painter.save();
    painter.translate(box.center());
    painter.scale(box.width() / 2, box.height() / 2);
    const bool onRed = m_state == State::Fail;
    const QColor solid =
        colorOf(onRed                                                  ? Ink::Surface
                : m_state == State::Pass || m_state == State::NotFound ? Ink::Text
                                                                       : Ink::Warning);
    QPen stroke(colorOf(onRed ? Ink::Alarm : Ink::Surface), 0.2, Qt::SolidLine, Qt::RoundCap,
                Qt::RoundJoin);
    painter.setPen(Qt::NoPen);
    painter.setBrush(solid);
    QPainterPath mark;
    const auto line = [&mark](const QPolygonF& points) { mark.addPolygon(points); };
    switch (m_state) {
    case State::Pass:
        painter.drawEllipse(QPointF(), 1.0, 1.0);
        line({{-0.48, 0.02}, {-0.14, 0.38}, {0.5, -0.36}});
        break;
    case State::Fail:
        painter.drawPolygon(polygonOf(8, 0.5));
        line({{-0.38, -0.38}, {0.38, 0.38}});
        line({{-0.38, 0.38}, {0.38, -0.38}});
        break;
    case State::Check:
        painter.drawPolygon(QPolygonF{{0, -0.95}, {1.05, 0.9}, {-1.05, 0.9}});
        line({{0, -0.3}, {0, 0.25}});
        line({{0, 0.6}, {0, 0.61}});
        break;
    case State::Unscored:
        painter.drawPolygon(QTransform::fromScale(1.1, 1.1).map(polygonOf(4, 0)));
        mark.moveTo(-0.26, -0.26);
        mark.cubicTo(-0.2, -0.66, 0.56, -0.44, 0.12, -0.05);
        mark.quadTo(0, 0.04, 0, 0.18);
        line({{0, 0.5}, {0, 0.51}});
        break;
    case State::NotFound:
        stroke.setColor(solid);
        mark.addEllipse(QPointF(-0.2, -0.2), 0.55, 0.55);
        line({{0.22, 0.22}, {0.8, 0.8}});
        break;
    case State::Idle:
        break;
    }
    painter.strokePath(mark, stroke);
    painter.restore();
}

void VerdictBanner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintGround(painter);
    QRect inner = rect().adjusted(26, 16, -26, -16);
    paintSign(painter,
              QRectF(inner.right() - signSize, (height() - signSize) / 2.0, signSize, signSize));
    inner.setRight(inner.right() - signSize - 16);
    painter.setPen(colorOf(m_state == State::Fail ? Ink::Surface : Ink::Text));

    // Shrinks the text until it fits, and returns its width.
    const auto write = [&](const QRect& box, Qt::Alignment alignment, const QString& text,
                           int pixels, bool bold) {
        QFont sized = font();
        sized.setBold(bold);
        do {
            sized.setPixelSize(pixels);
        } while (QFontMetrics(sized).horizontalAdvance(text) > box.width() && --pixels > 13);
        painter.setFont(sized);
        painter.drawText(box, int(alignment | Qt::AlignVCenter),
                         painter.fontMetrics().elidedText(text, Qt::ElideMiddle, box.width() + 2));
        return painter.fontMetrics().horizontalAdvance(text);
    };
    const int taken =
        write(inner.adjusted(inner.width() / 2, 0, 0, 0), Qt::AlignRight, m_words, 60, true);
    write(inner.adjusted(0, 0, -taken - 20, -28), Qt::AlignLeft, m_title, 38, true);
    write(inner.adjusted(0, inner.height() - 28, -taken - 20, 0), Qt::AlignLeft, m_detail, 15,
          false);
}

} // namespace lg
