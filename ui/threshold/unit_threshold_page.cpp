#include "ui/threshold/unit_threshold_page.h"

#include <cmath>

namespace lg {

UnitThresholdPage::UnitThresholdPage(Session& session)
    : ThresholdPage(session),
      m_zoneRow(makePane(
          makeRow({makeCaption(tr("Check by hand from"), m_zoneSlider), {m_zoneSlider, 1}})))
{
    addRules(
        {Rule::Cost, Rule::F1, Rule::Recall, Rule::FalseAlarms, Rule::Capacity, Rule::Percentile});
    m_defectRate->setSpecialValueText(tr("As labelled"));
    m_defectRate->setToolTip(
        plainToolTip(tr("The plant's true share of bad units, if you know it. Precision and cost "
                        "are then worked out for that share.")));
    m_zone->setObjectName("zone");
    m_zoneSlider->setObjectName("zoneSlider");
    costForm()->addRow(makeCaption(tr("Defect rate"), m_defectRate), m_defectRate);
    costForm()->addRow(m_zone);
    costForm()->addRow(makeCaption(tr("A check"), m_checkCost), m_checkCost);
    addBelowSlider(m_zoneRow);
    QPushButton* narrow = makeButton(tr("Label random units"), "labelRandom");
    m_tooWide->setObjectName("tooWide");
    m_tooWideRow->setLayout(makeRow({{m_tooWide, 1}, narrow}));
    m_tooWideRow->hide();
    addBelowSlider(m_tooWideRow);
    connect(narrow, &QPushButton::clicked, &session, [&session] {
        Q_EMIT session.pageRequested(PageId::Label);
        Q_EMIT session.randomLabelsRequested();
    });

    connect(m_defectRate, &QDoubleSpinBox::valueChanged, this, [this](double percent) {
        draft().defectRate = percent > 0 ? percent / 100 : missing;
        restudy();
    });
    connect(m_checkCost, &QDoubleSpinBox::valueChanged, this, [this](double cost) {
        draft().costs.check = cost;
        showCosts();
    });
    connect(m_zone, &QCheckBox::clicked, this, &UnitThresholdPage::switchZone);
    connect(m_zoneSlider, &QSlider::valueChanged, this, [this](int stop) {
        draft().checkFrom = std::min(study().stops[stop], draft().value);
        showCosts();
    });
}

void UnitThresholdPage::switchZone(bool on)
{
    // It starts with a twentieth of the units.
    const Evidence& evidence = study().evidence;
    draft().checkFrom =
        on ? std::min(draft().value,
                      quantileOfSorted(evidence.scores, 0.95 - evidence.shareAbove(draft().value)))
           : missing;
    showCosts();
}

void UnitThresholdPage::loadControls()
{
    ThresholdPage::loadControls();
    const QSignalBlocker quietRate(m_defectRate);
    const QSignalBlocker quietCost(m_checkCost);
    m_defectRate->setValue(std::fmax(0, 100 * draft().defectRate));
    m_checkCost->setValue(draft().costs.check);
}

void UnitThresholdPage::showOutcome()
{
    const bool zone = !std::isnan(draft().checkFrom);
    const QSignalBlocker quiet(m_zoneSlider);
    m_zone->setChecked(zone);
    m_checkCost->setEnabled(zone);
    m_zoneRow->setVisible(zone);
    m_zoneSlider->setRange(0, std::max(0, int(study().stops.size()) - 1));
    m_zoneSlider->setValue(study().stopOf(draft().checkFrom));

    const Evidence& evidence = study().evidence;
    QStringList keys{"threshold",    "flagged_share",         "tp",     "fn",
                     "fp",           zone ? "checked" : "tn", "recall", "precision",
                     "cost_per_1000"};
    if (evidence.unusable > 0)
        keys << "unusable";
    const Evaluation figures = figuresAt(evidence, draft());
    // It goes by the threshold in force, so that the slider does not move under the hand.
    const Evaluation inForce = figuresAt(evidence, board().judge.threshold.withCostsOf(draft()));
    m_tooWide->setText(inForce.remarks.join(' '));
    m_tooWideRow->setVisible(inForce.randomLabelsWanted > 0);
    outcome()->setFigures(keys, figures, inForce, evidence.estimated);
}

} // namespace lg
