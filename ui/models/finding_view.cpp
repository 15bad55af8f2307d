#include "ui/models/finding_view.h"

#include "ui/charts/heat_map.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"

#include <cmath>

namespace lg {
namespace {

PlotContent plotOf(const Finding& finding)
{
    using Style = PlotLayer::Style;
    PlotContent content{{finding.xTitle}, {finding.yTitle}};
    // From the last curve back: the one that matters most is drawn on top, in the strongest ink.
    static constexpr std::array lineInks{Ink::Text, Ink::Accent, Ink::Faint, Ink::Warning};
    static constexpr std::array dotInks{Ink::Alarm, Ink::Accent, Ink::Faint, Ink::Warning};
    std::size_t rank = finding.curves.size();
    for (const Finding::Curve& curve : finding.curves) {
        const std::size_t ink = --rank % lineInks.size();
        if (!curve.upper.empty())
            content.layers.push_back({Style::Band, Ink::Band, curve.name, lineOf(curve.x, curve.y),
                                      lineOf(curve.x, curve.upper)});
        else if (curve.dots)
            content.layers.push_back({ink == 0 ? Style::Crosses : Style::Dots, dotInks[ink],
                                      curve.name, lineOf(curve.x, curve.y)});
        else
            content.layers.push_back({ink == 1 ? Style::Dashed : Style::Line, lineInks[ink],
                                      curve.name, lineOf(curve.x, curve.y)});
    }
    return content;
}

} // namespace

TableContent tableOf(const Sheet& sheet)
{
    const auto rows = std::make_shared<const std::vector<QVariantList>>(sheet.rows);
    TableContent content{{}, rows->size()};
    for (qsizetype i = 0; i < sheet.header.size(); ++i) {
        const auto number = [rows, i](std::size_t row) {
            return (*rows)[row][i].isNull() ? missing : (*rows)[row][i].toDouble();
        };
        const auto shown = [number](std::size_t row) {
            return number(row) == std::round(number(row)) ? shownCount(number(row))
                                                          : shownNumber(number(row));
        };
        if (rows->empty() || rows->front()[i].typeId() == QMetaType::QString)
            content.columns.push_back({sheet.header[i], [rows, i](std::size_t row) {
                                           return (*rows)[row][i].toString();
                                       }});
        else
            content.columns.push_back({sheet.header[i], shown, number});
    }
    return content;
}

QWidget* makeFindingView(const Finding& finding)
{
    QBoxLayout* content = makeColumn({makeText(finding.text, "muted")});
    if (!finding.curves.empty()) {
        auto* plot = new Plot(finding.title, "findingPlot");
        plot->setContent(plotOf(finding));
        content->addWidget(plot, 1);
    } else if (!finding.matrix.empty()) {
        content->addWidget(
            new HeatMap(finding.title, finding.matrixNames, finding.matrix, finding.matrixCut), 1);
    } else if (!finding.table.rows.empty()) {
        auto* table = new TableView(finding.title, "findingTable");
        table->setContent(tableOf(finding.table));
        content->addWidget(table, 1);
    } else {
        content->addStretch();
    }
    return makeCard(content, finding.title);
}

} // namespace lg
