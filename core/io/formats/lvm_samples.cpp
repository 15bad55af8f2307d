#include "core/io/formats/lvm_samples.h"

#include "core/io/reading_options.h"
#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"

#include <QDate>

#include <algorithm>
#include <cmath>
#include <utility>

namespace lg {

double lvmNumber(std::string_view cell)
{
    return parseNumber(cell, cell.find(',') == std::string_view::npos ? '.' : ',')
        .value_or(missing);
}

LvmSamples::LvmSamples(QString file, TextStream text) : m_file(std::move(file))
{
    const QString delimiter = text.head().startsWith("LabVIEW Measurement,") ? "comma" : "tab";
    m_text = delimitedRows(m_file, std::move(text), delimiter);
}

bool LvmSamples::next()
{
    while (m_text->next(m_row)) {
        const std::string_view first = m_row[0];
        if (m_inSpecialBlock || first == "***Start_Special***") {
            m_inSpecialBlock = first != "***End_Special***";
        } else if (first == "X_Value") {
            m_names = std::make_unique<KeptRow>(m_row);
            beginSegment();
        } else if (m_names && m_row.width() > 0 && (first.empty() || isNumber(first))) {
            if (m_headerEnded)
                beginSegment();
            takeSample();
            return true;
        } else if (m_row.width() > 0) {
            takeKey();
        }
    }
    return false;
}

double LvmSamples::x(double from) const
{
    if (!std::isnan(m_writtenX))
        return m_writtenX - from;
    // Rounded to picoseconds, so that 3 × 0.1 reads as 0.3.
    return std::round((m_segment.x0 - from + double(m_count - 1) * m_segment.step) * 1e12) / 1e12;
}

std::string_view LvmSamples::key(const std::string& name, int column) const
{
    const auto found = m_keys.find(name);
    return found == m_keys.end() ? std::string_view() : found->second[column];
}

double LvmSamples::stampAt(int column) const
{
    const QDate date =
        QDate::fromString(cellText(key("Date", column)).replace('-', '/'), "yyyy/M/d");
    const QStringList clock = cellText(key("Time", column)).split(':');
    // Data with no time stamp is dated to the start of LabVIEW's calendar, in 1904.
    if (!date.isValid() || date.year() < 1970 || clock.size() != 3)
        return missing;
    double seconds = 0;
    for (const QString& part : clock)
        seconds = 60 * seconds + lvmNumber(part.toStdString());
    const bool ofDay = seconds >= 0 && seconds <= 86'400;
    return ofDay ? double(QDate(1970, 1, 1).daysTo(date)) * 86'400 + seconds : missing;
}

void LvmSamples::takeKey()
{
    constexpr std::size_t mostKeys = 200;
    if (m_row[0] == "UUT_S/N") {
        if (!m_row[1].empty())
            m_segment.unit = cellText(m_row[1]);
    } else if (!m_row[0].starts_with("***End_of_Header")) {
        if (m_row.width() > 1 && m_keys.size() < mostKeys)
            m_keys.insert_or_assign(std::string(m_row[0]), KeptRow(m_row));
    } else if (std::exchange(m_inFileHeader, false) && !m_keys.contains("Channels")) {
        m_segment.fileStamp = stampAt(1);
        m_keys.clear();
    } else {
        m_headerEnded = true;
    }
}

void LvmSamples::beginSegment()
{
    m_columns.clear();
    m_xColumns = {0};
    const Signals before = std::exchange(m_segment.channels, {});
    for (int column = 1; column < int(m_names->width()); ++column) {
        const QString name = cellText((*m_names)[column]).simplified();
        if (name == "X_Value") {
            m_xColumns.push_back(column);
        } else if (name != "Comment") {
            const QString unit = cellText(key("Y_Unit_Label", column));
            Signal channel{name.isEmpty() ? QString("Column %1").arg(column + 1) : name, unit};
            if (unit.isEmpty())
                channel = signalTitled(channel.name);
            // A header may leave out what has not changed.
            if (const int known = indexOf(before, name);
                known >= 0 && !m_keys.contains("Y_Unit_Label"))
                channel = before[known];
            m_segment.channels.push_back(channel);
            m_columns.push_back(column);
        }
    }
    const auto differs = [this](const char* name) {
        return std::ranges::any_of(m_columns, [&](int column) {
            return std::abs(lvmNumber(key(name, column)) - lvmNumber(key(name))) > 0;
        });
    };
    if (differs("Delta_X"))
        throw differentRates();
    m_differentStarts = differs("X0");

    // Names that are repeated with no header above them interrupt nothing.
    if (!m_keys.empty() || m_count == 0) {
        const double x0 = lvmNumber(key("X0"));
        m_segment.x0 = std::isnan(x0) ? 0 : x0;
        m_segment.stamp = stampAt(1);
    } else {
        m_segment.x0 += std::isnan(m_segment.step) ? 0 : double(m_count) * m_segment.step;
    }
    if (m_keys.contains("Delta_X"))
        m_segment.step = lvmNumber(key("Delta_X"));
    if (m_keys.contains("X_Dimension"))
        m_segment.overTime = cellText(key("X_Dimension")).toLower() == "time";
    m_keys.clear();
    m_inFileHeader = m_headerEnded = false;
    m_count = 0;
}

void LvmSamples::takeSample()
{
    const auto fault = [this](qint64 line, const QString& problem) {
        return Error(atLine(m_file, line, problem));
    };
    if (!m_keys.empty())
        throw fault(m_keys.begin()->second.line,
                    Tr::tr("the line is neither a sample nor part of a header. Correct or remove "
                           "it."));
    if (!m_row.terminated && !m_columns.empty() && m_row[m_columns.back()].empty())
        throw fault(m_row.line,
                    Tr::tr("the last row is incomplete, so the file is cut off. Copy or "
                           "export it again, or remove that line."));
    ++m_count;
    m_writtenX = missing;
    for (const int column : m_xColumns) {
        const double written = lvmNumber(m_row[column]);
        if (std::abs(written - m_writtenX) > 0)
            throw differentRates();
        m_writtenX = std::isnan(written) ? m_writtenX : written;
    }
    if (std::isnan(m_writtenX) && m_differentStarts)
        throw differentRates();
    constexpr double largestX = 1e11;
    if (!(std::abs(x()) < largestX))
        throw fault(m_row.line,
                    Tr::tr("the sample has no usable time, in its row or from X0 and "
                           "Delta_X. Export the data again with a column of X values."));
}

Error LvmSamples::differentRates() const
{
    return Error(atLine(m_file, m_row.line,
                        Tr::tr("the channels were sampled at different times. Save each rate in a "
                               "file of its own.")));
}

} // namespace lg
