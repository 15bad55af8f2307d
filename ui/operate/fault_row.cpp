#include "ui/operate/fault_row.h"

#include "core/workflow/records/deciding.h"

namespace lg {

FaultRow::FaultRow(Session& session) : m_session(session)
{
    m_code->setEditable(true);
    m_code->setInsertPolicy(QComboBox::NoInsert);
    m_code->setMinimumSize(240, 40);
    m_label->setObjectName("asLabel");
    m_label->setChecked(true);
    QPushButton* save = makeButton(tr("Record the fault"), "recordFault");
    save->setMinimumHeight(40);
    setLayout(makeRow(
        {makeCaption(tr("What is wrong with it?"), m_code), m_code, m_label, save, freeSpace}));
    hide();
    connect(save, &QPushButton::clicked, this, &FaultRow::record);
}

void FaultRow::showFor(const Decision& standing, const QString& title, const QString& likelyCode)
{
    setVisible(standing.action == Action::Scrap || standing.action == Action::Rework);
    m_title = title;
    if (std::exchange(m_standing, standing).stamp.uuid == standing.stamp.uuid || isHidden())
        return;
    m_code->clear();
    m_code->addItems(m_session.board()->faultCodes());
    m_code->setCurrentText(standing.faultCode.isEmpty() ? likelyCode : standing.faultCode);
}

void FaultRow::record()
{
    if (!m_session.requirePerson())
        return;
    Decision before = m_standing;
    before.stamp = {m_session.person()};
    Decision decision = before;
    decision.faultCode = m_code->currentText().trimmed();
    const auto write = [dataset = m_session.board()->dataset, asLabel = m_label->isChecked(),
                        label =
                            std::make_shared<Label>(labelFrom(decision))](const Decision& state) {
        // Each call leaves the label that undoes it.
        return [=](Workspace& workspace) {
            if (asLabel)
                *label = recordWithLabel(workspace, dataset, state, *label);
            else
                recordDecision(workspace, dataset, state);
        };
    };
    m_session.write({tr("The fault of %1 is recorded.").arg(m_title), write(decision),
                     write(before), decision.subject});
}

} // namespace lg
