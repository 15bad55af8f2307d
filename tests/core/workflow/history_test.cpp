#include "core/simulation/machines.h"
#include "core/store/datasets.h"
#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/models/evaluating.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class HistoryTest : public QObject
{
    Q_OBJECT

    static TrainRequest bearingModel(const SimulatedMachine& turbine)
    {
        return {.dataset = "t",
                .model = "m",
                .settings = {{"target", "Gearbox bearing"}, {"members", "4"}, {"epochs", "6"}},
                .periods = {turbine.healthy}};
    }

private Q_SLOTS:
    void ensembleHoldsItsBandAndFindsTheWear()
    {
        const Scratch scratch;
        const SimulatedMachine turbine = simulateTurbine(90, 1);
        scratch.import("t", csvOf(turbine.history));
        QCOMPARE(scratch.train(bearingModel(turbine)).detector, "ensemble");
        const HistoryBoard board = scratch.history();
        const Trace& trace = board.history->trace;
        const RowRange healthy =
            turbine.history.rowsIn({turbine.healthy.to, turbine.faults[0].stretch.from});
        Column inside;
        for (std::size_t row = healthy.begin; row < healthy.end; ++row)
            inside.push_back(
                std::isnan(trace.score[row]) ? missing
                : std::abs(trace.band.deviation(row, turbine.history.values[0][row])) < z95 ? 1
                                                                                            : 0);
        QVERIFY(mean(inside) > 0.88 && mean(inside) < 0.995);
        QVERIFY(
            evaluate(board, {-infinity, turbine.faults[0].stretch.from}).value("flagged_share") <
            0.002);
        VERIFY_CONTAINS(
            reasonFor(OpenWorkspace(scratch.workspace()), board, board.alarms->events.back()),
            "Gearbox bearing is too high");
        QVERIFY(turbine.faults[0].stretch.contains(board.alarms->events.back().peakTime));

        // In an arctic week it passes nothing, and a bearing far beyond the wide band still alarms.
        Series cold = turbine.history.slice({0, 1000});
        for (std::size_t row = 0; row < cold.size(); ++row) {
            cold.values[2][row] -= 45;
            cold.values[0][row] += row < 600 ? -45 : 2000;
        }
        scratch.import("cold", csvOf(cold));
        const Evaluation unseen = evaluate(scratch.history({"cold", "m"}));
        QCOMPARE(unseen.value("unseen_share"), 1.0);
        QCOMPARE(unseen.value("watched_share"), 0.0);
        QCOMPARE(scratch.history({"cold", "m"}).alarms->events.at(0).rows.begin, 600U);
    }

    void everyScoreAndLossTrains_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("value");
        for (const auto& [key, value] : {std::pair("loss", "mse"),
                                         {"score", "aleatoric"},
                                         {"score", "conventional"},
                                         {"tail", "both"},
                                         {"tail", "lower"}})
            QTest::newRow(value) << key << value;
    }
    void everyScoreAndLossTrains()
    {
        QFETCH(QString, key);
        QFETCH(QString, value);
        const Scratch scratch;
        SimulatedMachine turbine = simulateTurbine(14, 1);
        turbine.history.values[0][500] += value == "lower" ? -60 : 60;
        scratch.import("t", csvOf(turbine.history));
        scratch.label("t",
                      "from,to,label\n" +
                          (plainTime(turbine.history.time[500], true) + ',').repeated(2).toUtf8() +
                          "bad\n");
        TrainRequest request = bearingModel(turbine);
        request.settings.insert({{key, value}, {"epochs", "2"}});
        scratch.train(request);
        QVERIFY(scratch.history().alarms->flags[500]);
    }

    void monitorNamesTheSignalAndIgnoresStandstills()
    {
        Rng random(1);
        std::normal_distribution noise;
        Series pump(Signals{{"Speed"}, {"Flow"}, {"Current"}});
        for (int i = 0; i < 3000; ++i) {
            const double speed = i / 100 % 10 == 9 ? 0 : 50 + noise(random);
            pump.append(i, Column{speed, 10 + noise(random) - (i >= 2500 && i < 2700 ? 6 : 0),
                                  speed / 5 + noise(random)});
        }
        const Scratch scratch;
        scratch.import("p", csvOf(pump, false));
        QCOMPARE(scratch
                     .train({.dataset = "p",
                             .model = "m",
                             .settings = {{"when", "speed > 0"}},
                             .periods = {{0, 1999}}})
                     .detector,
                 "monitor");
        const HistoryBoard board = scratch.history();
        QCOMPARE(board.alarms->events.size(), 1U);
        QVERIFY(Stretch({2500, 2508}).contains(board.alarms->events[0].stretch.from));
        QCOMPARE(driversOf(board.alarms->events[0], board.judge).first(), "Flow");
        QVERIFY(std::isnan(board.history->trace.score[2950]));
    }

    void saysWhatIsWrongWithATraining_data()
    {
        QTest::addColumn<SettingValues>("settings");
        QTest::addColumn<double>("days");
        QTest::addColumn<QString>("message");
        QTest::newRow("constant") << SettingValues{{"target", "Rotor speed"}} << 5.0
                                  << "is constant";
        QTest::newRow("an input") << SettingValues{{"target", "Power"},
                                                   {"inputs", "Wind speed,power"}}
                                  << 5.0 << "both the target and an input";
        QTest::newRow("absent") << SettingValues{{"target", "Powr"}} << 5.0
                                << "The nearest name is \"Power\"";
        QTest::newRow("too short")
            << SettingValues{{"target", "Power"}} << 1.0 << "period is too short";
        QTest::newRow("no condition")
            << SettingValues{{"when", "running"}} << 5.0 << "is not a condition";
    }
    void saysWhatIsWrongWithATraining()
    {
        QFETCH(SettingValues, settings);
        QFETCH(double, days);
        QFETCH(QString, message);
        const Scratch scratch;
        Series history = simulateTurbine(5, 1).history;
        std::ranges::fill(history.values[4], 12);
        scratch.import("t", csvOf(history));
        VERIFY_CONTAINS(failureOf([&] {
                            scratch.train(
                                {.dataset = "t",
                                 .model = "m",
                                 .settings = settings,
                                 .periods = {{simulationStart, simulationStart + days * 86'400}}});
                        }),
                        message);
        QVERIFY(scratch.history().catalog.models.empty());
    }

    void joinsFilesAndKeepsMachinesApart()
    {
        const Scratch scratch;
        scratch.import("farm", "turbine,time,p\nA,2025-01-01T01:20+01:00,3\nB,2025-01-01T00:00Z,"
                               "7\nA,2025-01-01T00:00Z,1\nA,2025-01-01T00:00Z,9\n");
        scratch.import("farm",
                       "turbine,time,p,q\nA,2025-01-01T00:10Z,2,\nA,2025-01-01T00:20Z,8,5\n",
                       {{"repeats", "first"}});
        const Series a = scratch.samples("farm/A");
        QCOMPARE(a.values[0], Column({1, 2, 3}));
        QCOMPARE(a.values[1][2], 5.0);
        QCOMPARE(scratch.samples("farm/B").values[0], Column{7});
    }

    void commandLineGoesFromImportToADecision()
    {
        const Scratch scratch;
        const SimulatedMachine turbine = simulateTurbine(40, 2);
        scratch.import("t", csvOf(turbine.history));
        const QString line = "train WS --dataset t --model m --target power --set members=2 --set "
                             "epochs=2 --to 2024-01-20";
        QCOMPARE(scratch.run(line.split(' ')).exitCode, 0);
        const auto scores = scratch
                                .run(QString("score WS --dataset t --model m --from 2024-01-30 "
                                             "--to 2024-01-30T02:00+01:00")
                                         .split(' '))
                                .rows();
        QCOMPARE(scores[0].mid(0, 7).join(','), "time,score,flag,actual,expected,lower,upper");
        QCOMPARE(scores.size(), 8);
        QCOMPARE(scores[1][0], "2024-01-30T00:00:00Z");

        QCOMPARE(scratch
                     .run(QString("threshold WS --model m --rule percentile --set percentile=80 "
                                  "--set filter=pre")
                              .split(' '))
                     .exitCode,
                 0);
        const QStringList event =
            scratch.run(QString("events WS --dataset t --model m").split(' ')).rows().at(1);
        QCOMPARE(scratch
                     .run({"decide", "WS", "--dataset", "t", "--from", event[0], "--to", event[1],
                           "--as", "inspect", "--by", "tester"})
                     .exitCode,
                 0);
        const auto decisions = scratch.run({"export", "WS", "decisions"}).rows();
        QCOMPARE(decisions[1][decisions[0].indexOf("score")], event[2]);
        QCOMPARE(decisions[1][decisions[0].indexOf("verdict")], "fail");
    }
};

LINEGAUGE_TEST(HistoryTest)

} // namespace lg

#include "history_test.moc"
