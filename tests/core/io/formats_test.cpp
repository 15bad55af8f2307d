#include "core/io/export/table_writer.h"
#include "core/store/datasets.h"
#include "core/store/log.h"
#include "core/workflow/plant/importing.h"
#include "core/workflow/records/labelling.h"
#include "dump.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

#include <xlsxwriter.h>
#include <zip.h>
#include <zlib.h>

namespace lg {

class FormatsTest : public QObject
{
    Q_OBJECT

    static QString gzipped(const QString& path, const QByteArray& content)
    {
        gzFile file = gzopen(QFile::encodeName(path), "wb9");
        gzwrite(file, content.constData(), unsigned(content.size()));
        gzclose(file);
        return path;
    }

    static QString zipped(const QString& path, const std::map<std::string, QByteArray>& entries)
    {
        zip_t* archive = zip_open(QFile::encodeName(path), ZIP_CREATE, nullptr);
        for (const auto& [name, content] : entries)
            zip_file_add(archive, name.c_str(),
                         zip_source_buffer(archive, content.constData(), content.size(), 0), 0);
        zip_close(archive);
        return path;
    }

private Q_SLOTS:
    void aFilePerUnitInAFolderOrAnArchive()
    {
        const Scratch scratch;
        const QByteArray first = "time,p\n0,1\n1,2\n";
        const QByteArray second = "time,p\n0,3\n1,4\n";
        scratch.write("tests/A.csv", first);
        gzipped(scratch.path("tests/B.csv.gz"), second);
        scratch.write("tests/notes.pdf", "%PDF");
        const QString meant = "p; A 0 1; A 1 2; B 0 3; B 1 4";
        QCOMPARE(readingOf(sourcesIn({scratch.path("tests")})), meant);
        QCOMPARE(readingOf(sourcesIn({zipped(scratch.path("tests.zip"),
                                             {{"day/A.csv", first}, {"day/B.csv", second}})})),
                 meant);
    }

    void aColumnPerUnit()
    {
        QCOMPARE(readingOf("time,A,B\n0,1,3\n1,2,4\n2,,5\n", {{"layout", "column-per-unit"}}),
                 "value; A 0 1; A 1 2; B 0 3; B 1 4; B 2 5");
    }

    void aUnitTestedTwiceKeepsBothTestsWithProductAndLot()
    {
        const Scratch scratch;
        scratch.import("d", "unit,product,lot,time,p\nA,K1,L7,0,1\nA,K1,L7,1,2\nB,K2,L8,0,1\nB,K2,"
                            "L8,1,3\nA,K1,L7,0,5\nA,K1,L7,1,6\n");
        const UnitBoard board = scratch.board();
        QCOMPARE(board.units->size(), 3U);
        QCOMPARE(board.units->at(1).test, 2);
        QCOMPARE(board.units->products(), QStringList({"K1", "K2"}));
        QCOMPARE(board.units->lots(), QStringList({"L7", "L8"}));
    }

    void aWorkbookWithSheetsAndDates()
    {
        const Scratch scratch;
        lxw_workbook* book = workbook_new(QFile::encodeName(scratch.path("book.xlsx")));
        lxw_format* date = workbook_add_format(book);
        format_set_num_format(date, "dd/mm/yyyy hh:mm");
        for (const int number : {1, 2}) {
            lxw_worksheet* sheet =
                workbook_add_worksheet(book, qPrintable(QString("Line %1").arg(number)));
            worksheet_write_string(sheet, 1, 1, "When", nullptr);
            worksheet_write_string(sheet, 1, 2, "p <bar>", nullptr);
            for (const int row : {2, 3}) {
                worksheet_write_number(sheet, row, 1, 45658 + row / 4.0, date);
                worksheet_write_number(sheet, row, 2, number + row / 8.0, nullptr);
            }
        }
        QCOMPARE(workbook_close(book), LXW_NO_ERROR);
        const auto sources = sourcesIn({scratch.path("book.xlsx")});
        VERIFY_CONTAINS(failureOf([&] { readingOf(sources); }), "--sheet");
        QCOMPARE(readingOf(sources, {{"sheet", "Line 2"}}),
                 "p <bar>; 2025-01-01T12:00:00Z 2.25; 2025-01-01T18:00:00Z 2.375");
    }

    void aRecipeReadsTheNextFile()
    {
        const Scratch scratch;
        scratch.import("d", "time,p\n04/05/2025 07:00,1\n04/05/2025 08:00,2\n",
                       {{"date-order", "dmy"}});
        scratch.import("d", "time,p\n05/06/2025 07:00,1\n05/06/2025 08:00,2\n");
        QCOMPARE(plainTime(scratch.history().history->time.back(), true), "2025-06-05T08:00:00Z");
    }

    void limitsRefuseAtOnce()
    {
        const Scratch scratch;
        VERIFY_CONTAINS(failureOf([] { readingOf(QByteArray("1,").repeated(20'001) + "1\n"); }),
                        "columns");
        VERIFY_CONTAINS(
            failureOf([] { readingOf("time,p\n0,1\n1," + QByteArray(70'000, '7') + "\n"); }),
            "line 3");
        const QByteArray padding = "time,p\n0,1\n1,2\n" + QByteArray(120 << 20, '\n');
        VERIFY_CONTAINS(failureOf([&] {
                            readingOf(sourcesIn({gzipped(scratch.path("packed.csv.gz"), padding)}));
                        }),
                        "unpack");
    }

    void exportsComeBackUnchanged_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("CSV") << "labels.csv";
        QTest::newRow("xlsx") << "labels.xlsx";
    }

    void exportsComeBackUnchanged()
    {
        QFETCH(QString, name);
        const QStringList texts{"007", "3E7",     "=SUM(A1)",  "+49 1",
                                "@x",  "'quoted", "a,b;\"c\"", "Prüfstand ✓"};
        QByteArray curves = "unit,time,p\n";
        for (const QString& text : texts)
            curves += csvLine({text, "0", "1"}) + csvLine({text, "1", "2"});
        const Scratch from;
        const Scratch to;
        from.import("d", curves);
        to.import("d", curves);
        Workspace source(from.workspace());
        std::vector<Label> labels;
        for (const Unit& unit : listUnits(source, "d"))
            labels.push_back({.subject = {unit.uuid},
                              .quality = Quality::Bad,
                              .faultCode = unit.name,
                              .note = unit.name + "\nsecond line",
                              .stamp = {unit.name}});
        addNewLabels(source, "d", labels);
        saveSheet(loadListing(source, Listing::Labels), from.path(name));
        QVERIFY(!from.read(name).contains(",=SUM"));

        Workspace target(to.workspace());
        importLabels(target, requireDataset(target, "d"), sourcesIn({from.path(name)}).front(), {},
                     "tester");
        const UnitBoard board = to.board();
        for (std::size_t row = 0; row < board.units->size(); ++row) {
            const QString& text = texts[qsizetype(row)];
            QCOMPARE(board.units->at(row).name, text);
            QCOMPARE(board.qualityOf(row), Quality::Bad);
            const Label& label = board.labels->find(board.units->at(row).uuid)->current();
            QCOMPARE(QStringList({label.faultCode, label.note, label.stamp.person}),
                     QStringList({text, text + "\nsecond line", text}));
        }
    }
};

LINEGAUGE_TEST(FormatsTest)

} // namespace lg

#include "formats_test.moc"
