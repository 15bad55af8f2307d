#include "core/io/values/numbers.h"

#include "core/io/formats/row_reader.h"

#include <fast_float/fast_float.h>

#include <array>
#include <cmath>
#include <string>

namespace lg {
namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

std::optional<double> parsePlain(std::string_view cell, char decimalMark)
{
    double value = 0;
    const char* end = cell.data() + cell.size();
    const auto result = fast_float::from_chars_advanced(
        cell.data(), end, value,
        fast_float::parse_options(fast_float::chars_format::general, decimalMark));
    if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value))
        return {};
    return value;
}

std::size_t thousandsMarkAt(std::string_view text, char decimalMark)
{
    // Space, apostrophe, no-break space, narrow no-break space, thin space, typographic apostrophe.
    constexpr auto marks = std::to_array<std::string_view>(
        {" ", "'", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89", "\xe2\x80\x99"});
    if (text.starts_with(decimalMark == '.' ? ',' : '.'))
        return 1;
    for (const std::string_view mark : marks) {
        if (text.starts_with(mark))
            return mark.size();
    }
    return 0;
}

std::size_t leadingDigits(std::string_view text)
{
    return std::size_t(std::ranges::find_if_not(text, isDigit) - text.begin());
}

std::optional<double> parseDecorated(std::string_view cell, char decimalMark)
{
    constexpr std::string_view typographicMinus = "\xe2\x88\x92";
    // As SAP and accounting formats write negative numbers. "(1)" is more often a footnote.
    const bool bracketed = cell.starts_with('(') && cell.ends_with(')') &&
                           cell.find(decimalMark) != std::string_view::npos;
    if (const std::size_t start = bracketed ? 1 : 0; (bracketed || cell.ends_with('-')) &&
                                                     isDigit(cell[start]) &&
                                                     isDigit(cell[cell.size() - 2])) {
        const auto size = parseNumber(cell.substr(start, cell.size() - 1 - start), decimalMark);
        return size ? std::optional(-*size) : size;
    }
    std::string plain;
    if (cell.starts_with('-') || cell.starts_with(typographicMinus))
        plain = "-";
    if (!plain.empty() || cell.starts_with('+'))
        cell.remove_prefix(cell.starts_with(typographicMinus) ? typographicMinus.size() : 1);
    if (cell.empty() || !(isDigit(cell.front()) || cell.front() == decimalMark))
        return {};

    const std::size_t firstGroup = leadingDigits(cell);
    const bool mayBeGrouped = firstGroup >= 1 && firstGroup <= 3 && cell.front() != '0';
    plain += cell.substr(0, firstGroup);
    cell.remove_prefix(firstGroup);
    while (const std::size_t mark = thousandsMarkAt(cell, decimalMark)) {
        if (!mayBeGrouped || leadingDigits(cell.substr(mark)) != 3)
            return {};
        plain += cell.substr(mark, 3);
        cell.remove_prefix(mark + 3);
    }
    return parsePlain(plain.append(cell), decimalMark);
}

} // namespace

std::optional<double> parseNumber(std::string_view cell, char decimalMark)
{
    if (cell.empty())
        return {};
    const auto value = parsePlain(cell, decimalMark);
    return value ? value : parseDecorated(cell, decimalMark);
}

bool isNumber(std::string_view cell)
{
    return parseNumber(cell, '.') || parseNumber(cell, ',');
}

MarkEvidence markEvidence(std::string_view cell)
{
    const std::size_t mark = cell.find_first_of(".,");
    if (mark == std::string_view::npos)
        return MarkEvidence::None;
    const bool withPoint = parseNumber(cell, '.').has_value();
    const bool withComma = parseNumber(cell, ',').has_value();
    if (withPoint && withComma)
        return cell[mark] == '.' ? MarkEvidence::PointOrThousands : MarkEvidence::CommaOrThousands;
    return withPoint ? MarkEvidence::Point : withComma ? MarkEvidence::Comma : MarkEvidence::None;
}

std::string_view unitSuffix(std::string_view cell)
{
    const std::size_t start = cell.ends_with('%') ? cell.size() - 1 : cell.rfind(' ');
    if (start == std::string_view::npos || !isNumber(trimmed(cell.substr(0, start))))
        return {};
    const std::string_view suffix = trimmed(cell.substr(start));
    return suffix.empty() || isDigit(suffix.front()) ? std::string_view() : suffix;
}

} // namespace lg
