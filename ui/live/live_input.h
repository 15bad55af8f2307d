#pragma once

#include "core/live/watch_plan.h"
#include "ui/session.h"

class QThread;

namespace lg {

/// Runs the open workspace's watch plans, each on a thread of its own.
class LiveInput : public QObject
{
    Q_OBJECT
public:
    explicit LiveInput(Session& session);
    /// Waits until what has arrived is stored.
    ~LiveInput() override;

    /// Lets the user set up, change or end a dataset's live input.
    void askForPlan(QWidget* parent);

Q_SIGNALS:
    // From the watching threads.
    void arrived();
    void noticed(const QString& message);
    void failed(const QString& message);

private:
    void restart();
    void stopAll();
    void start(const WatchPlan& plan);
    /// Shows the dataset once its first data has come, if the user is waiting for that.
    void showAwaited();

    Session& m_session;
    QString m_path;
    std::vector<WatchPlan> m_plans;
    QString m_awaited;
    Job m_job;
};

} // namespace lg
