#pragma once

#include "core/io/formats/registry.h"

#include <functional>
#include <string>
#include <vector>

namespace lg {

/// Gathers the cells of a sheet's row, of which a workbook stores only those that are filled.
class SheetRow
{
public:
    explicit SheetRow(QString file) : m_file(std::move(file)) {}

    /// Begins the row of this number, counted from 1; with 0, the next one.
    void begin(qint64 number);
    /// Columns count from 1; 0 is the next one. Throws an Error beyond the limit.
    void put(qint64 column, std::string cell);
    /// Valid until the next begin().
    Row finish();

    qint64 line() const { return m_line; }
    qint64 nextColumn() const { return std::ssize(m_cells) + 1; }

private:
    QString m_file;
    std::vector<std::string> m_cells;
    std::size_t m_width = 0;
    qint64 m_line = 0;
};

/// Whether the first rows hold values side by side, unlike those of a cover or of notes.
bool sheetHoldsTable(RowReader& sheet);

/// The rows of the sheet that the reading options name; with none named, of the one that holds a
/// table. Throws an Ambiguity if there are several.
std::unique_ptr<RowReader>
chosenSheet(const OfferedFile& file, const QStringList& names,
            const std::function<std::unique_ptr<RowReader>(qsizetype)>& open,
            const std::function<bool(qsizetype)>& holdsTable = {});

} // namespace lg
