#include "core/store/sync.h"
#include "core/workflow/plant/engineer_pin.h"
#include "core/workflow/plant/housekeeping.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/kit/language.h"
#include "ui/kit/table_view.h"

#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QScopeGuard>
#include <QSettings>

namespace lg {

class OperatorWindowTest : public QObject
{
    Q_OBJECT

    static void fill(const Scratch& scratch)
    {
        scratch.import("d", csvOf(simulateVacuumTests(40, 1)));
        scratch.train({"d", "m"});
    }

    static void startOperating(WindowDriver& user)
    {
        user.type("person", "Shift A");
        user.goTo(PageId::Operate);
    }

    /// As a scanner that sends F8 for the group separator.
    static void scan(WindowDriver& user, const QString& code)
    {
        QTest::qWait(100);
        QWidget* top =
            QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &user.window();
        top->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(top));
        for (const QChar key : code) {
            if (key == u'\x1d')
                QTest::keyClick(top->focusWidget(), Qt::Key_F8);
            else
                QTest::keyClick(top->focusWidget(), key.toLatin1());
        }
        QTest::keyClick(top->focusWidget(), Qt::Key_Return);
        WindowDriver::settle();
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aScannedPassLeavesTheWorstInSight()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        startOperating(user);
        const auto* waiting = user.find<TableView>("waiting");
        const std::size_t best = waiting->items().back();
        scan(user, user.tests().units->at(best).name);
        QCOMPARE(waiting->currentItem(), best);
        QCOMPARE(waiting->rowAt(0), 0);
    }

    void aScanWorksFromAnywhereAndPressesNothing()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        startOperating(user);
        user.type("decisionNote", "Dent");
        int unit = 10;
        for (const char* focus :
             {"decisionNote", "scrap", "waiting", "operateCurve", "person", "page0", "scan"}) {
            const QString name = QString("SIM-000%1").arg(++unit);
            user.find(focus)->setFocus();
            scan(user, "\x1d"
                       "010950110153000310L7\x1d"
                       "21" +
                           name);
            VERIFY_CONTAINS(user.find("verdict")->accessibleName(), name);
            QCOMPARE(user.find<QLineEdit>("decisionNote")->text(), "");
        }
        QTest::qWait(100);
        QCOMPARE(scratch.board().revisions.decisions, 0);
        QCOMPARE(user.window().session().person(), "Shift A");
        scan(user, "nothing");
        VERIFY_CONTAINS(user.find("verdict")->accessibleName(), "Not found");
    }

    void releasingAFailedUnitTakesAReasonAndMayTakeThePin()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        startOperating(user);
        const QString worst = user.window().session().current()->unit;
        user.click("release");
        QVERIFY(!user.find("dialogConfirm")->isEnabled());
        // The next unit's scan is no reason, and confirms nothing.
        scan(user, "SIM-00002");
        QVERIFY(!QApplication::activeModalWidget());
        QCOMPARE(scratch.board().revisions.decisions, 0);

        Workspace workspace(scratch.workspace());
        setPin(workspace, "4711");
        setOperateSettings(workspace, user.board().dataset, {{"release", "pin"}}, "QE");
        user.window().session().reload();
        user.window().session().setCurrent(Subject{worst});
        WindowDriver::settle();
        user.click("release");
        user.type("pin", "4711");
        user.click("dialogConfirm");
        user.click("usualReason");
        user.click("dialogConfirm");
        QCOMPARE(scratch.decisionOn(scratch.board().units->rowOf(worst).value()).note,
                 "Checked by hand, and good");
    }

    void aDoublePressLandsOnceAndUndoWorksAfterAScan()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        startOperating(user);
        scan(user, "SIM-00003");
        user.click("scrap");
        user.click("scrap");
        QCOMPARE(scratch.board().revisions.decisions, 1);
        user.type("decisionFault", "seal");
        user.click("recordFault");
        QCOMPARE(scratch.decisionOn(2).faultCode, "seal");
        QCOMPARE(scratch.board().qualityOf(2), Quality::Bad);

        scan(user, "SIM-00004");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(scratch.board().qualityOf(2), Quality::None);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!scratch.board().isDecided(2));

        user.press(Qt::Key_F8);
        QTRY_VERIFY(scratch.board().isDecided(2));
        scratch.import("d", csvOf({simulateVacuumTests(3, 7).back()}));
        QTRY_VERIFY(user.visible("unitWarning"));
        VERIFY_CONTAINS(user.textOf("unitWarning"), "was scrapped by Shift A");
    }

    void undoingALabelShowsThatUnitEvenAtTheEndOfTheList()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        user.type("person", "Shift B");
        user.goTo(PageId::Label);
        QString last;
        for (int i = 0; i < 10; ++i) {
            last = user.window().session().current()->unit;
            user.press(Qt::Key_G);
        }
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_B);
        QCOMPARE(scratch.board().labels->qualityOf(last), Quality::Bad);
    }

    void aCostIsReadWithEitherMarkInEveryLanguage()
    {
        const Scratch scratch;
        fill(scratch);
        const auto restore = qScopeGuard([] { applyLanguage("en"); });
        for (const char* language : {"de", "en"}) {
            applyLanguage(language);
            WindowDriver user(scratch.workspace());
            user.goTo(PageId::Threshold);
            for (const char* typed : {"12,50", "12.50"}) {
                user.type("missCost", typed);
                QCOMPARE(user.find<QDoubleSpinBox>("missCost")->value(), 12.5);
            }
        }
    }

    void trainingAgainShowsTheComparisonAndWarns()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(200, 1);
        scratch.import("d", csvOf(tests));
        scratch.label("d", labelCsvOf(tests));
        scratch.train({"d", "m"});
        WindowDriver user(scratch.workspace());
        user.type("person", "QE");
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.choose("detector", "pca");
        user.click("train");
        VERIFY_CONTAINS(user.textOf("worse"), "m v2 looks worse than m v1");
        QCOMPARE(scratch.board().judge.model->info().version, 1);
        user.click("dialogConfirm");
        QCOMPARE(scratch.board().judge.model->info().version, 2);
        user.goTo(PageId::Models);
        user.click("goBack");
        QCOMPARE(scratch.board().judge.model->info().version, 1);
    }

    void aConflictShowsUntilItIsSettled()
    {
        const Scratch here;
        const Scratch there;
        fill(here);
        {
            const AtStation other("Line 2");
            fill(there);
        }
        Workspace workspace(here.workspace());
        syncWith(workspace, there.workspace());
        WindowDriver user(here.workspace());
        user.type("person", "QE");
        VERIFY_CONTAINS(user.textOf("serviceNotice"), "Line 2 has chosen");
        user.click("serviceNoted");
        QCOMPARE(user.find<TableView>("services")->items().size(), 2U);
        user.click("serve");
        QVERIFY(!user.visible("serviceNotice"));
    }

    void anImportIsUndoneAndADatasetRenamed()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        user.type("person", "QE");
        user.pick("Datasets and imports");
        user.clickRow("datasets", 0);
        user.click("renameDataset");
        user.type("newName", "Line 1");
        user.click("dialogConfirm");
        user.clickRow("imports", 0);
        user.click("undoImport");
        user.click("dialogCancel");
        QCOMPARE(user.find<QComboBox>("dataset")->currentText(), "Line 1");
        QVERIFY(user.board().isEmpty() && user.visible("nextStep"));
    }
};

LINEGAUGE_TEST(OperatorWindowTest)

} // namespace lg

#include "operator_window_test.moc"
