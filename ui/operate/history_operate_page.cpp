#include "ui/operate/history_operate_page.h"

#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/histories/history_samples.h"
#include "core/workflow/records/deciding.h"
#include "ui/common/event_table.h"
#include "ui/common/history_plots.h"
#include "ui/operate/fail_sound.h"

#include <QHeaderView>

namespace lg {
namespace {

OperatePanel::Case caseOf(Workspace& workspace, const HistoryBoard& board, const Stretch& stretch,
                          bool latest)
{
    const bool dated = board.dataset.dated;
    const Event event = board.eventOver(stretch);
    OperatePanel::Case shown{.title = board.dataset.title(),

                             .evidence = decisionOnStretch(workspace, board, stretch)};
    const Verdict verdict = shown.evidence.verdict;
    shown.reason = shown.evidence.reason;
    const Coverage& coverage = board.history->coverage;
    const bool blind =
        event.isBlind() || (event.rows.size() > 0 && coverage.eventAt(event.rows.end - 1));
    shown.detail =
        latest ? Tr::tr("No open event. Latest sample: %1").arg(shownTime(stretch.to, dated))
               : stretchTitle(stretch, dated);
    shown.verdictText = verdict == Verdict::Fail   ? Tr::tr("✕ Alarm")
                        : verdict == Verdict::Pass ? Tr::tr("✓ No alarm")
                        : blind                    ? Tr::tr("? Blind")
                                                   : verdictText(verdict);

    const QString leading = leadingSignal(board, &event);
    const QStringList lanes =
        lanesFor(workspace, board, QStringList{leading} + driversOf(event, board.judge));
    shown.view = surroundingsOf(stretch, *board.history);
    const auto inDetail = detailFor(board, shown.view);
    shown.plot = lanes.isEmpty()
                     ? historySignalPlots(workspace, board, leading, inDetail, shown.view).measured
                     : timingDiagram(workspace, board, lanes, inDetail);
    shown.plot.shades = historyShades(board, *board.alarms);
    shown.standing = board.decisions->value(shown.evidence.subject.key());
    return shown;
}

/// The last few scored samples, if they are recent; else the last sample.
Stretch latestStretch(const ScoredHistory& history)
{
    const double end = history.time.back();
    const RowRange rows = history.rowsIn({end - 2 * scoredStep(history.time, history.trace), end});
    return {history.time[rows.begin], end};
}

} // namespace

HistoryOperatePage::HistoryOperatePage(Session& session)
    : PageOf(session), m_panel(new OperatePanel(session))
{
    m_queue->verticalHeader()->setDefaultSectionSize(36);
    m_queue->horizontalHeader()->setSortIndicator(2, Qt::DescendingOrder);
    m_queue->setEmptyText(tr("No event is open."));
    setContent(
        makeColumn({makeSplit(makeColumn({m_waiting, {m_queue, 1}}), makeColumn({m_panel}), 320)}));
    setFocusProxy(m_queue);

    connect(m_queue, &TableView::itemChosen, this, [this](std::size_t i) {
        if (i < board().events->size())
            this->session().setCurrent(Subject{{}, board().events->at(i).stretch});
    });
    connect(m_queue, &TableView::listed, this, [this] {
        m_waiting->setText(
            tr("Open events, worst first: %1").arg(shownCount(double(m_queue->items().size()))));
        if (!this->session().current())
            showWorst();
    });
    connect(m_panel, &OperatePanel::decided, this, &HistoryOperatePage::showWorst);
}

void HistoryOperatePage::refresh()
{
    const SharedHistoryBoard shown = sharedBoard();
    const bool alarm = !shown->isEmpty() && shown->judge.model &&
                       shown->sampleVerdict(shown->history->size() - 1) == Verdict::Fail;
    if (!std::exchange(m_inAlarm, alarm) && alarm)
        playFailSound();
    const EventColumns columns(shown);
    m_queue->setContent(
        {{columns.start, columns.length, columns.peak},
         shown->events->size(),
         [shown](std::size_t i) { return !shown->decisionOn(shown->events->at(i)); }});
}

void HistoryOperatePage::showWorst()
{
    const Event* worst = nullptr;
    for (const Event& event : *board().events) {
        if ((!worst || worst->isBlind() || event.peak > worst->peak) && !board().decisionOn(event))
            worst = &event;
    }
    session().setCurrent(worst ? std::optional(Subject{{}, worst->stretch}) : std::nullopt);
}

void HistoryOperatePage::showCurrent()
{
    const std::optional<Subject>& subject = session().current();
    const auto event = eventAt(board(), subject);
    m_queue->setCurrentItem(event);
    // An event that is still going on has grown since it was chosen.
    const Stretch stretch = event     ? board().events->at(*event).stretch
                            : subject ? subject->stretch
                                      : latestStretch(*board().history);
    if (subject && !m_panel->isShowing({{}, stretch}))
        m_panel->hold();
    session().read(
        m_job,
        [shown = sharedBoard(), stretch, latest = !subject](Workspace& workspace, const Progress&) {
            return caseOf(workspace, *shown, stretch, latest);
        },
        [this](const OperatePanel::Case& shown) { m_panel->showCase(shown); });
}

} // namespace lg
