#include "ui/charts/plot_frame.h"

#include <QPainter>

#include <cmath>

namespace lg {
namespace {

constexpr int textGap = 6;

/// Fills in the open ends of the axis from `data`, with a margin, and never leaves it empty.
Stretch settled(const Axis& axis, Stretch data, double margin)
{
    const bool log = axis.scale == Axis::Scale::Log;
    data = {std::isfinite(axis.range.from) ? axis.range.from : data.from,
            std::isfinite(axis.range.to) ? axis.range.to : data.to};
    if (!std::isfinite(data.length()) || (log && data.to <= 0))
        data = {1, 10};
    if (log && data.from <= 0)
        data.from = data.to / 1e4;
    if (data.length() <= 1e-12 * std::abs(data.to)) {
        const double room =
            axis.scale == Axis::Scale::Date ? 1 : positiveOr(std::abs(data.to) / 10, 1);
        return {data.from - (std::isfinite(axis.range.from) ? 0 : room), data.from + room};
    }
    const AxisMap map{axis.scale, data};
    return {map.valueAt(std::isfinite(axis.range.from) ? 0 : -margin),
            map.valueAt(std::isfinite(axis.range.to) ? 1 : 1 + margin)};
}

std::vector<Tick> verticalTicks(const PlotArea& area, const PlotContent& content, int lineHeight)
{
    return ticksOf(content.y, area.y.range,
                   area.rect.height() / (content.y.names.isEmpty() ? 2 * lineHeight : lineHeight));
}

QString legendText(const PlotLayer& layer, const Axis& y, double cursor)
{
    const double value = std::isnan(cursor) || layer.style > PlotLayer::Style::Band
                             ? missing
                             : layer.line->valueNear(cursor);
    if (std::isnan(value))
        return layer.name;
    return layer.name + ' ' + y.text(value) +
           (layer.upper ? " … " + y.text(layer.upper->valueNear(cursor)) : QString());
}

void paintTag(QPainter& painter, QPointF topLeft, const QString& text, Ink ink, const QRect& within)
{
    QRectF box(topLeft, painter.fontMetrics().size(0, text) + QSize(textGap, 0));
    box.moveLeft(
        std::max<double>(within.left(), std::min(box.left(), within.right() - box.width())));
    box.moveTop(std::max<double>(box.top(), within.top()));
    QColor backing = colorOf(Ink::Surface);
    backing.setAlpha(215);
    painter.fillRect(box, backing);
    painter.setPen(colorOf(ink));
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace

Stretch wholeRange(const PlotContent& content)
{
    Stretch data = noExtent;
    bool markers = false;
    for (const PlotLayer& layer : content.layers) {
        if (layer.line->size() > 0)
            data = united(data, {layer.line->x().front(), layer.line->x().back()});
        markers = markers || layer.style == PlotLayer::Style::Dots;
    }
    return settled(content.x, data, markers ? 0.01 : 0);
}

PlotArea areaFor(const PlotContent& content, const Stretch& view, QSize size,
                 const QFontMetrics& metrics, bool xLabels)
{
    Stretch data = noExtent;
    for (const PlotLayer& layer : content.layers) {
        for (const SharedLine& line : {layer.line, layer.upper}) {
            if (line)
                data = united(data, line->extent(line->rowsIn(view)));
        }
    }
    data.to = std::min(data.to, content.ceiling);
    for (const double value : content.keepInView)
        data = united(data, {value, value});

    // The margin is the same on every chart, so that charts above one another line up.
    int left = metrics.horizontalAdvance("-0,000.0") + textGap;
    for (const QString& name : content.y.names + content.widestNames)
        left = std::clamp(metrics.horizontalAdvance(name) + 2 * textGap, left,
                          std::max(left, size.width() / 4));
    const int below =
        !xLabels ? 4 : (content.x.title.isEmpty() ? 1 : 2) * metrics.height() + textGap;
    const QRect rect(left, metrics.height() + textGap,
                     std::max(10, size.width() - left - 2 * textGap),
                     std::max(10, size.height() - metrics.height() - textGap - below));
    return {rect,
            {content.x.scale, view, double(rect.left()), double(rect.left() + rect.width())},
            {content.y.scale, settled(content.y, data, 0.06), double(rect.bottom()),
             double(rect.top())}};
}

void paintGrid(QPainter& painter, const PlotArea& area, const PlotContent& content, bool xLabels)
{
    const QRect& rect = area.rect;
    const QFontMetrics metrics = painter.fontMetrics();
    const int line = metrics.height();
    painter.setPen(colorOf(Ink::Muted));
    for (const Tick& tick : verticalTicks(area, content, line)) {
        const int y = int(std::lround(area.y.pixelOf(tick.value)));
        painter.fillRect(rect.left(), y, rect.width(), 1, colorOf(Ink::Grid));
        const bool fits = metrics.horizontalAdvance(tick.text) <= rect.left() - textGap;
        const QString shorter =
            content.y.names.isEmpty()
                ? QLocale().toString(tick.value, 'g', 3)
                : metrics.elidedText(tick.text, Qt::ElideLeft, rect.left() - textGap);
        painter.drawText(QRect(0, y - line / 2, rect.left() - textGap, line), Qt::AlignRight,
                         fits ? tick.text : shorter);
    }
    int room = metrics.horizontalAdvance(content.x.scale == Axis::Scale::Date ? "00:00:00.0000"
                                                                              : "000000000");
    if (!content.x.names.isEmpty()) {
        // Few names are all shown, cut short if need be; of many, as many as fit.
        const int each = int(rect.width() / area.x.range.length());
        room =
            content.x.names.size() <= 16
                ? each
                : std::max(each, metrics.horizontalAdvance(content.x.names.last().left(20)) + 12);
    }
    for (const Tick& tick : ticksOf(content.x, area.x.range, rect.width() / std::max(1, room))) {
        const int x = int(std::lround(area.x.pixelOf(tick.value)));
        painter.fillRect(x, rect.top(), 1, rect.height(), colorOf(Ink::Grid));
        const QString text = content.x.names.isEmpty()
                                 ? tick.text
                                 : metrics.elidedText(tick.text, Qt::ElideRight, room - 2);
        const int width = metrics.horizontalAdvance(text) + 2;
        if (xLabels)
            painter.drawText(QRect(std::min(x - width / 2, rect.right() + 2 * textGap - width),
                                   rect.bottom() + 4, width, line),
                             Qt::AlignCenter, text);
    }
    painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, colorOf(Ink::Faint));
    if (xLabels && !content.x.title.isEmpty()) {
        const bool dated = content.x.scale == Axis::Scale::Date;
        const QString title =
            dated ? QString("%1:  %2 – %3")
                        .arg(content.x.title, content.x.text(std::round(area.x.range.from)),
                             content.x.text(std::round(area.x.range.to)))
                  : content.x.title;
        painter.drawText(QRect(rect.left(), rect.bottom() + 4 + line, rect.width(), line),
                         Qt::AlignCenter, metrics.elidedText(title, Qt::ElideRight, rect.width()));
    }
}

void paintHeader(QPainter& painter, const PlotArea& area, const PlotContent& content, double cursor)
{
    const QFont plain = painter.font();
    const QFontMetrics metrics(plain);
    QFont bold = plain;
    bold.setWeight(QFont::DemiBold);
    const QString title =
        QFontMetrics(bold).elidedText(content.y.title, Qt::ElideRight, area.rect.right());
    painter.setFont(bold);
    painter.setPen(colorOf(Ink::Text));
    painter.drawText(0, metrics.ascent(), title);
    painter.setFont(plain);

    // From the right, most telling first, for as long as there is room.
    const int limit = QFontMetrics(bold).horizontalAdvance(title) + textGap;
    int right = area.rect.right();
    const auto entry = [&](const QString& text,
                           const std::function<void(const QRectF&)>& paintKey) {
        constexpr int keyWidth = 14;
        const int left = right - metrics.horizontalAdvance(text);
        if (text.isEmpty() || left - keyWidth - textGap < limit)
            return;
        painter.setPen(colorOf(std::isnan(cursor) ? Ink::Muted : Ink::Text));
        painter.drawText(left, metrics.ascent(), text);
        paintKey(QRectF(left - keyWidth - 4, 3, keyWidth, metrics.height() - 6));
        right = left - keyWidth - 3 * textGap;
    };
    for (auto layer = content.layers.rbegin(); layer != content.layers.rend(); ++layer) {
        if (!layer->name.isEmpty())
            entry(legendText(*layer, content.y, cursor),
                  [&](const QRectF& box) { LayerPainter::paintKey(painter, box, *layer); });
    }
    for (const PlotShade& shade : content.shades) {
        if (!shade.stretches.empty())
            entry(shade.name, [&](const QRectF& box) {
                painter.fillRect(shade.ribbon ? box.adjusted(0, 2, 0, -2) : box,
                                 LayerPainter::brushOf(shade));
            });
    }
    if (area.x.range.contains(cursor)) {
        const QPointF at(area.x.pixelOf(cursor) + 3, area.rect.bottom() - metrics.height() - 1);
        paintTag(painter, at, content.x.text(cursor), Ink::Text, area.rect);
    }
}

void paintMarks(QPainter& painter, const PlotArea& area, const PlotMarks& marks, double cursor)
{
    const QRect& rect = area.rect;
    painter.save();
    painter.setClipRect(rect.adjusted(-6, -6, 6, 6));
    if (marks.selection && marks.selection->overlaps(area.x.range)) {
        const QRectF box = QRectF(QPointF(area.x.pixelOf(marks.selection->from) - 1, rect.top()),
                                  QPointF(area.x.pixelOf(marks.selection->to) + 1, rect.bottom())) &
                           rect;
        painter.fillRect(box, LayerPainter::brushOf({Ink::Accent}));
        painter.setPen(colorOf(Ink::Accent));
        painter.drawRect(box);
    }
    for (const PlotMarks::Level& level : marks.levels) {
        if (std::isnan(level.value))
            continue;
        painter.setPen(QPen(colorOf(level.ink), level.ink == Ink::Accent ? 2 : 1,
                            level.ink == Ink::Accent ? Qt::SolidLine : Qt::DashLine));
        if (level.orientation == Qt::Vertical) {
            const int x = std::clamp(int(area.x.pixelOf(level.value)), rect.left(), rect.right());
            painter.drawLine(x, rect.top(), x, rect.bottom());
        } else if (area.y.range.contains(level.value)) {
            const int y = int(area.y.pixelOf(level.value));
            painter.drawLine(rect.left(), y, rect.right(), y);
            if (!level.name.isEmpty())
                paintTag(painter, QPointF(rect.left() + 2, y - painter.fontMetrics().height() - 1),
                         level.name, level.ink, rect);
        }
    }
    if (area.x.range.contains(cursor))
        painter.fillRect(int(area.x.pixelOf(cursor)), rect.top(), 1, rect.height(),
                         colorOf(Ink::Muted));
    painter.setRenderHint(QPainter::Antialiasing);
    for (const PlotMarks::Point& point : marks.points) {
        if (std::isnan(point.at.x() + point.at.y()))
            continue;
        const bool solid = point.ink == Ink::Accent;
        painter.setPen(QPen(colorOf(solid ? Ink::Surface : point.ink), 1.5));
        painter.setBrush(colorOf(solid ? point.ink : Ink::Surface));
        painter.drawEllipse(area.pixelOf(point.at.x(), point.at.y()), solid ? 5.5 : 4,
                            solid ? 5.5 : 4);
    }
    painter.restore();
}

} // namespace lg
