#pragma once

#include "core/live/intake.h"

/// The JSON of MQTT messages, which docs/plant.md describes.
namespace lg {

/// A message that cannot be read gives a delivery with a problem.
Delivery parseMessage(const QString& source, const QByteArray& payload);
QByteArray verdictMessage(const LiveVerdict& verdict);

} // namespace lg
