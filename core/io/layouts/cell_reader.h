#pragma once

#include "core/io/layouts/layout_plan.h"
#include "core/io/values/numbers.h"

#include <unordered_map>

namespace lg {

/// Reads the cells of columns of values, and reports what it takes as missing or converts.
class CellReader
{
public:
    CellReader(const Table& table, char usualMark, ImportReport& report);

    /// Missing for an empty cell or a word that means so; nothing for other text.
    std::optional<double> read(const Row& row, ValueColumn& column);
    /// The quick way for a number that needs no care, as nearly all do. Missing for the others.
    double readPlain(const Row& row, const ValueColumn& column) const
    {
        if (column.decimalMark == '\0' || column.empty || !m_missingNumbers.empty())
            return missing;
        const double value = plainNumberIn(row[column.index], column.decimalMark);
        return std::abs(value) <= column.sentinelsFrom ? value : missing;
    }
    Error notANumber(const Row& row, const ValueColumn& column) const;

private:
    std::optional<double> readWord(const Row& row, ValueColumn& column);
    char markOf(std::string_view cell, ValueColumn& column) const;

    const Table& m_table;
    char m_usualMark;
    ImportReport& m_report;
    QStringList m_missingWords;
    Column m_missingNumbers;
    std::unordered_map<std::string, double> m_words;
};

} // namespace lg
