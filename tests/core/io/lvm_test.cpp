#include "dump.h"
#include "tests/support/runner.h"

namespace lg {

class LvmTest : public QObject
{
    Q_OBJECT

    struct Segment
    {
        QByteArray time = "07:00:00";
        QByteArray x0 = "0";
        QByteArray rows = "\t1\n\t2\n";
        QByteArray unit;
        QByteArray channel = "p";
        QByteArray measure = "bar";
        QByteArray step = "1";
    };

    static QByteArray lvm(const QList<Segment>& segments)
    {
        QByteArray file = "LabVIEW Measurement\t\nSeparator\tTab\nDate\t2025/03/13\n"
                          "Time\t07:00:00\n***End_of_Header***\t\n";
        for (const Segment& s : segments) {
            file += "\t\nUUT_S/N\t" + s.unit + "\nChannels\t1\nDate\t2025/03/13\nTime\t" + s.time +
                    "\nY_Unit_Label\t" + s.measure + "\nX_Dimension\tTime\nX0\t" + s.x0 +
                    "\nDelta_X\t" + s.step + "\n***End_of_Header***\t\nX_Value\t" + s.channel +
                    "\tComment\n" + s.rows;
        }
        return file;
    }

    /// Without the day, and the zone, that all dated times here have.
    static QString brief(QString reading) { return reading.remove("2025-03-13T").remove('Z'); }

private Q_SLOTS:
    void segments_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("dated");
        QTest::addColumn<QString>("elapsed");
        const auto row = [](const char* name, const QList<Segment>& parts, const char* dated,
                            const char* elapsed) {
            QTest::newRow(name) << lvm(parts) << dated << elapsed;
        };
        const char* const four = "p (bar); 07:00:00 1; 07:00:01 2; 07:00:02 1; 07:00:03 2";
        const char* const fourElapsed = "p (bar); 0 1; 1 2; 2 1; 3 2";
        row("X and the clock run on", {{}, {"07:00:02,01", "2"}}, four, fourElapsed);
        row("only X runs on", {{}, {.x0 = "2"}}, four, fourElapsed);
        row("only the clock runs on", {{}, {"07:00:02"}}, four, fourElapsed);
        row("a column of X runs on",
            {{.rows = "0\t1\n1\t2\n"}, {.time = "07:00:02", .rows = "2\t1\n3\t2\n"}}, four,
            fourElapsed);
        row("nothing runs on", {{}, {.rows = "\t3\n\t4\n"}},
            "p (bar); data-1 07:00:00 1; data-1 07:00:01 2; data-2 07:00:00 3; data-2 07:00:01 4",
            "p (bar); data-1 0 1; data-1 1 2; data-2 0 3; data-2 1 4");
        row("units", {{.unit = "007"}, {.time = "07:05:00", .unit = "008"}},
            "p (bar); 007 07:00:00 1; 007 07:00:01 2; 008 07:05:00 1; 008 07:05:01 2",
            "p (bar); 007 0 1; 007 1 2; 008 0 1; 008 1 2");
        row("a unit tested twice", {{.unit = "A"}, {.time = "07:05:00", .unit = "A"}},
            "p (bar); A 07:00:00 1; A 07:00:01 2; A 07:05:00 1; A 07:05:01 2",
            "p (bar); A 0 1; A 1 2; A 0 1; A 1 2");
        row("another channel",
            {{.unit = "A"}, {.rows = "\t21\n\t22\n", .channel = "T", .measure = "K"}},
            "p (bar)|T (K); A 07:00:00 1|21; A 07:00:01 2|22", "p (bar)|T (K); A 0 1|21; A 1 2|22");
        row("another unit of measure", {{.rows = "\t1\n"}, {.x0 = "1", .measure = "psi"}},
            "p (bar)|p 2 (psi); 07:00:00 1|; 07:00:01 |1; 07:00:02 |2",
            "p (bar)|p 2 (psi); 0 1|; 1 |1; 2 |2");
        row("X counts from 1904", {{"09:00:00", "3.824694E+9"}}, "p (bar); 07:00:00 1; 07:00:01 2",
            "p (bar); 0 1; 1 2");
        row("steps under a millisecond", {{.x0 = "3.824694E+9", .step = "2,5E-5"}},
            "p (bar); 0 1; 2.5e-05 2", "p (bar); 0 1; 2.5e-05 2");
    }

    void segments()
    {
        QFETCH(QByteArray, file);
        QTEST(brief(readingOf(file)), "dated");
        QTEST(readingOf(file, {{"time-format", "seconds"}}), "elapsed");
    }

    void onlyTheHeadersTimeIsLocal()
    {
        const SettingValues berlin{{"time-zone", "Europe/Berlin"}};
        VERIFY_CONTAINS(readingOf(lvm({{}}), berlin), "2025-03-13T06:00:00Z 1");
        VERIFY_CONTAINS(readingOf(lvm({{.x0 = "3824694000"}}), berlin), "2025-03-13T07:00:00Z 1");
    }

    void oneOfManyIsATest()
    {
        Source source = sourceOfBytes("A17.lvm", lvm({{}}));
        source.oneOfMany = true;
        QCOMPARE(brief(readingOf(std::vector{source})), "p (bar); A17 07:00:00 1; A17 07:00:01 2");
    }

    void valuesDoNotDependOnTheDecimalOption()
    {
        const QByteArray file = lvm({{.rows = "\t1,013\n\t2,125\n", .step = "0,125"}});
        for (const char* mark : {"auto", "point", "comma"})
            QCOMPARE(readingOf(file, {{"decimal", mark}, {"time-format", "seconds"}}),
                     "p (bar); 0 1.013; 0.125 2.125");
    }

    void faultsAreRefused()
    {
        const auto failure = [](const Segment& segment) {
            return failureOf([&] { readingOf(lvm({segment})); });
        };
        VERIFY_CONTAINS(failure({.step = ""}), "line 17: the sample has no usable time");
        VERIFY_CONTAINS(failure({.rows = "0\t1\nl\t2\n2\t3\n"}), "line 18: the line is neither");
        VERIFY_CONTAINS(failure({.rows = "0\t1\n1"}), "cut off");
        VERIFY_CONTAINS(failure({.channel = "p\tq", .step = "1\t2"}), "different times");
        VERIFY_CONTAINS(failure({.rows = ""}), "no rows of data");
    }
};

LINEGAUGE_TEST(LvmTest)

} // namespace lg

#include "lvm_test.moc"
