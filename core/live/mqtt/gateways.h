#pragma once

#include "core/live/mqtt/readings.h"

/// What gateways send. Each throws an Error that goes on from "A message on TOPIC: ".
namespace lg {

bool isTelegraf(const QJsonValue& message);
/// One metric or a batch. A signal is named by measurement, further tags and field.
Readings telegrafReadings(const QJsonValue& message, const MessageRules& rules);

bool isKepware(const QJsonValue& message);
/// The IoT gateway's standard template. Channel and device name the machine.
Readings kepwareReadings(const QJsonValue& message, const MessageRules& rules);

/// Whether it is a number, or an object with one under "value" or "payload".
bool isBareValue(const QJsonValue& message);
/// The topic's last level names the signal.
Readings bareReading(const QJsonValue& message, MessageRules rules);

/// An object of numbers, as Node-RED flows send. Inner objects give names with dots.
Readings plainReadings(const QJsonValue& message, const MessageRules& rules);

} // namespace lg
