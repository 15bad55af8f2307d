#pragma once

#include "core/io/formats/cell_style.h"

#include <QByteArray>

#include <unordered_map>
#include <variant>
#include <vector>

namespace lg {

/// What FreeXL does not tell of a workbook of Excel 5 to 2003.
struct XlsSurvey
{
    struct Sheet
    {
        /// Neither hidden nor a chart.
        bool offered = true;
        /// By keyOf(): the styles that are not plain.
        std::unordered_map<quint32, CellStyle> styles;
        /// By keyOf(): results of formulas and errors, which FreeXL leaves out or gives as 1.
        std::unordered_map<quint32, std::variant<double, std::string>> results;
    };
    static quint32 keyOf(quint32 row, quint32 column) { return row << 16 | column; }

    std::vector<Sheet> sheets;
    bool from1904 = false;
};

/// Goes through the workbook's records, and changes them in place so that FreeXL gives each number
/// as it is stored: it would cut dates to the day or the second, and take some numbers for dates.
/// Throws an Error if the workbook is protected, damaged or too large.
XlsSurvey surveyXls(const QString& file, QByteArray& records);

Error protectedWorkbook(const QString& file);

} // namespace lg
