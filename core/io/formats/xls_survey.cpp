#include "core/io/formats/xls_survey.h"

#include "core/io/bytes/compound_file.h"

#include <QHash>
#include <QtEndian>

#include <algorithm>

namespace lg {
namespace {

/// The record types of [MS-XLS], 2.3.
enum class XlsRecord : quint16 {
    Formula = 0x0006,
    End = 0x000a,
    Date1904 = 0x0022,
    Password = 0x002f,
    Sheet = 0x0085,
    Numbers = 0x00bd,
    RichText = 0x00d6,
    Style = 0x00e0,
    SharedText = 0x00fd,
    Dimensions = 0x0200,
    Number = 0x0203,
    Text = 0x0204,
    TruthOrError = 0x0205,
    FormulaText = 0x0207,
    ShortNumber = 0x027e,
    NumberFormat = 0x041e,
    Begin = 0x0809,
    Unassigned = 0x7fff,
};

class XlsSurveyor
{
public:
    XlsSurveyor(QString file, QByteArray& records) : m_file(std::move(file)), m_records(records) {}

    XlsSurvey survey()
    {
        for (qsizetype at = 0; at + 4 <= m_records.size(); at = m_body + m_size) {
            const auto type = XlsRecord(qFromLittleEndian<quint16>(m_records.constData() + at));
            // Padding follows the last sheet.
            if (m_depth == 0 && type != XlsRecord::Begin)
                break;
            m_size = qFromLittleEndian<quint16>(m_records.constData() + at + 2);
            m_body = at + 4;
            constexpr qsizetype longestRecord = 8224;
            if (m_size > longestRecord || m_body + m_size > m_records.size())
                throw damagedDocument(m_file);
            take(type);
        }
        if (m_depth > 0 || m_survey.sheets.empty() || !m_sheetsAt.isEmpty())
            throw damagedDocument(m_file);
        return std::move(m_survey);
    }

private:
    template <typename Field = quint16>
    Field field(qsizetype at) const
    {
        if (at + qsizetype(sizeof(Field)) > m_size)
            throw damagedDocument(m_file);
        return qFromLittleEndian<Field>(m_records.constData() + m_body + at);
    }
    void setField(qsizetype at, quint16 value)
    {
        qToLittleEndian(value, m_records.data() + m_body + at);
    }
    void hideRecord() { setField(-4, quint16(XlsRecord::Unassigned)); }

    QString text(qsizetype at, int length) const
    {
        const bool wide = m_unicode && length > 0 && (field<quint8>(at++) & 1) != 0;
        QString letters;
        for (; letters.size() < length && at < m_size; at += wide ? 2 : 1)
            letters += QChar(wide ? field(at) : quint16(field<quint8>(at)));
        return letters;
    }

    /// FreeXL reads as many letters as a record claims, whatever its size.
    void requireText(qsizetype at, int length) const
    {
        const bool plain = !m_unicode || length == 0 || field<quint8>(at) <= 1;
        if (!plain || text(at, length).size() < length)
            throw damagedDocument(m_file);
    }

    void take(XlsRecord type)
    {
        m_depth += type == XlsRecord::Begin ? 1 : 0;
        // A chart within a sheet has cells and an end of its own.
        if (m_depth > 1)
            hideRecord();
        else if (type == XlsRecord::Begin)
            begin();
        else if (m_sheet)
            takeOfSheet(type);
        else
            takeOfBook(type);
        m_depth -= type == XlsRecord::End ? 1 : 0;
    }

    void begin()
    {
        const qsizetype at = m_body - 4;
        if (at == 0)
            m_unicode = field(0) >= 0x0600;
        m_sheet = nullptr;
        if (m_sheetsAt.contains(at))
            m_sheet = &m_survey.sheets[m_sheetsAt.take(at)];
        m_dimensionsAt = 0;
        m_rows = m_columns = 0;
    }

    void takeOfBook(XlsRecord type)
    {
        switch (type) {
        case XlsRecord::Password:
            throw protectedWorkbook(m_file);
        case XlsRecord::Date1904:
            m_survey.from1904 = field(0) != 0;
            break;
        case XlsRecord::Sheet:
            requireText(7, field<quint8>(6));
            m_sheetsAt[field<quint32>(0)] = m_survey.sheets.size();
            m_survey.sheets.push_back({.offered = (field(4) & 0xff03) == 0});
            break;
        case XlsRecord::NumberFormat:
            m_codes[field(0)] = m_unicode ? text(4, field(2)) : text(3, field<quint8>(2));
            hideRecord();
            break;
        case XlsRecord::Style:
            m_styles.push_back(cellStyleOf(field(2), m_codes.value(field(2))));
            setField(2, 0);
            break;
        default:
            break;
        }
    }

    void takeOfSheet(XlsRecord type)
    {
        auto& results = m_sheet->results;
        switch (type) {
        case XlsRecord::Dimensions:
            m_dimensionsAt = m_size >= (m_unicode ? 12 : 8) ? m_body : 0;
            break;
        case XlsRecord::Number:
        case XlsRecord::ShortNumber:
        case XlsRecord::SharedText:
            cell(field(2), field(4));
            break;
        case XlsRecord::Numbers:
            for (int i = 0; 6 * i + 12 <= m_size; ++i)
                cell(field(2) + i, field(4 + 6 * i));
            break;
        case XlsRecord::Text:
            requireText(8, field(6));
            cell(field(2), field(4));
            break;
        case XlsRecord::RichText:
            results[cell(field(2), field(4))] = CellWriter::text(text(8, field(6)));
            break;
        case XlsRecord::TruthOrError:
            results[cell(field(2), field(4))] =
                field<quint8>(7) == 0 ? CellWriter::truth(field<quint8>(6) != 0) : "#N/A";
            break;
        case XlsRecord::Formula:
            m_formula = cell(field(2), field(4));
            // Where the result is no number, its first byte says what it is.
            if (field(12) != 0xffff)
                results[m_formula] = field<double>(6);
            else if (field<quint8>(6) == 1)
                results[m_formula] = CellWriter::truth(field<quint8>(8) != 0);
            break;
        case XlsRecord::FormulaText:
            results[m_formula] = CellWriter::text(text(2, field(0)));
            break;
        case XlsRecord::End:
            fitDimensions();
            break;
        default:
            break;
        }
    }

    /// Takes note of a cell in the record's row, and returns its key.
    quint32 cell(quint32 column, std::size_t style)
    {
        const quint32 row = field(0);
        m_rows = std::max(m_rows, row + 1);
        m_columns = std::max(m_columns, column + 1);
        const quint32 key = XlsSurvey::keyOf(row, column);
        if (style < m_styles.size() && m_styles[style] != CellStyle())
            m_sheet->styles[key] = m_styles[style];
        return key;
    }

    /// FreeXL sets memory aside for the size that a sheet states, and takes no cell beyond it.
    void fitDimensions()
    {
        constexpr qint64 mostCells = 30'000'000;
        m_cells += qint64(m_rows) * m_columns;
        if (m_cells > mostCells)
            throw Error(Tr::tr("%1 spans more than the limit of 30 million cells for xls files. "
                               "Save it as xlsx or CSV.")
                            .arg(m_file));
        if (m_dimensionsAt == 0)
            return;
        char* const dimensions = m_records.data() + m_dimensionsAt;
        if (m_unicode)
            qToLittleEndian(m_rows, dimensions + 4);
        else
            qToLittleEndian(quint16(m_rows), dimensions + 2);
        qToLittleEndian(quint16(m_columns), dimensions + (m_unicode ? 10 : 6));
    }

    QString m_file;
    QByteArray& m_records;
    XlsSurvey m_survey;
    qsizetype m_body = 0;
    qsizetype m_size = 0;
    int m_depth = 0;
    bool m_unicode = true;
    QHash<int, QString> m_codes;
    std::vector<CellStyle> m_styles;
    /// The sheets that are still to come, by where they begin.
    QHash<qsizetype, std::size_t> m_sheetsAt;
    qint64 m_cells = 0;

    XlsSurvey::Sheet* m_sheet = nullptr;
    qsizetype m_dimensionsAt = 0;
    quint32 m_rows = 0;
    quint32 m_columns = 0;
    quint32 m_formula = 0;
};

} // namespace

XlsSurvey surveyXls(const QString& file, QByteArray& records)
{
    return XlsSurveyor(file, records).survey();
}

Error protectedWorkbook(const QString& file)
{
    return Error(Tr::tr("%1 is protected by a password. Open it in Excel and save it without one.")
                     .arg(file));
}

} // namespace lg
