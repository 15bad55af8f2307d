#include "core/io/bytes/compound_file.h"
#include "core/io/formats/cell_style.h"
#include "core/io/formats/sheets.h"
#include "core/io/formats/xls_survey.h"

#include <QTemporaryFile>

#include <freexl.h>

#include <memory>
#include <utility>
#include <variant>

namespace lg {
namespace {

/// The workbook is held in memory several times over.
constexpr qint64 xlsMegabytes = 128;

/// A workbook that FreeXL has loaded.
class XlsBook
{
public:
    explicit XlsBook(const Source& source) : m_file(source.name)
    {
        QByteArray bytes = source.open()->readFully((xlsMegabytes << 20) + 1);
        if (bytes.size() > xlsMegabytes << 20)
            throw Error(Tr::tr("%1 is larger than the limit of %2 MB for xls files. Save it as "
                               "xlsx or CSV.")
                            .arg(m_file, QString::number(xlsMegabytes)));
        load(surveyed(CompoundFile(m_file, std::move(bytes))));
        for (std::size_t sheet = 0; sheet < survey.sheets.size(); ++sheet) {
            const char* name = nullptr;
            check(freexl_get_worksheet_name(m_handle.get(), quint16(sheet), &name));
            if (survey.sheets[sheet].offered) {
                sheetNames << QString::fromUtf8(name);
                sheetIndexes << quint16(sheet);
            }
        }
    }

    /// Makes this the sheet that value() reads, and returns its numbers of rows and columns.
    std::pair<unsigned, quint16> select(quint16 sheet)
    {
        std::pair<unsigned, quint16> size;
        check(freexl_select_active_worksheet(m_handle.get(), sheet));
        check(freexl_worksheet_dimensions(m_handle.get(), &size.first, &size.second));
        return size;
    }

    FreeXL_CellValue value(unsigned row, quint16 column) const
    {
        FreeXL_CellValue cell{};
        check(freexl_get_cell_value(m_handle.get(), row, column, &cell));
        return cell;
    }

    XlsSurvey survey;
    QStringList sheetNames;
    QList<quint16> sheetIndexes;

private:
    QByteArray surveyed(const CompoundFile& document)
    {
        // An xlsx workbook with a password is packed into a compound file too.
        if (document.has("EncryptedPackage"))
            throw protectedWorkbook(m_file);
        const QString stream = document.has("Workbook") ? "Workbook" : "Book";
        if (!document.has(stream))
            throw Error(Tr::tr("%1 is no Excel workbook, but another kind of Office document. "
                               "Export the data as CSV or xlsx.")
                            .arg(m_file));
        QByteArray records = document.read(stream);
        survey = surveyXls(m_file, records);
        return document.with(stream, records);
    }

    void load(const QByteArray& bytes)
    {
        if (!m_copy.open() || m_copy.write(bytes) != bytes.size() || !m_copy.flush())
            throw Error(Tr::tr("%1 cannot be copied to the folder for temporary files: %2. Make "
                               "room there, or save it as xlsx or CSV.")
                            .arg(m_file, m_copy.errorString()));
        const void* handle = nullptr;
        const int result = freexl_open(QFile::encodeName(m_copy.fileName()).constData(), &handle);
        m_handle.reset(handle);
        check(result);
    }

    void check(int result) const
    {
        if (result != FREEXL_OK)
            throw damagedDocument(m_file);
    }

    QString m_file;
    /// FreeXL keeps it open, so it outlives the handle.
    QTemporaryFile m_copy;
    std::unique_ptr<const void, decltype(&freexl_close)> m_handle{nullptr, freexl_close};
};

/// Only the newest reader of a workbook may be read from.
class XlsRows : public RowReader
{
public:
    XlsRows(std::shared_ptr<XlsBook> book, quint16 sheet, const OfferedFile& file)
        : m_book(std::move(book)), m_sheet(m_book->survey.sheets[sheet]),
          m_size(m_book->select(sheet)), m_writer(file.reading, m_book->survey.from1904),
          m_row(file.source.name)
    {}

    bool next(Row& row) override
    {
        while (m_row.line() < m_size.first) {
            m_row.begin(0);
            for (quint16 column = 0; column < m_size.second; ++column)
                m_row.put(0, cell(unsigned(m_row.line() - 1), column));
            row = m_row.finish();
            if (row.width() > 0)
                return true;
        }
        return false;
    }
    double fraction() const override { return double(m_row.line()) / (m_size.first + 1.0); }

private:
    std::string cell(unsigned row, quint16 column) const
    {
        const quint32 key = XlsSurvey::keyOf(row, column);
        const auto styled = m_sheet.styles.find(key);
        const CellStyle style = styled == m_sheet.styles.end() ? CellStyle() : styled->second;
        if (const auto result = m_sheet.results.find(key); result != m_sheet.results.end()) {
            const double* number = std::get_if<double>(&result->second);
            return number ? m_writer.number(*number, style) : std::get<std::string>(result->second);
        }
        const FreeXL_CellValue stored = m_book->value(row, column);
        switch (stored.type) {
        case FREEXL_CELL_INT:
            return m_writer.number(stored.value.int_value, style);
        case FREEXL_CELL_DOUBLE:
            return m_writer.number(stored.value.double_value, style);
        case FREEXL_CELL_TEXT:
        case FREEXL_CELL_SST_TEXT:
            return CellWriter::text(QString::fromUtf8(stored.value.text_value));
        default:
            return {};
        }
    }

    std::shared_ptr<XlsBook> m_book;
    const XlsSurvey::Sheet& m_sheet;
    std::pair<unsigned, quint16> m_size;
    CellWriter m_writer;
    SheetRow m_row;
};

/// Before Excel 5, a file is bare records. The first has the type 0x0009, 0x0209 or 0x0409.
bool startsLikeBareXls(const QByteArray& start)
{
    return start.size() > 8 && start[0] == 9 && (start[1] == 0 || start[1] == 2 || start[1] == 4) &&
           (start[2] == 4 || start[2] == 6) && start[3] == 0;
}

} // namespace

/// One sheet of a binary workbook of Excel 5 to 2003, with dates in ISO 8601.
std::unique_ptr<RowReader> xlsRows(OfferedFile& file)
{
    if (startsLikeBareXls(file.start()))
        throw Error(Tr::tr("%1 is in the format of Excel 4 or older. Open it in Excel and save it "
                           "as xlsx or CSV.")
                        .arg(file.source.name));
    if (!CompoundFile::startsLikeOne(file.start()))
        return nullptr;
    const auto book = std::make_shared<XlsBook>(file.source);
    return chosenSheet(file, book->sheetNames, [&](qsizetype sheet) {
        return std::make_unique<XlsRows>(book, book->sheetIndexes[sheet], file);
    });
}

} // namespace lg
