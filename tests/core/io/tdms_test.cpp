#include "core/io/formats/registry.h"
#include "core/io/formats/tdms_limits.h"
#include "core/io/reading_options.h"
#include "dump.h"
#include "tests/support/runner.h"
#include "tests/support/tdms_writer.h"

#include <numeric>

namespace lg {

class TdmsTest : public QObject
{
    Q_OBJECT

    using W = TdmsWriter;
    /// 2025-03-13 07:00 UTC.
    static constexpr double morning = 1'741'849'200;

    static std::unique_ptr<RowReader> opened(const QByteArray& file,
                                             const SettingValues& reading = {})
    {
        return openRows(sourceOfBytes("a.tdms", file), Settings(readingOptions(), reading));
    }

    /// "title|title; cell|cell; ..".
    static QString cellsOf(const QByteArray& file, const SettingValues& reading = {})
    {
        const auto rows = opened(file, reading);
        QStringList titles;
        for (const Signal& column : rows->columns)
            titles << column.title();
        QStringList lines{titles.join('|')};
        for (Row row; rows->next(row);) {
            QStringList cells;
            for (const std::string_view cell : row.cells)
                cells << QString::fromUtf8(cell.data(), qsizetype(cell.size()));
            lines << cells.join('|');
        }
        return lines.join("; ");
    }

    static QString notesOf(const QByteArray& file) { return opened(file)->notes.join('\n'); }
    static QString refusalOf(const QByteArray& file, const SettingValues& reading = {})
    {
        return failureOf([&] { cellsOf(file, reading); });
    }
    static W::Properties every(double step) { return {{"wf_increment", step}}; }
    static W::Properties linear(int number, double slope, double intercept, int input = -1)
    {
        const QByteArray scale = "NI_Scale[" + QByteArray::number(number) + "]_";
        return {{scale + "Scale_Type", "Linear"},
                {scale + "Linear_Slope", slope},
                {scale + "Linear_Y_Intercept", intercept},
                {scale + "Linear_Input_Source", input}};
    }
    static W::Properties both(W::Properties first, const W::Properties& second)
    {
        first.insert(first.end(), second.begin(), second.end());
        return first;
    }

private Q_SLOTS:
    void everyTypeInBothByteOrders()
    {
        for (const W w : {W{false}, W{true}}) {
            for (const W::Type type : {W::I8, W::I16, W::I32, W::I64})
                QCOMPARE(cellsOf(w.channel("g/a", {-100, 7}, {}, type)), "a; -100; 7");
            for (const W::Type type : {W::U8, W::U16, W::U32, W::U64})
                QCOMPARE(cellsOf(w.channel("g/a", {200, 7}, {}, type)), "a; 200; 7");
            for (const W::Type type : {W::Float, W::Double})
                QCOMPARE(cellsOf(w.channel("g/a", {0.1, missing}, {}, type)), "a; 0.1; ");
            QCOMPARE(cellsOf(w.channel("g/a", {0, 255}, {}, W::Boolean)), "a; 0; 1");
            QCOMPARE(cellsOf(w.channel("g/a", {morning + 0.5}, {}, W::Time)),
                     "a (s); 1741849200.5");
        }
    }

    void namesAndUnits()
    {
        const W w;
        const QByteArray file =
            w.channel("g/it's", {1.5}, both(every(1), {{"unit_string", QByteArray("\260C")}})) +
            w.channel("g/Time", {2}, every(2)) + w.channel("g/p [bar]", {3}, every(1));
        QCOMPARE(cellsOf(file, {{"decimal", "comma"}}),
                 "Time (s)|it's (°C)|Time 2|p (bar); 0|1,5|2|3");
    }

    void textAndComplexChannelsAreLeftOut()
    {
        const W w;
        const QByteArray file =
            w.segment({w.object("g/s", w.index(W::Text, 1, 6)),
                       w.object("g/z", w.index(W::Complex, 1)), w.object("g/a", w.index(W::I8, 2))},
                      w.text("ok") + w.values(W::Float, {1, 2}) + w.values(W::I8, {3, 4}));
        QCOMPARE(cellsOf(file), "a; 3; 4");
        VERIFY_CONTAINS(notesOf(file), "text or complex numbers: s, z.");
    }

    void metadataCarriesOverFromSegmentToSegment()
    {
        const W w;
        const quint32 changes = W::Metadata | W::Data;
        const auto data = [&](const std::vector<double>& v) { return w.values(W::I8, v); };
        const QByteArray file =
            w.segment({w.object("g/a", w.index(W::I8, 1)), w.object("g/b", w.index(W::I8, 1))},
                      data({1, 11, 2, 12})) +
            w.segment({}, data({3, 13}), W::Data) + w.segment({}, data({4, 14}), W::Data) +
            w.segment({w.object("g/b", w.index(W::I8, 2))}, data({5, 15, 16}), changes) +
            w.segment({w.object("g/b", w.noIndex())}, data({6}), changes) +
            w.segment({w.object("g/c", w.index(W::I8, 1))}, data({7, 21}), changes) +
            w.segment({w.object("g/b", w.sameIndex()), w.object("g/a", w.sameIndex())},
                      data({17, 18, 8}));
        QCOMPARE(cellsOf(file), "a|b|c; 1|11|21; 2|12|; 3|13|; 4|14|; 5|15|; 6|16|; 7|17|; 8|18|");
    }

    void interleavedDataAndAShortLastChunk()
    {
        const W w{true};
        const QByteArrayList objects{w.object("g/a", w.index(W::I16, 2)),
                                     w.object("g/b", w.index(W::I16, 2))};
        const QByteArray data = w.values(W::I16, {1, 2, 3, 4, 5, 6});
        QCOMPARE(cellsOf(w.segment(objects, data, W::whole | W::Interleaved)),
                 "a|b; 1|2; 3|4; 5|6");
        QCOMPARE(cellsOf(w.segment(objects, data)), "a|b; 1|3; 2|4; 5|6");
    }

    void daqmxScalersAndDigitalLines()
    {
        for (const W w : {W{false}, W{true}}) {
            const std::vector<quint32> widths{4, 1};
            const QByteArray file = w.segment(
                {w.object("g/a", w.daqmxIndex(false, 2, {{3, 0, 0, 0}, {3, 0, 2, 1}}, widths),
                          linear(2, 0.5, 1, 1)),
                 w.object("g/low", w.daqmxIndex(true, 2, {{0, 1, 0}}, widths)),
                 w.object("g/high", w.daqmxIndex(true, 2, {{0, 1, 7}}, widths))},
                w.values(W::I16, {9, -4, 9, 6}) + w.values(W::U8, {1, 128}), W::whole | W::Daqmx);
            QCOMPARE(cellsOf(file), "a|low|high; -1|1|0; 4|0|1");
        }
    }

    void scales()
    {
        const W w;
        const auto scaled = [&](const W::Properties& properties) {
            return w.channel("g/a", {0, 2, 9}, properties, W::I16);
        };
        const W::Properties square{{"NI_Scale[1]_Scale_Type", "Polynomial"},
                                   {"NI_Scale[1]_Polynomial_Coefficients_Size", 3},
                                   {"NI_Scale[1]_Polynomial_Coefficients[0]", 1.0},
                                   {"NI_Scale[1]_Polynomial_Coefficients[1]", 0.0},
                                   {"NI_Scale[1]_Polynomial_Coefficients[2]", 2.0},
                                   {"NI_Scale[1]_Polynomial_Input_Source", 0}};
        const W::Properties table{{"NI_Scale[0]_Scale_Type", "Table"},
                                  {"NI_Scale[0]_Table_Pre_Scaled_Values[0]", 5.0},
                                  {"NI_Scale[0]_Table_Pre_Scaled_Values[1]", 1.0},
                                  {"NI_Scale[0]_Table_Scaled_Values[0]", 50.0},
                                  {"NI_Scale[0]_Table_Scaled_Values[1]", 10.0}};
        QCOMPARE(cellsOf(scaled(linear(0, 2, 1))), "a; 1; 5; 19");
        QCOMPARE(cellsOf(scaled(square)), "a; 1; 9; 163");
        QCOMPARE(cellsOf(scaled(both(linear(0, 1, 1), square))), "a; 3; 19; 201");
        QCOMPARE(cellsOf(scaled(table)), "a; 10; 20; 50");

        const W::Properties done{{"NI_Scaling_Status", "scaled"}};
        const QByteArray group = w.segment({w.object("g", w.noIndex(), linear(0, 2, 0))}, {});
        QCOMPARE(cellsOf(group + scaled({})), "a; 0; 4; 18");
        QCOMPARE(cellsOf(group + scaled(done)), "a; 0; 2; 9");
        const W::Properties strain{{"NI_Scale[0]_Scale_Type", "Strain"}};
        QCOMPARE(cellsOf(scaled(both(strain, done))), "a; 0; 2; 9");
        VERIFY_CONTAINS(refusalOf(scaled(strain)), "channel \"a\": a scale of the type \"Strain\"");
        VERIFY_CONTAINS(refusalOf(scaled(linear(0, 1, 0, 0))), "loop");
        VERIFY_CONTAINS(refusalOf(scaled({{"NI_Number_Of_Scales", 2}})), "which stored values");
        VERIFY_CONTAINS(refusalOf(scaled({{"NI_Scale[0]_Scale_Type", "Linear"}})), "no number");
        VERIFY_CONTAINS(notesOf(scaled(linear(0, 1, 0)) + scaled(linear(0, 2, 0))), "changed");
    }

    void aVeryLongWaveformIsAHistory()
    {
        const auto kindOf = [](std::size_t count) {
            return opened(W().channel("g/a", std::vector<double>(count), every(1), W::I8))
                ->hints["kind"];
        };
        QCOMPARE(kindOf(2'000'000), "profiles");
        QCOMPARE(kindOf(2'000'001), "history");
    }

    void waveformsAreDatedUnlessTheyAreTooFast()
    {
        const auto wave = [](double step) {
            return W().channel(
                "g/a", {5, 6},
                both(every(step), {{"wf_start_time", morning}, {"wf_start_offset", 2.0}}));
        };
        QCOMPARE(readingOf(wave(0.001)),
                 "a; data 2025-03-13T07:00:02Z 5; data 2025-03-13T07:00:02.001Z 6");
        QCOMPARE(opened(wave(0.001))->hints["kind"], "profiles");
        QCOMPARE(readingOf(wave(0.5), {{"time-format", "seconds"}}), "a; data 2 5; data 2.5 6");
        QCOMPARE(readingOf(wave(1e-5)), "a; data 2 5; data 2.00001 6");
        VERIFY_CONTAINS(notesOf(wave(1e-5)), "2025");
    }

    void channelsAtDifferentRatesLeaveGaps()
    {
        const W w;
        QCOMPARE(cellsOf(w.channel("g/a", {1, 2, 3, 4}, every(0.1)) +
                         w.channel("g/b", {5, 6, 7}, every(0.3))),
                 "Time (s)|a|b; 0|1|5; 0.1|2|; 0.2|3|; 0.3|4|6; 0.6||7");
        const QByteArray file = w.channel("g/a", {1, 2}, every(2)) + w.channel("g/b", {3, 4}) +
                                w.channel("g/limit", {9});
        QCOMPARE(cellsOf(file), "Time (s)|a|b; 0|1|3; 2|2|4");
        VERIFY_CONTAINS(notesOf(file), "no timing: limit.");
    }

    void aChannelAsTheTime()
    {
        const W w;
        const QByteArray values = w.channel("g/a", {5, 6});
        QCOMPARE(readingOf(values + w.channel("g/at", {morning, morning + 60}, {}, W::Time)),
                 "a; 2025-03-13T07:00:00Z 5; 2025-03-13T07:01:00Z 6");
        const QByteArray fast =
            w.segment({w.object("g/at", w.index(W::Time, 2))},
                      w.timestamp(qint64(morning), 0.25) + w.timestamp(qint64(morning), 0.250001));
        QCOMPARE(cellsOf(values + fast), "Time (s)|a; 0|5; 1e-06|6");
        QCOMPARE(readingOf(values + w.channel("g/Time_ms", {0, 500})), "a; 0 5; 0.5 6");
        const double since1904 = morning + 2'082'844'800;
        QCOMPARE(readingOf(values + w.channel("g/Time", {since1904, since1904 + 1})),
                 "a; 2025-03-13T07:00:00Z 5; 2025-03-13T07:00:01Z 6");
        QCOMPARE(readingOf(values + w.channel("g/Data", {1, 2})), "a|Data; 0 5|1; 1 6|2");
        QCOMPARE(opened(values)->hints["time-column"], "none");
        VERIFY_CONTAINS(notesOf(values), "no times");
    }

    void aSerialNumberNamesTheUnit()
    {
        const W w;
        const auto with = [&](const QByteArray& path, const W::Properties& properties) {
            return w.segment({w.object(path, w.noIndex(), properties)}, {}) +
                   w.channel("g/a", {5, 6}, every(2));
        };
        QCOMPARE(readingOf(with("", {{"UUT_Serial_Number", "C17"}})), "a; C17 0 5; C17 2 6");
        QCOMPARE(readingOf(with("g", {{"Unit", 4711}})), "a; 4711 0 5; 4711 2 6");
        QCOMPARE(opened(with("g", {{"Unit", "mbar"}}))->hints["unit-column"], "none");
    }

    void groupsAreJoinedOrChosen()
    {
        const W w;
        const QByteArray first = w.channel("one/a", {1}, every(2));
        QCOMPARE(cellsOf(first + w.channel("two/b", {2}, every(2))), "Time (s)|a|b; 0|1|2");
        VERIFY_CONTAINS(refusalOf(first + w.channel("two/a", {2}, every(2))), "--sheet");
        const QByteArray file = first + w.channel("two/b", {2}, every(3));
        QVERIFY_THROWS_EXCEPTION(Ambiguity, opened(file));
        VERIFY_CONTAINS(refusalOf(file), "1 \"one\", 2 \"two\"");
        QCOMPARE(cellsOf(file, {{"sheet", "two"}}), "Time (s)|b; 0|2");
        const auto rows = opened(file, {{"sheet", "2"}});
        QCOMPARE(rows->format["sheet"], "two");
        QCOMPARE(rows->sheets, QStringList({"one", "two"}));
        VERIFY_CONTAINS(refusalOf(file, {{"sheet", "3"}}), "no group \"3\"");
    }

    void channelsFarApartAndLongerThanWhatIsHeld()
    {
        const W w;
        constexpr int length = 1'100'000;
        std::vector<double> counting(251);
        std::iota(counting.begin(), counting.end(), 0);
        const QByteArray data = w.values(W::I16, counting).repeated(length / 251 + 2);
        const auto rows =
            opened(w.segment({w.object("g/a", w.index(W::I16, length))}, data.first(2 * length)) +
                   w.segment({w.object("g/b", w.index(W::I16, length))}, data.mid(2, 2 * length)));
        int count = 0;
        for (Row row; rows->next(row) && row[0] == std::to_string(count % 251) &&
                      row[1] == std::to_string((count + 1) % 251);)
            ++count;
        QCOMPARE(count, length);
        QCOMPARE(rows->fraction(), 1.0);
    }

    void aFileCutShortKeepsItsWholeRows()
    {
        const W w;
        const QByteArrayList objects{w.object("g/a", w.index(W::I16, 2), every(2)),
                                     w.object("g/b", w.index(W::I16, 2), every(2))};
        const QByteArray first = w.segment(objects, w.values(W::I16, {1, 2, 5, 6}));
        const QByteArray unfinished =
            first + w.leadIn(W::Data, ~quint64(0), 0) + w.values(W::I16, {3, 4, 7}) + 'x';
        QCOMPARE(cellsOf(unfinished), "Time (s)|a|b; 0|1|5; 2|2|6; 4|3|7");
        VERIFY_CONTAINS(notesOf(unfinished), "cut short");
        VERIFY_CONTAINS(notesOf(first + QByteArray(99, '\0')), "cut short");

        const QByteArray file =
            first + w.segment(objects, w.values(W::I16, {3, 7, 4, 8}), W::whole | W::Interleaved);
        const QString all = cellsOf(file) + ';';
        for (qsizetype size = 0; size < file.size(); ++size) {
            const QString refusal = failureOf([&] { readingOf(file.first(size)); });
            if (size >= first.size()) {
                QCOMPARE(refusal, "");
                QVERIFY(all.startsWith(cellsOf(file.first(size)) + ';'));
                QCOMPARE(notesOf(file.first(size)).contains("cut short"), size > first.size());
            }
        }
    }

    void refusals_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* message, const QByteArray& file) {
            QTest::newRow(message) << file << message;
        };
        const W w;
        const QByteArray good = w.channel("g/a", {1});
        const auto indexed = [&](const QByteArray& index) {
            return w.segment({w.object("g/a", index)}, "12345678");
        };
        row("index of a TDMS file", "TDSh" + good.mid(4));
        row("no segment starts", good + QByteArray(40, 'x'));
        row("version 1 ", good.first(8) + w.integer(1) + good.mid(12));
        row("shorter than its metadata", w.leadIn(W::whole, 0, 9));
        row("runs past its end", w.segment({w.integer(99)}, {}));
        row("no group or channel", w.segment({w.text("/'g")}, {}));
        row("never given", indexed(w.sameIndex()));
        row("type 0xb", indexed(w.index(11, 1)));
        row("does not fit", indexed(w.daqmxIndex(false, 1, {{3, 0, 7}}, {8})));
        row("no channel that holds numbers", indexed(w.index(W::Complex, 1)));

        row("more values in a segment", indexed(w.index(W::Double, quint64(1) << 62)));
        row("more bytes of text", indexed(w.index(W::Text, 1, ~quint64(0))));
        row("more bytes in a name", w.segment({w.integer(0xffffffff)}, {}));
        row("more properties", w.segment({w.text("/") + w.noIndex() + w.integer(1 << 30)}, {}));
        row("more DAQmx scalers",
            indexed(w.daqmxIndex(false, 1, std::vector<W::Scaler>(limits::tdmsScalers + 1), {8})));
        row("more bytes in a DAQmx sample", indexed(w.daqmxIndex(false, 1, {{}}, {1U << 31})));
        row("more numbers than the limit",
            w.channel("g/a", {1},
                      {{"NI_Scale[0]_Scale_Type", "Polynomial"},
                       {"NI_Scale[0]_Polynomial_Coefficients_Size", 1 << 30}}));
        const auto many = [](qint64 count, const auto& part) {
            QByteArray file;
            for (int i = 0; i <= count; ++i)
                file += part(i, "g/" + QByteArray::number(i));
            return file;
        };
        row("more groups and channels",
            many(limits::tdmsObjects, [&](int, const QByteArray& p) { return w.channel(p, {1}); }));
        row("more different rates", many(limits::tdmsTimeBases, [&](int i, const QByteArray& p) {
                return w.channel(p, {1}, every(i + 1));
            }));
        row("more bytes of names",
            many(limits::tdmsTextBytes / 4000, [&](int, const QByteArray& p) {
                return w.channel(p, {1}, {{"remark", QByteArray(4000, 'x')}});
            }));
        row("more changes of layout", many(1000, [&](int i, const QByteArray& p) {
                return w.segment({w.object(p, w.index(W::I8, 1))}, QByteArray(i + 1, 'x'),
                                 W::Metadata | W::Data);
            }));
    }

    void refusals()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, message);
        const QString refusal = refusalOf(file);
        VERIFY_CONTAINS(refusal, message);
        QVERIFY(refusal.startsWith("a.tdms"));
    }

    void tooManyUnequalSegments()
    {
        const W w;
        const QByteArray pair = w.segment({}, "1", W::Data) + w.segment({}, "12", W::Data);
        VERIFY_CONTAINS(refusalOf(w.segment({w.object("g/a", w.index(W::I8, 1))}, "12") +
                                  pair.repeated(limits::tdmsSpans / 2)),
                        "more unequal segments");
    }
};

LINEGAUGE_TEST(TdmsTest)

} // namespace lg

#include "tdms_test.moc"
