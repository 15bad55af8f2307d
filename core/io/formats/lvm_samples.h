#pragma once

#include "core/io/formats/row_reader.h"

#include <cmath>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace lg {

/// The samples under one header of a LabVIEW measurement file.
struct LvmSegment
{
    Signals channels;
    /// The UUT_S/N of this header, or of the last one that had any.
    QString unit;
    /// The header's date and time, as seconds since 1970 on the local clock. It is the time of X0.
    double stamp = missing;
    /// Those of the file's header, which are the time of X = 0.
    double fileStamp = missing;
    double x0 = 0;
    double step = missing;
    /// False where X is a frequency, for example.
    bool overTime = true;
};

/// LabVIEW writes blocks of "key, values" lines, then a row that starts with X_Value, then samples,
/// and may do so many times. X is in no column, in the first, or in one before each channel.
class LvmSamples
{
public:
    LvmSamples(QString file, TextStream text);

    /// Moves to the next sample; false at the end.
    bool next();
    const LvmSegment& segment() const { return m_segment; }
    bool beginsSegment() const { return m_count == 1; }
    /// X less `from`, which keeps the small steps of a large X0.
    double x(double from = 0) const;
    bool hasWrittenX() const { return !std::isnan(m_writtenX); }
    std::string_view cell(std::size_t channel) const { return m_row[m_columns[channel]]; }
    qint64 line() const { return m_row.line; }
    const RowReader& text() const { return *m_text; }

private:
    std::string_view key(const std::string& name, int column = 1) const;
    double stampAt(int column) const;
    void takeKey();
    void beginSegment();
    void takeSample();
    Error differentRates() const;

    QString m_file;
    std::unique_ptr<RowReader> m_text;
    Row m_row;
    /// Of the header that is being read.
    std::map<std::string, KeptRow> m_keys;
    bool m_inFileHeader = true;
    bool m_inSpecialBlock = false;
    bool m_headerEnded = false;
    std::unique_ptr<KeptRow> m_names;

    LvmSegment m_segment;
    std::vector<int> m_columns;
    std::vector<int> m_xColumns;
    bool m_differentStarts = false;
    qint64 m_count = 0;
    double m_writtenX = missing;
};

/// With either decimal mark, as LabVIEW sets off no thousands. Missing if it is no number.
double lvmNumber(std::string_view cell);

} // namespace lg
