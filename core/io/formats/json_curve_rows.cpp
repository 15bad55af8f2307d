#include "core/io/bytes/limits.h"
#include "core/io/formats/json_rows.h"
#include "core/io/formats/json_runs.h"
#include "core/io/reading_options.h"

#include <QHash>
#include <QSet>

#include <algorithm>
#include <cmath>
#include <set>

namespace lg {
namespace {

/// Gives the runs of each record as a row per sample, or a history's tags as a row per tag.
class JsonCurveRows : public RowReader
{
public:
    JsonCurveRows(JsonContext context, bool whole) : m_context(std::move(context))
    {
        m_records = m_context.open(whole);
        survey();
        m_records = m_context.open(whole);
        m_runs.clear();
        m_tests = 0;
    }

    bool next(Row& row) override
    {
        while (!(m_tags ? nextReading(row) : nextSample(row))) {
            if (!nextStep()) {
                notes = m_context.notes;
                return false;
            }
        }
        if (notes.size() != m_context.notes.size())
            notes = m_context.notes;
        row.cells.assign(m_cells.begin(), m_cells.end());
        row.terminated = true;
        return true;
    }
    double fraction() const override { return m_records->fraction(); }

private:
    struct Cursor
    {
        const JsonCurve* curve;
        std::vector<int> places;
        std::size_t row = 0;
    };

    bool nextRecord()
    {
        m_runs.clear();
        m_arrays = {};
        const JsonValue* record = m_records->next();
        if (!record)
            return false;
        m_arrays = jsonArraysIn(*record, m_context);
        m_runs = jsonRunsOf(m_arrays, m_context);
        if (m_runs.empty())
            m_context.note(Tr::tr("The record on line %1 was left out, as it holds no curve.")
                               .arg(record->line));
        return true;
    }

    static bool hasFineSteps(const JsonRun& run)
    {
        return std::ranges::any_of(run.curves, [](const JsonCurve& curve) {
            const double span = std::abs(curve.time.back() - curve.time.front());
            return span > 0 && span < 0.999e-3 * double(curve.time.size() - 1);
        });
    }

    void survey()
    {
        std::set<JsonRole> facts;
        Signals found;
        bool history = true;
        bool anyDate = false;
        bool fine = false;
        while ((m_tests == 0 || m_records->bytesRead() < jsonSampleBytes) && nextRecord()) {
            for (const JsonRun& run : m_runs) {
                ++m_tests;
                for (const auto& [role, text] : run.facts)
                    facts.insert(role);
                history = history && run.isHistory();
                anyDate = anyDate || !std::isnan(run.date);
                fine = fine || (!run.isAbsolute() && hasFineSteps(run));
                m_dated = m_dated && (run.isAbsolute() || !std::isnan(run.date));
                for (const JsonCurve& curve : run.curves) {
                    m_tags = m_tags || curve.tagged || curve.time != run.curves.front().time;
                    m_written = m_written && !curve.written.empty();
                    addSignals(curve, found, run.line);
                    if (run.isHistory())
                        noticeLabel(curve);
                }
            }
        }
        if (m_tests == 0)
            throw Error(Tr::tr("%1 holds no curves or samples that can be read. Export arrays of "
                               "numbers with their times, or objects with a time and values. %2")
                            .arg(m_context.source.name, m_context.notes.value(0))
                            .trimmed());
        // What follows a large first record is not known yet.
        const bool several = m_tests > 1 || m_records->next();
        m_history = isGiven(m_context.reading, "kind") ? m_context.reading.text("kind") == "history"
                                                       : history;
        m_tags = m_tags && m_history;
        const QString timeFormat = m_context.reading.text("time-format");
        m_dated = m_dated && !fine && (timeFormat == "auto" || timeFormat.startsWith("unix"));
        m_written = m_written && m_dated && m_tags;
        if (anyDate && !m_dated)
            m_context.note(fine ? Tr::tr("The date was left out, as the steps are under 1 ms.")
                                : Tr::tr("The dates were left out, as not all tests have one or "
                                         "--time-format asks for none."));
        const bool named =
            m_history ? facts.contains(JsonRole::Machine)
                      : several || facts.contains(JsonRole::Serial) || facts.contains(JsonRole::Id);
        layOut(found, facts, named);
    }

    /// Whether a tag of this name has come with other labels, as it may in another record.
    bool noticeLabel(const JsonCurve& curve)
    {
        const QString& name = curve.columns.front().signal.name;
        if (curve.scope->channel.name != name)
            return false;
        QSet<QString>& labels = m_labels[name];
        labels << curve.scope->label;
        m_tags = m_tags || labels.size() > 1;
        return labels.size() > 1;
    }

    void addSignals(const JsonCurve& curve, Signals& found, qint64 line)
    {
        for (const JsonColumn& column : curve.columns) {
            if (!m_places.contains(column.signal.name)) {
                m_places[column.signal.name] = int(found.size());
                found.push_back(column.signal);
            }
            if (QString& unit = found[m_places[column.signal.name]].unit; unit.isEmpty())
                unit = column.signal.unit;
        }
        if (found.size() > limits::columns)
            throw tooManyColumns(m_context.source.name, line);
    }

    int addColumn(QString name, const QString& option)
    {
        while (!m_tags && m_places.contains(name))
            name += '_';
        columns.push_back({name, {}});
        if (!option.isEmpty())
            hints[option] = name;
        return int(columns.size()) - 1;
    }

    void layOut(const Signals& found, const std::set<JsonRole>& facts, bool named)
    {
        hints = {{"kind", m_history ? "history" : "profiles"},
                 {"layout", m_tags ? "row-per-tag" : "row-per-sample"},
                 {"unit-column", "none"},
                 {"product-column", "none"},
                 {"lot-column", "none"}};
        if (!m_written)
            hints["time-format"] = m_dated ? "unix" : "seconds";
        const QString chosen = m_context.reading.text("time-column");
        const bool renamed = isGiven(m_context.reading, "time-column") && chosen != "none" &&
                             !m_places.contains(chosen);
        addColumn(renamed ? chosen : "time", "time-column");
        if (named)
            m_unit = addColumn(m_history ? "machine" : "unit", "unit-column");
        if (!m_history && facts.contains(JsonRole::Product))
            m_facts[JsonRole::Product] = addColumn("product", "product-column");
        if (!m_history && facts.contains(JsonRole::Lot))
            m_facts[JsonRole::Lot] = addColumn("lot", "lot-column");
        if (!m_history && facts.contains(JsonRole::Result))
            m_facts[JsonRole::Result] = addColumn("result", {});
        m_firstValue = int(columns.size());
        if (m_tags) {
            addColumn("tag", "tag-column");
            addColumn("value", "value-column");
        } else {
            columns.insert(columns.end(), found.begin(), found.end());
        }
        m_cells.resize(columns.size());
    }

    QString unitOf(const JsonRun& run)
    {
        if (m_history)
            return run.facts.contains(JsonRole::Machine) ? run.fact(JsonRole::Machine)
                                                         : m_context.source.stem();
        for (const JsonRole role : {JsonRole::Serial, JsonRole::Id, JsonRole::Cycle}) {
            if (run.facts.contains(role))
                return run.fact(role);
        }
        return m_context.source.stem() + '-' + QString::number(m_tests);
    }

    void startRun(const JsonRun& run)
    {
        ++m_tests;
        if (m_dated && !run.isAbsolute() && std::isnan(run.date))
            throw Error(atLine(m_context.source.name, run.line,
                               Tr::tr("this test has no date, though those before it have. Add "
                                      "one, or leave all out with --time-format seconds.")));
        if (m_history && m_unit < 0 && run.facts.contains(JsonRole::Machine))
            throw Error(atLine(m_context.source.name, run.line,
                               Tr::tr("this record names a machine, though those before it do not. "
                                      "Export each machine in a file of its own.")));
        m_origin = m_dated && !run.isAbsolute() ? run.date : 0;
        if (!m_dated && run.isAbsolute())
            m_origin = -firstTime(run);
        if (m_unit >= 0)
            m_cells[m_unit] = unitOf(run).toStdString();
        for (const JsonRole role : {JsonRole::Product, JsonRole::Lot, JsonRole::Result}) {
            if (m_facts.contains(role))
                m_cells[m_facts[role]] = run.fact(role).toStdString();
            else if (!m_history && run.facts.contains(role))
                m_context.noteLate(run.fact(role));
        }
    }

    static double firstTime(const JsonRun& run)
    {
        double first = infinity;
        for (const JsonCurve& curve : run.curves) {
            for (const double time : curve.time)
                first = std::fmin(first, time);
        }
        return first;
    }

    int placeOf(const Signal& signal, qint64 line)
    {
        if (!m_places.contains(signal.name)) {
            m_context.noteLate(signal.name);
            return -1;
        }
        const int place = m_firstValue + m_places[signal.name];
        if (!signal.unit.isEmpty() && signal.unit != columns[place].unit)
            throw Error(atLine(
                m_context.source.name, line,
                Tr::tr(
                    "\"%1\" is in %2 here, but in \"%3\" elsewhere. Export all with the same unit.")
                    .arg(signal.name, signal.unit, columns[place].unit)));
        return place;
    }

    bool nextStep()
    {
        m_cursors.clear();
        m_reading = 0;
        if (m_run < m_runs.size() && m_curve == m_runs[m_run].curves.size()) {
            ++m_run;
            m_curve = 0;
        }
        while (m_run == m_runs.size()) {
            m_run = 0;
            if (!nextRecord())
                return false;
        }
        const JsonRun& run = m_runs[m_run];
        if (m_curve == 0)
            startRun(run);
        const int step = run.curves[m_curve].step;
        for (; m_curve < run.curves.size() && run.curves[m_curve].step == step; ++m_curve) {
            const JsonCurve& curve = run.curves[m_curve];
            Cursor whole{&curve};
            for (int i = 0; i < int(curve.columns.size()); ++i) {
                if (m_tags)
                    m_cursors.push_back({&curve, {i}});
                else
                    whole.places.push_back(
                        placeOf(curve.columns[i].signal, curve.scope->object->line));
            }
            if (!m_tags)
                m_cursors.push_back(std::move(whole));
        }
        return true;
    }

    /// Rounded, so that 3 × 0.1 reads as 0.3.
    std::string timeCell(double time) const
    {
        const double grid = m_dated ? 1e6 : 1e12;
        const double seconds = m_origin + time;
        const double whole = std::floor(seconds);
        const double rounded = std::abs(seconds) < 1e3
                                   ? std::round(seconds * grid) / grid
                                   : whole + std::round((seconds - whole) * grid) / grid;
        return m_context.number(rounded * m_context.ticksPerSecond);
    }

    static qint64 lineOf(const JsonValue* cell, const JsonCurve& curve)
    {
        return cell ? cell->line : curve.scope->object->line;
    }

    /// Joins the curves of a step on their times.
    bool nextSample(Row& row)
    {
        std::erase_if(m_cursors, [](const Cursor& c) { return c.row == c.curve->time.size(); });
        if (m_cursors.empty())
            return false;
        const auto timeOf = [](const Cursor& c) {
            return std::isnan(c.curve->time[c.row]) ? -infinity : c.curve->time[c.row];
        };
        const double time = timeOf(*std::ranges::min_element(m_cursors, {}, timeOf));
        m_cells[0] = timeCell(time);
        std::fill(m_cells.begin() + m_firstValue, m_cells.end(), std::string());
        for (Cursor& cursor : m_cursors) {
            if (timeOf(cursor) > time + 1e-12)
                continue;
            for (std::size_t i = 0; i < cursor.places.size(); ++i) {
                const JsonValue* cell = cursor.curve->columns[i].cells[cursor.row];
                if (cursor.places[i] >= 0)
                    m_cells[cursor.places[i]] = m_context.cell(cell);
                row.line = lineOf(cell, *cursor.curve);
            }
            ++cursor.row;
        }
        return true;
    }

    bool nextReading(Row& row)
    {
        while (m_reading < m_cursors.size() &&
               m_cursors[m_reading].row == m_cursors[m_reading].curve->time.size())
            ++m_reading;
        if (m_reading == m_cursors.size())
            return false;
        Cursor& cursor = m_cursors[m_reading];
        const JsonCurve& curve = *cursor.curve;
        const JsonColumn& column = curve.columns[cursor.places.front()];
        if (cursor.row == 0) {
            const QString label = noticeLabel(curve) ? ' ' + curve.scope->label : QString();
            m_cells[m_firstValue] =
                Signal{column.signal.name + label, column.signal.unit}.title().toStdString();
        }
        m_cells[0] = m_written && !curve.written.empty() ? m_context.cell(curve.written[cursor.row])
                                                         : timeCell(curve.time[cursor.row]);
        m_cells.back() = m_context.cell(column.cells[cursor.row]);
        row.line = lineOf(column.cells[cursor.row++], curve);
        return true;
    }

    JsonContext m_context;
    std::unique_ptr<JsonRecords> m_records;
    JsonArrays m_arrays;
    std::vector<JsonRun> m_runs;
    std::vector<Cursor> m_cursors;
    std::size_t m_run = 0;
    std::size_t m_curve = 0;
    std::size_t m_reading = 0;
    qint64 m_tests = 0;
    double m_origin = 0;

    bool m_history = false;
    bool m_tags = false;
    bool m_dated = true;
    /// Whether written dates are passed on as they are.
    bool m_written = true;
    int m_unit = -1;
    int m_firstValue = 0;
    std::map<JsonRole, int> m_facts;
    QHash<QString, int> m_places;
    QHash<QString, QSet<QString>> m_labels;
    std::vector<std::string> m_cells;
};

} // namespace

std::unique_ptr<RowReader> jsonCurveRows(JsonContext context, bool whole)
{
    return std::make_unique<JsonCurveRows>(std::move(context), whole);
}

} // namespace lg
