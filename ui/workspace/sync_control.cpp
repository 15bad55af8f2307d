#include "ui/workspace/sync_control.h"

#include "ui/file_actions.h"
#include "ui/kit/form_dialog.h"

#include <QCheckBox>
#include <QDebug>
#include <QLocale>
#include <QSpinBox>

namespace lg {

SyncControl::SyncControl(Session& session) : m_session(session)
{
    connect(&m_timer, &QTimer::timeout, this, &SyncControl::syncInBackground);
    connect(&session, &Session::switched, this, [this] {
        if (std::exchange(m_path, m_session.path()) == m_path)
            return;
        adopt({});
        m_job.start(
            [path = m_path](const Progress&) {
                OpenWorkspace workspace(path);
                return syncPlanOf(workspace);
            },
            [this](const SyncPlan& plan) { adopt(plan); });
    });
    // A station works on through an outage, so this is no matter for the error banner.
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        if (std::exchange(m_problem, message) != message)
            qWarning().noquote() << message;
        Q_EMIT stateChanged(tr("▲ Not synced"), message);
    });
}

void SyncControl::adopt(const SyncPlan& plan)
{
    m_plan = plan;
    m_timer.stop();
    if (plan.seconds > 0)
        m_timer.start(std::chrono::seconds(plan.seconds));
    Q_EMIT stateChanged({}, {});
}

void SyncControl::syncInBackground()
{
    if (m_job.isRunning())
        return;
    m_job.start(
        [path = m_path, target = m_plan.target](const Progress& progress) {
            OpenWorkspace workspace(path);
            return synchronise(workspace, {target}, progress);
        },
        [this](const SyncReport& outcome) { showDone(outcome, false); });
}

void SyncControl::showDone(const SyncReport& outcome, bool asked)
{
    m_problem.clear();
    const bool whole = outcome.shortfall.isEmpty();
    Q_EMIT stateChanged(
        whole ? tr("Synced at %1")
                    .arg(QDateTime::currentDateTime().toTimeZone(shownZone()).toString("HH:mm"))
              : tr("▲ Synced in part"),
        whole ? outcome.summary() : outcome.shortfall);
    if (asked)
        Q_EMIT m_session.informed(outcome.summary());
    if (asked && !whole)
        Q_EMIT m_session.failed(outcome.shortfall);
    m_session.reload();
}

void SyncControl::syncNow(QWidget* parent)
{
    if (m_plan.target.isEmpty())
        return askForPlan(parent);
    if (!m_session.requireIdle())
        return;
    m_session.read(
        m_session.task(),
        [target = m_plan.target](Workspace& workspace, const Progress& progress) {
            return synchronise(workspace, {target}, progress);
        },
        [this](const SyncReport& outcome) { showDone(outcome, true); });
}

void SyncControl::askForPlan(QWidget* parent)
{
    // Models and thresholds come in by sync, so the partner is the engineer's choice.
    m_session.asEngineer(parent, [this, parent] {
        auto* dialog = new FormDialog(
            parent, tr("Sync"),
            tr("Exchange units, labels, decisions, models and thresholds with another workspace "
               "file, or with the plant's PostgreSQL database. Nothing is overwritten or removed."),
            tr("Sync now"));
        QLineEdit* target = makeField("postgresql://user@server/database", "syncTarget");
        target->setText(m_plan.target);
        dialog->addPathField(tr("Workspace or database"), target, [dialog] {
            return askWhereToSave(dialog, tr("Sync"), {}, workspaceFilter(), true);
        });
        QLineEdit* password =
            makeSecretField(tr("Leave empty to keep the one that is remembered"), "password");
        dialog->addField(tr("Its password or PIN"), password);
        auto* interval = new QSpinBox;
        interval->setObjectName("syncInterval");
        interval->setRange(0, 86'400);
        interval->setSpecialValueText(tr("Only on request"));
        interval->setValue(m_plan.target.isEmpty() ? 60 : m_plan.seconds);
        dialog->addField(tr("Repeat every (s)"), interval);
        auto* create = new QCheckBox(tr("Create the other workspace anew if it is gone."));
        dialog->addContent(create);
        connect(dialog, &FormDialog::confirmed, this, [=, this] {
            const SyncPlan plan{target->text().trimmed(), interval->value()};
            dialog->finishWith(
                [path = m_path, plan, secret = password->text(),
                 anew = create->isChecked()](const Progress& progress) {
                    OpenWorkspace workspace(path);
                    return adoptSyncPlan(workspace, plan, secret, anew, progress);
                },
                [this, plan](const SyncReport& outcome) {
                    adopt(plan);
                    showDone(outcome, true);
                });
        });
        openDialog(dialog);
    });
}

} // namespace lg
