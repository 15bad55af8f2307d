#include "ui/models/compare_tab.h"

#include "ui/common/kind_words.h"
#include "ui/threshold/threshold_study.h"

#include <QHeaderView>
#include <QPointer>

namespace lg {

CompareTab::CompareTab(Session& session) : m_session(session)
{
    m_detectors->setObjectName("contenders");
    m_detectors->setAccessibleName(tr("Detectors to compare"));
    m_detectors->setFixedWidth(180);
    m_splits->setObjectName("splits");
    m_splits->setRange(1, 20);
    m_splits->setValue(kindWords(session.board()->dataset.kind).usualRepeats);
    QPushButton* run = makeButton(tr("Train and compare"), "compare");
    m_table->horizontalHeader()->setSortIndicator(1, Qt::DescendingOrder);
    setLayout(makeRow({makeColumn({{m_detectors, 1},
                                   makeRow({makeCaption(tr("Repeats"), m_splits), {m_splits, 1}}),
                                   run}),
                       {makeColumn({m_caption, {m_table, 1}}), 7},
                       {makeCard(makeColumn({m_curves})), 2}}));
    layout()->setContentsMargins(0, 8, 0, 0);

    connect(run, &QPushButton::clicked, this, &CompareTab::compareFresh);
    connect(m_table, &TableView::itemChosen, this, &CompareTab::plotCurves);
    connect(m_table, &TableView::listed, this, [this] {
        if (!m_table->currentItem())
            m_table->moveOn();
        plotCurves();
    });
    connect(&m_storedJob, &Job::failed, m_caption, &QLabel::setText);
}

void CompareTab::showEvent(QShowEvent* /*event*/)
{
    const bool first = m_detectors->count() == 0;
    for (const QString& entry : comparableDetectors(*m_session.board())) {
        // Neural networks take far longer, so they wait to be asked for.
        static const QStringList quick{"auto", "envelope", "monitor", "predictor",
                                       "pca",  "ocsvm",    "iforest", "lof"};
        if (m_detectors->findItems(entry, Qt::MatchExactly).isEmpty())
            (new QListWidgetItem(entry, m_detectors))
                ->setCheckState(first && quick.contains(entry) ? Qt::Checked : Qt::Unchecked);
    }
    compareStored();
}

void CompareTab::compareStored()
{
    m_storedJob.start(
        [path = m_session.path(), board = m_session.board()](const Progress& progress) {
            OpenWorkspace workspace(path);
            return compareModels(workspace, *board, progress);
        },
        [this](std::vector<Contender> found) {
            showContenders(std::move(found), tr("The stored models, on this dataset's labels."));
        });
}

void CompareTab::compareFresh()
{
    QStringList chosen;
    for (int row = 0; row < m_detectors->count(); ++row) {
        if (m_detectors->item(row)->checkState() == Qt::Checked)
            chosen << m_detectors->item(row)->text();
    }
    if (!m_session.requireIdle())
        return;
    m_storedJob.drop();
    const QString caption = kindWords(m_session.board()->dataset.kind).howCompared;
    m_session.read(
        m_session.task(),
        [board = m_session.board(), chosen, splits = m_splits->value()](Workspace& workspace,
                                                                        const Progress& progress) {
            return compareDetectors(workspace, *board, chosen, splits, progress);
        },
        [self = QPointer(this), caption](std::vector<Contender> found) {
            if (self)
                self->showContenders(std::move(found), caption);
        });
}

void CompareTab::showContenders(std::vector<Contender> contenders, const QString& caption)
{
    const auto all = m_contenders =
        std::make_shared<const std::vector<Contender>>(std::move(contenders));
    const auto figure = [all](const QString& title, Column Contender::*values,
                              const std::function<QString(double)>& shown) {
        const auto average = [=](std::size_t i) { return mean((*all)[i].*values); };
        const auto text = [=](std::size_t i) {
            return shown(average(i)) + (((*all)[i].*values).size() > 1
                                            ? " ± " + shown(standardDeviation((*all)[i].*values))
                                            : QString());
        };
        return TableColumn{title, text, average};
    };
    const auto brief = [all](const QString& title, Column Contender::*values) {
        const auto average = [=](std::size_t i) { return mean((*all)[i].*values); };
        return TableColumn{title, [=](std::size_t i) { return shownRoughPercent(average(i)); },
                           average};
    };
    const QString currency = m_session.board()->judge.threshold.costs.currency;
    m_caption->setText(caption);
    m_table->setCurrentItem({});
    TableContent content{
        {{tr("Detector"), [all](std::size_t i) { return (*all)[i].name; }},
         figure(tr("Ranking"), &Contender::averagePrecision, shownPercent),
         figure(Signal{tr("Cost"), currency}.title(), &Contender::lowestCost, shownCount),
         brief(tr("Real alarms"), &Contender::precision),
         brief(tr("Caught"), &Contender::recall),
         brief(tr("Balance"), &Contender::f1),
         brief(tr("Separation"), &Contender::rocArea),
         {tr("Time"), [all](std::size_t i) { return shownDuration(mean((*all)[i].seconds)); },
          [all](std::size_t i) { return mean((*all)[i].seconds); }},
         {kindWords(m_session.board()->dataset.kind).judged,
          [all](std::size_t i) { return shownPercent(mean((*all)[i].judgedShare)); }},
         {{}, [all](std::size_t i) { return (*all)[i].problem; }}},
        all->size()};
    content.columns[1].toolTip = tr("How well it puts the bad ones first (average precision)");
    content.columns[2].toolTip = tr("Lowest possible cost per 1,000");
    content.columns[3].toolTip =
        tr("Alarms that are real, at the detector's own threshold (precision)");
    content.columns[4].toolTip = tr("Defects caught, at the detector's own threshold (recall)");
    content.columns[5].toolTip = tr("Those two in one figure (F1)");
    content.columns[6].toolTip =
        tr("The chance that a bad one scores higher than a good one (ROC AUC)");
    m_table->setContent(std::move(content));
}

void CompareTab::plotCurves()
{
    PlotContent content = precisionRecallFrame();
    for (std::size_t i = 0; m_contenders && i < m_contenders->size(); ++i) {
        const Contender& contender = (*m_contenders)[i];
        const bool chosen = m_table->currentItem() == i;
        if (contender.sweep.hasBothClasses())
            content.layers.insert(chosen ? content.layers.end() : content.layers.begin(),
                                  {PlotLayer::Style::Line, chosen ? Ink::Accent : Ink::Faint,
                                   chosen ? contender.name : QString(),
                                   precisionRecallLine(contender.sweep)});
    }
    m_curves->setContent(std::move(content));
}

} // namespace lg
