#include "core/data/station.h"
#include "core/io/export/table_writer.h"
#include "ui/charts/plot.h"
#include "ui/report/report.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace lg {
namespace {

// In pixels at 96 to the inch.
constexpr QSize chartSize(660, 230);
constexpr int footerHeight = 24;

QString htmlOf(const Sheet& table)
{
    QString html = R"(<table width="100%" cellspacing="0" cellpadding="2">)";
    if (!table.header.isEmpty()) {
        html += "<thead><tr>";
        for (const QString& title : table.header)
            html += "<th>" + title.toHtmlEscaped() + "</th>";
        html += "</tr></thead>";
    }
    for (const QVariantList& row : table.rows) {
        html += "<tr>";
        for (const QVariant& cell : row) {
            const bool name = table.header.isEmpty() && &cell == &row.first();
            html += (name ? R"(<td width="35%" class="muted">)" : "<td>") +
                    cell.toString().toHtmlEscaped() + "</td>";
        }
        html += "</tr>";
    }
    return html + "</table>";
}

void fillDocument(QTextDocument& document, const Report& report)
{
    document.setDefaultStyleSheet(R"(
        body { font-size: 11px; color: #1d2329; }
        .title { font-size: 22px; font-weight: 600; margin: 0; }
        .heading { font-size: 14px; font-weight: 600; margin: 12px 0 0 0; }
        p { margin: 6px 0; }
        .muted, th { color: #5a646e; }
        th { text-align: left; font-weight: normal; }
        td, th { border-bottom: 1px solid #dfe3e7; }
        td, th { padding-right: 8px; }
        table { border-collapse: collapse; margin: 6px 0 10px 0; })");
    const auto paragraph = [](const char* style, const QString& text) {
        return text.isEmpty() ? text
                              : QString(R"(<p class="%1">%2</p>)").arg(style, text.toHtmlEscaped());
    };
    QString html = paragraph("title", report.title) + paragraph("muted", report.subtitle);
    for (const Report::Section& section : report.sections) {
        html += paragraph("heading", section.heading);
        if (!section.table.rows.empty())
            html += htmlOf(section.table);
        if (!section.picture.isNull()) {
            const QString name = QString("chart%1").arg(section.picture.cacheKey());
            document.addResource(QTextDocument::ImageResource, QUrl(name), section.picture);
            html += QString(R"(<p><img src="%1" width="%2" height="%3"></p>)")
                        .arg(name)
                        .arg(chartSize.width())
                        .arg(chartSize.height());
        }
        html += paragraph("", section.text);
    }
    document.setHtml("<body>" + html + "</body>");
}

} // namespace

void drawCharts(Report& report)
{
    constexpr int sharpness = 3;
    const PaperInks inks;
    for (Report::Section& section : report.sections) {
        if (!section.chart)
            continue;
        section.picture = QImage(chartSize * sharpness, QImage::Format_RGB32);
        section.picture.setDevicePixelRatio(sharpness);
        section.picture.fill(Qt::white);
        QPainter painter(&section.picture);
        QFont font = painter.font();
        font.setPixelSize(11);
        painter.setFont(font);
        Plot::draw(painter, chartSize, *section.chart, section.marks);
    }
}

void savePdf(const Report& report, const QString& path)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(report.title);
    writer.setCreator("Linegauge");
    writer.setResolution(96);
    writer.setPageLayout({QPageSize(QPageSize::A4),
                          QPageLayout::Portrait,
                          {17, 15, 17, 12},
                          QPageLayout::Millimeter});
    const QSizeF body(writer.width(), writer.height() - footerHeight);

    QTextDocument document;
    document.documentLayout()->setPaintDevice(&writer);
    document.setDocumentMargin(0);
    fillDocument(document, report);
    document.setPageSize(body);

    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    QFont small = painter.font();
    small.setPixelSize(9);
    const QRectF footer(0, body.height(), body.width(), footerHeight);
    for (int page = 0; page < document.pageCount(); ++page) {
        if (page > 0)
            writer.newPage();
        painter.save();
        painter.translate(0, -page * body.height());
        document.drawContents(&painter, {QPointF(0, page * body.height()), body});
        painter.restore();
        painter.setFont(small);
        painter.setPen(Qt::darkGray);
        painter.drawText(footer, Qt::AlignBottom,
                         QString("Linegauge  ·  %1  ·  %2")
                             .arg(stationName(), shownMoment(std::floor(secondsNow()))));
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight,
                         QString("%1 / %2").arg(page + 1).arg(document.pageCount()));
    }
    painter.end();
    saveFile(bytes.data(), path);
}

} // namespace lg
