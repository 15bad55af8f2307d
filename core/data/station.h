#pragma once

#include <QString>

namespace lg {

/// The name under which this computer's records are made: $LINEGAUGE_STATION, or its host name.
QString stationName();

/// Seconds since 1970.
double secondsNow();

} // namespace lg
