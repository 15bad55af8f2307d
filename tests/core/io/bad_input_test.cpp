#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class BadInputTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void namesTheCauseAndChangesNothing_data()
    {
        QTest::addColumn<QByteArray>("csv");
        QTest::addColumn<QString>("message");
        const QByteArray start = "unit,time,p,q\nU11,0,1,2\nU11,1,3,4\nU11,2,3,4\n";
        const auto row = [](const char* name, const QByteArray& csv, const char* message) {
            QTest::newRow(name) << csv << message;
        };
        row("empty", "", "data.csv is empty");
        row("header only", "unit,time,p,q\n", "no rows of data");
        row("binary", QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\1\2\3", 19), "binary file");
        row("cut off in a row", start + "U11,3,5", "line 5: the last row is incomplete");
        row("cut off after a comma", start + "U11,3,5,", "line 5: the last row is incomplete");
        row("cut off in the unit", start + "U1", "line 5: the last row is incomplete");
        row("cut off in quotes", start + "\"U11,3", "line 5: a quote is opened");
        row("text as a number", start + "U11,3,abc,6\nU11,4,5,6\n",
            "line 5: \"abc\" in the column \"p\" is not a number");
        row("text in the first row", "unit,time,p,q\nU1,0,abc,2\nU1,1,3,4\nU1,2,3,4\n",
            "line 2: \"abc\"");
        row("text as a time", start + "U11,soon,5,6\nU11,4,5,6\n",
            "line 5: \"soon\" in the column \"time\" is not a time");
        row("too many cells", start + "U11,3,5,5,6\n", "line 5: the row has 5 cells");
        row("missing channel", "unit,time,p,qq\nU1,0,1,2\nU1,1,3,4\n",
            "no signal \"q\". The nearest name is \"qq\"");
    }
    void namesTheCauseAndChangesNothing()
    {
        QFETCH(QByteArray, csv);
        QFETCH(QString, message);
        const Scratch scratch;
        scratch.import("line", "unit,time,p,q\nA,0,1,2\nA,1,3,4\n");
        const QByteArray before = scratch.read("plant.linegauge");
        VERIFY_CONTAINS(failureOf([&] { scratch.import("line", csv); }), message);
        QVERIFY(scratch.read("plant.linegauge") == before);
    }

    void aFailedFirstImportLeavesNoWorkspace()
    {
        const Scratch scratch;
        QVERIFY(!failureOf([&] {
                     scratch.import("line", "unit,time,p\nA,0,1\nA,1,2\nA,2,x\nA,3,1\n");
                 }).isEmpty());
        QVERIFY(!QFile::exists(scratch.workspace()));
    }

    void aLabelFileMayBeWiderThanItsHeader()
    {
        const Scratch scratch;
        scratch.import("machine", "time,p\n0,1\n1,3\n2,2\n");
        VERIFY_CONTAINS(failureOf([&] { scratch.label("machine", "from,label\n0,1,2\n3,0,4\n"); }),
                        "from,to,label");
    }

    void aBadLabelFileRecordsNothing()
    {
        const Scratch scratch;
        scratch.import("line", "unit,time,p\nA,0,1\nA,1,3\nB,0,1\nB,1,3\n");
        VERIFY_CONTAINS(failureOf([&] { scratch.label("line", "unit,label\nA,OK\nB,perhaps\n"); }),
                        "line 3: \"perhaps\" is not a label");
        VERIFY_CONTAINS(failureOf([&] { scratch.label("line", "unit,label\nA,OK\nA,NOK\n"); }),
                        "line 3: an earlier row");
        VERIFY_CONTAINS(failureOf([&] { scratch.label("line", "unit,label\nC,OK\n"); }),
                        "no unit \"C\"");
        VERIFY_CONTAINS(failureOf([&] {
                            scratch.label("line", "unit,label\nC11,about 1\nC12,1\nC13,0\nC14,0\n");
                        }),
                        "line 2: \"about 1\"");
        QVERIFY(scratch.board().labels->all().empty());
    }
};

LINEGAUGE_TEST(BadInputTest)

} // namespace lg

#include "bad_input_test.moc"
