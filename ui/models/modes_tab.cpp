#include "ui/models/modes_tab.h"

#include "core/workflow/models/serving.h"
#include "ui/models/renew_dialogs.h"

#include <QFormLayout>

namespace lg {

ModesTab::ModesTab(Session& session) : m_session(session)
{
    m_table->setEmptyText(tr("Only the detector auto finds modes. Train a model with it."));
    m_fault->setEditable(true);
    m_fault->setInsertPolicy(QComboBox::NoInsert);
    m_fault->lineEdit()->setPlaceholderText(tr("Empty if it is no fault"));
    m_name->setToolTip(plainToolTip(tr("A rare mode that has a name counts as normal.")));
    QPushButton* apply = makeButton(tr("Apply"), "applyMode");
    auto* form = new QFormLayout(m_form);
    form->setContentsMargins(0, 0, 0, 0);
    form->addRow(makeCaption(tr("Name"), m_name), m_name);
    form->addRow(makeCaption(tr("Merge with"), m_merge), m_merge);
    form->addRow(makeCaption(tr("It is the fault"), m_fault), makeRow({{m_fault, 1}, apply}));
    QPushButton* train = makeButton(tr("Train again"), "retrainModes", "primary");
    m_pending->setLayout(makeRow(
        {{makeText(tr("These changes take effect when the model is trained again."), "notice"), 1},
         train}));
    m_pending->hide();
    QBoxLayout* chart = makeColumn(
        {makeRow(
             {{makeText(tr("Each unit is judged against its own mode."), "muted"), 1}, m_signal}),
         {m_plot, 1}});
    setLayout(makeColumn(
        {{makeSplit(makeColumn({{m_table, 1}, m_form}), makeColumn({makeCard(chart)}), 440), 1},
         m_pending}));
    layout()->setContentsMargins(0, 8, 0, 0);

    connect(m_table, &TableView::itemChosen, this, &ModesTab::showMode);
    connect(m_table, &TableView::listed, this, [this] {
        if (!m_table->currentItem() && !m_modes->empty())
            m_table->setCurrentItem(0);
        showMode();
    });
    connect(m_signal, &QComboBox::currentIndexChanged, this, &ModesTab::plotModes);
    connect(m_merge, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_name->setEnabled(index <= 0);
        m_fault->setEnabled(index <= 0);
    });
    connect(apply, &QPushButton::clicked, this, &ModesTab::apply);
    connect(m_name, &QLineEdit::returnPressed, apply, &QPushButton::click);
    connect(train, &QPushButton::clicked, this, &ModesTab::retrain);
}

void ModesTab::setModel(const std::shared_ptr<const Model>& model)
{
    m_model = model;
    const auto modes = m_modes = std::make_shared<const Modes>(modesOf(*model));
    m_pending->setVisible(hasPendingRulings(*model));
    QList<std::pair<QString, QVariant>> signals;
    for (const Signal& signal : model->signals())
        signals.emplace_back(signal.name, signal.name);
    fillCombo(m_signal, signals);
    m_signal->setVisible(signals.size() > 1);
    m_table->setContent(
        {{{tr("Mode"), [modes](std::size_t m) { return (*modes)[m].title(m); }},
          {tr("Share"), [modes](std::size_t m) { return shownPercent((*modes)[m].share); },
           [modes](std::size_t m) { return (*modes)[m].share; }},
          {tr("Counts as"),
           [modes](std::size_t m) { return standingOf((*modes)[m]); },
           {},
           [modes](std::size_t m) { return (*modes)[m].isNormal() ? Ink::Text : Ink::Warning; }}},
         modes->size()});
}

void ModesTab::showMode()
{
    const std::size_t chosen = m_table->currentItem().value_or(SIZE_MAX);
    const ModeRuling ruling = chosen < m_modes->size() ? (*m_modes)[chosen].ruling : ModeRuling();
    m_form->setEnabled(chosen < m_modes->size());
    m_name->setText(ruling.name);
    m_fault->clear();
    m_fault->addItems(m_session.board()->faultCodes());
    m_fault->setCurrentText(ruling.fault);
    m_merge->clear();
    m_merge->addItem(tr("No other"));
    for (std::size_t m = 0; m < m_modes->size(); ++m) {
        if (m != chosen)
            m_merge->addItem((*m_modes)[m].title(m), qulonglong(m));
    }
    plotModes();
}

void ModesTab::plotModes()
{
    if (m_modes->empty())
        return m_plot->setContent({});
    const int signal = std::max(0, m_signal->currentIndex());
    PlotContent content{{tr("Time into the test (s)")}, {m_model->signals()[signal].title()}};
    if (std::ranges::all_of(*m_modes,
                            [=](const Mode& m) { return spansDecades(m.typical.values[signal]); }))
        content.y.scale = Axis::Scale::Log;
    const auto chosen = m_table->currentItem();
    QString others = tr("The other modes");
    for (std::size_t m = 0; m < m_modes->size(); ++m) {
        const Series& curve = (*m_modes)[m].typical;
        const bool own = m == chosen;
        content.layers.insert(own ? content.layers.end() : content.layers.begin(),
                              {PlotLayer::Style::Line, own ? Ink::Accent : Ink::Faint,
                               own ? (*m_modes)[m].title(m) : std::exchange(others, {}),
                               lineOf(curve.time, curve.values[signal])});
    }
    m_plot->setContent(std::move(content));
}

void ModesTab::apply()
{
    const auto chosen = m_table->currentItem();
    if (!chosen || !m_session.requirePerson())
        return;
    const Session::Change change{tr("The mode is changed."),
                                 [model = m_model, mode = *chosen, other = m_merge->currentData(),
                                  ruling = ModeRuling{m_name->text(), m_fault->currentText()},
                                  person = m_session.person()](Workspace& workspace) {
                                     if (other.isValid())
                                         mergeModes(workspace, *model, mode, other.toULongLong(),
                                                    person);
                                     else
                                         ruleOnMode(workspace, *model, mode, ruling, person);
                                 }};
    m_session.asEngineer(this, [this, change] { m_session.write(change); });
}

void ModesTab::retrain()
{
    if (!m_session.requirePerson() || !m_session.requireIdle())
        return;
    m_session.asEngineer(this, [this] {
        m_session.read(
            m_session.task(),
            [request = requestOf(m_model->info()), board = m_session.board(),
             person = m_session.person()](Workspace& workspace, const Progress& progress) {
                return storeWithoutReplacing(
                    workspace, fitCandidate(workspace, request, progress, *board), person);
            },
            [session = &m_session, parent = window()](const ModelInfo& trained) {
                offerTrained(*session, parent, trained);
            });
    });
}

} // namespace lg
