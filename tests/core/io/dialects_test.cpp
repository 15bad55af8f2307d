#include "dump.h"
#include "tests/support/runner.h"

#include <QDateTime>
#include <QStringEncoder>
#include <rapidcheck.h>

namespace lg {
namespace {

/// One way of writing a history down. Its choices come from RapidCheck.
struct Dialect
{
    QString delimiter = *rc::gen::element(",", ";", "\t");
    QString lineEnd = *rc::gen::element("\n", "\r\n", "\r");
    QString blank = *rc::gen::element("", "NaN", "Bad", "#N/A", "null");
    QString timeFormat = *rc::gen::element("yyyy-MM-ddTHH:mm:ss.zzz'Z'", "yyyy-MM-dd HH:mm:ss.zzz",
                                           "dd.MM.yyyy HH:mm:ss.zzz", "M/d/yyyy h:mm:ss.zzz AP",
                                           "dd-MMM-yyyy HH:mm:ss.zzz", "unix");
    int encoding = *rc::gen::inRange(0, 4);
    bool decimalComma = *rc::gen::arbitrary<bool>();
    bool thousands = *rc::gen::arbitrary<bool>();
    bool quoted = *rc::gen::arbitrary<bool>();
    bool unitsRow = *rc::gen::arbitrary<bool>();
    bool titleAndFooter = *rc::gen::arbitrary<bool>();
    bool emptyRows = *rc::gen::arbitrary<bool>();

    QString line(QStringList cells) const
    {
        for (QString& cell : cells) {
            if (quoted || cell.contains(delimiter))
                cell = '"' + cell + '"';
        }
        return cells.join(delimiter) + lineEnd;
    }

    QString number(double value) const
    {
        QLocale locale(decimalComma ? QLocale::German : QLocale::English);
        locale.setNumberOptions(thousands ? QLocale::DefaultNumberOptions
                                          : QLocale::OmitGroupSeparator);
        return std::isnan(value) ? blank : locale.toString(value, 'f', 2);
    }

    QString time(qint64 milliseconds) const
    {
        return timeFormat == "unix"
                   ? QString::number(milliseconds)
                   : QLocale::c().toString(QDateTime::fromMSecsSinceEpoch(milliseconds, Qt::UTC),
                                           timeFormat);
    }

    QByteArray encoded(const QString& text) const
    {
        using Encoder = QStringEncoder;
        if (encoding == 0)
            return text.toLatin1();
        return Encoder(encoding == 1   ? Encoder::Utf8
                       : encoding == 2 ? Encoder::Utf16LE
                                       : Encoder::Utf16BE,
                       Encoder::Flag::WriteBom)(text);
    }
};

void writeAndReadBack()
{
    const Dialect dialect;
    QString text =
        dialect.titleAndFooter ? "Export of line 4" + dialect.lineEnd + dialect.lineEnd : QString();
    text += dialect.unitsRow
                ? dialect.line({"Time", "Druck", "Öltemperatur"}) + dialect.line({"", "mbar", "°C"})
                : dialect.line({"Time", "Druck [mbar]", "Öltemperatur [°C]"});
    QStringList expected{"Druck (mbar)|Öltemperatur (°C)"};
    // From 14 March 2025: a day above 12 settles the order.
    qint64 time = 1'741'910'400'000 + *rc::gen::inRange(0, 86'400'000);
    const int rows = *rc::gen::inRange(4, 40);
    for (int row = 0; row < rows; ++row) {
        const double first = *rc::gen::inRange(-9'000'000, 9'000'000) / 100.0;
        const double second = row % 3 == 1 && *rc::gen::arbitrary<bool>()
                                  ? missing
                                  : *rc::gen::inRange(0, 20'000) / 100.0;
        time += *rc::gen::inRange(1, 600'000);
        text += dialect.line({dialect.time(time), dialect.number(first), dialect.number(second)});
        if (dialect.emptyRows && row % 4 == 2)
            text += dialect.lineEnd;
        expected << plainTime(double(time) / 1000, true) + ' ' + plainNumber(first) + '|' +
                        plainNumber(second);
    }
    if (dialect.titleAndFooter)
        text += "End of report" + dialect.lineEnd;
    RC_LOG() << text.toStdString();
    RC_ASSERT(readingOf(dialect.encoded(text)).toStdString() == expected.join("; ").toStdString());
}

} // namespace

class DialectsTest : public QObject
{
    Q_OBJECT
private Q_SLOTS:
    void anyDialectReadsBackTheSame()
    {
        if (!qEnvironmentVariableIsSet("RC_PARAMS"))
            qputenv("RC_PARAMS", "seed=1 max_success=1000");
        QVERIFY(rc::check(writeAndReadBack));
    }

    void readsAsMeant_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("meant");
        const auto row = [](const char* name, const QByteArray& file, const char* meant) {
            QTest::newRow(name) << file << meant;
        };
        row("spaces", "time   p    q\n0      1.5  2\n1      2.5  3\n", "p|q; 0 1.5|2; 1 2.5|3");
        row("sep line", "sep=;\r\nZeit;p\r\n0;1,5\r\n1;2,5\r\n", "p; 0 1.5; 1 2.5");
        row("commented header", "# logger 7\n# time,p [bar]\n0,1\n# pause\n1,2\n",
            "p (bar); 0 1; 1 2");
        row("switches", "TIME,Pump,Valve\n0,On,True\n1,Off,FALSE\n", "Pump|Valve; 0 1|1; 1 0|0");
        row("unit in the cell", "time,p\n0,1.5 bar\n1,2 bar\n", "p (bar); 0 1.5; 1 2");
        row("no header", "2025-03-13T07:00:00Z,1\n2025-03-13T07:01:00Z,2\n",
            "Column 2; 2025-03-13T07:00:00Z 1; 2025-03-13T07:01:00Z 2");
        row("date and time apart", "Datum;Uhrzeit;p\n13.03.25;07:00:00;1\n13.03.25;07:00:01,5;2\n",
            "p; 2025-03-13T07:00:00Z 1; 2025-03-13T07:00:01.500Z 2");
        row("noon and midnight", "time,p\n3/13/2025 12:00 AM,1\n3/13/2025 12:00 PM,2\n",
            "p; 2025-03-13T00:00:00Z 1; 2025-03-13T12:00:00Z 2");
        row("month names", "time;p\n13 März 2025 07:00;1\n2 Mai 2025 07:00;2\n",
            "p; 2025-03-13T07:00:00Z 1; 2025-05-02T07:00:00Z 2");
        row("offsets", "time,p\n2025-03-13T08:00:00+01:00,1\n2025-03-13T03:30:00-0400,2\n",
            "p; 2025-03-13T07:00:00Z 1; 2025-03-13T07:30:00Z 2");
        row("unix seconds", "timestamp,p\n1741849200,1\n1741849260,2\n",
            "p; 2025-03-13T07:00:00Z 1; 2025-03-13T07:01:00Z 2");
        row("excel serials", "Date,p\n45729.25,1\n45729.5,2\n",
            "p; 2025-03-13T06:00:00Z 1; 2025-03-13T12:00:00Z 2");
        row("elapsed milliseconds", "Time [ms],p\n0,1\n250,2\n", "p; 0 1; 0.25 2");
        row("newest first", "time,p\n2025-03-13 07:01,2\n2025-03-13 07:00,1\n",
            "p; 2025-03-13T07:00:00Z 1; 2025-03-13T07:01:00Z 2");
        row("other negatives", "time,p\n0,1.5-\n1,(2.5)\n2,3\n", "p; 0 -1.5; 1 -2.5; 2 3");
        row("totals", "unit,time,p\nA,0,1\nA,1,2\nA,2,2\nTotal,3,5\n", "p; A 0 1; A 1 2; A 2 2");
        row("ids stay text", "serial,time,p\n007,0,1\n007,1,2\n7,0,3\n7,1,4\n",
            "p; 007 0 1; 007 1 2; 7 0 3; 7 1 4");
        row("verdict column", "unit,time,p,Result\nA,0,1,OK\nA,1,2,OK\nB,0,3,NOK\nB,1,4,NOK\n",
            "p; A 0 1; A 1 2; B 0 3; B 1 4");
        row("row per unit", "unit,0,2,4\nA,1,2,3\nB,4,5,\n",
            "value; A 0 1; A 2 2; A 4 3; B 0 4; B 2 5");
        row("row per tag",
            "Tag,Time,Value\nT1,2025-03-13 07:00,1\nP1,2025-03-13 07:00,5\nT1,2025-03-13 "
            "07:01,2\nP1,2025-03-13 07:01,6\n",
            "T1|P1; 2025-03-13T07:00:00Z 1|5; 2025-03-13T07:01:00Z 2|6");
        row("TOA5",
            "\"TOA5\",\"Mast\",\"CR1000\",\"1\",\"os\",\"program\",\"2\",\"Table\"\n\"TIMESTAMP\","
            "\"RECORD\",\"Wind\"\n\"TS\",\"RN\",\"m/s\"\n\"\",\"\",\"Avg\"\n"
            "\"2025-03-13 07:00:00\",1,4.5\n\"2025-03-13 07:10:00\",2,\"NAN\"\n\"2025-03-13 "
            "07:20:00\",3,5\n",
            "Wind (m/s); 2025-03-13T07:00:00Z 4.5; 2025-03-13T07:10:00Z; 2025-03-13T07:20:00Z 5");
        row("LabVIEW",
            "LabVIEW "
            "Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\nX_Columns\tNo\n***End_of_Header**"
            "*\t\n\t\nChannels\t1\t\nY_Unit_Label\tbar\t\nX0\t0,0\t\nDelta_X\t0,5\t\n"
            "***End_of_Header***\t\t\nX_Value\tp\tComment\n\t1,5\n\t2,5\n",
            "p (bar); 0 1.5; 0.5 2.5");
    }

    void readsAsMeant()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, meant);
        QString reading;
        QCOMPARE(failureOf([&] { reading = readingOf(file); }), QString());
        QCOMPARE(reading, meant);
    }

    void verdictsBecomeLabelsOnRequest()
    {
        QCOMPARE(readingOf("unit,time,p,Result\nA,0,1,OK\nA,1,2,OK\nB,0,3,NOK\nB,1,4,NOK\n",
                           {{"label-column", "result"}}),
                 "p; A 0 1; A 1 2 -> good; B 0 3; B 1 4 -> bad");
    }

    void bothClockChangesNeedTheZone()
    {
        const SettingValues berlin{{"time-zone", "Europe/Berlin"}};
        const QByteArray autumn = "time,p\n2024-10-27 01:30,1\n2024-10-27 02:00,2\n2024-10-27 "
                                  "02:30,3\n2024-10-27 02:00,4\n2024-10-27 02:30,5\n";
        QCOMPARE(readingOf(autumn, berlin),
                 "p; 2024-10-26T23:30:00Z 1; 2024-10-27T00:00:00Z 2; 2024-10-27T00:30:00Z 3; "
                 "2024-10-27T01:00:00Z 4; 2024-10-27T01:30:00Z 5");
        VERIFY_CONTAINS(failureOf([&] { readingOf(autumn); }), "--time-zone");
        QCOMPARE(readingOf("time,p\n2024-03-31 01:30,1\n2024-03-31 03:00,2\n", berlin),
                 "p; 2024-03-31T00:30:00Z 1; 2024-03-31T01:00:00Z 2");
    }

    void whatIsAmbiguousNamesItsOption()
    {
        const QByteArray dates = "time,p\n04/05/2025 07:00,1\n04/05/2025 08:00,2\n";
        VERIFY_CONTAINS(failureOf([&] { readingOf(dates); }), "--date-order");
        VERIFY_CONTAINS(readingOf(dates, {{"date-order", "dmy"}}), "2025-05-04T07");
        const QByteArray numbers = "time\tp\n0\t1,250\n1\t2,500\n";
        VERIFY_CONTAINS(failureOf([&] { readingOf(numbers); }), "--decimal");
        QCOMPARE(readingOf(numbers, {{"decimal", "point"}}), "p; 0 1250; 1 2500");
    }

    void theReportSaysWhatWasLeftOut()
    {
        QByteArray file = "time,p,stuck\n";
        for (const int second : {0, 1, 2, 2, 3, 4, 5, 60, 61})
            file += QString("%1,%2,7\n")
                        .arg(second)
                        .arg(second == 4 ? "Bad" : QString::number(second * 1.5))
                        .toUtf8();
        QString notes;
        readingOf(file + "Exported by the logger\n", {}, &notes);
        for (const char* part : {"footer: 1 (line 11)", "time of the row before: 1 (line 5)",
                                 "Gaps", "stuck", "Missing"})
            VERIFY_CONTAINS(notes, part);
    }
};

LINEGAUGE_TEST(DialectsTest)

} // namespace lg

#include "dialects_test.moc"
