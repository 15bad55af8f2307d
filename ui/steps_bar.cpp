#include "ui/steps_bar.h"

#include "core/workflow/overview/steps.h"

#include <QSettings>

namespace lg {
namespace {

QString dismissalOf(const Session& session)
{
    return session.path() + '\n' + session.board()->dataset.name;
}

} // namespace

StepsBar::StepsBar(Session& session) : m_session(session)
{
    QBoxLayout* row = makeRow({makeLabel(tr("Steps to a model in service:"), "heading")});
    for (const Word<Step>& word : wordsFor(Step())) {
        m_steps << makeButton({}, qPrintable(QString("step-") + word.key));
        row->addWidget(m_steps.last());
        connect(m_steps.last(), &QPushButton::clicked, this, [&session, step = word.value] {
            if (step == Step::Import)
                Q_EMIT session.importRequested();
            else if (step == Step::Train)
                Q_EMIT session.trainRequested();
            else
                Q_EMIT session.pageRequested(step == Step::Label ? PageId::Label
                                                                 : PageId::Threshold);
            if (step == Step::Limits)
                Q_EMIT session.limitsRequested();
        });
    }
    QPushButton* dismiss = makeButton(tr("Close"), "dismissSteps", "link");
    row->addStretch();
    row->addWidget(dismiss);
    row->setContentsMargins(10, 8, 10, 0);
    setLayout(row);
    hide();
    connect(&session, &Session::changed, this, &StepsBar::present);
    connect(dismiss, &QPushButton::clicked, this, [this] {
        QSettings().setValue("steps-closed", QSettings().value("steps-closed").toStringList()
                                                 << dismissalOf(m_session));
        present();
    });
}

void StepsBar::setWanted(bool wanted)
{
    m_wanted = wanted;
    present();
}

void StepsBar::present()
{
    const Board& board = *m_session.board();
    const std::vector<std::pair<Step, bool>> steps = stepsOf(board);
    bool open = false;
    for (int i = 0; i < m_steps.size(); ++i) {
        m_steps[i]->setVisible(i < std::ssize(steps));
        if (i >= std::ssize(steps))
            continue;
        const auto [step, done] = steps[i];
        m_steps[i]->setText((done ? QString("✓ ") : QString("%1. ").arg(i + 1)) + titleOf(step));
        m_steps[i]->setEnabled(step == Step::Import || steps.front().second);
        // Not every drawing gives limits.
        open = open || (!done && step != Step::Limits);
    }
    setVisible(m_wanted && open && !board.dataset.simulated &&
               !QSettings().value("steps-closed").toStringList().contains(dismissalOf(m_session)));
}

} // namespace lg
