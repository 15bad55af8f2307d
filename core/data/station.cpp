#include "core/data/station.h"

#include <QDateTime>
#include <QSysInfo>

namespace lg {

QString stationName()
{
    return qEnvironmentVariable("LINEGAUGE_STATION", QSysInfo::machineHostName());
}

double secondsNow()
{
    return double(QDateTime::currentMSecsSinceEpoch()) / 1000;
}

} // namespace lg
