#include "core/data/live_status.h"

#include <cmath>

namespace lg {

LiveStatus::State LiveStatus::stateAt(double now) const
{
    if (std::isnan(heartbeat))
        return State::Off;
    if (now - heartbeat > 3 * beatSeconds)
        return State::Stopped;
    if (!outage.isEmpty())
        return State::Outage;
    if (!refusal.isEmpty())
        return State::Refused;
    return now - lastArrival > quietAfter ? State::Quiet : State::Receiving;
}

} // namespace lg
