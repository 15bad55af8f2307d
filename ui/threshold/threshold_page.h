#pragma once

#include "ui/charts/plot.h"
#include "ui/page.h"
#include "ui/threshold/outcome_table.h"
#include "ui/threshold/threshold_study.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QSlider>

namespace lg {

/// One slider tied to the precision-recall curve, the cost curve and the histogram of scores.
/// Nothing changes for the line until Apply.
class ThresholdPage : public Page
{
    Q_OBJECT

public:
    explicit ThresholdPage(Session& session);

protected:
    /// What the controls add up to. A subclass changes it and then calls restudy() or showDraft().
    Threshold& draft() { return m_draft; }
    const ThresholdStudy& study() const { return *m_study; }
    /// For changes that alter scores or weights.
    void restudy();
    /// For changes that only move the threshold or the costs.
    void showDraft();
    void showCosts();

    /// Sets the controls from the draft.
    virtual void loadControls();
    virtual void showOutcome() = 0;
    virtual PlotContent costCurve() { return study().costCurve(m_draft); }

    void addRules(const std::vector<Rule>& rules);
    QFormLayout* costForm() const { return m_costForm; }
    OutcomeTable* outcome() const { return m_outcome; }
    /// Puts a wide chart above the three.
    void addPlot(Plot* plot) { m_plots->insertWidget(0, plot, 4); }
    void addBelowSlider(QWidget* row) { m_plots->addWidget(row); }
    /// Puts a card beside the costs.
    void addControls(QWidget* card) { m_controls->insertWidget(1, card); }
    static QDoubleSpinBox* makeNumberBox(const char* name, double maximum, int decimals,
                                         const QString& suffix = {});

private:
    void refresh() override;
    void follow(const RuleChoice& choice);
    void setByHand(double value);
    void apply();

    Plot* m_histogram = new Plot(tr("Histogram of scores"), "histogram");
    Plot* m_precisionRecall = new Plot(tr("Precision-recall curve"), "precisionRecall");
    Plot* m_cost = new Plot(tr("Cost curve"), "costCurve");
    QBoxLayout* m_plots = nullptr;
    QBoxLayout* m_controls = nullptr;
    QSlider* m_slider = new QSlider(Qt::Horizontal);
    QGridLayout* m_rules = new QGridLayout;
    QFormLayout* m_costForm = new QFormLayout;
    QDoubleSpinBox* m_falseAlarmCost = makeNumberBox("falseAlarmCost", 1e9, 2);
    QDoubleSpinBox* m_missCost = makeNumberBox("missCost", 1e9, 2);
    QLineEdit* m_currency = makeField(QLocale().currencySymbol(), "currency");
    OutcomeTable* m_outcome = new OutcomeTable;
    QLabel* m_advice = makeText({}, "notice");
    QLineEdit* m_reason =
        makeField(tr("Why is it changed? This goes into the log."), "thresholdReason");
    QPushButton* m_apply = makeButton(tr("Apply"), "apply", "primary");

    Job m_job;
    std::shared_ptr<const ThresholdStudy> m_study = std::make_shared<ThresholdStudy>();
    Threshold m_draft;
    QString m_remark;
};

} // namespace lg
