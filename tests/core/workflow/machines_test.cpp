#include "core/simulation/machines.h"
#include "core/workflow/histories/backtest.h"
#include "core/workflow/models/evaluating.h"
#include "core/workflow/plant/demo.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

/// Each method on the simulated machine that it suits.
class MachinesTest : public QObject
{
    Q_OBJECT

    static HistoryBoard trained(const Scratch& scratch, const SimulatedMachine& machine,
                                const QString& detector, const SettingValues& settings)
    {
        Workspace workspace(scratch.workspace(), Workspace::Open::OrCreate);
        storeSimulated(workspace, "d", machine);
        scratch.train({.dataset = "d",
                       .model = "m",
                       .detector = detector,
                       .settings = settings,
                       .periods = {machine.healthy}});
        return scratch.history();
    }

private Q_SLOTS:
    void sparseAutoencoderFindsTheLeakAlsoInABacktest()
    {
        const Scratch scratch;
        const HistoryBoard board =
            trained(scratch, simulateCompressor(14, 1), "sparse-ae",
                    {{"running", "Motor current"}, {"epochs", "40"}, {"rate", "0.003"}});
        QVERIFY(evaluate(board).value("recall") > 0.75);
        QVERIFY(evaluate(board).value("false_alarm_rate") < 0.01);
        VERIFY_CONTAINS(
            reasonFor(OpenWorkspace(scratch.workspace()), board, board.alarms->events.back()),
            "The last cycle ran");

        const Backtest backtest =
            runBacktest(OpenWorkspace(scratch.workspace()), board, {2 * 86'400});
        QCOMPARE(backtest.weeks, 3);
        QCOMPARE(backtest.results.size(), 9U);
        const BacktestResult& box = backtest.results[0];
        QVERIFY(box.counts.recall() > 0.8);
        QVERIFY(backtest.results[3].counts.falseAlarms <= backtest.results[6].counts.falseAlarms);
        QVERIFY(std::isnan(box.thresholds->front()) && standardDeviation(*box.thresholds) > 0);
        VERIFY_CONTAINS(
            failureOf([&] { runBacktest(OpenWorkspace(scratch.workspace()), board, {}); }),
            "5 to 1,000 periods");
    }

    void structuredAutoencoderNamesTheWrongOrder()
    {
        SimulatedMachine cell = simulateCell(8000, 1);
        const Scratch scratch;
        const HistoryBoard board = trained(scratch, cell, "structured-ae", {{"epochs", "25"}});
        const Event event = board.eventOver(cell.faults[0].stretch);
        VERIFY_CONTAINS(
            reasonFor(OpenWorkspace(scratch.workspace()), board, event),
            QRegularExpression("gripper closed went on before S.. position reached went on"));
        QCOMPARE(evaluate(board).value("faults_missed"), 0.0);
        QVERIFY(evaluate(board).value("false_alarm_rate") < 0.01);
    }

    void theClassifierIsNotJudgedOnWhatItWasTaught()
    {
        SimulatedMachine blower = simulateBlower(1500, 1);
        blower.healthy.to = blower.faults[0].stretch.to + 20;
        const Scratch scratch;
        const HistoryBoard board = trained(scratch, blower, "structured-tdnn", {});
        QVERIFY(board.eventOver(blower.faults[0].stretch).peak > 0.9);
        QCOMPARE(evaluate(board).value("faults_found") + evaluate(board).value("faults_missed"),
                 1.0);
    }

    void hybridIsRecalibratedAsANewVersionWithTheSameWeights()
    {
        SimulatedMachine blower = simulateBlower(700, 1);
        const Scratch scratch;
        const HistoryBoard factory = trained(scratch, blower, "hybrid", {});
        QCOMPARE(evaluate(factory).value("faults_missed"), 0.0);

        // On site it runs hotter.
        Series site = simulateBlower(700, 2).history.slice({200, 500});
        std::ranges::for_each(site.values[3], [](double& temperature) { temperature += 15; });
        scratch.import("site", csvOf(site));
        QVERIFY(evaluate(scratch.history({"site", "m"})).value("flagged_share") > 0.9);
        const QString line = "recalibrate WS --dataset site --model m --from %1 --to %2";
        QCOMPARE(scratch
                     .run(line.arg(plainTime(site.time[0], true), plainTime(site.time[199], true))
                              .split(' '))
                     .exitCode,
                 0);
        const HistoryBoard after = scratch.history({"site", "m"});
        QVERIFY(evaluate(after).value("flagged_share") < 0.1);
        QCOMPARE(after.catalog.models.size(), 2U);
        const auto weights = [](const HistoryBoard& b) {
            return b.judge.model->detector().findings(b.judge.model->signals())[1].table.rows;
        };
        QCOMPARE(weights(after), weights(factory));
    }
};

LINEGAUGE_TEST(MachinesTest)

} // namespace lg

#include "machines_test.moc"
