#include "core/io/values/numbers.h"

#include "core/io/formats/row_reader.h"

#include <fast_float/fast_float.h>

#include <array>
#include <charconv>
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
    const double value = plainNumberIn(cell, decimalMark);
    return std::isnan(value) ? std::nullopt : std::optional(value);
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

/// "1m_2.5s" in seconds.
std::optional<double> parseDuration(std::string_view text)
{
    constexpr auto units = std::to_array<std::pair<std::string_view, double>>({{"ms", 1e6},
                                                                               {"us", 1e3},
                                                                               {"ns", 1},
                                                                               {"d", 864e11},
                                                                               {"h", 36e11},
                                                                               {"m", 6e10},
                                                                               {"s", 1e9}});
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    std::optional<double> nanoseconds;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789."), text.size());
        const auto amount = parsePlain(text.substr(0, end), '.');
        text.remove_prefix(end);
        const auto* unit =
            std::ranges::find_if(units, [&](const auto& u) { return text.starts_with(u.first); });
        if (!amount || unit == units.end())
            return {};
        text.remove_prefix(unit->first.size());
        nanoseconds = nanoseconds.value_or(0) + *amount * unit->second;
    }
    return nanoseconds ? std::optional(*nanoseconds / (negative ? -1e9 : 1e9)) : nanoseconds;
}

/// As PLCs write numbers (IEC 61131-3): T#4s_200ms, 16#00FF, WORD#2#1010, INT#-5; and 0x1F.
std::optional<double> parseLiteral(std::string_view cell)
{
    std::string plain;
    for (const char c : cell.substr(0, 80)) {
        if (c != '_')
            plain += c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c;
    }
    if (plain.starts_with("0x"))
        plain.replace(0, 2, "16#");
    const std::size_t mark = plain.find('#');
    const std::string type = plain.substr(0, mark);
    const std::string_view rest =
        std::string_view(plain).substr(std::min(mark, plain.size() - 1) + 1);
    if (type == "t" || type == "lt" || type.ends_with("time"))
        return parseDuration(rest);
    if (type == "2" || type == "8" || type == "16") {
        std::uint64_t value = 0;
        const auto result = std::from_chars(rest.begin(), rest.end(), value, std::stoi(type));
        return result.ec == std::errc() && result.ptr == rest.end() ? std::optional(double(value))
                                                                    : std::nullopt;
    }
    const bool typed = type.ends_with("int") || type.ends_with("real") || type.ends_with("word") ||
                       type == "byte" || type == "w" || type == "dw" || type == "b" || type == "l";
    return typed ? parseNumber(rest, '.') : std::nullopt;
}

std::optional<double> parseDecorated(std::string_view cell, char decimalMark)
{
    constexpr std::string_view typographicMinus = "\xe2\x88\x92";
    if (const std::size_t mark = cell.substr(0, 8).find('#');
        (mark > 0 && mark != std::string_view::npos) || cell.starts_with("0x"))
        return parseLiteral(cell);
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

double plainNumberIn(std::string_view cell, char decimalMark)
{
    double value = 0;
    const char* end = cell.data() + cell.size();
    const auto result = fast_float::from_chars_advanced(
        cell.data(), end, value,
        fast_float::parse_options(fast_float::chars_format::general, decimalMark));
    return result.ec == std::errc() && result.ptr == end && std::isfinite(value) ? value : missing;
}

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
    if (mark == std::string_view::npos || cell.find('#') != std::string_view::npos)
        return MarkEvidence::None;
    const bool withPoint = parseNumber(cell, '.').has_value();
    const bool withComma = parseNumber(cell, ',').has_value();
    if (withPoint && withComma)
        return cell[mark] == '.' ? MarkEvidence::PointOrThousands : MarkEvidence::CommaOrThousands;
    return withPoint ? MarkEvidence::Point : withComma ? MarkEvidence::Comma : MarkEvidence::None;
}

bool isSentinel(double value)
{
    const double size = std::abs(value);
    if (size >= 9e36 || value == -32'768 || value == -2'147'483'648)
        return true;
    for (double nines = 999; nines <= size && nines < 1e10; nines = 10 * nines + 9) {
        const double rest = size - nines;
        const auto isNear = [rest](double tail) { return std::abs(rest - tail) < 1e-5; };
        if (std::ranges::any_of(std::array{0.9, 0.99, 0.999, 0.9999}, isNear) ||
            (rest == 0 && value != 999))
            return true;
    }
    return false;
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
