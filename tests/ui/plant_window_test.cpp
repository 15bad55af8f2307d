#include "core/workflow/plant/engineer_pin.h"
#include "tests/support/plc.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"

#include <QLabel>
#include <QSettings>
#include <QTabWidget>
#include <QTableWidget>

namespace lg {

class PlantWindowTest : public QObject
{
    Q_OBJECT
private Q_SLOTS:
    void init() { QSettings().clear(); }

    void operateFollowsTheLineAndSaysWhenItIsQuiet()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(80, 1);
        scratch.import("d", csvOf(tests));
        scratch.train({"d", "m", "envelope"});
        const Rows worstFirst = descendingOrder(scoresOf(scratch.board()));
        const auto deliver = [&](const QString& unit, std::size_t rank) {
            SimulatedTest test = tests[worstFirst[rank]];
            test.profile.unit = unit;
            scratch.write("in/" + unit + ".csv", csvOf({test}));
        };
        QDir(scratch.path(".")).mkdir("in");

        WindowDriver user(scratch.workspace());
        user.type("person", "Shift A");
        user.goTo(PageId::Operate);
        user.press(Qt::Key_L, Qt::ControlModifier);
        user.click("dialogConfirm");
        VERIFY_CONTAINS(user.textOf("dialogProblem"), "Name a folder");
        user.type("folder", scratch.path("in"));
        user.type("settle", "0.1");
        user.find<QTabWidget>("liveTabs")->setCurrentIndex(5);
        user.type("quiet-after", "2");
        user.click("dialogConfirm");

        const auto banner = [&] { return user.find("verdict")->accessibleName(); };
        deliver("GOOD-1", 70);
        QTRY_COMPARE_WITH_TIMEOUT(banner(), "GOOD-1: ✓ Pass", 30'000);
        deliver("BAD-1", 0);
        QTRY_COMPARE_WITH_TIMEOUT(banner(), "BAD-1: ✕ Fail", 30'000);
        deliver("GOOD-2", 71);
        QTRY_VERIFY_WITH_TIMEOUT(user.textOf("latest").contains("GOOD-2"), 30'000);
        QCOMPARE(banner(), "BAD-1: ✕ Fail");
        user.click("scrap");
        QCOMPARE(scratch.decisionOn(81).action, Action::Scrap);
        QTRY_VERIFY_WITH_TIMEOUT(user.visible("liveTrouble"), 30'000);
        VERIFY_CONTAINS(user.textOf("liveTrouble"), "Nothing has arrived");
    }

    void aPlcIsSetUpWithItsValuesOnShow()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(5, 1)));
        SimulatedPlc plc;
        plc.with([](SimulatedPlc::Registers memory) { memory[3] = 415; });
        WindowDriver user(scratch.workspace());
        user.press(Qt::Key_L, Qt::ControlModifier);
        user.type("liveDataset", "press");
        user.find<QTabWidget>("liveTabs")->setCurrentIndex(3);
        user.type("modbus", plc.address());
        auto* registers = user.find<QTableWidget>("registers");
        registers->item(0, 0)->setText("Oil [bar]");
        registers->item(0, 2)->setText("3");
        registers->item(0, 4)->setText("0,1");
        user.click("poll");
        QTRY_COMPARE(registers->item(0, 6)->text(), "41.5");
        user.click("dialogConfirm");
        QTRY_COMPARE_WITH_TIMEOUT(user.board().dataset.name, "press", 30'000);
        QCOMPARE(user.board().dataset.signals, Signals({{"Oil", "bar"}}));
    }

    void aStationNeedsThePinForTheThreshold()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(40, 1)));
        scratch.train({"d", "m", "envelope"});
        WindowDriver user(scratch.workspace());
        user.type("person", "Engineer");
        user.press(Qt::Key_F11);
        user.type("newPin", "4711");
        user.type("newPinAgain", "4711");
        user.click("dialogConfirm");
        QVERIFY(isLocked(scratch.workspace()));
        user.click("scrap");
        QCOMPARE(user.board().revisions.decisions, 1);

        user.goTo(PageId::Threshold);
        user.type("missCost", "77");
        user.type("thresholdReason", "New contract");
        user.click("apply");
        user.type("pin", "1111");
        user.click("dialogConfirm");
        VERIFY_CONTAINS(user.textOf("dialogProblem"), "PIN is wrong");
        QCOMPARE(scratch.board().judge.threshold.costs.miss, 10.0);
        user.type("pin", "4711");
        user.click("dialogConfirm");
        QCOMPARE(scratch.board().judge.threshold.costs.miss, 77.0);

        user.type("person", "Shift A");
        user.press(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(user.visible("pin"));
    }

    void driftLeadsToASwitchThatCanBeTakenBack()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(200, 1)));
        scratch.train({"d", "m", "envelope"});
        scratch.import("d", csvOf(driftedTests(200, 2)));
        WindowDriver user(scratch.workspace());
        user.type("person", "Engineer");
        VERIFY_CONTAINS(user.textOf("drift"), "Drift");
        user.click("retrain");
        user.click("dialogConfirm");
        QVERIFY(user.find("sideBySide"));
        QCOMPARE(scratch.board().judge.model->info().version, 1);
        user.click("dialogConfirm");
        QCOMPARE(user.board().judge.model->info().version, 2);
        QVERIFY(!user.visible("drift"));
        user.goTo(PageId::Models);
        user.click("goBack");
        QCOMPARE(user.board().judge.model->info().version, 1);
    }

    void syncsAndRestores()
    {
        const Scratch scratch;
        const Scratch other;
        scratch.import("d", csvOf(simulateVacuumTests(10, 1)));
        other.import("d", csvOf(simulateVacuumTests(5, 2)));
        Workspace(scratch.workspace()).backUp(scratch.path("backup.linegauge"));
        WindowDriver user(scratch.workspace());
        user.press(Qt::Key_F9);
        user.type("syncTarget", other.workspace());
        user.click("dialogConfirm");
        QCOMPARE(user.tests().units->size(), 15U);
        VERIFY_CONTAINS(user.textOf("syncState"), "Synced");

        user.pick("Restore a backup");
        user.type("restoreBackup", scratch.path("backup.linegauge"));
        user.click("dialogConfirm");
        QCOMPARE(user.tests().units->size(), 10U);
    }
};

LINEGAUGE_TEST(PlantWindowTest)

} // namespace lg

#include "plant_window_test.moc"
