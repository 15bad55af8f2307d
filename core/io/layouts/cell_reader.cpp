#include "core/io/layouts/cell_reader.h"

#include "core/io/table/column_traits.h"
#include "core/io/values/vocabulary.h"

namespace lg {

CellReader::CellReader(const Table& table, char usualMark, ImportReport& report)
    : m_table(table), m_usualMark(usualMark), m_report(report),
      m_missingWords(table.reading().list("missing"))
{
    for (const QString& word : m_missingWords) {
        if (const auto number = parseNumber(word.toStdString(), '.'))
            m_missingNumbers.push_back(*number);
    }
}

std::optional<double> CellReader::read(const Row& row, ValueColumn& column)
{
    std::string_view cell = row[column.index];
    if (cell.empty())
        return missing;
    Conversion conversion;
    if (const std::string_view suffix =
            column.suffix.empty() ? std::string_view() : unitSuffix(cell);
        !suffix.empty()) {
        const auto known = conversionOfSuffix(suffix, column.suffix);
        if (!known)
            return {};
        conversion = *known;
        cell = trimmed(cell.substr(0, cell.size() - suffix.size()));
        if (conversion.changesValues())
            m_report.note(
                conversionText(column.signal.name, cellText(suffix), cellText(column.suffix)));
    }
    const auto value =
        parseNumber(cell, column.decimalMark != '\0' ? column.decimalMark : markOf(cell, column));
    if (!value)
        return readWord(row, column);
    column.empty = false;
    if (std::ranges::find(m_missingNumbers, *value) != m_missingNumbers.end())
        return missing;
    if (std::abs(*value) > column.sentinelsFrom) {
        if (!isSentinel(*value)) {
            column.sentinelsFrom = 5 * std::abs(*value);
        } else if (column.keepsSentinels) {
            m_report.noteLine(Tr::tr("%1 may mean a missing value, but was kept so that its test "
                                     "does not pass (--missing can name it)")
                                  .arg(plainNumber(*value)),
                              m_table.file(), row.line);
        } else {
            m_report.noteLine(Tr::tr("%1 was taken as a missing value (--missing none keeps it)")
                                  .arg(plainNumber(*value)),
                              m_table.file(), row.line);
            return missing;
        }
    }
    // Adding an offset of 0 would turn -0 into 0, and with it change a test's fingerprint.
    return conversion.changesValues() ? conversion(*value) : *value;
}

std::optional<double> CellReader::readWord(const Row& row, ValueColumn& column)
{
    const std::string_view cell = row[column.index];
    const auto [known, isNew] = m_words.try_emplace(std::string(cell), missing);
    if (!isNew || meansMissing(cell) ||
        m_missingWords.contains(cellText(cell), Qt::CaseInsensitive))
        return known->second;
    if (const auto state = parseSwitch(cell))
        return known->second = *state;
    m_words.erase(known);
    if (!tellsOfFailure(cell))
        return {};
    m_report.noteLine(Tr::tr("Messages of failure, taken as missing values"), m_table.file(),
                      row.line);
    return missing;
}

Error CellReader::notANumber(const Row& row, const ValueColumn& column) const
{
    return Error(
        atLine(m_table.file(), row.line,
               Tr::tr("\"%1\" in the column \"%2\" is not a number. Correct it, declare it "
                      "with --missing, or leave the column out with --ignore.")
                   .arg(cellText(row[column.index]).left(60), m_table.names()[column.index])));
}

/// Settles the column's mark on the first cell that has one.
char CellReader::markOf(std::string_view cell, ValueColumn& column) const
{
    const MarkEvidence evidence = markEvidence(cell);
    if (evidence == MarkEvidence::None)
        return '.';
    if (evidence == MarkEvidence::Point || evidence == MarkEvidence::Comma)
        return column.decimalMark = evidence == MarkEvidence::Point ? '.' : ',';
    if (m_usualMark != '\0')
        return m_usualMark;
    const bool commaCustom = m_table.format().value("delimiter") == "semicolon";
    if (commaCustom == (evidence == MarkEvidence::CommaOrThousands))
        return column.decimalMark = commaCustom ? ',' : '.';
    throw Ambiguity(Tr::tr("%1: the mark in \"%2\" could set off decimals or thousands. Say "
                           "which is the decimal mark with --decimal point or comma.")
                        .arg(m_table.file(), cellText(cell)),
                    "decimal");
}

} // namespace lg
