#include "core/io/layouts/row_importer.h"

#include "core/io/bytes/limits.h"
#include "core/io/layouts/cell_reader.h"
#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"

#include <cmath>
#include <set>

namespace lg {
namespace {

class RowImporter
{
public:
    RowImporter(Table& table, Plan& plan, Spool& spool, ImportReport& report)
        : m_table(table), m_plan(plan), m_spool(spool), m_report(report),
          m_cells(table, plan.usualMark, report),
          m_step(table.reading().real("step") > 0 ? table.reading().real("step")
                                                  : positiveOr(plan.step, 1))
    {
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
        // One signal may end before the others.
        if (m_plan.ownTime && row[m_plan.time].empty() && !holdsNumbers(row))
            return;
        const bool usable = m_plan.layout == Layout::RowPerUnit ? holdsNumbers(row) : hasTime(row);
        if (!usable)
            return setAside(row);
        refuseAsideRows();
        checkWidth(row);
        if (m_plan.unit >= 0 && row[m_plan.unit].empty() && m_lastUnit.empty())
            throw Error(atLine(m_table.file(), row.line,
                               Tr::tr("the row names no unit. Fill in the column \"%1\".")
                                   .arg(m_table.names()[m_plan.unit])));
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

    qint64 rows() const { return m_rows; }

    void finish()
    {
        if (m_shortRows == 1 && m_lastWasShort > 0)
            throw cutOff(m_lastWasShort);
        if (m_rows == 0)
            refuseAsideRows();
        for (const KeptRow& row : m_aside) {
            if (looksLikeData(row) && row.terminated)
                throw unreadable(row);
            if (looksLikeData(row))
                throw cutOff(row.line);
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
            const double count =
                std::isnan(previous) ? 0 : std::round((previous - m_plan.firstTime) / m_step) + 1;
            m_time = std::isnan(m_plan.step)
                         ? count * m_step
                         : std::round((m_plan.firstTime + count * m_step) * 1e12) / 1e12;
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

    Misfit unreadable(const Row& row) const
    {
        if (!m_plan.timeReader)
            return Misfit(atLine(m_table.file(), row.line,
                                 Tr::tr("the row holds no numbers. Correct or remove it.")));
        const QString text =
            (cellText(row[m_plan.time]) + ' ' + cellText(row[m_plan.clock])).trimmed().left(60);
        return Misfit(atLine(m_table.file(), row.line,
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
            throw Misfit(atLine(m_table.file(), row.line,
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
        if (const double plain = m_cells.readPlain(row, column); !std::isnan(plain))
            return plain;
        if (const auto value = m_cells.read(row, column))
            return *value;
        if (!column.empty && !(m_plan.tag >= 0 && std::isnan(m_track->lastTime)))
            throw m_cells.notANumber(row, column);
        m_report.note(Tr::tr("Text in \"%1\" was left out.")
                          .arg(m_plan.tag >= 0 ? m_track->tag : column.signal.name));
        m_isText = true;
        return missing;
    }

    bool isMarkedBad(const Row& row) const
    {
        const std::string_view cell = row[m_plan.validity];
        if (const auto code = parseNumber(cell, '.'))
            return !m_plan.goodCodes.contains(*code);
        return cell.starts_with("Bad") ||
               (!cell.empty() && (parseSwitch(cell) == 0.0 || parseQuality(cell) == Quality::Bad) &&
                parseSwitch(cell) != 1.0);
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

    void countTag(const Row& row)
    {
        if (m_plan.tag >= 0 && m_tags.emplace(row[m_plan.tag]).second &&
            m_tags.size() > limits::columns)
            throw Error(
                atLine(m_table.file(), row.line,
                       Tr::tr("there are more tags than the limit of %1. Export fewer tags.")
                           .arg(limits::columns)));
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
        countTag(row);
        const QString tag = m_plan.ownTime ? signals.front().name : cellText(row[m_plan.tag]);
        if (m_plan.label >= 0)
            signals.push_back({labelSignal, {}});
        return m_spool.add({m_report.files, unit, tag, cellText(row[m_plan.product]),
                            cellText(row[m_plan.lot]), Series(std::move(signals))});
    }

    void readSample(const Row& row)
    {
        m_track = findTrack(row);
        if (const std::string_view unit = row[m_plan.unit]; !unit.empty() && unit != m_lastUnit)
            m_lastUnit = unit;
        if (!m_track) {
            Signals signals;
            for (const ValueColumn& value : m_plan.values)
                signals.push_back(value.signal);
            if (m_plan.tag >= 0)
                signals = {signalTitled(cellText(row[m_plan.tag]))};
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
        if (m_plan.tag >= 0) {
            const auto filled =
                std::ranges::find_if(m_values, [](double v) { return !std::isnan(v); });
            m_values = {filled == m_values.end() ? missing : *filled};
        }
        if (m_plan.validity >= 0 && isMarkedBad(row)) {
            note(Tr::tr("Values that the logger marks as bad, taken as missing"), row);
            m_values.front() = missing;
        }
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
    CellReader m_cells;
    double m_step;
    std::size_t m_width = 0;

    std::unordered_map<std::string, Spool::Track*> m_tracks;
    std::set<std::string, std::less<>> m_tags;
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
    std::deque<RowImporter> importers;
    importers.emplace_back(table, plan, spool, report);
    for (Plan& further : plan.further)
        importers.emplace_back(table, further, spool, report);
    Row row;
    qint64 count = 0;
    for (; count != rowLimit && table.next(row); ++count) {
        if (count % 4096 == 0)
            progress.report(table.fraction());
        for (RowImporter& importer : importers)
            importer.read(row);
    }
    report.rowsRead += qint64(std::ranges::max(columnOf(importers, &RowImporter::rows)));
    for (std::size_t i = 0; i < importers.size() && count != rowLimit; ++i)
        importers[i].finish();
}

} // namespace lg
