#include "ui/label/unit_label_page.h"

#include "core/decision/agreement.h"
#include "ui/common/unit_plots.h"
#include "ui/common/unit_table.h"
#include "ui/file_actions.h"
#include "ui/kit/form_dialog.h"
#include "ui/label/group_dialog.h"

#include <QShortcut>

namespace lg {

namespace {

/// The first of the labelled units that pass `wanted`, each with what people have said of it.
std::vector<Suggestion> labelledUnits(const UnitBoard& board, const QSet<std::size_t>& passed,
                                      const std::function<bool(const Opinions&)>& wanted)
{
    std::vector<Suggestion> found;
    for (const Opinions& opinions : board.labels->all()) {
        const auto row = board.units->rowOf(opinions.current().subject.unit);
        if (found.size() == 200 || !row || board.units->isArchived(*row) || passed.contains(*row) ||
            !wanted(opinions))
            continue;
        QStringList said;
        for (const Label& label : opinions.labels)
            said << label.stamp.person + ": " + titleOf(label.quality);
        found.push_back({*row, opinions.origin(), said.join(", ")});
    }
    return found;
}

} // namespace

UnitLabelPage::UnitLabelPage(Session& session)
    : PageOf(session), m_labelBar(new LabelBar(session)), m_similar(new SimilarLine(session)),
      m_learning(new LearningCard(session))
{
    m_task->addItems({tr("Units that teach most"), tr("Give a second opinion"),
                      tr("Settle disagreements"), tr("Random units, for sure figures")});
    m_blind->setObjectName("blind");
    m_blind->setToolTip(plainToolTip(tr(
        "Hides the score, the verdict and other people's labels, so that they cannot sway you.")));
    m_counts->setObjectName("labelCounts");
    scaleFont(m_title, 1.3, true);
    m_title->setObjectName("labelTitle");
    m_title->setMinimumWidth(1);
    m_score->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_table->setEmptyText(tr("Nothing is left to label here."));
    connect(&m_queueJob, &Job::runningChanged, this, [this](bool running) {
        m_table->setEmptyText(running ? tr("Looking for units…")
                                      : tr("Nothing is left to label here."));
    });
    connect(&session, &Session::undone, this, &UnitLabelPage::offerAgain);
    m_curve->setXLabelsVisible(false);
    Plot::link({m_curve, m_residual});
    QPushButton* skip = makeButton(tr("Skip (S)"), "skip");
    skip->setMinimumHeight(34);

    QPushButton* groups = makeButton(tr("Flagged units in groups…"), "groups");
    connect(groups, &QPushButton::clicked, this,
            [this] { openDialog(new GroupDialog(this->session(), window())); });
    connect(m_blind, &QCheckBox::toggled, groups, &QWidget::setDisabled);
    connect(&session, &Session::randomLabelsRequested, this,
            [this] { m_task->setCurrentIndex(int(Task::Random)); });

    QBoxLayout* side = makeColumn({makeRow({{m_task, 1}, m_blind}),
                                   {m_table, 1},
                                   groups,
                                   m_counts,
                                   {m_learning, 2},
                                   labelFileButtons(session, this)});
    QBoxLayout* unit = makeColumn({makeRow({m_title, {m_score, 1}, m_signal}),
                                   m_why,
                                   {m_curve, 3},
                                   {m_residual, 2},
                                   m_similar});
    setContent(makeColumn({makeSplit(
        side, makeColumn({{makeCard(unit), 1}, makeRow({{m_labelBar, 1}, skip})}), 370)}));
    setFocusProxy(m_table);

    connect(m_table, &TableView::itemChosen, this, [this](std::size_t item) {
        if (item < m_queue.size())
            this->session().setCurrent(Subject{board().units->at(m_queue[item].row).uuid});
    });
    connect(m_task, &QComboBox::currentIndexChanged, this, &UnitLabelPage::restart);
    connect(&session, &Session::personChanged, this, [this] {
        if (task() == Task::SecondOpinion)
            restart();
    });
    connect(m_blind, &QCheckBox::toggled, this, &UnitLabelPage::listQueue);
    connect(m_signal, &QComboBox::currentIndexChanged, this, &UnitLabelPage::showUnit);
    connect(m_labelBar, &LabelBar::labelled, this, &UnitLabelPage::moveOn);
    connect(skip, &QPushButton::clicked, this, &UnitLabelPage::moveOn);
    new QShortcut(Qt::Key_S, this, this, &UnitLabelPage::moveOn);
}

void UnitLabelPage::refresh()
{
    const LabelBook& labels = *board().labels;
    m_learning->refresh();
    const std::vector<Agreement> agreements = agreementsIn(labels);
    const auto disputed = std::ranges::count_if(labels.all(), &Opinions::disputed);
    QString agreement;
    for (const Agreement& pair :
         std::span(agreements).first(std::min<std::size_t>(2, agreements.size())))
        agreement += ' ' + pair.text();
    if (disputed > 0)
        agreement += ' ' + tr("Disagreements to settle: %1.").arg(disputed);
    m_counts->setText(tr("Labelled: %1 good, %2 bad, %3 unsure, of %4 units.")
                          .arg(shownCount(double(labels.count(Quality::Good))),
                               shownCount(double(labels.count(Quality::Bad))),
                               shownCount(double(labels.count(Quality::Unsure))),
                               shownCount(double(board().units->size()))) +
                      agreement);
    // Labels may also have come from a file or another station.
    const bool dropped = (task() == Task::Teach || task() == Task::Random) &&
                         std::erase_if(m_queue, [this](const Suggestion& s) {
                             return board().qualityOf(s.row) != Quality::None;
                         }) > 0;
    if (dropped)
        listQueue();
    if (m_queue.empty() && !m_queueJob.isRunning())
        refill();
}

void UnitLabelPage::offerAgain()
{
    const auto row = session().currentRow();
    if (!row || !isVisible())
        return;
    // A list that is still being made would put another unit first.
    m_queueJob.drop();
    m_passed.remove(*row);
    std::erase_if(m_queue, [&](const Suggestion& s) { return s.row == *row; });
    m_queue.insert(m_queue.begin(), m_offered.value(*row, {*row, Origin::Chosen}));
    listQueue();
}

void UnitLabelPage::restart()
{
    m_passed.clear();
    m_labelBar->setSettling(task() == Task::Settle);
    refill();
}

void UnitLabelPage::refill()
{
    session().read(
        m_queueJob,
        [shown = sharedBoard(), passed = m_passed, wanted = task(),
         person = session().person()](Workspace& workspace, const Progress& progress) {
            if (wanted == Task::Teach || wanted == Task::Random)
                return suggestUnits(
                    workspace, *shown,
                    {.count = 10, .passed = passed, .atRandom = wanted == Task::Random}, progress);
            return labelledUnits(*shown, passed, [&](const Opinions& o) {
                return wanted == Task::Settle ? o.disputed() : !o.by(person);
            });
        },
        [this](std::vector<Suggestion> queue) {
            m_queue = std::move(queue);
            for (const Suggestion& suggestion : m_queue)
                m_offered[suggestion.row] = suggestion;
            listQueue();
        });
}

void UnitLabelPage::listQueue()
{
    const auto queue = std::make_shared<const std::vector<Suggestion>>(m_queue);
    const SharedUnitBoard shown = sharedBoard();
    m_table->setContent(
        {{{tr("Next"), [=](std::size_t i) { return shown->units->at((*queue)[i].row).title(); }},
          {tr("Why"), [queue, blind = m_blind->isChecked()](
                          std::size_t i) { return blind ? QString() : (*queue)[i].why; }}},
         queue->size()});
    session().setCurrent(m_queue.empty()
                             ? std::nullopt
                             : std::optional(Subject{shown->units->at(m_queue.front().row).uuid}));
    showCurrent();
}

void UnitLabelPage::moveOn()
{
    if (const auto row = session().currentRow())
        m_passed << *row;
    std::erase_if(m_queue, [this](const Suggestion& s) { return m_passed.contains(s.row); });
    // Once the last label is on the board, refresh() asks for more. A skip brings no new board.
    listQueue();
    if (m_queue.empty() && !session().isWriting())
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
    if (m_blind->isChecked())
        m_similar->hide();
    else
        m_similar->showFor(*row);
    session().read(
        m_viewJob,
        [shown = sharedBoard(), row](Workspace& workspace, const Progress&) {
            return Shown{viewUnit(workspace, shown->judgeOf(*row), shown->units->at(*row)),
                         typicalGoodCurves(workspace, *shown, *row, 4)};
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
    const auto place = std::ranges::find(
        m_queue, board().units->rowOf(view.unit.uuid).value_or(SIZE_MAX), &Suggestion::row);
    const int signal = chosenSignal(m_signal, view);
    SignalPlots plots = unitPlots(view, signal);
    const bool blind = m_blind->isChecked();
    if (blind)
        plots.measured.shades = plots.residual.shades = {};
    if (!view.curve.signals.empty())
        addCurvesBehind(plots.measured, m_shown->typical, view.curve.signals[signal],
                        tr("Typical good ones"));
    m_curve->setXLabelsVisible(plots.residual.layers.empty());
    m_curve->setContent(std::move(plots.measured));
    m_residual->setContent(std::move(plots.residual));
    m_title->setText(view.unit.title() + "   " +
                     (blind ? QString() : verdictText(view.judgement.verdict)));
    m_score->setText(blind ? QString() : scoreText(view));
    m_why->setText(blind ? tr("Blind: judge by the curves alone.") : reasonWithPast(view));
    m_labelBar->setSubject(Subject{view.unit.uuid}, view.unit.title(),
                           place == m_queue.end() ? Origin::Chosen : place->origin);
    m_labelBar->offerFault(blind ? QString() : presetFault(view));
}

} // namespace lg
