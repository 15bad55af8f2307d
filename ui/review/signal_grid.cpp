#include "ui/review/signal_grid.h"

#include "ui/common/unit_plots.h"
#include "ui/kit/widgets.h"

namespace lg {
namespace {

/// What the reason names comes first; then by how far each strays from its band.
Rows oddestFirst(const UnitView& view)
{
    const std::vector<Band>& bands = view.explanation.bands;
    return descendingOrder(columnOf(allRows(view.curve.signals.size()), [&](int signal) {
        const Column& values = view.curve.values[signal];
        const double stray =
            signal < std::ssize(bands) && bands[signal].expected.size() == values.size()
                ? mean(columnOf(allRows(values.size()),
                                [&](std::size_t row) {
                                    return std::abs(bands[signal].deviation(row, values[row]));
                                }))
                : 0;
        return (signal == view.reason.signal ? 4 : 0) +
               (view.reason.stretches.contains(signal) ? 2 : 0) + std::atan(positiveOr(stray, 0));
    }));
}

} // namespace

SignalGrid::SignalGrid()
{
    setObjectName("signalGrid");
    setAccessibleName(tr("All signals"));
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void SignalGrid::makePlots(qsizetype count)
{
    const int columns = count > 3 ? 2 : 1;
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    m_plots.clear();
    for (int i = 0; i < count; ++i) {
        m_plots << new Plot(tr("Curve with its expected band"), "signalPlot");
        m_plots[i]->setMinimumHeight(8 * fontMetrics().height());
        grid->addWidget(m_plots[i], i / columns, i % columns);
        connect(m_plots[i], &Plot::pointed, this, [this, i] { Q_EMIT chosen(m_signals[i]); });
    }
    Plot::link(m_plots);
    QWidget* pane = makePane(grid);
    pane->setBackgroundRole(QPalette::Base);
    setWidget(pane);
}

void SignalGrid::showUnit(const UnitView& view, const std::vector<Series>& others)
{
    Rows order = oddestFirst(view);
    // Beyond these, the list of signals serves better.
    order.resize(std::min<std::size_t>(order.size(), 40));
    if (m_plots.size() != std::ssize(order))
        makePlots(std::ssize(order));
    m_signals.clear();
    for (const std::size_t signal : order) {
        PlotContent content = unitPlots(view, int(signal)).measured;
        addCurvesBehind(content, others, view.curve.signals[signal], {});
        if (signal != order.back())
            content.x.title.clear();
        m_plots[m_signals.size()]->setAccessibleName(content.y.title);
        m_plots[m_signals.size()]->setContent(std::move(content));
        m_signals << view.curve.signals[signal].name;
    }
}

} // namespace lg
