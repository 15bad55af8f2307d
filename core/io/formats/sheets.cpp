#include "core/io/formats/sheets.h"

#include "core/io/bytes/limits.h"
#include "core/io/reading_options.h"
#include "core/io/values/vocabulary.h"

#include <algorithm>
#include <iterator>

namespace lg {
namespace {

/// Whether no row of its start has two values, as on a sheet of names and settings.
bool listsProperties(RowReader& sheet)
{
    Row row;
    for (int n = 0; n < 100 && sheet.next(row); ++n) {
        if (std::ranges::count_if(row.cells, isValue) > 1)
            return false;
    }
    return true;
}

} // namespace

void SheetRow::begin(qint64 number)
{
    m_line = std::max(m_line + 1, number);
    m_cells.clear();
}

void SheetRow::put(qint64 column, std::string cell)
{
    column = std::max(column, nextColumn());
    if (column > qint64(limits::columns))
        throw tooManyColumns(m_file, m_line);
    m_cells.resize(column);
    m_cells.back() = std::move(cell);
}

Row SheetRow::finish()
{
    // Cells that are left out at the end must not look like a row that is cut off.
    m_width = std::max(m_width, m_cells.size());
    m_cells.resize(m_width);
    Row row{{}, m_line};
    std::ranges::transform(m_cells, std::back_inserter(row.cells), trimmed);
    return row;
}

bool sheetHoldsTable(RowReader& sheet)
{
    int rowsWithValues = 0;
    Row row;
    for (int n = 0; n < 100 && sheet.next(row); ++n)
        rowsWithValues += row.width() > 1 && std::ranges::any_of(row.cells, isValue) ? 1 : 0;
    return rowsWithValues > 1;
}

std::unique_ptr<RowReader>
chosenSheet(const OfferedFile& file, const QStringList& names,
            const std::function<std::unique_ptr<RowReader>(qsizetype)>& open,
            const std::function<bool(qsizetype)>& holdsTable)
{
    if (names.isEmpty())
        throw Error(Tr::tr("%1 has no visible sheet. Show the sheet with the data and save the "
                           "workbook again.")
                        .arg(file.source.name));
    qsizetype index = 0;
    if (const QString sheet = file.reading.text("sheet"); !sheet.isEmpty()) {
        const auto named = std::ranges::find_if(
            names, [&](const QString& name) { return name.trimmed() == sheet.trimmed(); });
        index = named != names.end() ? named - names.begin() : qsizetype(sheet.toInt()) - 1;
        if (index < 0 || index >= names.size())
            throw Ambiguity(Tr::tr("%1 has no sheet \"%2\". Choose one with --sheet: %3.")
                                .arg(file.source.name, sheet, names.join(", ")),
                            "sheet");
    } else if (names.size() > 1) {
        QStringList tables;
        for (qsizetype i = 0; i < names.size(); ++i) {
            if (holdsTable ? holdsTable(i) : sheetHoldsTable(*open(i))) {
                tables << names[i];
                index = i;
            }
        }
        if (QStringList series = tables; tables.size() > 1) {
            series.removeIf(
                [&](const QString& name) { return listsProperties(*open(names.indexOf(name))); });
            if (series.size() == 1) {
                tables = series;
                index = names.indexOf(series.front());
            }
        }
        if (tables.size() > 1)
            throw Ambiguity(Tr::tr("%1 has tables on several sheets. Choose one with --sheet: %2.")
                                .arg(file.source.name, tables.join(", ")),
                            "sheet");
    }
    auto rows = open(index);
    rows->sheets = names;
    rows->format["sheet"] = names[index];
    return rows;
}

} // namespace lg
