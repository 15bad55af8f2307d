#include "core/io/formats/registry.h"
#include "core/io/formats/tdms_table.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lg {
namespace {

/// Merges the channels' samples into rows, in the order of their times.
class TdmsRows : public RowReader
{
public:
    TdmsRows(const Source& source, const Settings& reading)
        : m_bytes(source), m_contents(m_bytes), m_table(chooseTable(reading)),
          m_samples(m_bytes, m_contents, streams(), heldValues), m_write(reading),
          m_taken(m_table.channels.size()), m_unit(m_table.unit.toStdString())
    {
        columns = m_table.columns;
        hints = m_table.hints;
        notes = m_table.notes;
        if (m_contents.cutShort)
            notes << Tr::tr("%1 is cut short, as after a crash. Its whole rows were read.")
                         .arg(source.name);
        m_cells.resize(columns.size());
        for (const TdmsColumn& channel : m_table.channels) {
            const TdmsObject& object = m_contents.objects[channel.stream.object];
            m_counts.push_back(object.values);
            m_total += double(object.values);
            m_tolerance = std::min(m_tolerance, channel.step / 1000);
            if (object.interrupted)
                m_end = std::min(m_end, channel.first + double(object.values) * channel.step);
        }
    }

    bool next(Row& row) override
    {
        double now = never;
        for (std::size_t i = 0; i < m_taken.size(); ++i)
            now = std::min(now, dueAt(i));
        if (now >= m_end - m_tolerance)
            return false;

        std::size_t cell = 0;
        std::size_t channel = 0;
        if (m_table.clock == TdmsTable::Clock::Waveform) {
            m_cells[cell++] = timeText(now);
        } else if (m_table.clock != TdmsTable::Clock::None) {
            const double time = take(channel++, now);
            const bool asStored =
                m_table.clock == TdmsTable::Clock::Numbers && m_table.timeShift == 0;
            m_cells[cell++] = asStored ? valueText(0, time) : timeText(time);
        }
        if (!m_unit.empty())
            m_cells[cell++] = m_unit;
        for (; channel < m_taken.size(); ++channel)
            m_cells[cell++] = valueText(channel, take(channel, now));
        row.cells.assign(m_cells.begin(), m_cells.end());
        row.line = ++m_line;
        row.terminated = true;
        return true;
    }

    double fraction() const override { return m_done / m_total; }

private:
    static constexpr double never = std::numeric_limits<double>::infinity();
    static constexpr std::size_t heldValues = 2'000'000;

    TdmsTable chooseTable(const Settings& reading)
    {
        std::vector<TdmsGroup> groups = tdmsGroupsIn(m_contents);
        for (const TdmsGroup& group : groups)
            sheets << group.name;
        groups = tdmsChosen(std::move(groups), m_contents, m_bytes.name(), reading.text("sheet"));
        if (groups.size() == 1)
            format["sheet"] = groups.front().name;
        return tdmsTableOf(groups, m_contents, m_bytes, reading);
    }

    std::vector<TdmsStream> streams() const
    {
        std::vector<TdmsStream> all(m_table.channels.size());
        std::ranges::transform(m_table.channels, all.begin(), &TdmsColumn::stream);
        return all;
    }

    /// The time of the channel's next sample.
    double dueAt(std::size_t i) const
    {
        const TdmsColumn& channel = m_table.channels[i];
        return m_taken[i] < m_counts[i] ? channel.first + double(m_taken[i]) * channel.step : never;
    }

    /// Missing where the channel has no sample at this time.
    double take(std::size_t i, double now)
    {
        if (dueAt(i) > now + m_tolerance)
            return missing;
        ++m_taken[i];
        ++m_done;
        return (*m_table.channels[i].scale)(m_samples.next(i));
    }

    std::string valueText(std::size_t i, double value) const
    {
        // A channel that ends as floats may have begun as another type.
        const bool single = m_table.channels[i].single &&
                            std::abs(value) <= std::numeric_limits<float>::max() &&
                            double(float(value)) == value;
        return single ? m_write(float(value)) : m_write(value);
    }

    /// Rounded to the digits that a double of its size has, so that 3 × 0.1 reads as 0.3.
    std::string timeText(double time) const
    {
        const double shifted = time + m_table.timeShift;
        const double ticks = std::abs(shifted) > 1e6 ? 1e6 : std::abs(shifted) > 1e3 ? 1e9 : 1e12;
        // Adding 0 turns -0 into 0.
        return m_write(std::round(shifted * ticks) / ticks + 0.0);
    }

    TdmsBytes m_bytes;
    TdmsContents m_contents;
    TdmsTable m_table;
    TdmsSamples m_samples;
    NumberWriter m_write;
    std::vector<qint64> m_taken;
    std::vector<qint64> m_counts;
    std::string m_unit;
    std::vector<std::string> m_cells;
    /// Samples this close in time share a row.
    double m_tolerance = never;
    /// The time of the first sample that a crash has lost.
    double m_end = never;
    double m_total = 0;
    double m_done = 0;
    qint64 m_line = 0;
};

} // namespace

/// A group of an NI TDMS file, as a table of scaled values with their time.
std::unique_ptr<RowReader> tdmsRows(OfferedFile& file)
{
    if (file.start().startsWith("TDSh"))
        throw Error(Tr::tr("%1 is the index of a TDMS file and holds no values. Choose the .tdms "
                           "file of the same name.")
                        .arg(file.source.name));
    if (!file.start().startsWith("TDSm"))
        return nullptr;
    return std::make_unique<TdmsRows>(file.source, file.reading);
}

} // namespace lg
