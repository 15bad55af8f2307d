#include "core/io/formats/registry.h"

#include <array>
#include <charconv>

namespace lg {
namespace {

template <typename Number>
std::string shortestText(Number value)
{
    if (!std::isfinite(value))
        return {};
    std::array<char, 32> text{};
    char* const end = text.data() + text.size();
    // A serial number such as 100000 must not become 1e+05.
    const bool plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e17);
    return {text.data(), plain
                             ? std::to_chars(text.data(), end, value, std::chars_format::fixed).ptr
                             : std::to_chars(text.data(), end, value).ptr};
}

} // namespace

// Each is defined in its format's file.
std::unique_ptr<RowReader> xlsxRows(OfferedFile& file);
std::unique_ptr<RowReader> tdmsRows(OfferedFile& file);
std::unique_ptr<RowReader> xlsRows(OfferedFile& file);
std::unique_ptr<RowReader> excelXmlRows(OfferedFile& file);
std::unique_ptr<RowReader> jsonRows(OfferedFile& file);
std::unique_ptr<RowReader> lvmRows(OfferedFile& file);
std::unique_ptr<RowReader> csvRows(OfferedFile& file);

TextStream& OfferedFile::text()
{
    return m_text ? *m_text : m_text.emplace(source, reading.text("encoding"));
}

const QByteArray& OfferedFile::start()
{
    return m_start ? *m_start : m_start.emplace(source.open()->readFully(512));
}

std::string NumberWriter::operator()(double value) const
{
    return marked(shortestText(value));
}

std::string NumberWriter::operator()(float value) const
{
    return marked(shortestText(value));
}

std::string NumberWriter::marked(std::string number) const
{
    if (const std::size_t mark = number.find('.'); mark != std::string::npos) {
        // Three decimals could be taken for thousands.
        if (number.size() - mark == 4 && number.find('e') == std::string::npos)
            number += '0';
        number[mark] = m_comma ? ',' : '.';
    }
    return number;
}

std::unique_ptr<RowReader> openRows(const Source& source, const Settings& reading)
{
    OfferedFile file(source, reading);
    // Binary formats come before those of text. Whatever is left is taken for delimited text.
    for (const Format format : {xlsxRows, tdmsRows, xlsRows, excelXmlRows, jsonRows, lvmRows}) {
        if (auto rows = format(file))
            return rows;
    }
    return csvRows(file);
}

} // namespace lg
