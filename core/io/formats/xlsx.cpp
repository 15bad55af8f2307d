#include "core/io/bytes/limits.h"
#include "core/io/bytes/zip_archive.h"
#include "core/io/formats/cell_style.h"
#include "core/io/formats/sheets.h"
#include "core/io/formats/workbook_xml.h"
#include "core/io/reading_options.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QUrl>

#include <memory>
#include <vector>

namespace lg {
namespace {

/// The text of the <t> and <v> elements in the element that has just begun.
QString xlsxText(WorkbookXml& xml)
{
    static const QRegularExpression escape("_x([0-9A-F]{4})_");
    QString text;
    for (const int element = xml.depth(); xml.nextWithin(element);) {
        if (xml.starts(u"t") || xml.starts(u"v"))
            xml.appendText(text);
        else if (xml.starts(u"rPh")) // How Japanese text is spoken.
            xml.skipElement();
    }
    for (qsizetype at = 0; (at = text.indexOf(u"_x", at)) >= 0; ++at) {
        if (const auto match = escape.match(text.mid(at, 7)); match.hasMatch())
            text.replace(at, 7, QChar(match.captured(1).toUShort(nullptr, 16)));
    }
    return text;
}

/// The parts of a workbook. Their names are the same in any letter case.
class XlsxPackage
{
public:
    struct Relationships
    {
        QHash<QString, QString> byId;
        /// By the last word of the type, in lower case.
        QHash<QString, QString> byType;
    };

    explicit XlsxPackage(const Source& source)
        : m_file(source.name), m_archive(ZipArchive::ofBytes(m_file, source.content()))
    {
        for (const QString& entry : m_archive->entries())
            m_entries[folded(entry)] = entry;
    }

    bool has(const QString& part) const { return m_entries.contains(folded(part)); }

    WorkbookXml open(const QString& part) const
    {
        if (!has(part))
            throw damagedArchive(m_file);
        const QString entry = m_entries[folded(part)];
        return {m_archive->open(entry), m_file + '/' + entry};
    }

    /// The parts that `part` refers to; with none, those that the package starts from.
    Relationships relationshipsOf(const QString& part) const
    {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        const QString list = folder + "_rels/" + part.mid(folder.size()) + ".rels";
        Relationships found;
        if (!has(list))
            return found;
        for (WorkbookXml xml = open(list); xml.next();) {
            if (!xml.starts(u"Relationship"))
                continue;
            QString target = xml.attribute("Target").replace('\\', '/');
            if (!target.startsWith('/'))
                target.prepend(folder);
            found.byId[xml.attribute("Id")] = target;
            found.byType[xml.attribute("Type").section('/', -1).toLower()] = target;
        }
        return found;
    }

private:
    static QString folded(const QString& part)
    {
        const QString path = QUrl::fromPercentEncoding(part.toUtf8()).replace('\\', '/').toLower();
        return QDir::cleanPath(path.startsWith('/') ? path : '/' + path);
    }

    QString m_file;
    std::shared_ptr<ZipArchive> m_archive;
    QHash<QString, QString> m_entries;
};

/// What all sheets of a workbook share.
struct XlsxBook
{
    QString file;
    XlsxPackage package;
    QStringList sheetNames;
    QStringList sheetParts;
    QStringList strings;
    std::vector<CellStyle> styles;
    bool from1904 = false;

    explicit XlsxBook(const Source& source) : file(source.name), package(source)
    {
        const QString book =
            package.relationshipsOf({}).byType.value("officedocument", "xl/workbook.xml");
        const XlsxPackage::Relationships parts = package.relationshipsOf(book);
        readSheets(package.open(book), parts.byId);
        // Some programs name no relationship for parts in the usual places.
        if (const QString part = parts.byType.value("sharedstrings", "xl/sharedStrings.xml");
            package.has(part))
            readStrings(package.open(part));
        if (const QString part = parts.byType.value("styles", "xl/styles.xml"); package.has(part))
            readStyles(package.open(part));
    }

    void readSheets(WorkbookXml xml, const QHash<QString, QString>& parts)
    {
        while (xml.next()) {
            if (xml.starts(u"sheet") && !xml.attribute("state").endsWith("idden")) {
                sheetNames << xml.attribute("name");
                sheetParts << parts.value(xml.attribute("id"));
            } else if (xml.starts(u"workbookPr") &&
                       QStringList{"1", "true"}.contains(xml.attribute("date1904"))) {
                from1904 = true;
            }
        }
    }

    void readStrings(WorkbookXml xml)
    {
        for (qint64 bytes = 0; xml.next();) {
            if (xml.starts(u"si"))
                bytes += 2 * strings.emplace_back(xlsxText(xml)).size() + qint64(sizeof(QString));
            if (bytes > limits::inMemoryBytes)
                throw Error(Tr::tr("%1 holds more than the limit of 1 GB of text. Save it as CSV.")
                                .arg(file));
        }
    }

    void readStyles(WorkbookXml xml)
    {
        QHash<int, QString> codes;
        for (bool forCells = false; xml.next();) {
            forCells = xml.starts(u"cellXfs") || (forCells && !xml.ends(u"cellXfs"));
            const int id = xml.attribute("numFmtId").toInt();
            if (xml.starts(u"numFmt"))
                codes[id] = xml.attribute("formatCode");
            else if (forCells && xml.starts(u"xf"))
                styles.push_back(cellStyleOf(id, codes.value(id)));
        }
    }
};

class XlsxRows : public RowReader
{
public:
    XlsxRows(std::shared_ptr<const XlsxBook> book, qsizetype sheet, const Settings& reading)
        : m_book(std::move(book)), m_xml(m_book->package.open(m_book->sheetParts[sheet])),
          m_writer(reading, m_book->from1904), m_row(m_book->file)
    {}

    bool next(Row& row) override
    {
        while (!m_done) {
            m_done = !m_xml.next();
            if (m_xml.starts(u"row")) {
                m_row.begin(m_xml.attribute("r").toInt());
            } else if (m_xml.starts(u"c")) {
                const qint64 column = columnOfCell();
                m_row.put(column, readCell());
            } else if (m_xml.ends(u"row")) {
                row = m_row.finish();
                return true;
            }
        }
        return false;
    }
    double fraction() const override { return m_xml.fraction(); }

private:
    qint64 columnOfCell() const
    {
        qint64 column = 0;
        for (const QChar letter : m_xml.attribute("r").left(4).toUpper()) {
            if (letter >= 'A' && letter <= 'Z')
                column = column * 26 + (letter.unicode() - 'A' + 1);
        }
        return column;
    }

    std::string readCell()
    {
        const QString type = m_xml.attribute("t");
        const std::size_t style = m_xml.attribute("s").toUInt();
        const QString text = xlsxText(m_xml);
        if (text.isEmpty())
            return {};
        if (type == "s")
            return CellWriter::text(sharedString(text.toInt()));
        if (type == "b")
            return CellWriter::truth(text == "1" || text == "true");
        if (!type.isEmpty() && type != "n")
            return CellWriter::text(text);
        return m_writer.number(text,
                               style < m_book->styles.size() ? m_book->styles[style] : CellStyle());
    }

    const QString& sharedString(qsizetype index) const
    {
        if (index < 0 || index >= m_book->strings.size())
            throw Error(atLine(m_book->file, m_row.line(),
                               Tr::tr("a cell refers to text that the workbook lacks. Export it "
                                      "again, or save it as CSV.")));
        return m_book->strings[index];
    }

    std::shared_ptr<const XlsxBook> m_book;
    WorkbookXml m_xml;
    CellWriter m_writer;
    SheetRow m_row;
    bool m_done = false;
};

} // namespace

/// One sheet of an xlsx workbook, with dates in ISO 8601.
std::unique_ptr<RowReader> xlsxRows(OfferedFile& file)
{
    if (!file.source.workbook)
        return nullptr;
    const auto book = std::make_shared<const XlsxBook>(file.source);
    return chosenSheet(file, book->sheetNames, [&](qsizetype sheet) {
        return std::make_unique<XlsxRows>(book, sheet, file.reading);
    });
}

} // namespace lg
