#pragma once

#include "arguments.h"
#include "core/data/sheet.h"

namespace lg {

/// A table that a subcommand gives out: bare CSV on standard output or, with --out, a CSV or xlsx
/// file that is safe in a spreadsheet. A cell is text or a number.
class TableOutput
{
public:
    TableOutput(const Arguments& arguments, const QStringList& header);

    void add(QVariantList row);
    /// Writes the file.
    void finish() const;

private:
    QString m_path;
    Sheet m_sheet;
};

/// ISO 8601 text if `dated`; else a number.
QVariant timeCell(double seconds, bool dated);

void giveOut(const Arguments& arguments, const Sheet& sheet);
/// For tables whose standard output has always been made for spreadsheets.
void giveOutForSpreadsheets(const Arguments& arguments, const Sheet& sheet);

} // namespace lg
