#include "core/workflow/units/modes.h"
#include "tests/support/presses.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/kit/table_view.h"

#include <QComboBox>
#include <QListWidget>
#include <QSettings>
#include <QTabWidget>

namespace lg {

class LearningWindowTest : public QObject
{
    Q_OBJECT

    static std::vector<SimulatedTest> line()
    {
        return pressStrokes(
            {{150, "light"}, {100, "heavy"}, {8, "light", "crack"}, {14, "heavy", "burr"}}, 1);
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void anEngineerNamesAModeAndCallsAnotherAFault()
    {
        const Scratch scratch;
        scratch.import("line", pressCsvOf(line()));
        scratch.train({"line", "m"});
        WindowDriver user(scratch.workspace());
        user.type("person", "Engineer");
        user.goTo(PageId::Models);
        user.find<QTabWidget>("modelTabs")->setCurrentIndex(1);
        QCOMPARE(user.find<TableView>("modes")->items().size(), 4U);
        user.type("modeName", "Light");
        user.click("applyMode");
        QCOMPARE(modesOf(*user.board().judge.model)[0].ruling.name, "Light");
        QVERIFY(!user.visible("retrainModes"));

        user.clickRow("modes", 1);
        user.type("modeFault", "overload");
        user.click("applyMode");
        user.click("retrainModes");
        user.click("dialogConfirm");
        QCOMPARE(user.board().judge.model->info().version, 2);
        user.goTo(PageId::Operate);
        const auto strokes = line();
        user.type("scan", std::ranges::find_if(strokes, [](const SimulatedTest& stroke) {
                              return stroke.profile.product == "heavy" && stroke.fault.isEmpty();
                          })->profile.unit);
        user.press(Qt::Key_Return);
        QCOMPARE(user.textOf("likelyFault"), "Probably overload (95%).");
    }

    void aGroupIsLabelledAtOnceAndItsCodeIsOfferedUnlessBlind()
    {
        const Scratch scratch;
        const auto strokes = line();
        scratch.import("line", pressCsvOf(strokes));
        scratch.train({"line", "m"});
        WindowDriver user(scratch.workspace());
        user.type("person", "Labeller");
        user.goTo(PageId::Label);
        user.click("groups");
        auto* units = user.find<QListWidget>("groupUnits");
        QCOMPARE(units->count(), 14);
        const QString leftOut = units->item(3)->text();
        units->item(3)->setCheckState(Qt::Unchecked);
        user.type("groupFault", "burr");
        user.click("groupBad");
        QCOMPARE(user.board().labels->count(Quality::Bad), 13U);
        QCOMPARE(user.find<QListWidget>("groupUnits")->count(), 8);
        user.click("groupGood");
        user.click("closeGroups");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.board().labels->all().size(), 13U);

        scratch.train({"line", "m"});
        user.window().session().reload();
        WindowDriver::settle();
        const auto show = [&] {
            user.window().session().setCurrent(Subject{
                user.tests().units->at(user.tests().units->rowOfUnit(leftOut).value()).uuid});
            WindowDriver::settle();
            return user.find<QComboBox>("faultCode")->currentText();
        };
        QCOMPARE(show(), "burr");
        user.click("blind");
        QCOMPARE(show(), QString());
        user.goTo(PageId::Operate);
    }

    void aRefitShowsItsLoadAndAsksForCosts()
    {
        const Scratch scratch;
        scratch.import("line", pressCsvOf(line()));
        scratch.train({"line", "m"});
        scratch.label("line", codedCsvOf(line()));
        WindowDriver user(scratch.workspace());
        user.type("person", "Engineer");
        user.goTo(PageId::Label);
        VERIFY_CONTAINS(user.textOf("inspectionLoad"), "against 10.3% now");
        user.click("accept");
        user.click("dialogConfirm");
        VERIFY_CONTAINS(user.textOf("costLoad"), "Enter both costs");
        user.type("askedFalseAlarm", "5");
        user.type("askedMiss", "15");
        VERIFY_CONTAINS(user.textOf("costLoad"), "it flags 9.2% of the units");
        user.click("dialogConfirm");
        user.click("dialogConfirm");
        QCOMPARE(user.board().judge.threshold.value, 0.25);
        QCOMPARE(user.board().judge.threshold.costs.miss, 15.0);
    }

    void offersRandomUnitsWhereTheRangeIsTooWide()
    {
        const Scratch scratch;
        const auto strokes = line();
        scratch.import("line", pressCsvOf(strokes));
        scratch.train({"line", "m"});
        const auto bad = std::ranges::find(strokes, "burr", &SimulatedTest::fault);
        const auto good = std::ranges::find(strokes, "", &SimulatedTest::fault);
        scratch.label("line", codedCsvOf({*bad, *good}));
        WindowDriver user(scratch.workspace());
        user.type("person", "Engineer");
        user.goTo(PageId::Threshold);
        VERIFY_CONTAINS(user.textOf("tooWide"), "more labels on random units");
        user.click("labelRandom");
        user.press(Qt::Key_G);
        QCOMPARE(user.board().labels->all().back().origin(), Origin::Random);
    }
};

LINEGAUGE_TEST(LearningWindowTest)

} // namespace lg

#include "learning_window_test.moc"
