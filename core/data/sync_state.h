#pragma once

#include <QStringList>

namespace lg {

struct SyncOutcome
{
    qint64 sent = 0;
    qint64 received = 0;
    /// Why each record that was held back could not be exchanged. The next sync tries them again.
    QStringList problems;
    /// Changes of model, threshold and the like were kept from a partner that did not allow them.
    bool refused = false;

    QString summary() const;
};

/// What a workspace remembers of its last sync.
struct SyncPlan
{
    QString target;
    /// How often the window syncs by itself; 0 for never.
    int seconds = 0;
};

} // namespace lg
