#include "core/io/formats/cell_style.h"
#include "core/io/formats/sheets.h"
#include "core/io/formats/workbook_xml.h"

#include <QDate>
#include <QHash>
#include <QRegularExpression>
#include <QTime>

#include <algorithm>
#include <map>
#include <utility>

namespace lg {
namespace {

/// The file in UTF-8, without the declaration that may name another encoding.
class ExcelXmlBytes : public ByteStream
{
public:
    ExcelXmlBytes(const Source& source, const QString& encoding) : m_text(source, encoding) {}

    QByteArray read(qint64 size) override
    {
        if (m_at == m_piece.size()) {
            m_piece = m_text.read();
            m_at = 0;
            if (std::exchange(m_first, false) && m_piece.trimmed().startsWith("<?xml "))
                m_at = m_piece.indexOf('>') + 1;
        }
        const QByteArray bytes = m_piece.mid(m_at, size);
        m_at += bytes.size();
        return bytes;
    }
    double fraction() const override { return m_text.fraction(); }

private:
    TextStream m_text;
    QByteArray m_piece;
    qsizetype m_at = 0;
    bool m_first = true;
};

struct ExcelXmlStyles
{
    QHash<QString, CellStyle> byId;
    bool from1904 = false;

    /// Takes in the <Style> that has just begun.
    void read(WorkbookXml& xml)
    {
        static const QHash<QString, QString> named{
            {"General Date", "d"}, {"Long Date", "d"},   {"Medium Date", "d"}, {"Short Date", "d"},
            {"Long Time", "h"},    {"Medium Time", "h"}, {"Short Time", "h"},  {"Fixed", "0"},
            {"Currency", "0"},     {"Scientific", "0"},  {"Yes/No", "0"},      {"True/False", "0"},
            {"Euro Currency", "0"}};
        const QString id = xml.attribute("ID");
        CellStyle style = byId.value(xml.attribute("Parent"));
        for (const int element = xml.depth(); xml.nextWithin(element);) {
            if (xml.starts(u"NumberFormat")) {
                const QString code = xml.attribute("Format");
                style = cellStyleOf(0, named.value(code, code));
            }
        }
        // Only what differs is kept, as programs write a style for each cell.
        if (style != CellStyle())
            byId[id] = style;
    }
};

/// The rows of the <Table> that has just begun.
class ExcelXmlRows : public RowReader
{
public:
    ExcelXmlRows(std::shared_ptr<WorkbookXml> xml, ExcelXmlStyles styles, const OfferedFile& file)
        : m_xml(std::move(xml)), m_table(m_xml->depth()), m_styles(std::move(styles)),
          m_writer(file.reading, m_styles.from1904), m_row(file.source.name)
    {}

    bool next(Row& row) override
    {
        while (m_xml->nextWithin(m_table)) {
            if (m_xml->starts(u"Column")) {
                m_lastColumn = std::max(m_lastColumn + 1, count("Index")) + count("Span");
                m_columnStyles[m_lastColumn] = {m_lastColumn - count("Span"), styleId()};
            } else if (m_xml->starts(u"Row")) {
                m_row.begin(count("Index"));
                m_rowStyle = styleId();
            } else if (m_xml->starts(u"Cell")) {
                readCell();
            } else if (m_xml->ends(u"Row")) {
                row = m_row.finish();
                return true;
            }
        }
        return false;
    }
    double fraction() const override { return m_xml->fraction(); }

private:
    qint64 count(const char* name) const { return std::max(0, m_xml->attribute(name).toInt()); }
    QString styleId() const { return m_xml->attribute("StyleID"); }

    CellStyle styleAt(qint64 column) const
    {
        QString id = styleId().isEmpty() ? m_rowStyle : styleId();
        if (const auto span = m_columnStyles.lower_bound(column);
            id.isEmpty() && span != m_columnStyles.end() && span->second.first <= column)
            id = span->second.second;
        return m_styles.byId.value(id);
    }

    void readCell()
    {
        const qint64 column = std::max(m_row.nextColumn(), count("Index"));
        const qint64 merged = count("MergeAcross");
        const CellStyle style = styleAt(column);
        std::string cell;
        for (const int element = m_xml->depth(); m_xml->nextWithin(element);) {
            if (m_xml->starts(u"Data"))
                cell = readData(style);
            else if (m_xml->starts(u"Comment"))
                m_xml->skipElement();
        }
        m_row.put(column, std::move(cell));
        if (merged > 0)
            m_row.put(column + merged, {});
    }

    std::string readData(CellStyle style)
    {
        const QString type = m_xml->attribute("Type");
        QString text;
        m_xml->appendText(text);
        if (type == "Number")
            return m_writer.number(text.trimmed(), style);
        if (type == "Boolean")
            return CellWriter::truth(text.trimmed() == "1" || text.trimmed() == "true");
        return type == "DateTime" ? dateOrClock(text.trimmed()) : CellWriter::text(text.trimmed());
    }

    /// A time of day or a duration is stored as a date at the start of Excel's calendar.
    std::string dateOrClock(const QString& text) const
    {
        const QDate date = QDate::fromString(text.left(10), Qt::ISODate);
        const QTime time = QTime::fromString(text.mid(11), Qt::ISODateWithMs);
        if (!date.isValid() || !time.isValid() || date.year() > 1904)
            return text.toStdString();
        const QDate zero = date.year() == 1904        ? QDate(1904, 1, 1)
                           : date < QDate(1900, 3, 1) ? QDate(1899, 12, 31)
                                                      : QDate(1899, 12, 30);
        const double days = double(std::max<qint64>(0, zero.daysTo(date)));
        return m_writer.number(days + time.msecsSinceStartOfDay() / 86'400'000.0,
                               {CellStyle::Kind::Clock});
    }

    std::shared_ptr<WorkbookXml> m_xml;
    int m_table;
    ExcelXmlStyles m_styles;
    CellWriter m_writer;
    SheetRow m_row;
    QString m_rowStyle;
    /// By the last column of a span: its first column, and its style.
    std::map<qint64, std::pair<qint64, QString>> m_columnStyles;
    qint64 m_lastColumn = 0;
};

/// What one pass over the file learns: the styles, and the visible sheets that have cells.
struct ExcelXmlBook
{
    ExcelXmlStyles styles;
    QStringList names;
    QList<bool> holdsTable;
    /// For each sheet, how many <Table> elements come before its own.
    QList<qint64> tablesBefore;

    ExcelXmlBook(const std::shared_ptr<WorkbookXml>& xml, const OfferedFile& file)
    {
        QString name;
        bool listed = false;
        for (qint64 tables = 0; xml->next();) {
            if (xml->starts(u"Style")) {
                styles.read(*xml);
            } else if (xml->starts(u"Date1904")) {
                styles.from1904 = true;
            } else if (xml->starts(u"Worksheet")) {
                name = xml->attribute("Name");
                listed = false;
            } else if (xml->starts(u"Table")) {
                ExcelXmlRows rows(xml, styles, file);
                names << name;
                holdsTable << sheetHoldsTable(rows);
                tablesBefore << tables++;
                listed = true;
            } else if (listed && xml->starts(u"Visible")) {
                QString state;
                xml->appendText(state);
                if (state.contains("Hidden")) {
                    names.removeLast();
                    holdsTable.removeLast();
                    tablesBefore.removeLast();
                    listed = false;
                }
            }
        }
    }
};

QString excelXmlEncoding(OfferedFile& file, const QString& head)
{
    static const QRegularExpression declared(R"(^<\?xml[^>]*encoding\s*=\s*["']([\w-]+))");
    const QString name = declared.match(head).captured(1);
    // Programs declare UTF-8 or UTF-16 whatever they write, so those are left to detection.
    const bool codePage = !name.isEmpty() && !name.startsWith("UTF", Qt::CaseInsensitive) &&
                          !file.text().encoding().startsWith("UTF") &&
                          QStringDecoder(name.toLatin1().constData()).isValid();
    return codePage && file.reading.text("encoding").isEmpty() ? name : file.text().encoding();
}

} // namespace

/// One sheet of an Excel 2003 XML workbook, with dates in ISO 8601.
std::unique_ptr<RowReader> excelXmlRows(OfferedFile& file)
{
    static const QRegularExpression firstElement(R"(<(?:\w+:)?(\w+)[\s>])");
    const QString head = QString::fromUtf8(file.text().head().left(16'384)).trimmed();
    if (!head.startsWith('<') || firstElement.match(head).captured(1) != "Workbook" ||
        !head.contains("urn:schemas-microsoft-com:office:spreadsheet"))
        return nullptr;
    const QString encoding = excelXmlEncoding(file, head);
    const auto openXml = [&] {
        return std::make_shared<WorkbookXml>(std::make_unique<ExcelXmlBytes>(file.source, encoding),
                                             file.source.name);
    };
    const ExcelXmlBook book(openXml(), file);
    const auto openSheet = [&](qsizetype sheet) {
        const auto xml = openXml();
        for (qint64 tables = 0; tables <= book.tablesBefore[sheet] && xml->next();)
            tables += xml->starts(u"Table") ? 1 : 0;
        return std::make_unique<ExcelXmlRows>(xml, book.styles, file);
    };
    return chosenSheet(file, book.names, openSheet,
                       [&](qsizetype sheet) { return book.holdsTable[sheet]; });
}

} // namespace lg
