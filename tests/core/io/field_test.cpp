#include "core/io/label_file.h"
#include "dump.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

#include <QDir>

#include <filesystem>
#include <fstream>
#include <zlib.h>

namespace lg {

/// The ways in which instruments and historians write their files. All are invented.
class FieldTest : public QObject
{
    Q_OBJECT

    static QByteArray gzipOf(const Scratch& scratch, const QByteArray& text)
    {
        gzFile file = gzopen(qPrintable(scratch.path("packed.gz")), "wb");
        gzwrite(file, text.constData(), unsigned(text.size()));
        gzclose(file);
        return scratch.read("packed.gz");
    }

private Q_SLOTS:
    void reads_data()
    {
        QTest::addColumn<QByteArray>("file");
        // With D for 2025-07-21T.
        QTest::addColumn<QString>("reading");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* name, const QByteArray& file, const QString& reading,
                            const QString& note = {}) {
            QTest::newRow(name) << file << reading << note;
        };
        row("a time for each signal", "Zeit A;Wert A;Zeit B;Wert B\n0;1;1;7\n1;2;2;8\n2;3;;\n",
            "Wert A|Wert B; 0 1|; 1 2|7; 2 3|8");
        row("and a remark after them",
            "A Time,A Value,B Time,B Value,Shift\n0,1,1,7,x\n1,2,2,8,x\n",
            "A Value|B Value; 0 1|; 1 2|7; 2 2|8");
        row("a step's time is a signal", "Time,U,Step time,I\n0,1,5,2\n1,2,6,3\n",
            "U|Step time|I; 0 1|5|2; 1 2|6|3");
        row("nanoseconds", "Tempo [ns],U\n500,1\n1000,2\n", "U; 5e-07 1; 1e-06 2");
        row("microseconds in the name", "time_us,U\n500,1\n1500,2\n", "U; 0.0005 1; 0.0015 2");
        row("month first, told by midnight",
            "t,U\n07.08.25 23:00,1\n07.08.25 23:30,2\n07.09.25 00:00,3\n07.09.25 00:30,4\n",
            "U; 2025-07-08T23:00:00Z 1; 2025-07-08T23:30:00Z 2; 2025-07-09T00:00:00Z 3; "
            "2025-07-09T00:30:00Z 4");
        row("zone in the header", "Zeit (UTC+2);U\n21.07.2025 12:00;1\n21.07.2025 12:01;2\n",
            "U; D10:00:00Z 1; D10:01:00Z 2");
        for (const char* zone :
             {"MEZ", "GMT +2", "(UTC+01:00) Belgrade, Bratislava", "Romance Standard Time"})
            row(zone, "# Zeitzone: " + QByteArray(zone) + "\nt,U\n2025-07-21 12:00,1\n",
                "U; D10:00:00Z 1");
        row("validity", "Name;Zeit;Wert;Gültigkeit\nA;0;0;0\nB;0;5;1\nA;1;2;1\nB;1;6;1\n",
            "A|B; 0 |5; 1 2|6", "marks as bad");
        row("OPC quality", "tag,time,value,quality\nA,0,9,24\nA,1,2,192\n", "A; 0; 1 2");
        row("units that look like names", "Zeit;Kraft;Weg\nSek;KN;MM\n0;1;2\n1;3;4\n",
            "Kraft (KN)|Weg (MM); 0 1|2; 1 3|4");
        row("start and increment",
            "X,CH3,Start,Increment,\nSequence,Volt,-1e-01,5e-02,\n0,1.5,\n1,2.5,\n2,3.5,\n",
            "CH3 (Volt); -0.1 1.5; -0.05 2.5; 0 3.5");
        row("and no counter", "CH3,CH4,Start,Increment,\nVolt,Volt,-1e-01,5e-02\n1.5,1,\n0.5,0,\n",
            "CH3 (Volt)|CH4 (Volt); -0.1 1.5|1; -0.05 0.5|0");
        row("annotated",
            "#group,false,false,false,true\n#datatype,long,dateTime:RFC3339,double,string\n,table,_"
            "time,_value,_field\n"
            ",0,2025-07-21T10:00:00Z,1.5,flow\n,1,2025-07-21T10:00:00Z,2.5,level\n",
            "flow|level; D10:00:00Z 1.5|2.5");
        row("rows marked as data",
            "Header:,Date,Time,F\nData,7/21/2025,10:00:00;000,1.5\nData,7/21/"
            "2025,10:00:00;500,2.5\n",
            "F; D10:00:00Z 1.5; D10:00:00.500Z 2.5");
        row("compact date and time", "Datum;Uhrzeit;U\n20250721;95959;1\n20250721;100000;2\n",
            "U; D09:59:59Z 1; D10:00:00Z 2");
        row("a counter of any name",
            "Messung,t,U\n7,2025-07-21 10:00,1\n8,2025-07-21 10:01,5\n9,2025-07-21 10:02,3\n",
            "U; D10:00:00Z 1; D10:01:00Z 5; D10:02:00Z 3", "Messung");
        QByteArray restarting = "t,RECORD,U\n";
        QString without = "U";
        for (int i = 0; i < 30; ++i) {
            restarting += QString("%1,%2,7\n").arg(i).arg((i + 10) % 25).toUtf8();
            without += QString("; %1 7").arg(i);
        }
        row("a counter that starts again", restarting, without, "RECORD");
        row("sentinels", "t,U,I\n0,-999.9,1\n1,2.5,9.9E+37\n", "U|I; 0 |1; 1 2.5|",
            "-999.9 was taken as a missing value");
        row("no sentinel", "t,n\n0,9998\n1,9999\n", "n; 0 9998; 1 9999");
        row("periods", "Tag;Zeitraum;E\n21.07.2025;16:00-16:15;1\n21.07.2025;16:15-16:30;2\n",
            "E; D16:00:00Z 1; D16:15:00Z 2", "put at its start");
        row("periods with dates",
            "MTU,E\n21.07.2025 16:00 - 21.07.2025 16:15,1\n21.07.2025 16:15 - 21.07.2025 16:30,2\n",
            "E; D16:00:00Z 1; D16:15:00Z 2");
        row("an offset is no period", "t,E\n2025-07-21 07:00-08:00,1\n2025-07-21 07:30-08:00,2\n",
            "E; D15:00:00Z 1; D15:30:00Z 2");
        row("results beside the table", "t,F,Größe,Zahl\n0,1,Fmax,3\n1,3,Fmin,1\n2,2,,\n",
            "F; 0 1; 1 3; 2 2", "Größe, Zahl");
        row("settings before the table", "Points,3,,0.0,5\nSource,CH1,,0.5,7\n,,,1.0,6\n",
            "Column 5; 0 5; 0.5 7; 1 6");
        row("results before the curve",
            "No;Time;Peak\n1;0.2;9\nTime;F;s\n0;1;2\n1;2;3\n2;3;4\n3;4;5\n",
            "F|s; 0 1|2; 1 2|3; 2 3|4; 3 4|5", "begins on line 3");
        row("rows of properties",
            "Name,Scope\nName,U,I,Name,n\nSampleTime[ms],2,2,SampleTime[ms],2\nUnit,V,(None),Unit,"
            "rpm\nOffset,0,0,Offset,0\n0,1,2,0,3\n2,4,5,2,6\n",
            "U (V)|I|n (rpm); 0 1|2|3; 0.002 4|5|6");
        row("blocks",
            "Block\t\t\tTime:\t1\nTime\tF\ts\n0\t1\t2\n1\t2\t3\nBlock\t\t\tTime:"
            "\t3\nTime\tF\ts\n2\t3\t4\n",
            "F|s; 0 1|2; 1 2|3; 2 3|4");
        row("numbered channels", "Time,101,102\ns,V,V\n0,1,2\n1,3,4\n",
            "101 (V)|102 (V); 0 1|2; 1 3|4");
        row("a mark before every line",
            "t,U\n\xef\xbb\xbf\"2025-07-21 10:00\",1\n\xef\xbb\xbf\"2025-07-21 10:01\",2\n",
            "U; D10:00:00Z 1; D10:01:00Z 2");
        row("many empty rows", QByteArray(";;\n").repeated(3000) + "t;U;I\n0;1,5;2\n1;2,5;3\n",
            "U|I; 0 1.5|2; 1 2.5|3");
        row("a long preamble",
            QByteArray("Setting;on file\n").repeated(600) + "t;U;I\n0;1,5;2\n1;2,5;3\n2;1;1\n",
            "U|I; 0 1.5|2; 1 2.5|3; 2 1|1");
        row("messages of failure", "t,U\n0,Sensor Fehler 12\n1,[-10722] Call timed out\n2,5\n",
            "U; 0; 1; 2 5", "Messages of failure");
        row("scaled units", "t,p\n0,900 mbar\n1,1.5 bar\n", "p (mbar); 0 900; 1 1500",
            "converted from bar to mbar");
        row("scaled units of any kind", "t,Q\n0,2 kvar\n1,500 var\n", "Q (kvar); 0 2; 1 0.5");
        row("Java's dates", "t,U\nMon Jul 21 12:00:00 CEST 2025,1\n", "U; D10:00:00Z 1");
        row("a column of milliseconds",
            "Date,Time,Millitm,U\n2025-07-21,10:00:00,0,1\n2025-07-21,10:00:00,500,2\n",
            "U; D10:00:00Z 1; D10:00:00.500Z 2");
        row("numbered tags",
            "sensor_id,int_value,real_value,time\n4,1,,0\n5,,2.5,0\n4,2,,1\n5,,3.5,1\n",
            "4|5; 0 1|2.5; 1 2|3.5");
        row("tags under any name",
            "Quelle;Zeit;Wert\nA;21.07.2025 10:00;1\nB;21.07.2025 10:00;2\nA;21.07.2025 "
            "10:01;3\nB;21.07.2025 10:01;4\n",
            "A|B; D10:00:00Z 1|2; D10:01:00Z 3|4");
        row("a power cut", "t,U\n0,1.5\n1,2." + QByteArray(300, '\0') + "2,3.5\n",
            "U; 0 1.5; 2 3.5", "NUL bytes");
        row("a stopwatch", "time,U\n59:58.5,0\n59:59.5,1\n00:00.5,2\n",
            "U; 3598.5 0; 3599.5 1; 3600.5 2", "hour is not known");
        row("a PLC's literals",
            "t;Takt;Wort\nLDT#2025-07-21-10:00:00.5;TIME#1h2m3.5s;WORD#2#0000_0101\n",
            "Takt (s)|Wort; D10:00:00.500Z 3723.5|5");
        row("a Unix time beside the elapsed one",
            "Test_Time,DateTime,U\n0,1753092000,1\n1,1753092001,2\n", "U; 0 1; 1 2");
        row("a negative zero", "t,U\n0,-0.0\n1,2\n", "U; 0 -0; 1 2");
        row("Polish letters",
            "t;Odkszta\xb3"
            "cenie\n0;1\n1;2\n",
            "Odkształcenie; 0 1; 1 2");
    }
    void reads()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, reading);
        QFETCH(QString, note);
        QString notes;
        QString found;
        QCOMPARE(failureOf([&] { found = readingOf(file, {}, &notes); }), QString());
        QCOMPARE(found.replace("2025-07-21T", "D"), reading);
        VERIFY_CONTAINS(notes, note);
    }

    void asks_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("question");
        const auto row = [](const char* name, const QByteArray& file, const QString& question) {
            QTest::newRow(name) << file << question;
        };
        row("channels or units", "Time,101,102\n0,1,2\n1,3,4\n",
            "To try: --layout row-per-sample | --layout column-per-unit");
        row("day or month", "t,U\n03/04/2025 10:00,1\n03/04/2025 10:01,2\n",
            "To try: --date-order dmy | --date-order mdy");
        QByteArray mixed = "t,k,U\n";
        for (int i = 0; i < 12; ++i)
            mixed += QString("2025-07-21 10:0%1,%2,%3.5\n")
                         .arg(i / 2)
                         .arg(7 + i % 2)
                         .arg(i * i % 7)
                         .toUtf8();
        row("whose rows", mixed, "--tag-column k | --unit-column k");
        row("a time of unknown form",
            "When,U,I\n21/07/2025@10:00:00,1,5\n21/07/2025@10:00:01,2,4\n", "looks like a time");
        row("readings with letters", "t,U,I\n0,1,1.5mA\n1,2,2.5mA\n2,1,3.5mA\n",
            "\"I\" holds readings such as \"1.5mA\"");
        row("no hour", "date,time,U\n7/21/2025,59:58.2,1\n7/21/2025,59:59.2,2\n", "no hour");
        row("a zone of many", "Time zone: CST\nt,U\n2025-07-21 10:00,1\n", "--time-zone");
        row("across dimensions", "t,p\n0,1 bar\n1,2 bar\n2,3 kN\n", "\"3 kN\" in the column \"p\"");
        row("Parquet", "PAR1" + QByteArray("\x15\x04\x01\x02").repeated(50), "format Parquet");
        row("HDF5", "\x89HDF\r\n\x1a\n" + QByteArray("\x01\x02").repeated(50), "format HDF5");
        row("MDF", "MDF     4.10" + QByteArray("\x01\x02").repeated(50), "format MDF");
        QByteArray tags = "tag,time,value\n";
        for (int i = 0; i < 30'000; ++i)
            tags += "tag" + QByteArray::number(i) + ",0,1\n";
        row("too many tags", tags, "more tags than the limit of 20000");
    }
    void asks()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, question);
        VERIFY_CONTAINS(failureOf([&] { readingOf(file); }), question);
    }

    void aLongFileIsSplitAsItsStartIs()
    {
        QByteArray file = "timestamp,value\n";
        for (int i = 0; i < 3000; ++i)
            file +=
                plainTime(1.7e9 + 60 * i, true).replace('T', ' ').chopped(1).toUtf8() + ",73.25\n";
        QCOMPARE(readingOf(file).count(" 73.25"), 3000);
    }

    void sentinelsCanBeKept()
    {
        QCOMPARE(readingOf("t,U\n0,1\n1,9999\n", {{"missing", "none"}}), "U; 0 1; 1 9999");
    }

    void zerosAfterAGzipStreamArePadding()
    {
        const Scratch scratch;
        QCOMPARE(readingOf(gzipOf(scratch, "t,U\n0,1\n") + QByteArray(700, '\0')), "U; 0 1");
    }

    void convertsAcrossFilesAndIntoTheDataset()
    {
        const Scratch scratch;
        const QString first = scratch.write("a.csv", "t,F [N]\n0,500\n1,600\n");
        QString notes;
        QCOMPARE(readingOf(sourcesIn({first, scratch.write("b.csv", "t,F [kN]\n0,0.5\n1,2\n")}), {},
                           &notes),
                 "F (N); a 0 500; a 1 600; b 0 500; b 1 2000");
        VERIFY_CONTAINS(notes, "converted from kN to N");
        VERIFY_CONTAINS(
            failureOf([&] {
                readingOf(sourcesIn({first, scratch.write("c.csv", "t,F [Nm]\n0,1\n")}));
            }),
            "cannot be converted");

        scratch.import("d", "t,p [barg]\n0,1\n1,2\n");
        scratch.import("d", "t,p [kPa(g)]\n2,300\n");
        QCOMPARE(scratch.samples().values[0], Column({1, 2, 3}));
        VERIFY_CONTAINS(failureOf([&] { scratch.import("d", "t,p [bara]\n3,1\n"); }), "bara");
        VERIFY_CONTAINS(failureOf([&] { scratch.import("d", "t,p [barg]\n0,7\n"); }),
                        "--kind profiles");
    }

    void aFolderIsReadWholeOrSaysWhatItLeftOut()
    {
        const Scratch scratch;
        const QDir root(scratch.path("in"));
        QVERIFY(root.mkpath("lot 1") && root.mkpath("../elsewhere"));
        const QByteArray test = "t,F\n0,1\n";
        scratch.write("in/lot 1/run.csv", test);
        scratch.write("elsewhere/run.csv", "t,F\n0,2\n");
        scratch.write("in/photo.jpg", "x");
        scratch.write("in/about.json", "{}");
        std::ofstream(root.path().toStdString() + "/Pr\xfc"
                                                  "fling.csv")
            << test.constData();
        std::filesystem::create_directory_symlink("../elsewhere",
                                                  root.filePath("lot 2").toStdString());
        std::filesystem::create_directory_symlink(".", root.filePath("loop").toStdString());
        QString notes;
        QCOMPARE(readingOf(sourcesIn({root.path()}), {}, &notes),
                 "F; lot 1/run 0 1; lot 2/run 0 2; Prüfling 0 1");
        VERIFY_CONTAINS(notes, "2 (about.json, photo.jpg)");

        const ProgramRun watched = scratch.run(
            QString("watch WS --dataset d --folder in --kind profiles --settle 0 --once")
                .split(' '));
        VERIFY_CONTAINS(watched.messages, "photo.jpg is passed over");
        VERIFY_CONTAINS(watched.messages, "Prüfling.csv is passed over, as its name");
        QCOMPARE(watched.output.count("\nrun,"), 2);
        std::filesystem::remove_all(root.path().toStdString());
    }

    void labelFilesSayWhatIsAmiss()
    {
        VERIFY_CONTAINS(failureOf([] {
                            readLabelFile(sourceOfBytes("l.csv", "unit,label\nA,\nB,\n"),
                                          DataKind::Profiles, {});
                        }),
                        "has no labels");
        const Scratch scratch;
        scratch.import("d", "unit,t,F\nA,0,1\nA,1,2\n");
        scratch.write("l.csv", "unit,label,note\nA,bad,\xd1\xb9\xc1\xa6\xcc\xab\xb5\xcd\n");
        VERIFY_CONTAINS(
            scratch.run(QString("label WS --dataset d --file l.csv").split(' ')).messages,
            "The text was read as");
    }

    void aRecipeGoesToAnotherStation()
    {
        const Scratch first;
        const QByteArray file = "t,U\n03/04/2025 10:00,1\n";
        first.import("d", file, {{"date-order", "mdy"}});
        QCOMPARE(first.run({"recipe", "WS", "--dataset", "d"}).output, "--date-order mdy\n");
        QCOMPARE(first.run({"recipe", "WS", "--dataset", "d", "--out", "d.recipe"}).exitCode, 0);

        const Scratch second;
        const QString data = second.write("data.csv", file);
        QCOMPARE(
            second.run({"import", "WS", data, "--dataset", "d", "--recipe", first.path("d.recipe")})
                .exitCode,
            0);
        QCOMPARE(second.samples().time, first.samples().time);
        VERIFY_CONTAINS(second.run({"inspect", data, "--recipe", data}).messages, "is no recipe");

        second.run(
            {"import", "WS", data, "--dataset", "d", "--machine", "B", "--date-order", "dmy"});
        QCOMPARE(second.run({"recipe", "WS", "--dataset", "d", "--machine", "B"}).output,
                 "--date-order dmy\n");
    }
};

LINEGAUGE_TEST(FieldTest)

} // namespace lg

#include "field_test.moc"
