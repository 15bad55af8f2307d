#include "ui/threshold/threshold_page.h"

#include "core/workflow/models/thresholding.h"
#include "ui/kit/number_field.h"

#include <cmath>

namespace lg {

ThresholdPage::ThresholdPage(Session& session) : Page(session)
{
    m_slider->setObjectName("threshold");
    m_slider->setAccessibleName(tr("Threshold"));
    m_slider->setPageStep(20);
    QBoxLayout* plotRow = makeRow({{m_precisionRecall, 1}, {m_cost, 1}, {m_histogram, 1}});
    plotRow->setSpacing(16);
    m_advice->setObjectName("advice");
    m_advice->hide();
    m_currency->setMaxLength(8);
    m_costForm->addRow(makeCaption(tr("A false alarm"), m_falseAlarmCost), m_falseAlarmCost);
    m_costForm->addRow(makeCaption(tr("A missed defect"), m_missCost), m_missCost);
    m_costForm->addRow(makeCaption(tr("Currency"), m_currency), m_currency);
    QPushButton* reset = makeButton(tr("Back to the one in force"), "reset");

    QBoxLayout* sliderRow = makeRow(
        {makeLabel(tr("Flag more"), "muted"), {m_slider, 1}, makeLabel(tr("Flag fewer"), "muted")});
    m_plots = makeColumn({{plotRow, 5}, sliderRow});
    m_controls = makeRow({makeCard(makeColumn({m_costForm, freeSpace}), tr("Costs")),
                          makeCard(makeColumn({m_rules, freeSpace}), tr("Set it for me")),
                          {makeCard(makeColumn({m_outcome, freeSpace})), 1}});
    setContent(makeColumn(
        {{makeCard(m_plots), 1}, m_advice, m_controls, makeRow({{m_reason, 1}, reset, m_apply})}));
    setFocusProxy(m_slider);

    connect(m_slider, &QSlider::valueChanged, this,
            [this](int stop) { setByHand(study().stops[stop]); });
    for (Plot* plot : {m_histogram, m_cost, m_precisionRecall}) {
        plot->setDrag(Plot::Drag::Point);
        connect(plot, &Plot::pointed, this, [this, plot](QPointF at) {
            const Sweep& sweep = study().evidence.sweep;
            setByHand(plot == m_precisionRecall ? sweep.threshold(sweep.cutForRecall(at.x()))
                                                : at.x());
        });
    }
    const auto takeCosts = [this] {
        m_draft.costs = {m_falseAlarmCost->value(), m_missCost->value(), m_draft.costs.check,
                         m_currency->text().trimmed()};
        showCosts();
    };
    connect(m_falseAlarmCost, &QDoubleSpinBox::valueChanged, this, takeCosts);
    connect(m_missCost, &QDoubleSpinBox::valueChanged, this, takeCosts);
    connect(m_currency, &QLineEdit::textEdited, this, takeCosts);
    connect(reset, &QPushButton::clicked, this, [this] {
        m_draft = {};
        refresh();
    });
    connect(m_apply, &QPushButton::clicked, this, &ThresholdPage::apply);
    connect(m_reason, &QLineEdit::returnPressed, m_apply, &QPushButton::click);
}

QDoubleSpinBox* ThresholdPage::makeNumberBox(const char* name, double maximum, int decimals,
                                             const QString& suffix)
{
    auto* box = new NumberBox;
    box->setObjectName(name);
    box->setDecimals(decimals);
    box->setRange(0, maximum);
    box->setSuffix(suffix);
    box->setAlignment(Qt::AlignRight);
    box->setFixedWidth(112);
    return box;
}

void ThresholdPage::addRules(const std::vector<Rule>& rules)
{
    m_rules->setVerticalSpacing(3);
    for (const Rule rule : rules) {
        const int row = m_rules->rowCount();
        QPushButton* button = makeButton(titleOf(rule), wordOf(rule).key);
        const std::optional<Setting> setting = parameterOf(rule);
        m_rules->addWidget(button, row, 0, 1, setting ? 1 : 2);
        if (!setting) {
            connect(button, &QPushButton::clicked, this, [this, rule] { follow({rule}); });
            continue;
        }
        const double factor = setting->maximum <= 1 ? 100 : 1;
        QDoubleSpinBox* box =
            makeNumberBox(qPrintable(setting->key + "Value"), setting->maximum * factor,
                          rule == Rule::Alpha ? 4 : 1, factor > 1 ? " %" : "");
        box->setMinimum(setting->minimum > 0 ? std::pow(10, -box->decimals()) : 0);
        box->setValue(setting->standard.toDouble() * factor);
        box->setAccessibleName(setting->title);
        button->setToolTip(plainToolTip(setting->help));
        m_rules->addWidget(box, row, 1);
        const auto followRule = [this, rule, box, factor] {
            follow({rule, QString::number(box->value() / factor).toDouble()});
        };
        connect(button, &QPushButton::clicked, this, followRule);
        connect(box, &QDoubleSpinBox::valueChanged, this, followRule);
    }
}

void ThresholdPage::refresh()
{
    if (!board().judge.model)
        return;
    // A draft survives new units and labels, but not another model or a newly applied threshold.
    if (m_draft.stamp.uuid != board().judge.threshold.stamp.uuid) {
        m_draft = board().judge.threshold;
        m_remark.clear();
        loadControls();
    }
    restudy();
}

void ThresholdPage::loadControls()
{
    const Costs costs = m_draft.costs;
    const QSignalBlocker quietFalseAlarm(m_falseAlarmCost);
    const QSignalBlocker quietMiss(m_missCost);
    m_falseAlarmCost->setValue(costs.falseAlarm);
    m_missCost->setValue(costs.miss);
    m_currency->setText(costs.currency);
}

void ThresholdPage::restudy()
{
    m_job.start(
        [shown = session().board(), threshold = m_draft](const Progress& progress) {
            return std::make_shared<ThresholdStudy>(evidenceOf(*shown, threshold, {}, progress));
        },
        [this](std::shared_ptr<const ThresholdStudy> found) {
            m_study = std::move(found);
            const QSignalBlocker quiet(m_slider);
            m_slider->setRange(0, std::max(0, int(study().stops.size()) - 1));
            m_histogram->setContent(study().histogram);
            m_precisionRecall->setContent(study().precisionRecall);
            showCosts();
        });
}

void ThresholdPage::showCosts()
{
    m_cost->setContent(costCurve());
    showDraft();
}

void ThresholdPage::follow(const RuleChoice& choice)
{
    try {
        const RuleResult result = applyRule(choice.rule, choice.parameter, study().evidence,
                                            m_draft.costs, !std::isnan(m_draft.checkFrom));
        if (!std::isnan(result.checkFrom))
            m_draft.checkFrom = result.checkFrom;
        m_draft.value = result.value;
        m_draft.rule = choice.text();
        m_remark = result.remark;
    } catch (const Error& error) {
        m_remark = error.message();
    }
    showCosts();
}

void ThresholdPage::setByHand(double value)
{
    m_draft.value = value;
    m_draft.rule = keyOf(Rule::Value);
    m_remark.clear();
    showDraft();
}

void ThresholdPage::showDraft()
{
    const Evidence& evidence = study().evidence;
    const Threshold& inForce = board().judge.threshold;
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(study().stopOf(m_draft.value));

    const Confusion now = evidence.sweep.at(inForce.value);
    const Confusion next = evidence.sweep.at(m_draft.value);
    m_precisionRecall->setMarks({.points = {{{now.recall(), now.precision()}, Ink::Muted},
                                            {{next.recall(), next.precision()}}}});
    const PlotMarks levels{{{Qt::Vertical, inForce.value, Ink::Muted},
                            {Qt::Vertical, m_draft.checkFrom, Ink::Warning},
                            {Qt::Vertical, m_draft.value}}};
    m_histogram->setMarks(levels);
    m_cost->setMarks(levels);
    const QString advice =
        evidence.advice().isEmpty() && !inForce.hasEnteredCosts() && session().boardAs<UnitBoard>()
            ? placeholderCostsText()
            : evidence.advice();
    showText(m_advice, m_remark.isEmpty() ? advice : m_remark);
    showOutcome();
}

void ThresholdPage::apply()
{
    if (!session().requirePerson())
        return;
    if (m_reason->text().trimmed().isEmpty()) {
        m_remark = tr("Say in a few words why the threshold is changed, then apply it.");
        showDraft();
        m_reason->setFocus();
        return;
    }
    Threshold threshold = m_draft;
    threshold.reason = m_reason->text().trimmed();
    threshold.stamp = {session().person()};
    const ModelInfo model = board().judge.model->info();
    const Session::Change change{
        tr("The threshold of %1 is now %2.").arg(model.title(), shownNumber(threshold.value, 4)),
        [=](Workspace& workspace) { applyThreshold(workspace, model, threshold); }};
    session().asEngineer(
        this, [this, change] { session().write(change, this, [this] { m_reason->clear(); }); });
}

} // namespace lg
