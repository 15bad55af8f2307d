#include "ui/models/backtest_tab.h"

#include "ui/common/history_plots.h"
#include "ui/models/finding_view.h"

#include <QPointer>

#include <cmath>

namespace lg {
namespace {

PlotContent backtestPlot(const HistoryBoard& board, const Backtest& backtest,
                         const BacktestResult& result)
{
    const Column& time = board.history->time;
    const Rows scored =
        rowsWhere(time.size(), [&](std::size_t row) { return !std::isnan(backtest.scores[row]); });
    const SharedColumn when = shared(pick(time, scored));
    const double longestStep = gapAfter(scoredStep(time, board.history->trace));
    const Column thresholds = pick(*result.thresholds, scored);
    return {.x = timeAxis(board.dataset.dated),
            .y = {Tr::tr("Score")},
            .layers = {{PlotLayer::Style::Line, Ink::Text, Tr::tr("Score"),
                        std::make_shared<Polyline>(when, shared(pick(backtest.scores, scored)),
                                                   longestStep)},
                       {PlotLayer::Style::Line, Ink::Accent, Tr::tr("Threshold"),
                        std::make_shared<Polyline>(when, shared(thresholds))}},
            .shades = {{Ink::Alarm, Tr::tr("Event"), result.events},
                       historyShades(board, {}, false).back()},
            .ceiling = positiveOr(4 * quantile(thresholds, 1), infinity)};
}

} // namespace

BacktestTab::BacktestTab(Session& session) : m_session(session)
{
    m_period->setObjectName("period");
    m_period->setRange(0.001, 10'000);
    m_period->setDecimals(3);
    m_period->setSuffix(" h");
    m_period->setValue(
        std::min(7 * 24.0, session.boardAs<HistoryBoard>()->history->duration() / 3600 / 6));
    m_sweep->setObjectName("sweep");
    QPushButton* start = makeButton(tr("Run the back-test"), "runBacktest");
    m_table->setEmptyText(tr("A back-test retrains the model on show as time goes by: three "
                             "periods to train, one to validate, one to test. Nothing is stored."));
    setLayout(makeRow({{makeColumn({makeRow({makeCaption(tr("One period"), m_period), m_period,
                                             m_sweep, start, freeSpace}),
                                    {m_table, 1}}),
                        1},
                       {makeCard(makeColumn({m_plot})), 1}}));
    layout()->setContentsMargins(0, 8, 0, 0);

    connect(start, &QPushButton::clicked, this, &BacktestTab::run);
    connect(m_table, &TableView::itemChosen, this, &BacktestTab::plot);
    connect(m_table, &TableView::listed, this, [this] {
        if (!m_table->currentItem())
            m_table->moveOn();
    });
}

void BacktestTab::run()
{
    if (!m_session.requireIdle())
        return;
    const SharedHistoryBoard board = m_session.boardAs<HistoryBoard>();
    m_session.read(
        m_session.task(),
        [board, plan = BacktestPlan{.weekSeconds = 3600 * m_period->value(),
                                    .sweep = m_sweep->isChecked()}](Workspace& workspace,
                                                                    const Progress& progress) {
            return std::make_shared<const Backtest>(runBacktest(workspace, *board, plan, progress));
        },
        [self = QPointer(this), board](const std::shared_ptr<const Backtest>& backtest) {
            if (!self)
                return;
            self->m_tested = board;
            self->m_backtest = backtest;
            self->m_table->setCurrentItem({});
            self->m_table->setContent(tableOf(backtest->sheet(true)));
            if (!backtest->warnings.isEmpty())
                Q_EMIT self->m_session.failed(backtest->warnings.mid(0, 2).join('\n'));
        });
}

void BacktestTab::plot(std::size_t result)
{
    m_plotJob.start(
        [board = m_tested, backtest = m_backtest, result](const Progress&) {
            return backtestPlot(*board, *backtest, backtest->results[result]);
        },
        [this](PlotContent content) { m_plot->setContent(std::move(content)); });
}

} // namespace lg
