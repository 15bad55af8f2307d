#pragma once

#include "core/data/error.h"
#include "core/data/series.h"
#include "core/data/settings.h"
#include "core/io/bytes/source.h"
#include "core/io/bytes/text_stream.h"

#include <string>
#include <string_view>

namespace lg {

/// One row of a table. Its cells are trimmed UTF-8, and valid until the next row is read.
struct Row
{
    std::vector<std::string_view> cells;
    qint64 line = 0;
    /// False for a last line with no line end, which may have been cut off.
    bool terminated = true;

    /// Empty beyond the row's end, and for the column -1.
    std::string_view operator[](int column) const
    {
        return std::size_t(column) < cells.size() ? cells[column] : std::string_view();
    }
    /// The number of cells up to the last that is not empty.
    std::size_t width() const;
};

/// A copy of a row that stays valid.
class KeptRow : public Row
{
public:
    explicit KeptRow(const Row& row);

private:
    std::shared_ptr<const std::vector<std::string>> m_text;
};

/// A file of any format as rows of cells.
class RowReader
{
public:
    virtual ~RowReader() = default;
    /// False at the end.
    virtual bool next(Row& row) = 0;
    virtual double fraction() const = 0;

    /// The READING options that describe this file's format, such as its delimiter.
    SettingValues format;
    QStringList sheets;
    /// Whether the rows are the file's own lines, not ones put together from them.
    bool verbatim = false;
    /// From a format that knows its columns. It then gives only rows of data, and no header.
    Signals columns;
    /// READING options that the format knows, such as its time column. The user's own come first.
    SettingValues hints;
    /// For the report: what was assumed or left out. More may be added until the last row.
    QStringList notes;
};

std::string_view trimmed(std::string_view cell);
Error tooManyColumns(const QString& file, qint64 line);
Error fieldTooLong(const QString& file, qint64 line);

/// Delimited text, for the formats that build on it. `delimiter` is a choice of that READING
/// option.
std::unique_ptr<RowReader> delimitedRows(const QString& file, TextStream text,
                                         const QString& delimiter);

} // namespace lg
