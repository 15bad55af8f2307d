#include "ui/operate/operate_panel.h"

#include "core/decision/reason.h"
#include "core/workflow/records/deciding.h"
#include "ui/operate/operate_dialogs.h"

#include <QShortcut>

namespace lg {

OperatePanel::OperatePanel(Session& session) : m_session(session)
{
    scaleFont(m_reason, 1.45);
    m_reason->setObjectName("reason");
    scaleFont(m_likely, 1.45, true);
    m_likely->setObjectName("likelyFault");
    m_likely->hide();
    QBoxLayout* buttons = makeRow({});
    int key = Qt::Key_F5;
    for (const Action action : actionsFor(session.board()->dataset.kind)) {
        const QKeySequence shortcut(key++);
        QPushButton* button = makeButton(
            QString("%1  (%2)").arg(titleOf(action), shortcut.toString()), wordOf(action).key);
        scaleFont(button, 1.5, true);
        button->setMinimumSize(120, 76);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        // The scanner's field keeps the focus, and its Enter never presses a button.
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, action] { decide(action); });
        (new QShortcut(shortcut, button, button, &QPushButton::click))->setAutoRepeat(false);
        buttons->addWidget(m_buttons.emplace_back(button), 1);
    }
    m_warning->setObjectName("unitWarning");
    m_past->setObjectName("unitPast");
    scaleFont(m_warning, 1.3, true);
    scaleFont(m_standing, 1.15, true);
    setLayout(makeColumn({m_banner,
                          m_warning,
                          {makeCard(makeColumn({m_likely, m_reason, m_past, {m_plot, 1}})), 1},
                          m_fault,
                          makeRow({{m_note, 1}, m_standing}),
                          buttons}));
    m_guard.setSingleShot(true);
    m_guard.setInterval(300);
    connect(&m_guard, &QTimer::timeout, this, &OperatePanel::enableButtons);
    connect(&session, &Session::failed, this, [this] {
        m_writing = false;
        enableButtons();
    });
}

void OperatePanel::showCase(const Case& shown)
{
    const bool other = !isShowing(shown.evidence.subject);
    // A stretch that has only grown keeps the note that is being typed.
    const Subject& subject = shown.evidence.subject;
    const QString start = subject.unit.isEmpty() ? plainNumber(subject.stretch.from) : subject.unit;
    if (std::exchange(m_noteFor, start) != start)
        m_note->clear();
    m_title = shown.title;
    m_evidence = shown.evidence;
    m_banner->setState(VerdictBanner::State(shown.evidence.verdict), shown.title, shown.detail,
                       shown.verdictText);
    m_reason->setText(shown.reason);
    showText(m_likely, faultText(shown.fault));
    showText(m_warning, shown.past.warning());
    showText(m_past, shown.past.text());
    m_plot->setContent(shown.plot);
    if (other)
        m_plot->setView(shown.view);
    const Decision& before = m_decided = shown.standing;

    showText(m_standing, before.action == Action::None
                             ? QString()
                             : tr("Already decided: %1, by %2, %3")
                                   .arg(titleOf(before.action), before.stamp.person,
                                        shownMoment(before.stamp.seconds())));
    m_fault->showFor(before, shown.title, shown.fault.isKnown() ? shown.fault.code : QString());
    enableButtons();
}

void OperatePanel::showNothing(const QString& title, const QString& text)
{
    hold();
    m_banner->setState(VerdictBanner::State::Idle, title, {}, {});
    m_reason->setText(text);
    m_plot->setContent({});
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_standing, m_warning, m_past, m_likely, m_fault})
        part->hide();
}

void OperatePanel::showNotFound(const QString& code)
{
    showNothing(code, tr("There is no test of \"%1\". Test the unit, or scan it again.").arg(code));
    m_banner->setState(VerdictBanner::State::NotFound, code, {}, tr("Not found"));
}

void OperatePanel::hold()
{
    m_evidence.reset();
    enableButtons();
}

void OperatePanel::interrupt()
{
    m_guard.start();
    hold();
}

bool OperatePanel::isShowing(const Subject& subject) const
{
    return m_evidence && m_evidence->subject.key() == subject.key();
}

void OperatePanel::enableButtons()
{
    const bool ready = m_evidence && !m_writing && !m_guard.isActive();
    for (QPushButton* button : m_buttons)
        button->setEnabled(ready);
}

void OperatePanel::decide(Action action)
{
    if (!m_evidence || !m_session.requirePerson())
        return;
    Decision decision = *m_evidence;
    decision.action = action;
    decision.note = m_note->text().trimmed();
    decision.stamp = {m_session.person()};
    const Decision& standing = m_decided;
    // The second half of a double press.
    if (standing.action == action && standing.stamp.person == decision.stamp.person &&
        standing.verdict == decision.verdict &&
        (decision.note.isEmpty() || standing.note.contains(decision.note)))
        return;
    if (action != Action::Release ||
        (decision.verdict == Verdict::Pass && m_warning->text().isEmpty()))
        return record(decision, standing, m_title);

    const QString objection = decision.verdict == Verdict::Pass
                                  ? m_warning->text()
                                  : (m_warning->text() + ' ' + decision.reason).trimmed();
    askToRelease(m_session, this, m_title, objection,
                 [this, decision, standing, title = m_title](const QString& reason) {
                     Decision justified = decision;
                     justified.note =
                         decision.note.isEmpty() ? reason : reason + "; " + decision.note;
                     record(justified, standing, title);
                 });
}

void OperatePanel::record(const Decision& decision, const Decision& standing, const QString& title)
{
    Decision withdrawal = decision;
    withdrawal.action = Action::None;
    withdrawal.note.clear();
    Decision before = standing.action == Action::None ? withdrawal : standing;
    before.stamp = decision.stamp;

    m_writing = true;
    enableButtons();
    const Dataset dataset = m_session.board()->dataset;
    m_session.write(
        {tr("%1: %2, recorded for %3.").arg(title, titleOf(decision.action), decision.stamp.person),
         [=](Workspace& workspace) { recordDecision(workspace, dataset, decision); },
         [=](Workspace& workspace) { recordDecision(workspace, dataset, before); },
         decision.subject},
        this, [this, decision] {
            if (isShowing(decision.subject))
                m_decided = decision;
            // The second half of a double click must not decide on the next unit.
            m_guard.start();
            m_writing = false;
            Q_EMIT decided();
        });
}

} // namespace lg
