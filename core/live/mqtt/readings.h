#pragma once

#include "core/data/series.h"

#include <QJsonValue>
#include <QTimeZone>

#include <optional>

namespace lg {

/// One value of one signal.
struct TagReading
{
    QString machine;
    Signal signal;
    double value = missing;
    /// Seconds since 1970; missing where the message has no time.
    double time = missing;
};
using Readings = std::vector<TagReading>;

/// What a message's recipe says, and what its topic adds.
struct MessageRules
{
    QString machineFrom;
    QString timeField;
    QTimeZone zone;
    QString dateOrder;
    /// What the topic's wildcards stand for, level by level.
    QStringList wildcards;
    QString topic;
    double now = 0;

    /// `own` is the machine by the format's custom. Throws an Error if the field that the recipe
    /// names is not among `fields`.
    QString machineOf(const QString& own, const QJsonObject& fields) const;
    /// A written time, or Unix time in seconds or their thousandths down to nanoseconds. Nothing
    /// for what is no date.
    std::optional<double> timeOf(const QJsonValue& value) const;
};

/// A number, a truth value, or either as text. Missing for null; nothing for anything else.
std::optional<double> numberOf(const QJsonValue& value);

} // namespace lg
