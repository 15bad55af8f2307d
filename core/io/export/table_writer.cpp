#include "core/io/export/table_writer.h"

#include "core/data/text.h"
#include "core/io/bytes/text_stream.h"
#include "core/io/bytes/zip_archive.h"

#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <QRegularExpression>
#include <array>
#include <cmath>

namespace lg {
namespace {

bool isText(const QVariant& cell)
{
    return cell.typeId() == QMetaType::QString;
}

Error cannotWrite(const QString& path, const QString& cause)
{
    return Error(Tr::tr("%1 cannot be written: %2. Choose another place, or free some space.")
                     .arg(path, cause));
}

/// Excel's cells hold 32,767 characters. What is over goes on in cells after the row's last.
QVariantList withinCells(QVariantList row)
{
    constexpr qsizetype longest = 32'000;
    for (qsizetype column = 0; column < row.size(); ++column) {
        if (!isText(row[column]))
            continue;
        const QString text = row[column].toString().replace(QChar(0), u'␀');
        const qsizetype cut = text.size() <= longest
                                  ? text.size()
                                  : longest - (text[longest].isLowSurrogate() ? 1 : 0);
        row[column] = text.first(cut);
        if (cut < text.size())
            row << text.sliced(cut);
    }
    return row;
}

/// libxlsxwriter does not notice when a write to one of its temporary files fails.
bool isWhole(const QByteArray& workbook)
{
    try {
        const auto archive = ZipArchive::ofBytes({}, workbook);
        static const QRegularExpression closed(
            R"(</(worksheet|sst|workbook|styleSheet|Types)>\s*$)");
        return std::ranges::all_of(std::array{"xl/worksheets/sheet1.xml", "xl/sharedStrings.xml",
                                              "xl/workbook.xml", "xl/styles.xml"},
                                   [&](const char* entry) {
                                       const auto stream = archive->open(entry);
                                       QByteArray tail;
                                       for (QByteArray more;
                                            !(more = stream->read(1 << 16)).isEmpty();)
                                           tail = (tail + more).right(32);
                                       return closed.match(tail).hasMatch();
                                   });
    } catch (const Error&) {
        return false;
    }
}

QByteArray workbookOf(const Sheet& sheet, const QString& path)
{
    constexpr std::size_t excelRows = 1'048'576;
    if (sheet.rows.size() >= excelRows)
        throw Error(
            Tr::tr("%1 would have more rows than Excel can hold. Export as CSV.").arg(path));
    const QTemporaryDir folder;
    QFile file(folder.filePath("sheet.xlsx"));
    lxw_workbook* book = workbook_new(QFile::encodeName(file.fileName()).constData());
    lxw_worksheet* page = workbook_add_worksheet(book, nullptr);
    lxw_format* bold = workbook_add_format(book);
    format_set_bold(bold);
    worksheet_freeze_panes(page, 1, 0);
    worksheet_set_column(page, 0, lxw_col_t(sheet.header.size() - 1), 18, nullptr);

    lxw_error problem = LXW_NO_ERROR;
    const auto keep = [&problem](lxw_error result) {
        problem = problem == LXW_NO_ERROR ? result : problem;
    };
    for (qsizetype column = 0; column < sheet.header.size(); ++column)
        keep(worksheet_write_string(page, 0, lxw_col_t(column),
                                    sheet.header[column].toUtf8().constData(), bold));
    lxw_row_t line = 0;
    for (const QVariantList& whole : sheet.rows) {
        const QVariantList row = withinCells(whole);
        ++line;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const QVariant& cell = row[column];
            if (isText(cell))
                keep(worksheet_write_string(page, line, lxw_col_t(column),
                                            cell.toString().toUtf8().constData(), nullptr));
            else if (!cell.isNull() && std::isfinite(cell.toDouble()))
                keep(worksheet_write_number(page, line, lxw_col_t(column), cell.toDouble(),
                                            nullptr));
        }
    }
    keep(workbook_close(book));
    if (problem != LXW_NO_ERROR || !file.open(QIODevice::ReadOnly))
        throw cannotWrite(path, lxw_strerror(problem));
    QByteArray workbook = file.readAll();
    if (!isWhole(workbook))
        throw cannotWrite(path, Tr::tr("the temporary folder is full"));
    return workbook;
}

} // namespace

QByteArray csvLine(const QStringList& cells)
{
    QByteArray line;
    for (const QString& cell : cells) {
        QByteArray bytes = cell.toUtf8();
        // A semicolon or a tab is quoted too: Excel splits on them in some countries.
        if (std::ranges::any_of(bytes, [](char c) {
                return c == ',' || c == '"' || c == ';' || c == '\t' || c == '\n' || c == '\r';
            }))
            bytes = '"' + bytes.replace("\"", "\"\"") + '"';
        line += bytes + ',';
    }
    line.chop(1);
    return line + '\n';
}

QByteArray spreadsheetCsv(const Sheet& sheet)
{
    const auto safe = [](const QString& text) -> QString {
        return (looksLikeFormula(text) ? "'" : "") + text;
    };
    QStringList header = sheet.header;
    std::ranges::transform(header, header.begin(), safe);
    QByteArray csv = csvLine(header);
    for (const QVariantList& row : sheet.rows) {
        QStringList cells;
        for (const QVariant& cell : row) {
            if (isText(cell))
                cells << safe(cell.toString());
            else
                cells << (cell.isNull() ? QString() : plainNumber(cell.toDouble()));
        }
        csv += csvLine(cells);
    }
    return csv;
}

void saveSheet(const Sheet& sheet, const QString& path)
{
    if (path.endsWith(".xlsx", Qt::CaseInsensitive))
        return saveFile(workbookOf(sheet, path), path);
    // Excel needs the mark to see UTF-8; other programs are spared it where ASCII will do.
    const QByteArray csv = spreadsheetCsv(sheet);
    const bool ascii = std::ranges::all_of(csv, [](char c) { return uchar(c) < 0x80; });
    saveFile(ascii ? csv : "\xef\xbb\xbf" + csv, path);
}

} // namespace lg
