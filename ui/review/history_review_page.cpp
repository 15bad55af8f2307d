#include "ui/review/history_review_page.h"

#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/models/training.h"
#include "ui/common/event_table.h"
#include "ui/common/unit_table.h"
#include "ui/file_actions.h"
#include "ui/models/renew_dialogs.h"

#include <QHeaderView>

namespace lg {

HistoryReviewPage::HistoryReviewPage(Session& session, Purpose purpose)
    : PageOf(session),
      m_charts(new HistoryCharts(session, purpose == Purpose::Label ? Plot::Drag::Select
                                                                    : Plot::Drag::PanOrSelect)),
      m_labelBar(new LabelBar(session)), m_purpose(purpose)
{
    const bool labelling = purpose == Purpose::Label;
    m_show->addItems({tr("All events"), tr("No label yet"), tr("No decision yet")});
    m_show->setCurrentIndex(labelling ? 1 : 0);
    m_events->horizontalHeader()->setSortIndicator(labelling ? 2 : 0, Qt::DescendingOrder);
    m_labels->setEmptyText(tr("Nothing is labelled yet. Known faults let the Threshold page count "
                              "misses and false alarms."));
    scaleFont(m_title, 1.15, true);
    m_title->setObjectName("stretchTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_reason->setObjectName("reason");

    QBoxLayout* side =
        makeColumn({makeRow({m_show, freeSpace, m_count}), {m_events, 3}, {m_labels, 2}});
    m_labels->setVisible(labelling);
    side->addWidget(m_recalibrate);
    m_recalibrate->setToolTip(
        plainToolTip(tr("Select a stretch in which the machine ran well. The model is refitted to "
                        "it as a new version; the old one is kept.")));
    connect(m_recalibrate, &QPushButton::clicked, this,
            [this] { this->session().asEngineer(this, [this] { recalibrateOnCurrent(); }); });
    if (labelling)
        side->addLayout(labelFileButtons(session, this));
    else
        side->addWidget(m_health = new HealthCard(session), 3);
    QBoxLayout* detail =
        makeColumn({makeRow({{m_title, 1}, m_charts->signalBox()}), m_reason, {m_charts, 1}});
    setContent(makeColumn({makeSplit(side, makeColumn({{makeCard(detail), 1}, m_labelBar}), 460)}));
    setFocusProxy(m_events);

    connect(m_show, &QComboBox::currentIndexChanged, this, &HistoryReviewPage::listEvents);
    connect(m_events, &TableView::itemChosen, this, [this](std::size_t i) {
        if (i < board().events->size())
            this->session().setCurrent(Subject{{}, board().events->at(i).stretch});
    });
    connect(m_events, &TableView::listed, this, [this] {
        m_count->setText(tr("%1 of %2")
                             .arg(shownCount(double(m_events->items().size())),
                                  shownCount(double(board().events->size()))));
        if (m_purpose == Purpose::Label && !this->session().current())
            m_events->moveOn();
    });
    connect(m_labels, &TableView::itemChosen, this, [this](std::size_t i) {
        if (i < board().labels->all().size())
            this->session().setCurrent(board().labels->all()[i].current().subject);
    });
    connect(m_charts, &HistoryCharts::selected, this, [this](const Stretch& dragged) {
        const ScoredHistory& history = *board().history;
        if (const RowRange rows = history.rowsIn(dragged); rows.size() > 0) {
            const Subject subject{{}, {history.time[rows.begin], history.time[rows.end - 1]}};
            m_focused = subject.key();
            this->session().setCurrent(subject);
        }
    });
    if (m_health)
        connect(m_health, &HealthCard::pointed, this, [this](const Stretch& stretch) {
            this->session().setCurrent(Subject{{}, stretch});
        });
    connect(m_charts, &HistoryCharts::clicked, this, &HistoryReviewPage::chooseAt);
    connect(m_labelBar, &LabelBar::labelled, this, [this] {
        if (m_events->currentItem())
            m_events->moveOn();
    });
}

void HistoryReviewPage::refresh()
{
    m_events->setEmptyText(board().judge.model ? tr("No event to show. An event is an alarm, or "
                                                    "time in which the model could not watch.")
                                               : tr("Train a model to find events."));
    m_recalibrate->setVisible(board().judge.model &&
                              board().judge.model->historyDetector().canRecalibrate());
    m_charts->setBoard(sharedBoard());
    if (m_health)
        m_health->setBoard(sharedBoard());
    listEvents();
    listLabels();
}

void HistoryReviewPage::listEvents()
{
    const SharedHistoryBoard shown = sharedBoard();
    const EventColumns columns(shown);
    const auto filter = [shown, which = m_show->currentIndex()](std::size_t i) {
        const Stretch& stretch = shown->events->at(i).stretch;
        return which == 0 || (which == 1 ? !shown->opinionsOn(stretch)
                                         : !shown->decisionOn(shown->events->at(i)));
    };
    m_events->setContent(
        {{columns.start, columns.length, columns.peak, columns.signals, columns.status},
         shown->events->size(),
         filter});
}

void HistoryReviewPage::listLabels()
{
    const SharedHistoryBoard shown = sharedBoard();
    const auto stretch = [shown](std::size_t i) {
        return shown->labels->all()[i].current().subject.stretch;
    };
    m_labels->setContent(
        {{{tr("Labelled from"),
           [=](std::size_t i) { return shownTime(stretch(i).from, shown->dataset.dated); }},
          {tr("Lasts"), [=](std::size_t i) { return shownDuration(stretch(i).length()); },
           [=](std::size_t i) { return stretch(i).length(); }},
          {tr("Label"), [=](std::size_t i) { return labelText(&shown->labels->all()[i]); }}},
         shown->labels->all().size()});
}

void HistoryReviewPage::chooseAt(double time)
{
    const double reach = m_charts->visibleRange().length() / 200;
    const auto& events = *board().events;
    const auto hit = std::ranges::find_if(events, [&](const Event& e) {
        return e.stretch.overlaps({time - reach, time + reach});
    });
    session().setCurrent(hit == events.end() ? std::nullopt
                                             : std::optional(Subject{{}, hit->stretch}));
}

void HistoryReviewPage::recalibrateOnCurrent()
{
    Session& shared = session();
    if (!shared.current() || !shared.requirePerson() || !shared.requireIdle())
        return;
    shared.read(
        shared.task(),
        [shown = shared.board(), good = shared.current()->stretch,
         person = shared.person()](Workspace& workspace, const Progress& progress) {
            return storeWithoutReplacing(workspace, recalibrate(workspace, *shown, good, progress),
                                         person);
        },
        [&shared, parent = window()](const ModelInfo& stored) {
            Q_EMIT shared.informed(
                tr("%1 is recalibrated. The version before it is kept.").arg(stored.title()));
            offerTrained(shared, parent, stored);
        });
}

void HistoryReviewPage::showCurrent()
{
    const std::optional<Subject> subject = session().current();
    m_events->setCurrentItem(eventAt(board(), subject));
    m_recalibrate->setEnabled(subject.has_value());
    if (!subject) {
        m_reasonJob.drop();
        m_focused.clear();
        const ScoredHistory& history = *board().history;
        m_title->setText(board().judge.model
                             ? tr("%1, watched %2 of the time")
                                   .arg(board().dataset.title(),
                                        shownPercent(history.watchedShare(history.allRows())))
                             : board().dataset.title());
        m_reason->setText(m_purpose == Purpose::Label
                              ? tr("Choose an event, or drag over any stretch to label it.")
                              : tr("Choose an event. Drag to pan, turn the wheel to zoom, and drag "
                                   "with Shift to select a stretch."));
        m_labelBar->setSubject({});
        m_charts->setFocusEvent({}, false);
        return;
    }
    const QString title = stretchTitle(subject->stretch, board().dataset.dated);
    m_title->setText(title);
    m_labelBar->setSubject(subject, title);
    session().read(
        m_reasonJob,
        [shown = sharedBoard(), stretch = subject->stretch](Workspace& workspace, const Progress&) {
            const Event event = shown->eventOver(stretch);
            return std::pair(event, reasonFor(workspace, *shown, event));
        },
        [this, key = subject->key()](const std::pair<Event, QString>& found) {
            m_reason->setText(found.second);
            m_charts->setFocusEvent(found.first, std::exchange(m_focused, key) != key);
        });
}

} // namespace lg
