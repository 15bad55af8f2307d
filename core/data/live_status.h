#pragma once

#include "core/data/statistics.h"

#include <QString>

namespace lg {

/// What live input last said of itself, for any window that has the workspace open.
struct LiveStatus
{
    /// Seconds since 1970. With no heartbeat, the dataset has no live input.
    double heartbeat = missing;
    double lastArrival = missing;
    double quietAfter = infinity;
    /// Why the source cannot be reached.
    QString outage;
    /// Why the last file or message was refused, until a good one follows.
    QString refusal;

    static constexpr double beatSeconds = 10;
    enum class State { Off, Receiving, Quiet, Refused, Outage, Stopped };
    State stateAt(double now) const;
};

} // namespace lg
