#include "core/io/bytes/limits.h"
#include "core/io/formats/lvm_plan.h"
#include "core/io/formats/lvm_samples.h"
#include "core/io/formats/registry.h"
#include "core/io/reading_options.h"

#include <QDate>

#include <algorithm>
#include <cmath>
#include <map>

namespace lg {
namespace {

/// The columns are the time, the channels of all segments, and the unit if there is any.
class LvmRows : public RowReader
{
public:
    explicit LvmRows(OfferedFile& file)
        : m_file(file.source.name), m_plan(planLvm(file)),
          m_samples(m_file, std::move(file.text())), m_numbers(file.reading)
    {
        const bool elapsed = m_plan.times == LvmPlan::Times::Elapsed;
        format = m_samples.text().format;
        notes = m_plan.notes;
        columns = m_plan.channels;
        columns.insert(columns.begin(), {"Time", elapsed ? "s" : ""});
        hints = {{"time-column", "Time"}, {"layout", keyOf(Layout::RowPerSample)}};
        if (elapsed)
            hints["time-format"] = "seconds";
        if (m_plan.namesUnits)
            hints["unit-column"] = columns.emplace_back(Signal{"UUT_S/N", {}}).name;
        if (m_plan.namesUnits || file.source.oneOfMany)
            hints["kind"] = "profiles";
        advance();
    }

    bool next(Row& row) override
    {
        if (m_joined.empty() && m_placement && m_plan.tests[m_placement->test].sideBySide)
            joinTest();
        if (!m_joined.empty()) {
            m_current = std::move(m_joined.extract(m_joined.begin()).mapped());
        } else if (m_placement) {
            m_current = emptyRow();
            fill(m_current);
            advance();
        } else {
            return false;
        }
        row = {{m_current.cells.begin(), m_current.cells.end()}, m_current.line};
        return true;
    }
    double fraction() const override { return m_samples.text().fraction(); }

private:
    struct Cells
    {
        std::vector<std::string> cells;
        qint64 line = 0;
    };

    /// A file that is still being written may have gained segments, which are left for later.
    void advance()
    {
        const bool more = m_samples.next();
        m_segments += more && m_samples.beginsSegment() ? 1 : 0;
        m_placement = more && m_segments <= m_plan.segments.size()
                          ? &m_plan.segments[m_segments - 1]
                          : nullptr;
    }

    double time() const
    {
        const double x = m_samples.x(m_placement->from);
        if (m_placement->from == 0 && m_placement->shift == 0)
            return x;
        // X counted from 1904 is exact to half a microsecond only.
        const bool coarse = m_placement->from != 0 && m_samples.hasWrittenX();
        const double ticks = coarse || m_plan.times != LvmPlan::Times::Elapsed ? 1e6 : 1e12;
        return std::round((x + m_placement->shift) * ticks) / ticks;
    }

    std::string timeText() const
    {
        if (m_plan.times == LvmPlan::Times::Elapsed)
            return m_numbers(time());
        constexpr qint64 day = 86'400'000'000;
        const qint64 micro = std::llround(time() * 1e6);
        const qint64 ofDay = (micro % day + day) % day;
        const QDate date = QDate(1970, 1, 1).addDays((micro - ofDay) / day);
        const int seconds = int(ofDay / 1'000'000);
        return QString::asprintf("%04d-%02d-%02dT%02d:%02d:%02d.%06d%s", date.year(), date.month(),
                                 date.day(), seconds / 3600, seconds / 60 % 60, seconds % 60,
                                 int(ofDay % 1'000'000),
                                 m_plan.times == LvmPlan::Times::Utc ? "Z" : "")
            .toStdString();
    }

    Cells emptyRow() const
    {
        Cells row{std::vector<std::string>(columns.size()), m_samples.line()};
        row.cells.front() = timeText();
        if (m_plan.namesUnits)
            row.cells.back() = m_plan.tests[m_placement->test].unit.toStdString();
        return row;
    }

    void fill(Cells& row) const
    {
        const std::vector<std::size_t>& layout = m_plan.layouts[m_placement->layout];
        const std::size_t count = std::min(layout.size(), m_samples.segment().channels.size());
        for (std::size_t channel = 0; channel < count; ++channel) {
            const std::string_view cell = m_samples.cell(channel);
            const double value = lvmNumber(cell);
            row.cells[1 + layout[channel]] =
                std::isnan(value) ? std::string(cell) : m_numbers(value);
        }
    }

    /// Reads the current test to its end, with one row for each time.
    void joinTest()
    {
        const std::size_t rowBytes = columns.size() * sizeof(std::string) + 128;
        for (const std::size_t test = m_placement->test; m_placement && m_placement->test == test;
             advance()) {
            const auto [row, isNew] = m_joined.try_emplace(time());
            if (isNew)
                row->second = emptyRow();
            fill(row->second);
            if (qint64(m_joined.size() * rowBytes) > limits::inMemoryBytes)
                throw Error(atLine(m_file, m_samples.line(),
                                   Tr::tr("joining the segments of different channels takes more "
                                          "than the limit of 1 GB. Save each group of channels in "
                                          "a file of its own.")));
        }
    }

    QString m_file;
    LvmPlan m_plan;
    LvmSamples m_samples;
    NumberWriter m_numbers;
    std::size_t m_segments = 0;
    /// Of the sample that is next in turn; null at the end.
    const LvmPlan::Placement* m_placement = nullptr;
    std::map<double, Cells> m_joined;
    Cells m_current;
};

} // namespace

/// A LabVIEW measurement file, as one table of all its segments.
std::unique_ptr<RowReader> lvmRows(OfferedFile& file)
{
    if (!file.text().head().startsWith("LabVIEW Measurement"))
        return nullptr;
    return std::make_unique<LvmRows>(file);
}

} // namespace lg
