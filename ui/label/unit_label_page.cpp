#include "ui/label/unit_label_page.h"

#include "core/store/datasets.h"
#include "ui/common/unit_plots.h"
#include "ui/common/unit_table.h"
#include "ui/file_actions.h"

#include <QShortcut>

namespace lg {

UnitLabelPage::UnitLabelPage(Session& session) : Page(session), m_labelBar(new LabelBar(session))
{
    scaleFont(m_title, 1.3, true);
    m_title->setObjectName("labelTitle");
    m_title->setMinimumWidth(1);
    m_score->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_table->setEmptyText(tr("Nothing is left to label here."));
    m_curve->setXLabelsVisible(false);
    Plot::link({m_curve, m_residual});
    QPushButton* skip = makeButton(tr("Skip (S)"), "skip");
    skip->setMinimumHeight(34);

    QBoxLayout* side = makeColumn({m_counts, {m_table, 1}, labelFileButtons(session, this)});
    QBoxLayout* unit = makeColumn(
        {makeRow({m_title, {m_score, 1}, m_signal}), m_why, {m_curve, 3}, {m_residual, 2}});
    setContent(makeColumn({makeSplit(
        side, makeColumn({{makeCard(unit), 1}, makeRow({{m_labelBar, 1}, skip})}), 370)}));
    setFocusProxy(m_table);

    connect(m_table, &TableView::itemChosen, this, [this](std::size_t item) {
        if (item < m_queue.size())
            this->session().setCurrent(Subject{board().units->units[m_queue[item].row].uuid});
    });
    connect(m_signal, &QComboBox::currentIndexChanged, this, &UnitLabelPage::showUnit);
    connect(m_labelBar, &LabelBar::labelled, this, &UnitLabelPage::moveOn);
    connect(skip, &QPushButton::clicked, this, &UnitLabelPage::moveOn);
    new QShortcut(Qt::Key_S, this, this, &UnitLabelPage::moveOn);
}

void UnitLabelPage::refresh()
{
    const LabelBook& labels = *board().labels;
    m_counts->setText(tr("Labelled: %1 good, %2 bad, %3 unsure, of %4 units.")
                          .arg(shownCount(double(labels.count(Quality::Good))),
                               shownCount(double(labels.count(Quality::Bad))),
                               shownCount(double(labels.count(Quality::Unsure))),
                               shownCount(double(board().units->size()))));
    if (m_queue.empty())
        refill();
}

void UnitLabelPage::refill()
{
    session().read(
        m_queueJob,
        [shown = session().board(), passed = m_passed](Workspace& workspace,
                                                       const Progress& progress) {
            return suggestUnits(workspace, *shown, {.count = 10, .passed = passed}, progress);
        },
        [this](std::vector<Suggestion> queue) {
            m_queue = std::move(queue);
            listQueue();
        });
}

void UnitLabelPage::listQueue()
{
    const auto queue = std::make_shared<const std::vector<Suggestion>>(m_queue);
    const SharedBoard shown = session().board();
    m_table->setContent(
        {{{tr("Next"), [=](std::size_t i) { return shown->units->units[(*queue)[i].row].title(); }},
          {tr("Why"), [queue](std::size_t i) { return (*queue)[i].why; }}},
         queue->size()});
    session().setCurrent(
        m_queue.empty() ? std::nullopt
                        : std::optional(Subject{shown->units->units[m_queue.front().row].uuid}));
    showCurrent();
}

void UnitLabelPage::moveOn()
{
    if (const auto row = session().currentRow())
        m_passed << *row;
    std::erase_if(m_queue, [this](const Suggestion& s) { return m_passed.contains(s.row); });
    listQueue();
    if (m_queue.empty())
        refill();
}

void UnitLabelPage::showCurrent()
{
    const auto row = session().currentRow();
    const auto place = std::ranges::find(m_queue, row.value_or(SIZE_MAX), &Suggestion::row);
    m_table->setCurrentItem(place == m_queue.end()
                                ? std::nullopt
                                : std::optional<std::size_t>(place - m_queue.begin()));
    if (!row || !m_shown || m_shown->view.unit.uuid != session().current()->unit)
        m_labelBar->setSubject({});
    if (!row)
        return m_viewJob.drop();
    session().read(
        m_viewJob,
        [shown = session().board(), row](Workspace& workspace, const Progress&) {
            return Shown{viewUnit(workspace, shown->judgeOf(*row), shown->units->units[*row]),
                         loadCurves(workspace,
                                    pick(shown->units->units, typicalGoodUnits(*shown, *row, 4)))};
        },
        [this](Shown found) {
            m_shown = std::move(found);
            offerSignals(m_signal, m_shown->view);
            showUnit();
        });
}

void UnitLabelPage::showUnit()
{
    if (!m_shown)
        return;
    const UnitView& view = m_shown->view;
    const auto place =
        std::ranges::find(m_queue, board().units->rowOf.value(view.unit.uuid), &Suggestion::row);
    const int signal = chosenSignal(m_signal, view);
    SignalPlots plots = unitPlots(view, signal);
    addTypicalCurves(plots.measured, m_shown->typical, view.curve.signals[signal]);
    m_curve->setXLabelsVisible(plots.residual.layers.empty());
    m_curve->setContent(std::move(plots.measured));
    m_residual->setContent(std::move(plots.residual));
    m_title->setText(view.unit.title() + "   " + verdictText(view.verdict));
    m_score->setText(scoreText(view.score, view.judge.threshold));
    m_why->setText(view.reason.sentence);
    m_labelBar->setSubject(Subject{view.unit.uuid}, view.unit.title(),
                           place == m_queue.end() ? Origin::Chosen : place->origin);
}

} // namespace lg
