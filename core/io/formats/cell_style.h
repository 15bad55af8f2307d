#pragma once

#include "core/io/formats/registry.h"

#include <QString>

#include <string>

namespace lg {

/// What a cell's number format says about the number in it.
struct CellStyle
{
    enum class Kind { Number, Date, Clock };
    Kind kind = Kind::Number;
    /// A whole number is filled up with zeros to so many digits.
    int digits = 0;

    bool operator==(const CellStyle&) const = default;
};

/// By the format's code, or by its built-in number where there is no code.
CellStyle cellStyleOf(int formatId, const QString& code);

/// Writes the typed cells of a workbook as the cells of a Row.
class CellWriter
{
public:
    CellWriter(const Settings& reading, bool from1904) : m_numbers(reading), m_from1904(from1904) {}

    /// Dates in ISO 8601 with no zone, and clocks as h:mm:ss.zzz.
    std::string number(double value, CellStyle style) const;
    /// A number that XML holds as text. Anything else in its place stays as it is.
    std::string number(const QString& stored, CellStyle style) const;
    static std::string text(QString value);
    static std::string truth(bool value) { return value ? "True" : "False"; }

private:
    NumberWriter m_numbers;
    bool m_from1904;
};

} // namespace lg
