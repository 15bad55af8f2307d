#pragma once

#include <QJsonArray>

namespace lg {

/// InfluxDB's line protocol, which Telegraf sends by default, as the metrics of Telegraf's JSON.
/// Empty if the text is something else.
QJsonArray metricsOfLines(const QByteArray& text);

} // namespace lg
