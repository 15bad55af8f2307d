#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/charts/plot.h"
#include "ui/file_actions.h"
#include "ui/kit/table_view.h"
#include "ui/threshold/outcome_table.h"

#include <QSettings>

namespace lg {

class UnitWindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void newAndInForceAreComparedUnderTheSameCosts()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(120, 1);
        scratch.import("d", csvOf(tests));
        scratch.train({"d", "m", "envelope"});
        scratch.label("d", labelCsvOf(tests));
        WindowDriver user(scratch.workspace());
        user.goTo(PageId::Threshold);
        const auto* outcome = user.find<OutcomeTable>("outcome");
        const QString before = outcome->textOf("cost_per_1000");
        user.type("missCost", "500");
        user.press(Qt::Key_Tab);
        QVERIFY(outcome->textOf("cost_per_1000") != before);
        QCOMPARE(outcome->textOf("cost_per_1000", true), outcome->textOf("cost_per_1000"));
    }

    void goesFromImportToAStoredDecision()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(120, 1);
        QString scrapped;
        double threshold = 0;
        {
            WindowDriver user;
            user.drop(scratch.write("vacuum.csv", csvOf(tests)));
            user.type("workspacePath", scratch.workspace());
            user.click("import");
            QCOMPARE(user.tests().units->size(), 120U);

            user.click("trainFirst");
            user.click("train");
            QVERIFY(user.board().judge.model);
            user.choose("show", "Flagged");
            QCOMPARE(user.find<TableView>("units")->items().size(), 12U);
            user.clickRow("units", 2);
            const std::size_t third = descendingOrder(scoresOf(user.tests()))[2];
            VERIFY_CONTAINS(user.textOf("unitTitle"), tests[third].profile.unit);

            user.press(Qt::Key_B);
            VERIFY_CONTAINS(user.textOf("error"), "Enter your name");
            user.type("person", "Shift A");
            user.goTo(PageId::Threshold);
            VERIFY_CONTAINS(user.textOf("advice"), "Nothing is labelled yet");
            importLabelFile(user.window().session(),
                            scratch.write("labels.csv", labelCsvOf(tests)));
            WindowDriver::settle();

            user.find("threshold")->setFocus();
            user.press(Qt::Key_End);
            QCOMPARE(user.find<OutcomeTable>("outcome")->textOf("fn"), "18");
            user.press(Qt::Key_Home);
            QCOMPARE(user.find<OutcomeTable>("outcome")->textOf("fp"), "102");
            user.type("missCost", "50");
            user.click("cost");
            user.type("thresholdReason", "Start of series");
            user.click("apply");
            QCOMPARE(user.board().judge.threshold.rule, "cost");
            threshold = user.board().judge.threshold.value;

            user.goTo(PageId::Operate);
            scrapped = tests[third].profile.unit;
            user.type("scan", "nonsense");
            user.press(Qt::Key_Return);
            QVERIFY(!user.find("release")->isEnabled());
            user.type("scan", scrapped);
            user.press(Qt::Key_Return);
            VERIFY_CONTAINS(user.find("verdict")->accessibleName(), scrapped + ": ✕ Fail");
            VERIFY_CONTAINS(user.textOf("reason"), "Pressure is too");
            user.click("scrap");
            QCOMPARE(user.find<TableView>("waiting")->items().size(), 119U);
        }

        WindowDriver later(scratch.workspace());
        const Decision decision =
            scratch.decisionOn(std::ranges::find(later.tests().actions->byRow, Action::Scrap) -
                               later.tests().actions->byRow.begin());
        QCOMPARE(decision.action, Action::Scrap);
        QCOMPARE(decision.stamp.person, "Shift A");
        QCOMPARE(decision.threshold, threshold);
        QCOMPARE(decision.costs.miss, 50.0);
        later.goTo(PageId::Log);
        later.type("logSearch", "scrap " + scrapped);
        QCOMPARE(later.find<TableView>("log")->items().size(), 1U);
    }

    void labelsByKeyboardWithUndo()
    {
        const Scratch scratch;
        scratch.import("line", csvOf(simulateVacuumTests(40, 1)));
        scratch.train({"line", "m"});
        WindowDriver user(scratch.workspace());
        user.type("person", "Shift B");
        user.press(Qt::Key_5, Qt::ControlModifier);
        const QString first = user.window().session().current()->unit;
        user.type("faultCode", "<b>leak");
        user.press(Qt::Key_Return);
        user.press(Qt::Key_B);
        const QString second = user.window().session().current()->unit;
        user.press(Qt::Key_G);
        QCOMPARE(user.board().labels->find(first)->current().faultCode, "<b>leak");
        QCOMPARE(user.board().labels->qualityOf(second), Quality::Good);

        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.board().labels->qualityOf(second), Quality::None);
        QCOMPARE(user.window().session().current()->unit, second);
        user.press(Qt::Key_U);
        QCOMPARE(scratch.board().labels->qualityOf(second), Quality::Unsure);
        QCOMPARE(scratch.board().revisions.labels, 4);
    }

    void aRefittedModelServesOnlyOnceAccepted()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(100, 1);
        scratch.import("line", csvOf(tests));
        scratch.train({"line", "m"});
        WindowDriver user(scratch.workspace());
        user.type("person", "Shift B");
        user.goTo(PageId::Label);
        for (int i = 0; i < 12; ++i)
            user.press(tests[*user.window().session().currentRow()].fault.isEmpty() ? Qt::Key_G
                                                                                    : Qt::Key_B);
        QCOMPARE(user.board().labels->all().size(), 12U);
        VERIFY_CONTAINS(user.textOf("learning"), "Ranking (average precision)");
        QCOMPARE(scratch.board().judge.model->info().version, 1);
        user.click("accept");
        QCOMPARE(scratch.board().judge.model->info().version, 1);
        user.click("dialogConfirm");
        QCOMPARE(scratch.board().judge.model->info().summary["labels"].toInt(), 12);
        QVERIFY(!user.find("accept")->isEnabled());
    }

    void aBlindSecondOpinionIsKeptAndSettled()
    {
        const Scratch scratch;
        scratch.import("line", csvOf(simulateVacuumTests(20, 1)));
        scratch.label("line", "unit,label\nSIM-00003,good\n", "Shift A");
        scratch.train({"line", "m"});
        WindowDriver user(scratch.workspace());
        user.type("person", "Shift B");
        user.goTo(PageId::Label);
        user.click("blind");
        user.choose("task", "Give a second");
        QCOMPARE(user.textOf("labelTitle").trimmed(), "SIM-00003");
        user.click("bad");
        VERIFY_CONTAINS(user.textOf("labelCounts"), "Disagreements to settle: 1");
        user.type("person", "Engineer");
        user.choose("task", "Settle");
        user.click("good");
        const Opinions settled = scratch.board().labels->all().at(0);
        QVERIFY(!settled.disputed());
        QCOMPARE(settled.labels.size(), 3U);
    }

    void saysWhyAFileCannotBeOpened()
    {
        const Scratch scratch;
        WindowDriver user(scratch.write("notes.linegauge", "These are only notes."));
        VERIFY_CONTAINS(user.textOf("error"), "not a Linegauge workspace");
        QVERIFY(user.visible("openDemo"));
    }
};

LINEGAUGE_TEST(UnitWindowTest)

} // namespace lg

#include "unit_window_test.moc"
