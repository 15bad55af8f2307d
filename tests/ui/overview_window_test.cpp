#include "core/data/station.h"
#include "core/workflow/plant/engineer_pin.h"
#include "core/workflow/plant/housekeeping.h"
#include "tests/support/presses.h"
#include "tests/support/runner.h"
#include "tests/support/torque_line.h"
#include "tests/support/window_driver.h"
#include "ui/charts/plot.h"
#include "ui/help/manual_window.h"
#include "ui/kit/table_view.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTextBlock>

namespace lg {

/// From the plant to a unit, and what helps a new user on the way.
class OverviewWindowTest : public QObject
{
    Q_OBJECT

    static void clickAt(WindowDriver& user, const QString& name, double x, double y)
    {
        auto* plot = user.find<Plot>(name);
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->area().pixelOf(x, y).toPoint());
        WindowDriver::settle();
    }

    static std::size_t listed(WindowDriver& user)
    {
        return user.find<TableView>("units")->items().size();
    }

    static void tap(WindowDriver& user, const QString& keys)
    {
        for (const QChar key : keys)
            user.click(QString("key") + key);
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aFigureOpensItsUnitsInOneClick()
    {
        const Scratch scratch;
        fillTorqueLine(scratch, 1'761'177'600);
        WindowDriver user(scratch.workspace());
        user.goTo(PageId::Overview);
        user.clickRow("yields", 0);
        QCOMPARE(listed(user), 60U);
        QCOMPARE(user.tests().units->lot(user.window().session().currentRow().value()), "L3");
        QVERIFY(!user.find<Plot>("curve")->content().layers.empty());
        user.click("selection");
        QCOMPARE(listed(user), 360U);
        user.goTo(PageId::Overview);
        user.clickRow("yields", 5);
        QCOMPARE(user.window().session().currentRow(), user.find<TableView>("units")->items()[0]);

        user.goTo(PageId::Overview);
        user.click("per-product");
        clickAt(user, "yieldChart", 0, user.find<Plot>("yieldChart")->area().y.range.to - 0.01);
        QCOMPARE(listed(user), 120U);

        user.goTo(PageId::Overview);
        user.find<QTabWidget>("lineTabs")->setCurrentIndex(1);
        user.clickRow("reasons", 0);
        QCOMPARE(listed(user), rowsWhere(360, [&](std::size_t row) {
                                   return user.tests().verdictOf(row) == Verdict::Fail;
                               }).size());

        user.goTo(PageId::Overview);
        user.find<QTabWidget>("lineTabs")->setCurrentIndex(2);
        WindowDriver::settle();
        const Column peaks = columnOf(
            allRows(360), [&](std::size_t row) { return user.tests().units->measuredAt(0, row); });
        const std::size_t highest = descendingOrder(peaks).front();
        clickAt(user, "individuals", double(highest + 1), peaks[highest]);
        QCOMPARE(user.window().session().currentRow(), highest);
        user.goTo(PageId::Overview);
        clickAt(user, "histogram", 10, 1);
        for (const std::size_t row : user.find<TableView>("units")->items())
            VERIFY_NEAR(peaks[row], 10, 0.3);
        QVERIFY(listed(user) > 10);
    }

    void yesterdayIsOneClickInThePlantsZone()
    {
        const Scratch scratch;
        fillTorqueLine(scratch, 1200 * std::floor(secondsNow() / 1200) - 359 * 1200);
        WindowDriver user(scratch.workspace());
        user.type("person", "QE");
        user.pick("Time zone and shifts");
        user.type("plantZone", "Asia/Tokyo");
        user.find<QComboBox>("plantZone")->hidePopup();
        user.click("dialogConfirm");
        QCOMPARE(withZone("Time"), "Time (Tokyo)");
        user.goTo(PageId::Overview);
        user.click("yesterday");
        VERIFY_CONTAINS(user.find<QPushButton>("yield")->text(), "of 72 units");
        user.goTo(PageId::Review);
        user.choose("period", "Yesterday");
        QCOMPARE(listed(user), 72U);
        const std::size_t first = std::ranges::min(user.find<TableView>("units")->items());
        VERIFY_CONTAINS(plainTime(user.tests().units->testedAt(first), true), "T15:00:00Z");
    }

    void aDeadSensorShowsThoughItsTestFails()
    {
        const Scratch scratch;
        fillTorqueLine(scratch, 1'761'177'600);
        QByteArray dead = "unit,time,torque\n";
        for (int step = 0; step <= 20; ++step)
            dead += "Dead," + plainTime(1'762'000'000 + step, true).toUtf8() + ",0\n";
        scratch.import("d", dead);
        WindowDriver user(scratch.workspace());
        QCOMPARE(user.tests().verdictOf(360), Verdict::Fail);
        user.goTo(PageId::Overview);
        VERIFY_CONTAINS(user.find<TableView>("plant")->model()->index(0, 5).data().toString(),
                        "Tests not judged");
        QCOMPARE(user.find<QPushButton>("unusable")->text(), "Not usable: 1");
        user.click("unusable");
        QCOMPARE(user.find<TableView>("units")->items(), Rows{360});
    }

    void aFileWithNoZoneIsOfferedThePlants()
    {
        const Scratch scratch;
        fillTorqueLine(scratch, 1'761'177'600, 30);
        WindowDriver user(scratch.workspace());
        user.drop(scratch.write("oven.csv", "time,p\n2025-05-04 07:00,1\n2025-05-04 08:00,2\n"));
        QCOMPARE(user.find<QLineEdit>("time-zone")->text(), "Europe/Berlin");
        user.click("import");
        QCOMPARE(plainTime(scratch.samples("oven").time.front(), true), "2025-05-04T05:00:00Z");
    }

    void theOddSignalLeadsAndSeveralUnitsTakeOneLabel()
    {
        const Scratch scratch;
        scratch.import("d", pressCsvOf(pressStrokes({{80, "light"}, {3, "light", "burr"}}, 1)));
        scratch.train({"d", "m"});
        WindowDriver user(scratch.workspace());
        user.type("person", "QE");
        user.clickRow("units", 0);
        QCOMPARE(user.find<Plot>("signalPlot")->content().y.title, "travel");
        const std::size_t alone = user.find<Plot>("signalPlot")->content().layers.size();
        user.press(Qt::Key_Down, Qt::ShiftModifier);
        user.press(Qt::Key_Down, Qt::ShiftModifier);
        VERIFY_CONTAINS(user.textOf("together"), "3 units");
        QCOMPARE(user.find<Plot>("signalPlot")->content().layers.size(), alone + 2);
        user.type("faultCode", "burr");
        user.click("bad");
        QCOMPARE(scratch.board().labels->count(Quality::Bad), 3);
        user.choose("fault", "burr");
        QCOMPARE(listed(user), 3U);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(scratch.board().labels->count(Quality::Bad), 0);
    }

    void touchAloneGivesNameUnitPinAndReason()
    {
        const Scratch scratch;
        scratch.import("d", pressCsvOf(pressStrokes({{40, "light"}, {2, "light", "burr"}}, 1)));
        scratch.train({"d", "m"});
        const UnitBoard board = scratch.board();
        const std::size_t worst = descendingOrder(scoresOf(board)).front();
        Workspace workspace(scratch.workspace());
        setPin(workspace, "4711");
        setOperateSettings(workspace, board.dataset, {{"release", "pin"}}, "QE");
        WindowDriver user(scratch.workspace());
        user.pick("Keyboard on the screen");
        user.goTo(PageId::Operate);
        QTest::mouseClick(user.find<QComboBox>("person")->lineEdit(), Qt::LeftButton);
        tap(user, "a1");
        user.click("keyOk");
        user.clickRow("waiting", 3);
        user.click("scan");
        tap(user, board.units->at(worst).name.toLower());
        user.click("keyOk");
        user.click("release");
        tap(user, "4711");
        user.click("keyOk");
        user.click("releaseReason");
        tap(user, "ok");
        user.click("dialogConfirm");
        QCOMPARE(scratch.decisionOn(worst).note, "ok");
        QCOMPARE(scratch.decisionOn(worst).stamp.person, "a1");
    }

    void aFailSoundsOnlyIfAskedTo()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(40, 1)));
        scratch.train({"d", "m"});
        QFile::setPermissions(
            scratch.write("pacat", "#!/bin/sh\ncat >>" + scratch.path("heard").toUtf8() + '\n'),
            QFile::ReadOwner | QFile::ExeOwner);
        scratch.write("heard", {});
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", scratch.path({}).toUtf8() + ':' + qgetenv("PATH"));
        WindowDriver user(scratch.workspace());
        user.goTo(PageId::Operate);
        const Rows worstFirst = descendingOrder(scoresOf(user.tests()));
        const auto sounds = [&](std::size_t row) {
            const qsizetype before = scratch.read("heard").size();
            user.type("scan", user.tests().units->at(row).name);
            user.press(Qt::Key_Return);
            return QTest::qWaitFor([] { return !qApp->findChild<QProcess*>("failSound"); }) &&
                   scratch.read("heard").size() > before;
        };
        QVERIFY(!sounds(worstFirst.front()));
        QSettings().setValue("sound", true);
        QVERIFY(!sounds(worstFirst.back()));
        QVERIFY(sounds(worstFirst.front()));
    }

    void helpOpensAtThePageOnShow()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(20, 1)));
        WindowDriver user(scratch.workspace());
        const QStringList headings{"Deciding on a unit", "Overview",  "Review",
                                   "Threshold",          "Labelling", "Models",
                                   "Reports and the log"};
        for (int page = 0; page <= int(PageId::Log); ++page) {
            user.goTo(PageId(page));
            user.press(Qt::Key_F1);
            QCOMPARE(user.find<QTextBrowser>("manual")->textCursor().block().text(),
                     headings[page]);
        }
        user.pick("Glossary");
        VERIFY_CONTAINS(user.find<QTextBrowser>("manual")->toPlainText(), "First-pass yield");
    }

    void theStepsSayWhatIsDone()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(40, 1)));
        WindowDriver user(scratch.workspace());
        const auto isDone = [&](const char* step) {
            return user.find<QPushButton>(step)->text().startsWith(u'✓');
        };
        QVERIFY(isDone("step-import") && !isDone("step-train"));
        user.click("step-train");
        user.click("train");
        QVERIFY(isDone("step-train") && !isDone("step-costs"));
        user.click("step-limits");
        QVERIFY(user.visible("limitName"));
        user.goTo(PageId::Review);
        user.click("dismissSteps");
        QVERIFY(!user.visible("step-train"));
    }
};

LINEGAUGE_TEST(OverviewWindowTest)

} // namespace lg

#include "overview_window_test.moc"
