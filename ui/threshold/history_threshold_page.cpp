#include "ui/threshold/history_threshold_page.h"

#include "core/workflow/histories/history_evidence.h"
#include "ui/common/history_plots.h"

#include <QScopedValueRollback>

namespace lg {
namespace {

struct ThresholdPreview
{
    PlotContent plot;
    Evaluation proposed;
    Evaluation inForce;
};

ThresholdPreview previewOf(const HistoryBoard& board, const Threshold& threshold)
{
    const ScoredHistory& history = *board.history;
    const Truth truth = judgingTruth(board);
    const Alarms alarms = raiseAlarms(history.time, history.trace, threshold);
    ThresholdPreview preview{historyScorePlot(board, alarms, threshold.value),
                             historyFigures(history, alarms, truth, threshold, history.allRows()),
                             historyFigures(history, *board.alarms, truth,
                                            board.judge.threshold.withCostsOf(threshold),
                                            history.allRows())};
    preview.plot.shades = historyShades(board, alarms);
    preview.plot.x.title.clear();
    return preview;
}

} // namespace

HistoryThresholdPage::HistoryThresholdPage(Session& session) : ThresholdPage(session)
{
    addRules({Rule::EventCost, Rule::Cost, Rule::F1, Rule::Box, Rule::Max, Rule::Percentile,
              Rule::Alpha});
    addPlot(m_preview);
    m_countBy->addItems({tr("Events"), tr("Samples")});
    m_filter->addItems({titleOf(Filter::None), titleOf(Filter::Pre), titleOf(Filter::Post)});
    m_smoothing->setMinimum(0.001);
    m_smoothing->setSingleStep(0.01);
    m_postLevel->setSingleStep(0.1);
    m_join->setMinimum(1);
    costForm()->addRow(makeCaption(tr("Count by"), m_countBy), m_countBy);
    auto* form = new QFormLayout;
    form->addRow(m_filter);
    const SettingList settings = thresholdSettings(DataKind::History);
    for (const auto& [key, box] :
         {std::pair("smoothing", m_smoothing), {"post-level", m_postLevel}, {"join", m_join}}) {
        const Setting& setting = *std::ranges::find(settings, key, &Setting::key);
        box->setToolTip(plainToolTip(setting.help));
        box->setFixedWidth(80);
        form->addRow(makeCaption(setting.title, box), box);
        connect(box, &QDoubleSpinBox::valueChanged, this, &HistoryThresholdPage::takeFilter);
    }
    m_filter->setAccessibleName(tr("Filter"));
    addControls(makeCard(makeColumn({form, freeSpace}), tr("Filter")));

    connect(m_countBy, &QComboBox::currentIndexChanged, this, &HistoryThresholdPage::showCosts);
    connect(m_filter, &QComboBox::currentIndexChanged, this, [this] {
        takeFilter();
        if (m_loading || draft().filter != Filter::Post)
            return;
        m_levelJob.start(
            [shown = this->session().boardAs<HistoryBoard>(),
             threshold = draft()](const Progress&) {
                return bestPostLevel(*shown, threshold, shown->history->allRows());
            },
            [this](double level) { m_postLevel->setValue(level); });
    });
}

void HistoryThresholdPage::loadControls()
{
    ThresholdPage::loadControls();
    const QScopedValueRollback loading(m_loading, true);
    m_filter->setCurrentIndex(int(draft().filter));
    m_smoothing->setValue(draft().smoothing);
    m_postLevel->setValue(draft().postLevel);
    m_join->setValue(draft().joinRows);
}

void HistoryThresholdPage::takeFilter()
{
    if (m_loading)
        return;
    draft().filter = Filter(m_filter->currentIndex());
    draft().smoothing = m_smoothing->value();
    draft().postLevel = m_postLevel->value();
    draft().joinRows = int(m_join->value());
    showOutcome();
    restudy();
}

PlotContent HistoryThresholdPage::costCurve()
{
    PlotContent content = ThresholdPage::costCurve();
    const std::vector<EventCut>& cuts = study().evidence.eventCuts;
    if (byEvents() && !cuts.empty()) {
        content.y.title = Signal{tr("Cost by events"), draft().costs.currency}.title();
        content.layers.front().line =
            lineOf(columnOf(cuts, &EventCut::threshold),
                   columnOf(cuts, [this](const EventCut& cut) { return cut.cost(draft().costs); }));
    }
    return content;
}

void HistoryThresholdPage::showOutcome()
{
    m_smoothing->setEnabled(draft().filter != Filter::None);
    m_postLevel->setEnabled(draft().filter == Filter::Post);
    const PlotMarks level{{{Qt::Horizontal, draft().value}}};
    m_preview->setMarks(level);
    // One preview at a time, and then one for wherever the slider has got to.
    m_stale = m_previewJob.isRunning();
    if (m_stale)
        return;
    m_previewJob.start(
        [shown = session().boardAs<HistoryBoard>(), threshold = draft()](const Progress&) {
            return previewOf(*shown, threshold);
        },
        [this](ThresholdPreview preview) {
            const QStringList events{"threshold",    "events",           "false_events_per_month",
                                     "faults_found", "faults_missed",    "delay_seconds",
                                     "event_cost",   "false_alarm_time", "watched_share"};
            const QStringList samples{"threshold", "flagged_share", "fn",           "fp", "recall",
                                      "precision", "cost_per_1000", "watched_share"};
            outcome()->setFigures(byEvents() ? events : samples, preview.proposed, preview.inForce);
            m_preview->setContent(std::move(preview.plot));
            if (m_stale)
                showOutcome();
        });
}

} // namespace lg
