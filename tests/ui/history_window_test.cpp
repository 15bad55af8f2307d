#include "core/simulation/machines.h"
#include "core/workflow/histories/history_evidence.h"
#include "tests/support/bearings.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/kit/table_view.h"
#include "ui/models/renew_dialogs.h"
#include "ui/threshold/outcome_table.h"

namespace lg {

class HistoryWindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void goesFromADraggedPeriodToAStoredDecision()
    {
        const Scratch scratch;
        const SimulatedMachine turbine = simulateTurbine(60, 1);
        const Stretch fault = turbine.faults[0].stretch;
        constexpr double day = 86'400;
        WindowDriver user;
        user.drop(scratch.write("turbine.csv", csvOf(turbine.history)));
        user.type("workspacePath", scratch.workspace());
        user.click("import");
        user.click("close");
        user.type("person", "Shift C");

        user.click("trainFirst");
        user.choose("detector", "ensemble");
        user.click("train");
        VERIFY_CONTAINS(user.textOf("trainProblem"), "needs a target");
        user.choose("target", "Gearbox bearing");
        user.type("members", "4");
        user.type("epochs", "4");
        user.drag("periods", simulationStart + day, simulationStart + 40 * day);
        user.click("train");
        VERIFY_NEAR(trainingPeriods(user.board().judge.model->info()).at(0).to,
                    simulationStart + 40 * day, day / 4);

        user.goTo(PageId::Review);
        user.drag("curve", fault.from, fault.to - day / 4, Qt::ShiftModifier);
        user.click("bad");
        VERIFY_NEAR(user.board().labels->all().at(0).current().subject.stretch.from, fault.from,
                    day / 4);

        user.goTo(PageId::Threshold);
        QCOMPARE(user.find<OutcomeTable>("outcome")->textOf("faults_found"), "1");
        user.click("max");
        const int unfiltered = user.find<OutcomeTable>("outcome")->textOf("events").toInt();
        user.type("join", "1");
        QVERIFY(user.find<OutcomeTable>("outcome")->textOf("events").toInt() > unfiltered);
        user.choose("filter", "Smooth the score");
        user.type("thresholdReason", "Fewer alarms");
        user.click("apply");
        QCOMPARE(scratch.history().judge.threshold.filter, Filter::Pre);

        user.goTo(PageId::Operate);
        const std::size_t open = user.find<TableView>("waiting")->items().size();
        user.clickRow("waiting", 0);
        VERIFY_CONTAINS(user.textOf("reason"), "Gearbox bearing is too high");
        user.press(Qt::Key_F7);
        QCOMPARE(scratch.history().decisions->begin()->action, Action::Inspect);
        QCOMPARE(user.find<TableView>("waiting")->items().size(), open - 1);
    }

    void showsTheHealthTrendAndWarnsAgainstLearningWear()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(bearingHistory({.days = 105, .wearPerDay = 0.015})));
        scratch.train(bearingRequest());
        WindowDriver user(scratch.workspace());
        user.type("person", "Engineer");
        user.goTo(PageId::Review);
        VERIFY_CONTAINS(user.textOf("health"), "Bearing is getting worse");
        QVERIFY(!user.visible("extendTraining"));
        askToRetrain(user.window().session(), &user.window());
        WindowDriver::settle();
        VERIFY_CONTAINS(user.textOf("wear"), "retraining would learn that as normal");
    }

    void learnsANewSeasonOnceItIsConfirmed()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(bearingHistory({.days = 100, .winterFrom = 80})));
        scratch.train(bearingRequest());
        WindowDriver user(scratch.workspace());
        user.type("person", "Engineer");
        user.goTo(PageId::Review);
        user.click("extendTraining");
        user.click("dialogConfirm");
        user.click("dialogConfirm");
        QCOMPARE(user.board().judge.model->info().version, 2);
        QVERIFY(!user.visible("extendTraining"));
    }

    void drawsEachSignalBehindAnAlarm()
    {
        const Scratch scratch;
        Series history = bearingHistory({.days = 70});
        for (std::size_t row = 9500; row < 9600; ++row) {
            history.values[0][row] += 60;
            history.values[1][row] += 30;
            history.values[2][row] += 6;
        }
        scratch.import("d", csvOf(history));
        TrainRequest request = bearingRequest();
        request.settings.clear();
        scratch.train(request);
        WindowDriver user(scratch.workspace());
        user.goTo(PageId::Review);
        user.window().session().setCurrent(Subject{{}, {history.time[9500], history.time[9599]}});
        WindowDriver::settle();
        VERIFY_CONTAINS(user.textOf("reason"), "Behind the start of the alarm:");
        VERIFY_CONTAINS(user.textOf("reason"), "Bearing (");
        QVERIFY(user.visible("secondCurve"));
    }
};

LINEGAUGE_TEST(HistoryWindowTest)

} // namespace lg

#include "history_window_test.moc"
