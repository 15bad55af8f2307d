#include "ui/review/history_charts.h"

#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/histories/history_samples.h"
#include "ui/common/history_plots.h"

namespace lg {

struct HistoryCharts::Contents
{
    // What the plots were made from, to tell which of them can be kept.
    std::shared_ptr<const ScoredHistory> history;
    std::shared_ptr<const Alarms> alarms;
    QStringList signals;

    std::optional<Stretch> detail;
    std::optional<Stretch> focus;
    bool timing = false;
    SignalPlots signalPlots;
    std::vector<PlotContent> further;
    PlotContent score;
    std::vector<PlotShade> shades;
};

HistoryCharts::HistoryCharts(Session& session, Plot::Drag drag) : m_session(session)
{
    const QList<Plot*> linked{m_measured, m_residual, m_further[0], m_further[1], m_score};
    Plot::link(linked);
    for (Plot* plot : linked) {
        plot->setDrag(drag);
        connect(plot, &Plot::selected, this, &HistoryCharts::selected);
        connect(plot, &Plot::pointed, this, [this](QPointF at) { Q_EMIT clicked(at.x()); });
        connect(plot, &Plot::viewChanged, this, &HistoryCharts::mark);
        // Queued, so that the linked charts have followed.
        connect(plot, &Plot::viewChanged, this, &HistoryCharts::followView, Qt::QueuedConnection);
    }
    for (Plot* plot : linked)
        plot->setXLabelsVisible(plot == m_score);
    for (Plot* plot : m_further)
        plot->hide();
    m_overview->setDrag(Plot::Drag::Select);
    m_overview->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_overview->setFixedHeight(2 * fontMetrics().height() + 50);
    setLayout(makeColumn({{m_measured, 5},
                          {m_residual, 3},
                          {m_further[0], 4},
                          {m_further[1], 4},
                          {m_score, 4},
                          m_overview}));
    layout()->setSpacing(4);

    connect(m_overview, &Plot::selected, m_measured, &Plot::setView);
    connect(m_overview, &Plot::pointed, this, [this](QPointF at) {
        const double half = m_measured->view().length() / 2;
        m_measured->setView({at.x() - half, at.x() + half});
    });
    connect(m_signal, &QComboBox::currentIndexChanged, this, &HistoryCharts::replot);
}

void HistoryCharts::setBoard(const SharedHistoryBoard& board)
{
    m_board = board;
    QList<std::pair<QString, QVariant>> items{{tr("The signal furthest off"), QString()}};
    for (const Signal& signal : board->dataset.signals)
        items.emplace_back(signal.name, signal.name);
    fillCombo(m_signal, items);
    m_signal->setVisible(board->dataset.signals.size() > 1);
    replot();
}

void HistoryCharts::setFocusEvent(const std::optional<Event>& event, bool zoom)
{
    m_event = event;
    if (event && zoom)
        m_pendingView = surroundingsOf(event->stretch, *m_board->history);
    replot();
}

void HistoryCharts::replot()
{
    const QString chosen = m_signal->currentData().toString();
    const Event* event = m_event ? &*m_event : nullptr;
    QStringList wanted{chosen.isEmpty() ? leadingSignal(*m_board, event) : chosen};
    if (event)
        wanted += driversOf(*event, m_board->judge);
    wanted.removeDuplicates();
    const auto focus =
        event ? std::optional(surroundingsOf(event->stretch, *m_board->history)) : std::nullopt;
    const qsizetype charts = chosen.isEmpty() && event && !event->isBlind() ? 3 : 1;
    const Stretch view = m_pendingView.value_or(m_contents ? m_measured->view() : Stretch());
    m_session.read(
        m_job,
        [board = m_board, wanted, focus, charts, detail = detailFor(*m_board, view),
         before = m_contents](Workspace& workspace, const Progress& progress) {
            auto contents = std::make_shared<Contents>(before ? *before : Contents());
            const QStringList lanes = lanesFor(workspace, *board, wanted);
            contents->timing = !lanes.isEmpty();
            QStringList signals = contents->timing ? lanes : wanted.mid(0, charts);
            // A feature of a cycle is no signal.
            signals.removeIf(
                [&](const QString& name) { return indexOf(board->dataset.signals, name) < 0; });
            const auto madeFrom =
                std::tie(contents->history, contents->signals, contents->detail, contents->focus);
            if (madeFrom != std::tie(board->history, signals, detail, focus)) {
                const auto plotsFor = [&](const QString& name) {
                    return historySignalPlots(workspace, *board, name, detail, focus, progress);
                };
                contents->signalPlots =
                    contents->timing
                        ? SignalPlots{timingDiagram(workspace, *board, lanes, detail, progress)}
                        : plotsFor(wanted.first());
                contents->further.clear();
                for (const QString& name : contents->timing ? QStringList() : signals.mid(1))
                    contents->further.push_back(plotsFor(name).measured);
            }
            std::tie(contents->history, contents->signals, contents->detail, contents->focus) =
                std::tie(board->history, signals, detail, focus);
            if (std::exchange(contents->alarms, board->alarms) != board->alarms)
                contents->score =
                    historyScorePlot(*board, *board->alarms, board->judge.threshold.value);
            contents->shades = historyShades(*board, *board->alarms);
            return contents;
        },
        [this](const std::shared_ptr<Contents>& contents) {
            m_contents = contents;
            showContents(*contents);
            QTimer::singleShot(0, this, &HistoryCharts::followView);
        });
}

void HistoryCharts::followView()
{
    // One reading at a time, and then one for wherever the view has got to.
    if (!m_contents || m_job.isRunning())
        return;
    const Stretch view = m_measured->view();
    const std::optional<Stretch>& detail = m_contents->detail;
    const bool covered = detail && detail->contains(view.from) && detail->contains(view.to);
    if (const auto wanted = detailFor(*m_board, view); wanted && !covered && wanted != detail)
        replot();
}

void HistoryCharts::showContents(const Contents& contents)
{
    const auto shaded = [&](PlotContent content, bool legend) {
        content.shades = contents.shades;
        for (PlotShade& shade : content.shades)
            shade.name = legend ? shade.name : QString();
        content.widestNames = contents.signalPlots.measured.y.names;
        return content;
    };
    m_measured->setContent(shaded(contents.signalPlots.measured, false));
    m_residual->setContent(shaded(contents.signalPlots.residual, false));
    m_residual->setVisible(!contents.signalPlots.residual.layers.empty() &&
                           contents.further.empty());
    for (std::size_t i = 0; i < m_further.size(); ++i) {
        const bool shown = i < contents.further.size();
        m_further[i]->setContent(shown ? shaded(contents.further[i], false)
                                       : PlotContent{contents.score.x});
        m_further[i]->setVisible(shown);
    }
    m_score->setContent(shaded(contents.score, false));
    m_measured->setXLabelsVisible(contents.score.layers.empty());
    static_cast<QBoxLayout*>(layout())->setStretch(0, contents.timing ? 10 : 5);

    PlotContent overview =
        shaded(contents.timing ? contents.score : contents.signalPlots.measured, true);
    if (!overview.layers.empty())
        overview.layers = {{PlotLayer::Style::Line, Ink::Faint, {}, overview.layers.back().line}};
    overview.x.title.clear();
    overview.y = {.title = tr("Whole history"), .names = {QString()}};
    m_overview->setContent(std::move(overview));
    if (const auto view = std::exchange(m_pendingView, {}))
        m_measured->setView(*view);
    mark();
}

void HistoryCharts::mark()
{
    const PlotMarks chosen{.selection = m_event ? std::optional(m_event->stretch) : std::nullopt};
    for (Plot* plot : {m_measured, m_residual, m_further[0], m_further[1]})
        plot->setMarks(chosen);
    m_score->setMarks(
        {{{Qt::Horizontal, m_board->judge.threshold.value, Ink::Alarm, tr("Threshold")}},
         {},
         chosen.selection});
    // The chart that the user moves has its new view before the linked ones do.
    const auto* moved = qobject_cast<Plot*>(sender());
    const Stretch view = (moved ? moved : m_measured)->view();
    m_overview->setMarks(
        {.selection = view == m_overview->view() ? std::nullopt : std::optional(view)});
}

} // namespace lg
