#pragma once

#include "core/live/feed.h"
#include "core/live/mqtt/readings.h"

namespace lg {

/// Linegauge's own JSON, which docs/line.md describes. Throws an Error that goes on from `source`.
Delivery ownMessage(const QString& source, const QJsonObject& message, const MessageRules& rules);

} // namespace lg
