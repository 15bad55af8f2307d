#pragma once

#include <optional>
#include <string_view>

namespace lg {

/// A finite number with this decimal mark. Thousands may be set off by the other mark, a space or
/// an apostrophe, in groups of three. A PLC's literals count too, its durations in seconds.
std::optional<double> parseNumber(std::string_view cell, char decimalMark);
/// The same for nothing but digits, a sign, the mark and an exponent; else missing. It is for the
/// innermost loops, where returning an optional costs as much as the parsing.
double plainNumberIn(std::string_view cell, char decimalMark);
/// Whether the cell is a number with either decimal mark.
bool isNumber(std::string_view cell);

/// What one cell says about the decimal mark.
enum class MarkEvidence {
    None,
    Point,
    Comma,
    PointOrThousands, ///< 1.234
    CommaOrThousands, ///< 1,234
};
MarkEvidence markEvidence(std::string_view cell);

/// Whether loggers write this for "no value": 9999, -999.9, 9.9e37 and the like.
bool isSentinel(double value);

/// The "mbar" of "12.5 mbar", the "%" of "40%"; empty where the cell is not a number and a unit.
std::string_view unitSuffix(std::string_view cell);

} // namespace lg
