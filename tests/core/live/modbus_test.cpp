#include "core/live/modbus/handshake.h"
#include "core/live/modbus/test_cutter.h"
#include "core/live/preview.h"
#include "tests/support/plc.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class ModbusTest : public QObject
{
    Q_OBJECT

    static QString mbpoll(const SimulatedPlc& plc, const QString& arguments)
    {
        QProcess process;
        process.start("mbpoll", QString("-0 -1 -p %1 %2").arg(plc.port(), arguments).split(' '));
        process.waitForFinished();
        return process.readAll();
    }

    static Outgoing verdictOn(const QString& unit, Verdict verdict, qint64 id)
    {
        return {id, verdictMessage({.subject = unit, .verdict = verdict}), 100};
    }

    /// Each sample is "start,unit", or "-" for a lost connection. Gives "unit:samples" or "unit!".
    static QString testsIn(const QString& samples)
    {
        const SettingValues options{{"modbus", "modbus://plc"},
                                    {"registers", "p=holding:0,run=coil:0,sn=holding:1"},
                                    {"start-signal", "run"},
                                    {"unit-signal", "sn"}};
        std::vector<PlcSample> polled;
        for (const QString& sample : samples.split(' ')) {
            polled.push_back({1e9 + double(polled.size())});
            if (sample != "-")
                polled.back() = {polled.back().time,
                                 {5, sample.first(1).toDouble(), 0},
                                 {"", "", sample.sliced(1)}};
        }
        QStringList tests;
        for (const Delivery& test : TestCutter(plcSetupOf({watchOptions(), options})).take(polled))
            tests << (test.parts.empty()
                          ? test.refused.at(0).unit + '!'
                          : test.parts[0].unit + ':' + QString::number(test.parts[0].curve.size()));
        return tests.join(' ');
    }

private Q_SLOTS:
    void readsWhatMbpollWrote()
    {
        const SimulatedPlc plc;
        mbpoll(plc, "-r 10 -t 4:float -B 127.0.0.1 -- -12.5");
        mbpoll(plc, "-r 12 -t 4:int -B 127.0.0.1 -- -70000");
        mbpoll(plc, "-r 14 127.0.0.1 65436 16689 14080");
        mbpoll(plc, "-r 20 -t 4:float 127.0.0.1 3.25");
        mbpoll(plc, "-r 7 -t 0 127.0.0.1 1");
        const auto valuesOf = [&](const char* registers, const char* order) {
            QStringList values;
            for (const FeedPreview::Value& value :
                 previewRegisters(
                     {"d",
                      {{"modbus", plc.address()}, {"registers", registers}, {"word-order", order}}})
                     .values)
                values << value.value;
            return values.join(' ');
        };
        QCOMPARE(
            valuesOf(
                "a=holding:10:float32,b=input:12:int32,c=holding:14:int16:0.5:1,d=holding:15:text4,"
                "e=holding:14:bit2,f=holding:14:bit1,g=coil:7,h=coil:8",
                "high-first"),
            "-12.5 -70000 -49 A17 1 0 1 0");
        QCOMPARE(valuesOf("a=holding:20:float32", "low-first"), "3.25");
        VERIFY_CONTAINS(failureOf([&] { valuesOf("a=holding:40001", "low-first"); }),
                        "count addresses from 0");
        VERIFY_CONTAINS(failureOf([&] { valuesOf("a=holding:1:real", "low-first"); }),
                        "cannot be read");
    }

    void onlyATestSeenWholeIsTaken()
    {
        QCOMPARE(testsIn("0A 1A 1A 1A 0A 1A 1B 1B 1B 0C"), "A:3 B:4");
        QCOMPARE(testsIn("1A 1A 1A 1A 0A"), "A!");
        QCOMPARE(testsIn("0A 1A 1A - 1A 1A 0A"), "A!");
        QCOMPARE(testsIn("0A 1A 1A 1A - 0B 1B 1B 1B 0B"), "A! B:3");
        QCOMPARE(testsIn("0A 1A 1A 1A 1B 1B 1B 0B"), "A! B!");
    }

    void aVerdictStandsOnlyUntilItIsTakenOrTooOld()
    {
        using Place = Handshake::Place;
        Handshake handshake(10, 0);
        handshake.resume(6);
        handshake.add(verdictOn("70000", Verdict::Pass, 1));
        handshake.add(verdictOn("B", Verdict::Pass, 2));
        const Handshake::Block first = handshake.next(7, 101);
        QCOMPARE(std::vector(first.begin() + 1, first.begin() + 6),
                 std::vector<quint16>({8, 1, 1, 4464, 0x3730}));
        QCOMPARE(handshake.withdraw()[Place::Result], 0);
        QCOMPARE(handshake.next(8, 102)[Place::Sequence], 9);
        handshake.add(verdictOn("B", Verdict::Fail, 3));
        QCOMPARE(handshake.next(8, 103)[Place::Result], 3);
        QCOMPARE(handshake.next(8, 111)[Place::Result], 0);
        QCOMPARE(handshake.takeSettled(), std::vector<qint64>({1, 2, 3}));
        QCOMPARE(handshake.takeExpired(), QStringList{"B"});
        handshake.add(verdictOn(QString(33, 'x'), Verdict::Pass, 4));
        QCOMPARE(handshake.next(8, 101)[Place::Result], 4);
    }

    void aPassFromBeforeTheStartIsNotOffered()
    {
        Handshake handshake(10, 100.5);
        handshake.add(verdictOn("A", Verdict::Pass, 1));
        handshake.add(verdictOn("B", Verdict::Fail, 2));
        QCOMPARE(handshake.next(0, 101)[Handshake::Result], 3);
        QCOMPARE(handshake.takeExpired(), QStringList{"A"});
    }

    void pollsAHistoryAndWritesNothing()
    {
        const Scratch scratch;
        SimulatedPlc plc;
        plc.with([](SimulatedPlc::Registers memory) { memory[3] = 415; });
        const auto watcher = scratch.start(
            {"watch", "WS", "--dataset", "d", "--modbus", plc.address(), "--registers",
             "Oil [°C]=holding:3:int16:0.5", "--poll-every", "0.05", "--verdict-register", "100"});
        QVERIFY(watcher->waitForReadyRead());
        stopProgram(*watcher);
        QCOMPARE(scratch.samples().signals, Signals({{"Oil", "°C"}}));
        QCOMPARE(scratch.samples().values[0].back(), 207.5);
        QCOMPARE(plc.writes(), 0);
    }

    void answersAPolledTestBehindThePin()
    {
        const Scratch scratch;
        SimulatedPlc plc;
        const QStringList command{"watch",
                                  "WS",
                                  "--dataset",
                                  "d",
                                  "--modbus",
                                  plc.address(),
                                  "--registers",
                                  "p=holding:0,run=holding:1,sn=holding:2:text8",
                                  "--poll-every",
                                  "0.01",
                                  "--start-signal",
                                  "run",
                                  "--unit-signal",
                                  "sn",
                                  "--write-verdicts",
                                  "yes",
                                  "--verdict-register",
                                  "100",
                                  "--verdict-lifetime",
                                  "600"};
        VERIFY_CONTAINS(scratch.run(command).messages, "has none");
        scratch.run({"pin", "WS"}, "4711\n");
        QCOMPARE(scratch.run(command, "1111\n").exitCode, 1);
        QCOMPARE(plc.writes(), 0);

        // A pass that a crash has left.
        plc.with([](SimulatedPlc::Registers memory) { memory[101] = 5, memory[102] = 1; });
        qputenv("LINEGAUGE_PIN", "4711");
        const auto watcher = scratch.start(command);
        qunsetenv("LINEGAUGE_PIN");
        QVERIFY(eventually([&] { return plc.at(100) != 0; }));
        QCOMPARE(plc.at(102), 0);
        plc.setProgram([scans = 0](SimulatedPlc::Registers memory) mutable {
            SimulatedPlc::putText(memory.subspan(2, 4), "A17");
            memory[0] = quint16(++scans);
            memory[1] = scans < 40 ? 1 : 0;
        });
        QVERIFY(eventually([&] { return plc.at(102) != 0; }));
        // With no model it is unscored.
        VERIFY_CONTAINS(mbpoll(plc, "-r 101 -c 6 127.0.0.1").simplified(),
                        "[101]: 6 [102]: 4 [103]: 0 [104]: 0 [105]: 16689 [106]: 14080");
        mbpoll(plc, "-r 121 127.0.0.1 6");
        QVERIFY(eventually([&] { return plc.at(102) == 0; }));
        QCOMPARE(stopProgram(*watcher).rows().at(1).first(), "A17");
        QCOMPARE(plc.at(100), 0);
    }
};

LINEGAUGE_TEST(ModbusTest)

} // namespace lg

#include "modbus_test.moc"
