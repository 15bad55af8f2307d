#pragma once

#include "core/data/series.h"

namespace lg {

/// What a key says that its value is.
enum class JsonRole {
    Other,
    Time,
    Date, ///< Of a test, and never the time of a sample.
    Start,
    Interval,
    Rate,
    Serial,
    Id,    ///< A bare "id", which steps and channels have too.
    Cycle, ///< A running number.
    Machine,
    Product,
    Lot,
    Result,
    Name,
    Values,
    Measure, ///< A unit of measure.
    Good,
    Quality,
    Names,
    Labels,
    Steps,
    Tests,
    Limits,
    Tool
};

/// The key of an object's member, in any spelling: "torque values", "torqueValues", "TORQUE_DATA".
struct JsonKey
{
    explicit JsonKey(const QString& written = {});

    QString text;
    /// Without a word such as "values", and with a unit in brackets split off.
    Signal signal;
    /// The signal's name in lower case, with only letters and digits.
    QString word;
    /// The word "torque" of the key "torque unit".
    QString subject;
    JsonRole role = JsonRole::Other;
    /// The "ms" of "time_ms", or the unit in brackets.
    QString timeUnit;
};

/// How many of this unit make a second, or of "kHz" a hertz. Missing for any other unit.
double jsonTicksPerSecond(const QString& unit);

} // namespace lg
