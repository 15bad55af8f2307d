#include "core/io/formats/cell_style.h"
#include "dump.h"
#include "tests/support/runner.h"
#include "xls_writer.h"

#include <QFile>
#include <QTemporaryDir>

#include <zip.h>

#include <map>

namespace lg {

class WorkbooksTest : public QObject
{
    Q_OBJECT

    using Parts = std::map<std::string, QByteArray>;

    static QByteArray relationship(const QByteArray& type, const QByteArray& target)
    {
        return "<Relationship Id='" + type + "' Type='kinds/" + type + "' Target='" + target +
               "'/>";
    }

    /// With one sheet. `links` are the workbook's relationships to the other `parts`.
    static QByteArray xlsx(const QByteArray& rows, Parts parts = {}, const QByteArray& links = {})
    {
        parts["xl/workbook.xml"] = "<workbook><sheet name='S' id='worksheet'/></workbook>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" +
                                              relationship("worksheet", "sheets/One.xml") + links +
                                              "</Relationships>";
        parts["xl/sheets/one.xml"] = "<worksheet>" + rows + "</worksheet>";
        const QTemporaryDir folder;
        QFile file(folder.filePath("book.xlsx"));
        zip_t* archive = zip_open(QFile::encodeName(file.fileName()), ZIP_CREATE, nullptr);
        for (const auto& [name, content] : parts)
            zip_file_add(archive, name.c_str(),
                         zip_source_buffer(archive, content.constData(), content.size(), 0), 0);
        zip_close(archive);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static QByteArray xmlBook(const QByteArray& sheets)
    {
        return "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet' "
               "xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>" +
               sheets + "</Workbook>";
    }

    static QByteArray xmlCell(const QByteArray& type, const QByteArray& value,
                              const QByteArray& attributes = {})
    {
        return "<Cell " + attributes + "><Data ss:Type='" + type + "'>" + value + "</Data></Cell>";
    }

    static QByteArray xmlSheet(const QByteArray& name, const QByteArray& options = {})
    {
        return "<Worksheet ss:Name='" + name + "'><Table><Row>" + xmlCell("String", "time") +
               xmlCell("String", name) + "</Row><Row>" + xmlCell("Number", "0") +
               xmlCell("Number", "1.013") + "</Row><Row>" + xmlCell("Number", "1") +
               xmlCell("Number", "2") + "</Row></Table>" + options + "</Worksheet>";
    }

    static QByteArray xlsTable(const QString& name)
    {
        return xls::text(0, 0, "time") + xls::text(0, 1, name) + xls::number(1, 0, 0) +
               xls::number(1, 1, 1.013) + xls::number(2, 0, 1) + xls::number(2, 1, 2);
    }

private Q_SLOTS:
    void numberFormats_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("cell");
        const auto row = [](const char* code, double value, const char* cell) {
            QTest::newRow(code) << code << value << cell;
        };
        row(R"(_-* #,##0.00\ _D_M_-;\-* #,##0.00)", 980.5, "980.5");
        row("*d0.0", 2.5, "2.5");
        row("[Red]0.0;[Yellow]-0.0", 2.5, "2.5");
        row(R"(General" days")", 2.5, "2.5");
        row("0.0 hPa", 2.5, "2.5");
        row("000000", 123, "000123");
        row("[Blue]0000;-0000", 12, "0012");
        row("0000", 2.5, "2.5");
        row("0.00", 2, "2");
        row("[$-407]dd.mm.yyyy;@", 45'658.5, "2025-01-01T12:00:00");
        row("hh:mm:ss.000", 0.25, "6:00:00.000");
        row("[mm]", 1.25, "30:00:00.000");
    }

    void numberFormats()
    {
        QFETCH(QString, code);
        QFETCH(double, value);
        const CellWriter writer(Settings(readingOptions(), {}), false);
        QTEST(QString::fromStdString(writer.number(value, cellStyleOf(164, code))), "cell");
    }

    void typedNumbersKeepTheirValueWithAnyDecimalMark()
    {
        const QByteArray rows = "<row><c t='str'><v>time</v></c><c t='str'><v>p</v></c></row>"
                                "<row><c><v>0</v></c><c><v>1.013</v></c></row>"
                                "<row><c><v>1</v></c><c><v>2</v></c></row>";
        for (const QByteArray& file :
             {xlsx(rows), xmlBook(xmlSheet("p")), xls::workbook({{"S", xlsTable("p")}})}) {
            for (const char* mark : {"auto", "point", "comma"})
                QCOMPARE(readingOf(file, {{"decimal", mark}}), "p; 0 1.013; 1 2");
        }
    }

    void partsAreFoundThroughRelationships()
    {
        QByteArray rows =
            "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c></row>";
        for (const char* time : {"0", "1"})
            rows += QByteArray("<row><c s='1'><v>7</v></c><c><v>") + time +
                    "</v></c><c><v>5</v></c></row>";
        const Parts parts{{"Text/All words.xml",
                           "<sst><si><t>unit</t></si><si><t>time</t></si><si><t>p</t></si></sst>"},
                          {"xl/Looks.xml",
                           "<styleSheet><numFmt numFmtId='164' formatCode='000'/><cellXfs><xf/>"
                           "<xf numFmtId='164'/></cellXfs></styleSheet>"}};
        const QByteArray links = relationship("sharedStrings", "../text/all%20words.xml") +
                                 relationship("styles", "/XL/looks.xml");
        QCOMPARE(readingOf(xlsx(rows, parts, links)), "p; 007 0 5; 007 1 5");
        VERIFY_CONTAINS(failureOf([&] { readingOf(xlsx(rows)); }), "text that the workbook lacks");
    }

    void xlsKeepsTimesFormulasAndErrors()
    {
        const QByteArray chart = xls::substream(0x20, xls::number(1, 1, 99));
        const QByteArray cells = xls::text(0, 0, "time") + xls::text(0, 1, "Öl") +
                                 xls::number(1, 0, 45'658.5, 1) + xls::number(1, 1, 980.5, 2) +
                                 xls::number(2, 0, 45'658.5 + 0.25 / 86'400, 1) +
                                 xls::formula(2, 1, 3.5) + xls::number(3, 0, 45'658.75, 1) +
                                 xls::divisionByZero(3, 1) + chart;
        const QByteArray styles = xls::style(164, "dd.mm.yyyy") + xls::style(165, "0.0_D_M");
        QCOMPARE(readingOf(xls::workbook({{"S", cells}}, styles)),
                 "Öl; 2025-01-01T12:00:00Z 980.5; 2025-01-01T12:00:00.250Z 3.5; "
                 "2025-01-01T18:00:00Z");
        const QByteArray from1904 = xls::record(0x22, xls::words({1}));
        VERIFY_CONTAINS(readingOf(xls::workbook({{"S", cells}}, from1904 + styles)),
                        "2029-01-02T12");
    }

    void aLongXlsSheetIsReadToItsEnd()
    {
        QByteArray cells = xlsTable("p");
        for (int row = 3; row <= 500; ++row)
            cells += xls::number(row, 0, row) + xls::number(row, 1, -row);
        QVERIFY(readingOf(xls::workbook({{"S", cells}})).endsWith("499 -499; 500 -500"));
    }

    void sheetsAreChosenAlike()
    {
        const QByteArray hidden =
            "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>";
        for (const QByteArray& file :
             {xmlBook(xmlSheet("h", hidden) + xmlSheet("p") + xmlSheet("q")),
              xls::workbook(
                  {{"h", xlsTable("h"), true}, {"p", xlsTable("p")}, {"q", xlsTable("q")}})}) {
            VERIFY_CONTAINS(failureOf([&] { readingOf(file); }), "--sheet: p, q.");
            QCOMPARE(readingOf(file, {{"sheet", "q"}}), "q; 0 1.013; 1 2");
            QCOMPARE(readingOf(file, {{"sheet", "1"}}), "p; 0 1.013; 1 2");
        }
        QCOMPARE(readingOf(xls::workbook(
                     {{"Empty", {}}, {"Cover", xls::text(0, 0, "Report")}, {"S", xlsTable("p")}})),
                 "p; 0 1.013; 1 2");
    }

    void xmlCellsFindTheirColumns()
    {
        const QByteArray file =
            "<?xml version='1.0' encoding='windows-1252'?>\n" +
            xmlBook(
                "<Worksheet ss:Name='S'><Table><Row>" + xmlCell("String", "time") +
                xmlCell("String", "<B>\xd6</B>l") + xmlCell("String", "q") + "</Row><Row>" +
                xmlCell("DateTime", "2025-03-13T07:00:00.000") +
                "<Cell><Data ss:Type='Number'>1</Data><Comment><Data>9</Data></Comment></Cell>" +
                xmlCell("Number", "2") + "</Row><Row ss:Index='5'>" +
                xmlCell("DateTime", "2025-03-13T07:01:00.000") +
                xmlCell("Number", "3", "ss:Index='3'") + "</Row><Row>" +
                xmlCell("DateTime", "2025-03-13T07:02:00.000", "ss:MergeAcross='1'") +
                xmlCell("Number", "4") + "</Row></Table></Worksheet>");
        QCOMPARE(readingOf(file), "Öl|q; 2025-03-13T07:00:00Z 1|2; 2025-03-13T07:01:00Z |3; "
                                  "2025-03-13T07:02:00Z |4");
    }

    void xmlClocksAreNoDates()
    {
        QByteArray sheet = xmlSheet("p");
        sheet.replace("'Number'>0<", "'DateTime'>1899-12-31T01:00:00.000<");
        sheet.replace("'Number'>1<", "'DateTime'>1899-12-31T02:00:00.000<");
        QCOMPARE(readingOf(xmlBook(sheet)), "p; 3600 1.013; 7200 2");
    }

    void aWrongLengthInTheDirectoryOfAnXlsDoesNoHarm()
    {
        const QByteArray sound = xls::workbook({{"S", xlsTable("p")}});
        QByteArray spoilt = sound;
        spoilt[512 * (qFromLittleEndian<quint32>(sound.constData() + 48) + 1) + 65] = '\xff';
        QCOMPARE(readingOf(spoilt), readingOf(sound));
    }

    void refusals_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("reason");
        const QList<xls::Sheet> sheets{{"S", xlsTable("p")}};
        const QByteArray xml = xmlBook(xmlSheet("p"));
        QTest::newRow("xls with a password")
            << xls::workbook(sheets, xls::record(0x2f, QByteArray(6, 0))) << "password";
        QTest::newRow("xlsx with a password")
            << xls::compoundFile("EncryptedPackage", "x") << "password";
        QTest::newRow("Word") << xls::compoundFile("WordDocument", "x") << "no Excel workbook";
        QTest::newRow("Excel 4") << xls::record(0x409, xls::words({0, 0x10, 0})) << "Excel 4";
        QTest::newRow("xls cut off") << xls::workbook(sheets).chopped(500) << "cut off";
        QTest::newRow("xls text longer than its record")
            << xls::workbook(
                   {{"S", xlsTable("p") + xls::record(0x204, xls::words({3, 0, 0, 60'000, 0}))}})
            << "damaged";
        QTest::newRow("XML cut off") << xml.chopped(40) << "cut off";
        QTest::newRow("DTD") << "<!DOCTYPE Workbook []>" + xml << "DTD";
        QTest::newRow("far column")
            << QByteArray(xml).replace("<Cell >", "<Cell ss:Index='30000'>") << "columns";
        QTest::newRow("long cell")
            << QByteArray(xml).replace("time", QByteArray(70'000, 'x')) << "longer than the limit";
    }

    void refusals()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, reason);
        VERIFY_CONTAINS(failureOf([&] { readingOf(file); }), reason);
    }
};

LINEGAUGE_TEST(WorkbooksTest)

} // namespace lg

#include "workbooks_test.moc"
