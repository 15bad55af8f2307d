#include "core/io/layouts/row_importer.h"

#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"

#include <cmath>

namespace lg {
namespace {

class RowImporter
{
public:
    RowImporter(Table& table, Plan& plan, Spool& spool, ImportReport& report)
        : m_table(table), m_plan(plan), m_spool(spool), m_report(report),
          m_missingWords(table.reading().list("missing")),
          m_step(table.reading().real("step") > 0 ? table.reading().real("step") : 1)
    {
        for (const QString& word : m_missingWords) {
            if (const auto number = parseNumber(word.toStdString(), '.'))
                m_missingNumbers.push_back(*number);
        }
        for (const ValueColumn& value : plan.values)
            m_width = std::max(m_width, std::size_t(value.index) + 1);
    }

    void read(const Row& row)
    {
        // WinCC writes notes about itself as tags.
        if (row[m_plan.tag].starts_with("$RT_"))
            return note(Tr::tr("Rows left out as notes of the logger"), row);
        if (m_plan.unit == 0 && !findTrack(row) && nameMeans(cellText(row[0]), Meaning::Total))
            return note(Tr::tr("Lines left out as a footer"), row);
        const bool usable = m_plan.layout == Layout::RowPerUnit ? holdsNumbers(row) : hasTime(row);
        if (!usable)
            return setAside(row);
        refuseAsideRows();
        checkWidth(row);
        if (m_plan.unit >= 0 && row[m_plan.unit].empty() && m_lastUnit.empty())
            throw Error(atLine(m_table.file(), row.line,
                               Tr::tr("the row names no unit. Fill in the column \"%1\".")
                                   .arg(m_table.names()[m_plan.unit])));
        ++m_report.rowsRead;
        ++m_rows;
        m_lastFirstCell = row[0];
        switch (m_plan.layout) {
        case Layout::RowPerUnit:
            return readUnitRow(row);
        case Layout::ColumnPerUnit:
            return readUnitColumns(row);
        case Layout::RowPerSample:
        case Layout::RowPerTag:
            return readSample(row);
        }
    }

    void finish()
    {
        if (m_shortRows == 1 && m_lastWasShort > 0)
            throw cutOff(m_lastWasShort);
        if (m_rows == 0)
            refuseAsideRows();
        for (const KeptRow& row : m_aside) {
            if (looksLikeData(row))
                throw row.terminated ? unreadable(row) : cutOff(row.line);
            note(Tr::tr("Lines left out as a footer"), row);
        }
    }

private:
    void note(const QString& reason, const Row& row)
    {
        m_report.noteLine(reason, m_table.file(), row.line);
    }

    bool holdsNumbers(const Row& row) const
    {
        return std::ranges::any_of(m_plan.values,
                                   [&](const ValueColumn& v) { return isNumber(row[v.index]); });
    }

    bool hasTime(const Row& row)
    {
        const Spool::Track* known =
            m_plan.layout == Layout::ColumnPerUnit ? nullptr : findTrack(row);
        const double previous = known                                    ? known->lastTime
                                : m_plan.layout == Layout::ColumnPerUnit ? m_time
                                                                         : missing;
        if (!m_plan.timeReader) {
            m_time = std::isnan(previous) ? 0 : (std::round(previous / m_step) + 1) * m_step;
            return holdsNumbers(row);
        }
        const auto time = m_plan.timeReader->read(row, previous);
        if (time && *time <= previous && m_plan.kind == DataKind::History)
            note(*time == previous ? Tr::tr("Rows with the time of the row before")
                                   : Tr::tr("Rows out of order, put in their place"),
                 row);
        m_time = time.value_or(m_time);
        return time.has_value();
    }

    /// A row with no time is a footer if no data follows it, and a fault in the file otherwise.
    void setAside(const Row& row)
    {
        if (m_plan.time >= 0 && row[m_plan.time].empty() && row.terminated &&
            row.cells.size() >= m_width)
            return note(Tr::tr("Rows left out for having no time"), row);
        constexpr std::size_t longestFooter = 50;
        m_aside.emplace_back(row);
        if (m_aside.size() > longestFooter)
            throw unreadable(m_aside.front());
    }

    void refuseAsideRows()
    {
        for (const KeptRow& row : m_aside) {
            if (row.width() > 1 || looksLikeData(row) || m_rows == 0)
                throw unreadable(row);
            note(Tr::tr("Lines of text left out"), row);
        }
        m_aside.clear();
    }

    /// Whether the row starts as the last row of data did.
    bool looksLikeData(const Row& row) const
    {
        const std::string_view start = row[0].substr(0, 3);
        return !start.empty() && (m_lastFirstCell.starts_with(start) ||
                                  (isNumber(row[0]) && isNumber(m_lastFirstCell)));
    }

    Error unreadable(const Row& row) const
    {
        if (!m_plan.timeReader)
            return Error(atLine(m_table.file(), row.line,
                                Tr::tr("the row holds no numbers. Correct or remove it.")));
        const QString text =
            (cellText(row[m_plan.time]) + ' ' + cellText(row[m_plan.clock])).trimmed().left(60);
        return Error(atLine(m_table.file(), row.line,
                            Tr::tr("\"%1\" in the column \"%2\" is not a time. Correct it, or "
                                   "check --time-column and --date-order.")
                                .arg(text, m_table.names()[m_plan.time])));
    }

    Error cutOff(qint64 line) const
    {
        return Error(atLine(m_table.file(), line,
                            Tr::tr("the last row is incomplete, so the file is cut off. Copy or "
                                   "export it again, or remove that line.")));
    }

    void checkWidth(const Row& row)
    {
        const bool ragged =
            m_plan.layout == Layout::RowPerUnit || m_plan.layout == Layout::ColumnPerUnit;
        if (row.cells.size() > m_table.columns().size() && row.width() > m_table.columns().size() &&
            (m_table.hasHeader() || !ragged)) {
            throw Error(atLine(m_table.file(), row.line,
                               Tr::tr("the row has %1 cells, but the table has %2 columns. Look "
                                      "for a stray separator, or decimal commas without quotes.")
                                   .arg(row.width())
                                   .arg(m_table.columns().size())));
        }
        m_lastWasShort = 0;
        if (ragged)
            return;
        const bool endsEmpty = row[int(m_width) - 1].empty();
        if (row.cells.size() < m_width) {
            ++m_shortRows;
            m_lastWasShort = row.line;
            note(Tr::tr("Short rows, whose last values were taken as missing"), row);
        } else if (endsEmpty && !row.terminated && !m_sawEmptyEnd && row.cells.size() == m_width &&
                   m_rows > 0) {
            throw cutOff(row.line);
        }
        m_sawEmptyEnd = m_sawEmptyEnd || endsEmpty;
    }

    double number(const Row& row, ValueColumn& column)
    {
        std::string_view cell = row[column.index];
        if (cell.empty())
            return missing;
        if (!column.suffix.empty() && cell.ends_with(column.suffix))
            cell = trimmed(cell.substr(0, cell.size() - column.suffix.size()));
        const char mark = column.decimalMark != '\0' ? column.decimalMark : markOf(cell, column);
        if (const auto value = parseNumber(cell, mark)) {
            column.empty = false;
            return std::ranges::find(m_missingNumbers, *value) == m_missingNumbers.end() ? *value
                                                                                         : missing;
        }
        const auto [known, isNew] = m_words.try_emplace(std::string(cell), missing);
        if (!isNew || meansMissing(cell) ||
            m_missingWords.contains(cellText(cell), Qt::CaseInsensitive))
            return known->second;
        if (const auto state = parseSwitch(cell))
            return known->second = *state;
        m_words.erase(known);
        if (column.empty || (m_plan.tag >= 0 && std::isnan(m_track->lastTime))) {
            m_report.note(Tr::tr("Text in \"%1\" was left out.")
                              .arg(m_plan.tag >= 0 ? m_track->tag : column.signal.name));
            m_isText = true;
            return missing;
        }
        throw Error(
            atLine(m_table.file(), row.line,
                   Tr::tr("\"%1\" in the column \"%2\" is not a number. Correct it, declare it "
                          "with --missing, or leave the column out with --ignore.")
                       .arg(cellText(cell).left(60), m_table.names()[column.index])));
    }

    /// Settles the column's mark on the first cell that has one.
    char markOf(std::string_view cell, ValueColumn& column) const
    {
        const MarkEvidence evidence = markEvidence(cell);
        if (evidence == MarkEvidence::None)
            return '.';
        if (evidence == MarkEvidence::Point || evidence == MarkEvidence::Comma)
            return column.decimalMark = evidence == MarkEvidence::Point ? '.' : ',';
        if (m_plan.usualMark != '\0')
            return m_plan.usualMark;
        const bool commaCustom = m_table.format().value("delimiter") == "semicolon";
        if (commaCustom == (evidence == MarkEvidence::CommaOrThousands))
            return column.decimalMark = commaCustom ? ',' : '.';
        throw Ambiguity(Tr::tr("%1: the mark in \"%2\" could set off decimals or thousands. Say "
                               "which is the decimal mark with --decimal point or comma.")
                            .arg(m_table.file(), cellText(cell)),
                        "decimal");
    }

    double label(const Row& row) const
    {
        const std::string_view cell = row[m_plan.label];
        if (const auto quality = parseQuality(cell))
            return int(*quality);
        // Fault classes are often numbered from 1.
        if (parseNumber(cell, '.') > 0.0)
            return int(Quality::Bad);
        if (meansMissing(cell))
            return missing;
        throw Error(
            atLine(m_table.file(), row.line,
                   Tr::tr("\"%1\" is not a label. Use 1, bad or NOK; 0, good or OK; or unsure.")
                       .arg(cellText(cell).left(60))));
    }

    Spool::Track* findTrack(const Row& row)
    {
        // Spreadsheets often name a unit only in its first row.
        const std::string_view unit = row[m_plan.unit].empty() ? m_lastUnit : row[m_plan.unit];
        if (m_track && m_plan.tag < 0 && unit == m_lastUnit)
            return m_track;
        m_key.assign(unit).append(1, '\n').append(row[m_plan.tag]);
        const auto found = m_tracks.find(m_key);
        return found == m_tracks.end() ? nullptr : found->second;
    }

    Spool::Track& newTrack(const Row& row, const QString& unit, Signals signals)
    {
        if (m_plan.label >= 0)
            signals.push_back({labelSignal, {}});
        return m_spool.add({m_report.files, unit, cellText(row[m_plan.tag]),
                            cellText(row[m_plan.product]), cellText(row[m_plan.lot]),
                            Series(std::move(signals))});
    }

    void readSample(const Row& row)
    {
        m_track = findTrack(row);
        if (const std::string_view unit = row[m_plan.unit]; !unit.empty() && unit != m_lastUnit)
            m_lastUnit = unit;
        if (!m_track) {
            Signals signals;
            for (const ValueColumn& value : m_plan.values)
                signals.push_back(m_plan.tag >= 0 ? signalTitled(cellText(row[m_plan.tag]))
                                                  : value.signal);
            const bool namedByFile = m_plan.unit < 0 && m_plan.kind == DataKind::Profiles;
            m_track = m_tracks[m_key] = &newTrack(
                row, namedByFile ? m_table.source().stem() : cellText(m_lastUnit), signals);
        }
        m_values.clear();
        m_isText = false;
        for (ValueColumn& value : m_plan.values)
            m_values.push_back(number(row, value));
        if (m_plan.tag >= 0 && m_isText)
            return;
        if (m_plan.validity >= 0 && row[m_plan.validity].starts_with("Bad"))
            m_values.front() = missing;
        append(*m_track, m_time, row);
    }

    void append(Spool::Track& track, double time, const Row& row)
    {
        if (m_plan.label >= 0)
            m_values.push_back(label(row));
        if (track.firstLine == 0)
            track.firstLine = row.line;
        track.lastLine = row.line;
        m_spool.append(track, time, m_values);
    }

    void readUnitRow(const Row& row)
    {
        Signals signals;
        std::map<double, Column> samples;
        for (ValueColumn& value : m_plan.values) {
            if (indexOf(signals, value.signal.name) < 0)
                signals.push_back(value.signal);
            if (const double measured = number(row, value); !std::isnan(measured)) {
                const auto signal = std::size_t(indexOf(signals, value.signal.name));
                Column& sample = samples[value.time];
                sample.resize(std::max(sample.size(), signal + 1), missing);
                sample[signal] = measured;
            }
        }
        const QString counted =
            (m_table.source().oneOfMany ? m_table.source().stem() + '-' : QString()) +
            QString::number(m_rows);
        Spool::Track& track =
            newTrack(row, m_plan.unit >= 0 ? cellText(row[m_plan.unit]) : counted, signals);
        for (const auto& [time, sample] : samples) {
            m_values = sample;
            m_values.resize(signals.size(), missing);
            append(track, time, row);
        }
    }

    void readUnitColumns(const Row& row)
    {
        for (std::size_t i = 0; i < m_plan.values.size(); ++i) {
            ValueColumn& value = m_plan.values[i];
            if (m_columnTracks.size() == i)
                m_columnTracks.push_back(
                    &newTrack(row, value.signal.name, {{"value", value.signal.unit}}));
            m_values = {number(row, value)};
            if (!std::isnan(m_values.front()))
                append(*m_columnTracks[i], m_time, row);
        }
    }

    Table& m_table;
    Plan& m_plan;
    Spool& m_spool;
    ImportReport& m_report;
    QStringList m_missingWords;
    Column m_missingNumbers;
    double m_step;
    std::size_t m_width = 0;

    std::unordered_map<std::string, Spool::Track*> m_tracks;
    std::unordered_map<std::string, double> m_words;
    std::vector<Spool::Track*> m_columnTracks;
    Spool::Track* m_track = nullptr;
    std::string m_key;
    std::string m_lastUnit;
    std::string m_lastFirstCell;
    Column m_values;
    double m_time = missing;
    bool m_isText = false;

    std::vector<KeptRow> m_aside;
    qint64 m_rows = 0;
    qint64 m_shortRows = 0;
    qint64 m_lastWasShort = 0; ///< Its line.
    bool m_sawEmptyEnd = false;
};

} // namespace

void importRows(Table& table, Plan& plan, Spool& spool, ImportReport& report, qint64 rowLimit,
                const Progress& progress)
{
    RowImporter importer(table, plan, spool, report);
    Row row;
    for (qint64 n = 0; table.next(row); ++n) {
        if (n == rowLimit)
            return;
        if (n % 4096 == 0)
            progress.report(table.fraction());
        importer.read(row);
    }
    importer.finish();
}

} // namespace lg
