#include "table_output.h"

#include "console.h"
#include "core/io/export/table_writer.h"

namespace lg {

TableOutput::TableOutput(const Arguments& arguments, const QStringList& header)
    : m_path(arguments.has("out") ? arguments.required("out") : QString()), m_sheet{header}
{
    if (m_path.isEmpty())
        printBytes(csvLine(header));
}

void TableOutput::add(QVariantList row)
{
    if (!m_path.isEmpty())
        return m_sheet.rows.push_back(std::move(row));
    QStringList cells;
    for (const QVariant& cell : row)
        cells << (cell.typeId() == QMetaType::Double ? plainNumber(cell.toDouble())
                                                     : cell.toString());
    printBytes(csvLine(cells));
}

void TableOutput::finish() const
{
    if (!m_path.isEmpty())
        saveSheet(m_sheet, m_path);
}

QVariant timeCell(double seconds, bool dated)
{
    return dated ? QVariant(plainTime(seconds, true)) : QVariant(seconds);
}

void giveOut(const Arguments& arguments, const Sheet& sheet)
{
    TableOutput table(arguments, sheet.header);
    for (const QVariantList& row : sheet.rows)
        table.add(row);
    table.finish();
}

void giveOutForSpreadsheets(const Arguments& arguments, const Sheet& sheet)
{
    if (arguments.has("out"))
        saveSheet(sheet, arguments.required("out"));
    else
        printBytes(spreadsheetCsv(sheet));
}

} // namespace lg
