#pragma once

#include "core/live/watch_plan.h"

#include <QDeadlineTimer>
#include <QHash>

#include <atomic>
#include <future>

namespace lg {

/// Looks for drift and a filling disk, and retrains on schedule, on a thread of its own so that no
/// verdict waits.
class Upkeeper
{
public:
    Upkeeper(QString workspacePath, const WatchPlan& plan);
    /// Cancels what is under way.
    ~Upkeeper();
    Q_DISABLE_COPY_MOVE(Upkeeper)

    /// Starts what is due, and returns what there is to tell. Never waits.
    QStringList step(bool dataArrived);

private:
    QStringList lookAfterModels();

    QString m_path;
    QString m_dataset;
    Settings m_options;
    bool m_newData = false;
    QDeadlineTimer m_nextRound{0};
    std::atomic_bool m_stopping = false;
    /// The models whose drift has been reported. Only the running round uses these.
    QStringList m_drifting;
    /// When each model's retraining was last put off, for wear.
    QHash<QString, double> m_putOffAt;
    bool m_shortOfRoom = false;
    std::future<QStringList> m_round;
};

} // namespace lg
