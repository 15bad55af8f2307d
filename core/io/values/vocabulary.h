#pragma once

#include "core/data/records.h"

#include <optional>
#include <string_view>

namespace lg {

/// What a column's name says that it holds, in the languages that plants use.
enum class Meaning {
    Time,
    Unit,
    Machine,
    Product,
    Lot,
    Tag,
    Value,
    Verdict,
    Validity,
    Counter,
    Remark,
    From,
    To,
    FaultCode,
    Total
};
bool nameMeans(const QString& name, Meaning meaning);
/// Whether a word of the name means a time, as in "Oven Time".
bool namesATime(const QString& name);
/// The first of `names` with this meaning, or -1.
int columnMeaning(const QStringList& names, Meaning meaning);

/// NaN, Bad, I/O Timeout, #N/A and the like.
bool meansMissing(std::string_view cell);
/// A historian's own words in the place of a value, such as "[-11059] No Good Data".
bool tellsOfFailure(std::string_view cell);
/// On, Off, True, False and the like, as 1 or 0.
std::optional<double> parseSwitch(std::string_view cell);
/// 1 or NOK is bad, 0 or OK is good.
std::optional<Quality> parseQuality(std::string_view cell);
/// A number, a time, a switch or a verdict: something that belongs in a table's body.
bool isValue(std::string_view cell);
/// "mbar", "°C", "[s]".
bool looksLikeUnitOfMeasure(const QString& cell);

/// Splits "Pressure [mbar]" or "Pressure (mbar)" into name and unit.
Signal signalTitled(const QString& title);

} // namespace lg
