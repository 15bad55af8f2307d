#pragma once

#include "core/workflow/plant/syncing.h"
#include "ui/session.h"

namespace lg {

/// Syncs the open workspace on request, and at the interval that it remembers.
class SyncControl : public QObject
{
    Q_OBJECT
public:
    explicit SyncControl(Session& session);

    /// Lets the user choose what to sync with, and how often.
    void askForPlan(QWidget* parent);
    /// With the remembered partner; asks for one if there is none.
    void syncNow(QWidget* parent);

Q_SIGNALS:
    /// A few words on the last sync, and the cause if it failed.
    void stateChanged(const QString& state, const QString& detail);

private:
    void adopt(const SyncPlan& plan);
    void syncInBackground();
    void showDone(const SyncReport& outcome, bool asked);

    Session& m_session;
    QString m_path;
    SyncPlan m_plan;
    QString m_problem;
    QTimer m_timer;
    Job m_job;
};

} // namespace lg
