#include "ui/models/drift_notice.h"

#include "core/workflow/models/renewing.h"
#include "ui/models/renew_dialogs.h"

namespace lg {

DriftNotice::DriftNotice(Session& session) : m_session(session)
{
    m_text->setObjectName("drift");
    QPushButton* retrain = makeButton(tr("Retrain…"), "retrain");
    QPushButton* dismiss = makeButton(tr("Close"), "dismissDrift");
    setLayout(makeRow({{m_text, 1}, retrain, dismiss}));
    layout()->setContentsMargins(10, 8, 10, 0);
    hide();
    connect(&session, &Session::changed, this, &DriftNotice::look);
    connect(retrain, &QPushButton::clicked, this, [this] { askToRetrain(m_session, window()); });
    connect(dismiss, &QPushButton::clicked, this, [this] {
        m_dismissed = m_session.board()->judge.uuid();
        present();
    });
}

void DriftNotice::setWanted(bool wanted)
{
    m_wanted = wanted;
    present();
}

void DriftNotice::look()
{
    m_job.start(
        [board = m_session.board()](const Progress&) {
            return driftText(recentDrift(*board), board->dataset.kind);
        },
        [this](const QString& text) {
            m_text->setText(text);
            present();
        });
}

void DriftNotice::present()
{
    setVisible(m_wanted && !m_text->text().isEmpty() &&
               m_dismissed != m_session.board()->judge.uuid());
}

} // namespace lg
