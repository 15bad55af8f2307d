#include "core/live/upkeeper.h"
#include "core/workflow/models/renewing.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/engineer_pin.h"
#include "core/workflow/records/summary.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class PlantTest : public QObject
{
    Q_OBJECT
private Q_SLOTS:
    void driftIsFoundAndRetrainingWaitsForTheSwitch()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(300, 1)));
        scratch.train({"d", "m", "envelope"});
        scratch.import("d", csvOf(simulateVacuumTests(150, 2)));
        QVERIFY(!recentDrift(scratch.board()).found());
        scratch.import("d", csvOf(driftedTests(200, 3)));
        const UnitBoard before = scratch.board();
        VERIFY_CONTAINS(driftText(recentDrift(before), DataKind::Profiles),
                        "Drift in the last 100 units");

        Workspace workspace(scratch.workspace());
        const ModelInfo renewed = renewModel(workspace, before, {});
        QCOMPARE(renewed.summary["units"].toInt(), 200);
        QCOMPARE(scratch.board().judge.uuid(), before.judge.uuid());
        putIntoService(workspace, renewed, "d", "tester");
        QVERIFY(!recentDrift(scratch.board()).found());
        QCOMPARE(scratch.run({"rollback", "WS", "--dataset", "d"}).exitCode, 0);
        QCOMPARE(scratch.board().judge.uuid(), before.judge.uuid());
    }

    void withNoDriftRetrainingKeepsWhatLabelsTaught()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(300, 1);
        scratch.import("d", csvOf(tests));
        scratch.label("d", labelCsvOf({tests.begin(), tests.begin() + 60}));
        scratch.train({"d", "m"});
        Workspace workspace(scratch.workspace());
        const ModelInfo renewed = renewModel(workspace, scratch.board(), {100});
        QCOMPARE(renewed.summary["labels"].toInt(), 60);
        QCOMPARE(renewed.summary["units"].toInt(), 160);
    }

    void retrainsOnSchedule()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(80, 1)));
        scratch.train({"d", "m", "envelope"});
        Upkeeper upkeeper(
            scratch.workspace(),
            {"d",
             {{"folder", "."}, {"retrain-every", "1e-9"}, {"recent", "50"}, {"switch", "yes"}}});
        QStringList notices;
        QVERIFY(eventually([&] { return !(notices += upkeeper.step(true)).isEmpty(); }));
        VERIFY_CONTAINS(notices.join(' '), "m v2 is in service");
        QCOMPARE(scratch.board().judge.model->info().summary["units"].toInt(), 50);
    }

    void wrongPinsAreSlowedDown()
    {
        const Scratch scratch;
        Workspace workspace(scratch.workspace(), Workspace::Open::OrCreate);
        setPin(workspace, "tea-4711");
        const QString hash = workspace.preferences("pin")["hash"];
        setPin(workspace, "tea-4711");
        QVERIFY(workspace.preferences("pin")["hash"] != hash);
        QVERIFY(!scratch.read("plant.linegauge").contains("tea-4711"));
        for (int i = 0; i < 3; ++i)
            VERIFY_CONTAINS(failureOf([&] { requirePin(workspace, "0000", 100); }), "is wrong");
        VERIFY_CONTAINS(failureOf([&] { requirePin(workspace, "tea-4711", 101); }),
                        "Try again in 4 s");
        QCOMPARE(failureOf([&] { requirePin(workspace, "tea-4711", 106); }), QString());
    }

    void thePinGuardsTheCommandLine()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(20, 1)));
        scratch.train({"d", "m", "envelope"});
        QCOMPARE(scratch.run({"pin", "WS"}, "4711\n").exitCode, 0);
        const Revisions before = scratch.board().revisions;
        for (const QString line :
             {"train WS --dataset d --model m", "threshold WS --model m --rule percentile",
              "use WS --model m", "rollback WS --dataset d", "recalibrate WS --dataset d --model m",
              "pin WS --remove", "sync WS other.linegauge", "restore WS other.linegauge"})
            VERIFY_CONTAINS(scratch.run(line.split(' ')).messages, "needs the engineer's PIN");
        const QStringList change{"threshold", "WS", "--model", "m", "--rule", "percentile"};
        QCOMPARE(scratch.run(change, "0000\n").exitCode, 1);
        QVERIFY(scratch.board().revisions == before);
        QCOMPARE(scratch.run(change, "4711\n").exitCode, 0);
        QCOMPARE(scratch
                     .run(QString("decide WS --dataset d --unit SIM-00001 --as scrap --by tester")
                              .split(' '))
                     .exitCode,
                 0);
    }

    void controlLimitsAreThreeSigmaWide()
    {
        const ControlChart chart = controlChart({4, 6, 2, 28}, {100, 100, 100, 100}, true);
        QCOMPARE(chart.centre, 0.1);
        VERIFY_NEAR(chart.upper[0], 0.19, 1e-12);
        VERIFY_NEAR(chart.lower[0], 0.01, 1e-12);
        QVERIFY(chart.isTooHigh(3) && !chart.isTooHigh(1));
        // The shares move by 0.32 / 3 on average.
        VERIFY_NEAR(controlChart({4, 6, 2, 28}, {100, 100, 100, 100}, false).upper[0],
                    0.1 + 0.32 / 1.128, 1e-12);
    }

    void aSummaryCountsWhatPeopleDecided()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(100, 1)));
        scratch.train({"d", "m", "envelope"});
        const UnitBoard scored = scratch.board();
        const Rows worstFirst = descendingOrder(scoresOf(scored));
        const auto nameOf = [&](int rank) { return scored.units->at(worstFirst[rank]).name; };
        for (const auto& [rank, action] :
             {std::pair(0, "scrap"), {1, "release"}, {98, "rework"}, {99, "retest"}})
            scratch.run({"decide", "WS", "--dataset", "d", "--unit", nameOf(rank), "--as", action,
                         "--by", "tester"});
        scratch.label("d", QString("unit,label,fault_code\n%1,bad,seal\n%2,bad,leak\n%3,bad,seal\n")
                               .arg(nameOf(0), nameOf(2), nameOf(3))
                               .toUtf8());

        Workspace workspace(scratch.workspace());
        const Summary summary = summarise(workspace, scratch.board(), {});
        QCOMPARE(summary.figures.value("flagged_share"), 0.1);
        QCOMPARE(summary.figures.value("first_pass_yield"), 0.89);
        QCOMPARE(summary.figures.value("cost"), 11.0);
        QCOMPARE(summary.overrides.size(), 2U);
        QCOMPARE(summary.faults.at(0), std::pair(QString("seal"), 2));
        VERIFY_CONTAINS(failureOf([&] {
                            summarise(workspace, scored, {0, 1000});
                        }),
                        "no data in this period");
    }
};

LINEGAUGE_TEST(PlantTest)

} // namespace lg

#include "plant_test.moc"
