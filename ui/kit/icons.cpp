#include "ui/kit/icons.h"

#include "ui/kit/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>

namespace lg {
namespace {

/// On a square of 24.
QPainterPath drawingOf(Symbol symbol)
{
    QPainterPath path;
    const auto line = [&path](const QPolygonF& points) { path.addPolygon(points); };
    const auto circle = [&path](QPointF centre, double radius) {
        path.addEllipse(centre, radius, radius);
    };
    switch (symbol) {
    case Symbol::Operate:
        circle({12, 12}, 9);
        line({{{8, 12.5}, {11, 15.5}, {16.5, 9}}});
        break;
    case Symbol::Overview:
        for (const QPointF corner :
             {QPointF(3.5, 3.5), QPointF(13.5, 3.5), QPointF(3.5, 13.5), QPointF(13.5, 13.5)})
            path.addRoundedRect({corner, QSizeF(7, 7)}, 1.5, 1.5);
        break;
    case Symbol::Review:
        line({{{3, 4}, {3, 20}, {21, 20}}});
        line({{{6.5, 15}, {10, 9}, {14, 14}, {20, 6}}});
        break;
    case Symbol::Threshold:
        for (const QPointF knob : {QPointF(15, 7), QPointF(9, 17)}) {
            circle(knob, 3);
            line(QList<QPointF>{{3, knob.y()}, {knob.x() - 3, knob.y()}});
            line(QList<QPointF>{{knob.x() + 3, knob.y()}, {21, knob.y()}});
        }
        break;
    case Symbol::Label:
        line({{{3.5, 3.5}, {12, 3.5}, {21, 12.5}, {12.5, 21}, {3.5, 12}, {3.5, 3.5}}});
        circle({8, 8}, 1);
        break;
    case Symbol::Models:
        line({{{12, 3}, {21, 8}, {12, 13}, {3, 8}, {12, 3}}});
        line({{{3, 12}, {12, 17}, {21, 12}}});
        line({{{3, 16}, {12, 21}, {21, 16}}});
        break;
    case Symbol::Log:
        path.addRoundedRect(5, 3, 14, 18, 2, 2);
        for (const double y : {8, 12, 16})
            line(QList<QPointF>{{8.5, y}, {15.5, y}});
        break;
    case Symbol::Program:
        path.arcMoveTo(4, 5, 16, 16, 210);
        path.arcTo(4, 5, 16, 16, 210, -240);
        line(QList<QPointF>{{12, 13}, {15.5, 9}});
        circle({12, 13}, 1);
        break;
    }
    return path;
}

class SymbolEngine : public QIconEngine
{
public:
    explicit SymbolEngine(Symbol symbol) : m_symbol(symbol) {}

    QIconEngine* clone() const override { return new SymbolEngine(m_symbol); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode /*mode*/,
               QIcon::State state) override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 24.0, rect.height() / 24.0);
        QColor color = colorOf(state == QIcon::On ? Ink::Text : Ink::Muted);
        if (m_symbol == Symbol::Program) {
            QPainterPath tile;
            tile.addRoundedRect(0, 0, 24, 24, 5, 5);
            painter->fillPath(tile, QColor(0x2a5f94));
            color = Qt::white;
        }
        painter->strokePath(drawingOf(m_symbol),
                            QPen(color, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    Symbol m_symbol;
};

} // namespace

QIcon iconOf(Symbol symbol)
{
    return QIcon(new SymbolEngine(symbol));
}

} // namespace lg
