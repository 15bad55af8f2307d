#include "core/io/values/scanned_code.h"
#include "tests/support/runner.h"

namespace lg {

class ScannedCodeTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void findsTheSerialNumber_data()
    {
        QTest::addColumn<QString>("code");
        for (const char* gs :
             {"\x1d", "␝", "<GS>", "{GS}", "[gs]", "~d029", "^]", "|", "~", "#", "*"}) {
            QTest::addRow("GS1 with %s", gs)
                << QString("010950110153000310L7_21A-17_17270131").replace('_', gs);
            QTest::addRow("15434 with %s", gs) << QString("[)>\x1e"
                                                          "06%1"
                                                          "P4711%1SA-17%1Q1\x1e\x04")
                                                      .arg(gs);
        }
        QTest::newRow("last, after a date") << "]d20109501101530003172701312"
                                               "1A-17";
        QTest::newRow("in brackets") << "(01)09501101530003(21)A-17(10)L7";
        QTest::newRow("dropped, before a date") << "010950110153000321A-1717270131";
        QTest::newRow("dropped, after a lot") << "010950110153000310L721A-17";
        QTest::newRow("as a link") << "https://id.example/01/09501101530003/21/A-17?17=270131";
        QTest::newRow("spelt out") << "[)><RS>06<GS>1P99<GS>SA-17<RS><EOT>";
        QTest::newRow("format 05") << "[)>␝05␝0109501101530003␝21A-17␝␝";
        QTest::newRow("format 12") << "[)>␝12␝MFR 0AB12␝SER A-17␝␝";
    }

    void findsTheSerialNumber()
    {
        QFETCH(QString, code);
        QVERIFY2(unitNamesIn(code).contains("A-17"), qPrintable(unitNamesIn(code).join(' ')));
    }

    void neverOffersPartOfAName()
    {
        QCOMPARE(unitNamesIn("21A-17"), QStringList{"21A-17"});
        QVERIFY(!unitNamesIn("010950110153000321A-171012").contains("A-17"));
        QVERIFY(!unitNamesIn("010950110153000310X21A-17\x1d"
                             "21B-9")
                     .contains("A-17"));
    }

    void followsTheEngineersPattern()
    {
        QCOMPARE(unitNamesIn("PN47.11;SNA-17;L7", "PN*;SN{unit};*").first(), "A-17");
        QCOMPARE(unitNamesIn("4711A-17", "????{unit}").first(), "A-17");
        QCOMPARE(unitNamesIn("x/A-17/y", "/([^/]+)/").first(), "A-17");
        VERIFY_CONTAINS(failureOf([] { checkScanPattern("SN*"); }), "{unit}");
    }
};

LINEGAUGE_TEST(ScannedCodeTest)

} // namespace lg

#include "scanned_code_test.moc"
