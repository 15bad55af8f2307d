#include "core/io/bytes/limits.h"
#include "core/io/bytes/zip_archive.h"
#include "core/io/formats/registry.h"
#include "core/io/reading_options.h"
#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

#include <QRegularExpression>
#include <QTime>
#include <QXmlStreamReader>

#include <cmath>

namespace lg {
namespace {

/// Streams one XML part of a workbook.
class XmlPart
{
public:
    XmlPart(ZipArchive& archive, const QString& entry, QString file)
        : m_bytes(archive.open(entry)), m_file(std::move(file))
    {}

    /// Moves to the next token; false at the end.
    bool next()
    {
        while (xml.readNext() == QXmlStreamReader::Invalid) {
            const QByteArray more = m_bytes->read(65'536);
            m_sinceToken += more.size();
            if (xml.error() != QXmlStreamReader::PrematureEndOfDocumentError || more.isEmpty() ||
                m_sinceToken > limits::rowBytes)
                throw damagedArchive(m_file);
            xml.addData(more);
        }
        m_sinceToken = 0;
        if (xml.isDTD())
            throw damagedArchive(m_file);
        m_depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        return m_depth > 0 || !xml.isEndElement();
    }
    bool starts(QStringView name) const { return xml.isStartElement() && xml.name() == name; }
    bool ends(QStringView name) const { return xml.isEndElement() && xml.name() == name; }
    QString attribute(const char* name) const
    {
        for (const QXmlStreamAttribute& found : xml.attributes()) {
            if (found.name() == QLatin1String(name))
                return found.value().toString();
        }
        return {};
    }
    /// The text of the <t> and <v> elements up to the end of `element`.
    QString textUntil(QStringView element)
    {
        static const QRegularExpression escape("_x([0-9A-F]{4})_");
        QString text;
        bool inside = false;
        bool phonetic = false;
        while (next() && !ends(element)) {
            phonetic = starts(u"rPh") || (phonetic && !ends(u"rPh"));
            if (!xml.isCharacters())
                inside = !phonetic && (starts(u"t") || starts(u"v"));
            else if (inside)
                text += xml.text();
            if (std::size_t(text.size()) > limits::fieldBytes)
                throw fieldTooLong(m_file, xml.lineNumber());
        }
        for (qsizetype at = 0; (at = text.indexOf(u"_x", at)) >= 0; ++at) {
            if (const auto match = escape.match(text.mid(at, 7)); match.hasMatch())
                text.replace(at, 7, QChar(match.captured(1).toUShort(nullptr, 16)));
        }
        return text;
    }
    double fraction() const { return m_bytes->fraction(); }

    QXmlStreamReader xml;

private:
    std::unique_ptr<ByteStream> m_bytes;
    QString m_file;
    std::size_t m_sinceToken = 0;
    int m_depth = 0;
};

enum class CellStyle { Number, Date, Clock };

CellStyle styleOf(int formatId, QString code)
{
    static const QRegularExpression literals(R"("[^"]*"|\\.|\[(?![hms]+\])[^\]]*\])");
    code = code.remove(literals).toLower();
    if ((formatId >= 14 && formatId <= 17) || formatId == 22 || code.contains('y') ||
        code.contains('d'))
        return CellStyle::Date;
    const bool clock = (formatId >= 18 && formatId <= 21) || (formatId >= 45 && formatId <= 47);
    return clock || code.contains('h') || code.contains("ss") ? CellStyle::Clock
                                                              : CellStyle::Number;
}

/// What all sheets of a workbook share.
struct Workbook
{
    QString file;
    std::shared_ptr<ZipArchive> archive;
    QStringList sheetNames;
    QStringList sheetParts;
    QStringList strings;
    std::vector<CellStyle> styles;
    double extraDays = 0; ///< Old Macs count from 1904.

    explicit Workbook(const Source& source)
        : file(source.name), archive(ZipArchive::ofBytes(file, source.content()))
    {
        readSheets();
        const QStringList entries = archive->entries();
        if (entries.contains("xl/sharedStrings.xml"))
            readStrings();
        if (entries.contains("xl/styles.xml"))
            readStyles();
    }

    void readSheets()
    {
        QMap<QString, QString> parts;
        for (XmlPart part(*archive, "xl/_rels/workbook.xml.rels", file); part.next();) {
            if (const QString target = part.attribute("Target"); part.starts(u"Relationship"))
                parts[part.attribute("Id")] =
                    target.startsWith('/') ? target.mid(1) : "xl/" + target;
        }
        for (XmlPart part(*archive, "xl/workbook.xml", file); part.next();) {
            if (part.starts(u"sheet") && !part.attribute("state").endsWith("idden")) {
                sheetNames << part.attribute("name");
                sheetParts << parts.value(part.attribute("id"));
            } else if (part.starts(u"workbookPr") &&
                       QStringList{"1", "true"}.contains(part.attribute("date1904"))) {
                extraDays = 1462;
            }
        }
        if (sheetNames.isEmpty())
            throw damagedArchive(file);
    }

    void readStrings()
    {
        qint64 bytes = 0;
        for (XmlPart part(*archive, "xl/sharedStrings.xml", file); part.next();) {
            if (part.starts(u"si"))
                bytes += 2 * strings.emplace_back(part.textUntil(u"si")).size() +
                         qint64(sizeof(QString));
            if (bytes > limits::inMemoryBytes)
                throw Error(Tr::tr("%1 holds more than the limit of 1 GB of text. Save it as CSV.")
                                .arg(file));
        }
    }

    void readStyles()
    {
        QMap<int, QString> codes;
        bool forCells = false;
        for (XmlPart part(*archive, "xl/styles.xml", file); part.next();) {
            forCells = part.starts(u"cellXfs") || (forCells && !part.ends(u"cellXfs"));
            const int id = part.attribute("numFmtId").toInt();
            if (part.starts(u"numFmt"))
                codes[id] = part.attribute("formatCode");
            else if (forCells && part.starts(u"xf"))
                styles.push_back(styleOf(id, codes.value(id)));
        }
    }
};

class XlsxRows : public RowReader
{
public:
    XlsxRows(std::shared_ptr<const Workbook> book, qsizetype sheet)
        : m_book(std::move(book)), m_part(*m_book->archive, m_book->sheetParts[sheet], m_book->file)
    {
        sheets = m_book->sheetNames;
        format = {{"sheet", sheets[sheet]}};
    }

    bool next(Row& row) override
    {
        m_cells.clear();
        while (!m_done) {
            m_done = !m_part.next();
            if (m_part.starts(u"row")) {
                m_line = std::max(m_line + 1, qint64(m_part.attribute("r").toInt()));
            } else if (m_part.starts(u"c")) {
                readCell();
            } else if (m_part.ends(u"row")) {
                // A sheet leaves empty cells out, which must not look like a row that is cut off.
                m_width = std::max(m_width, m_cells.size());
                m_cells.resize(m_width);
                row = {{}, m_line};
                std::ranges::transform(m_cells, std::back_inserter(row.cells), trimmed);
                return true;
            }
        }
        return false;
    }
    double fraction() const override { return m_part.fraction(); }

private:
    void readCell()
    {
        std::size_t column = 0;
        for (const QChar letter : m_part.attribute("r").left(4)) {
            if (letter >= 'A' && letter <= 'Z')
                column = column * 26 + (letter.unicode() - 'A' + 1);
        }
        column = std::max(column, m_cells.size() + 1);
        if (column > limits::columns)
            throw tooManyColumns(m_book->file, m_line);
        const QString type = m_part.attribute("t");
        const std::size_t style = m_part.attribute("s").toUInt();
        QString text = m_part.textUntil(u"c");
        if (type == "s")
            text = m_book->strings.value(text.toInt());
        else if (type == "b")
            text = text == "1" ? "True" : "False";
        else if ((type.isEmpty() || type == "n") && !text.isEmpty() &&
                 style < m_book->styles.size())
            text = numberText(text, m_book->styles[style]);
        // A cell's own apostrophe is text, where a CSV export's is a guard that cellText() removes.
        if (text.startsWith('\'') && looksLikeFormula(text))
            text.prepend('\'');
        m_cells.resize(column);
        m_cells.back() = text.toStdString();
    }

    QString numberText(const QString& number, CellStyle style) const
    {
        const double days = number.toDouble();
        if (style == CellStyle::Number || !(days >= 0 && days < 1e6))
            return number;
        if (style == CellStyle::Date || days > 10'000)
            return plainTime(secondsOfExcelDays(days + m_book->extraDays), true).chopped(1);
        const qint64 ms = std::llround(days * 86'400'000);
        return QString::number(ms / 3'600'000) +
               QTime::fromMSecsSinceStartOfDay(int(ms % 3'600'000)).toString(":mm:ss.zzz");
    }

    std::shared_ptr<const Workbook> m_book;
    XmlPart m_part;
    std::vector<std::string> m_cells;
    std::size_t m_width = 0;
    qint64 m_line = 0;
    bool m_done = false;
};

bool holdsTable(RowReader& sheet)
{
    int rowsWithValues = 0;
    Row row;
    for (int n = 0; n < 100 && sheet.next(row); ++n)
        rowsWithValues += row.width() > 1 && std::ranges::any_of(row.cells, isValue) ? 1 : 0;
    return rowsWithValues > 1;
}

} // namespace

/// One sheet of a workbook, with dates in ISO 8601. With none given, the one that holds a table.
std::unique_ptr<RowReader> xlsxRows(OfferedFile& file)
{
    const Source& source = file.source;
    if (!source.workbook)
        return nullptr;
    const QString sheet = file.reading.text("sheet");
    const auto book = std::make_shared<const Workbook>(source);
    const QStringList& names = book->sheetNames;
    if (!sheet.isEmpty()) {
        const qsizetype index =
            names.contains(sheet) ? names.indexOf(sheet) : sheet.toLongLong() - 1;
        if (index < 0 || index >= names.size())
            throw Ambiguity(Tr::tr("%1 has no sheet \"%2\". Choose one with --sheet: %3.")
                                .arg(source.name, sheet, names.join(", ")),
                            "sheet");
        return std::make_unique<XlsxRows>(book, index);
    }
    QStringList tables;
    for (qsizetype i = 0; i < names.size() && names.size() > 1; ++i) {
        if (XlsxRows rows(book, i); holdsTable(rows))
            tables << names[i];
    }
    if (tables.size() > 1)
        throw Ambiguity(Tr::tr("%1 has tables on several sheets. Choose one with --sheet: %2.")
                            .arg(source.name, tables.join(", ")),
                        "sheet");
    return std::make_unique<XlsxRows>(book, tables.isEmpty() ? 0 : names.indexOf(tables.first()));
}

} // namespace lg
