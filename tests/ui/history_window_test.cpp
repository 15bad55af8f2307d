#include "core/simulation/machines.h"
#include "core/workflow/histories/history_evidence.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/kit/table_view.h"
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
};

LINEGAUGE_TEST(HistoryWindowTest)

} // namespace lg

#include "history_window_test.moc"
