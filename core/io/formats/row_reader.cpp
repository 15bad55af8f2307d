#include "core/io/formats/row_reader.h"

#include "core/io/bytes/limits.h"
#include "core/io/reading_options.h"

namespace lg {

std::size_t Row::width() const
{
    std::size_t count = cells.size();
    while (count > 0 && cells[count - 1].empty())
        --count;
    return count;
}

KeptRow::KeptRow(const Row& row)
    : Row(row),
      m_text(std::make_shared<std::vector<std::string>>(row.cells.begin(), row.cells.end()))
{
    cells.assign(m_text->begin(), m_text->end());
}

std::string_view trimmed(std::string_view cell)
{
    constexpr std::string_view noBreakSpace = "\xc2\xa0";
    while (!cell.empty() &&
           (cell.back() == ' ' || cell.back() == '\t' || cell.ends_with(noBreakSpace)))
        cell.remove_suffix(cell.back() == noBreakSpace.back() ? 2 : 1);
    while (!cell.empty() &&
           (cell.front() == ' ' || cell.front() == '\t' || cell.starts_with(noBreakSpace)))
        cell.remove_prefix(cell.front() == noBreakSpace.front() ? 2 : 1);
    return cell;
}

Error tooManyColumns(const QString& file, qint64 line)
{
    return Error(atLine(file, line,
                        Tr::tr("there are more columns than the limit of %1. Export fewer columns.")
                            .arg(limits::columns)));
}

Error fieldTooLong(const QString& file, qint64 line)
{
    return Error(atLine(file, line,
                        Tr::tr("a cell is longer than the limit of %1 bytes. Check that this is a "
                               "table and that its quotes are closed.")
                            .arg(limits::fieldBytes)));
}

} // namespace lg
