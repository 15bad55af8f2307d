#pragma once

#include "core/io/formats/row_reader.h"
#include "core/io/reading_options.h"

#include <set>

namespace lg {

class NoRows : public Error
{
public:
    explicit NoRows(const QString& file);
};

/// A file as a table: column names, units, and the rows under them. Titles and comments above the
/// header are passed over.
class Table
{
public:
    Table(Source source, Settings reading);

    const Source& source() const { return m_source; }
    const QString& file() const { return m_source.name; }
    const Settings& reading() const { return m_reading; }
    /// One for each column. Where there is no header they are "Column 1" and so on.
    const Signals& columns() const { return m_columns; }
    QStringList names() const { return namesOf(m_columns); }
    bool isNamed(int column) const
    {
        return hasKnownColumns() || (m_header && !(*m_header)[column].empty());
    }
    bool hasHeader() const { return m_header || hasKnownColumns(); }
    /// From its format, not from a header that had to be found.
    bool hasKnownColumns() const { return !m_rows->columns.empty(); }
    bool hasUnitsRow() const { return m_units.has_value(); }
    const QStringList& notes() const { return m_rows->notes; }
    /// The first rows of the body that hold data, to guess from.
    const std::vector<KeptRow>& sample() const { return m_sample; }
    /// Whether the file goes on after the sample.
    bool hasMore() const { return m_hasMore; }
    /// The text above the header.
    const QString& preamble() const { return m_preamble; }
    SettingValues format() const;
    /// Which code page was assumed; empty if none had to be.
    QString encodingNote() const;
    bool isVerbatim() const { return m_rows->verbatim; }
    const QStringList& sheets() const { return m_rows->sheets; }

    /// The column that the READING option `key` names, by name or number. Nothing if the option is
    /// not set; -1 for "none".
    std::optional<int> columnGivenBy(const QString& key) const;
    int columnNamed(const QString& name, const QString& option) const;
    /// The cells of the sample's column that are not empty.
    std::vector<std::string_view> sampleCells(int column) const;

    /// The next row of the body that is not empty, a comment or the header again.
    bool next(Row& row);
    double fraction() const { return m_rows->fraction(); }

private:
    void takeKnownColumns();
    void findHeader();
    void nameColumns(const Row* unitsRow);
    bool isFiller(const Row& row) const;

    Source m_source;
    Settings m_reading;
    std::unique_ptr<RowReader> m_rows;
    std::vector<KeptRow> m_start;
    std::size_t m_next = 0;
    bool m_hasMore = true;
    std::optional<KeptRow> m_header;
    std::optional<KeptRow> m_units;
    std::set<std::string, std::less<>> m_titles;
    Signals m_columns;
    std::vector<KeptRow> m_sample;
    QString m_preamble;
};

} // namespace lg
