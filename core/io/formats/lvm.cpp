#include "core/io/formats/registry.h"
#include "core/io/reading_options.h"
#include "core/io/values/numbers.h"

#include <cmath>
#include <deque>

namespace lg {
namespace {

/// LabVIEW writes blocks of "key, values" lines, then a row that starts with X_Value, then samples.
/// The time is in no column, in the first, or in one before each channel.
class LvmRows : public RowReader
{
public:
    LvmRows(QString file, std::unique_ptr<RowReader> text)
        : m_file(std::move(file)), m_text(std::move(text))
    {
        format = m_text->format;
    }

    bool next(Row& row) override
    {
        while (m_ready.empty()) {
            if (!m_text->next(m_raw))
                return false;
            if (m_raw[0] == "X_Value")
                takeNames();
            else if (m_raw.width() > 0 && !m_channels.empty() &&
                     (m_raw[0].empty() || isNumber(m_raw[0])))
                takeSample();
            else if (m_raw.width() > 1)
                m_keys.insert_or_assign(std::string(m_raw[0]), KeptRow(m_raw));
        }
        m_current = std::move(m_ready.front());
        m_ready.pop_front();
        row = {{m_current.begin(), m_current.end()}, m_raw.line, m_raw.terminated};
        return true;
    }
    double fraction() const override { return m_text->fraction(); }

private:
    std::string_view key(const std::string& name, int column) const
    {
        const auto found = m_keys.find(name);
        return found == m_keys.end() ? std::string_view() : found->second[column];
    }

    static double numberIn(std::string_view cell)
    {
        return parseNumber(cell, cell.find(',') == std::string_view::npos ? '.' : ',')
            .value_or(missing);
    }

    void takeNames()
    {
        if (!m_channels.empty())
            return;
        std::vector<std::string> names{"Time"};
        std::vector<std::string> units{"s"};
        for (int column = 1; column < int(m_raw.width()); ++column) {
            if (m_raw[column] == "X_Value") {
                m_otherTimes.push_back(column);
            } else if (m_raw[column] != "Comment") {
                m_channels.push_back(column);
                names.emplace_back(m_raw[column]);
                units.emplace_back(key("Y_Unit_Label", column));
            }
        }
        for (const int column : m_channels) {
            if (key("Delta_X", column) != key("Delta_X", 1))
                throw differentRates();
        }
        m_ready = {names, units};
    }

    void takeSample()
    {
        double time = numberIn(m_raw[0]);
        if (m_raw[0].empty()) {
            // Rounded to picoseconds, so that 3 × 0.1 reads as 0.3.
            const double start = key("X0", 1).empty() ? 0 : numberIn(key("X0", 1));
            time =
                std::round((start + double(m_samples) * numberIn(key("Delta_X", 1))) * 1e12) / 1e12;
        }
        for (const int column : m_otherTimes) {
            if (!m_raw[column].empty() && m_raw[column] != m_raw[0])
                throw differentRates();
        }
        ++m_samples;
        const bool comma = key("Decimal_Separator", 1) == ",";
        std::vector<std::string> cells{plainNumber(time).toStdString()};
        for (const int column : m_channels) {
            if (std::size_t(column) >= m_raw.cells.size())
                break;
            std::string& cell = cells.emplace_back(m_raw[column]);
            if (comma)
                std::ranges::replace(cell, ',', '.');
        }
        m_ready.push_back(std::move(cells));
    }

    Error differentRates() const
    {
        return Error(atLine(m_file, m_raw.line,
                            Tr::tr("the channels were sampled at different times. Save each rate "
                                   "in a file of its own.")));
    }

    QString m_file;
    std::unique_ptr<RowReader> m_text;
    Row m_raw;
    std::map<std::string, KeptRow> m_keys;
    std::vector<int> m_channels;
    std::vector<int> m_otherTimes;
    qint64 m_samples = 0;
    std::deque<std::vector<std::string>> m_ready;
    std::vector<std::string> m_current;
};

} // namespace

/// A LabVIEW measurement file, as a table with names, units and a time column.
std::unique_ptr<RowReader> lvmRows(OfferedFile& file)
{
    TextStream& text = file.text();
    if (!text.head().startsWith("LabVIEW Measurement"))
        return nullptr;
    const QString delimiter = text.head().startsWith("LabVIEW Measurement,") ? "comma" : "tab";
    return std::make_unique<LvmRows>(file.source.name,
                                     delimitedRows(file.source.name, std::move(text), delimiter));
}

} // namespace lg
