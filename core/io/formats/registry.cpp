#include "core/io/formats/registry.h"

namespace lg {

// Each is defined in its format's file.
std::unique_ptr<RowReader> xlsxRows(OfferedFile& file);
std::unique_ptr<RowReader> lvmRows(OfferedFile& file);
std::unique_ptr<RowReader> csvRows(OfferedFile& file);

TextStream& OfferedFile::text()
{
    return m_text ? *m_text : m_text.emplace(source, reading.text("encoding"));
}

std::unique_ptr<RowReader> openRows(const Source& source, const Settings& reading)
{
    OfferedFile file(source, reading);
    // Binary formats come before those of text. Whatever is left is taken for delimited text.
    for (const Format format : {xlsxRows, lvmRows}) {
        if (auto rows = format(file))
            return rows;
    }
    return csvRows(file);
}

} // namespace lg
