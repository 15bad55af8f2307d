#include "core/workflow/units/modes.h"
#include "core/workflow/units/unit_view.h"
#include "tests/support/presses.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class ModesTest : public QObject
{
    Q_OBJECT

    static Modes trainedModes(const Scratch& scratch)
    {
        scratch.train({"line", "m"});
        return modesOf(*scratch.board().judge.model);
    }

    /// Of new strokes of this kind.
    static double failedShare(const Scratch& scratch, const QString& recipe,
                              const QString& fault = {})
    {
        const Judge judge = scratch.board().judge;
        return mean(
            columnOf(pressStrokes({{50, recipe, fault}}, 9), [&](const SimulatedTest& test) {
                return judge.model->score(test.profile.curve).value > judge.threshold.value;
            }));
    }

    static ProgramRun rule(const Scratch& scratch, const QString& words)
    {
        return scratch.run(("modes WS --model m " + words).split(' ', Qt::SkipEmptyParts));
    }

private Q_SLOTS:
    void tellsKindsOfNormalFromRareOnes_data()
    {
        QTest::addColumn<QList<int>>("counts");
        QTest::addColumn<int>("normal");
        QTest::addColumn<int>("rare");
        QTest::newRow("one recipe") << QList{200, 0, 0} << 1 << 0;
        QTest::newRow("two alike in size") << QList{110, 90, 0} << 2 << 0;
        QTest::newRow("three alike in size") << QList{70, 70, 60} << 3 << 0;
        QTest::newRow("a quarter is no fault") << QList{145, 55, 0} << 2 << 0;
        QTest::newRow("nor are two fifths") << QList{120, 40, 40} << 3 << 0;
        QTest::newRow("a fifth may be") << QList{160, 40, 0} << 1 << 1;
        QTest::newRow("so may a tenth beside two") << QList{90, 90, 20} << 2 << 1;
    }

    void tellsKindsOfNormalFromRareOnes()
    {
        QFETCH(QList<int>, counts);
        const Scratch scratch;
        scratch.import("line", pressCsvOf(pressStrokes({{std::size_t(counts[0]), "light"},
                                                        {std::size_t(counts[1]), "heavy"},
                                                        {std::size_t(counts[2]), "double"}},
                                                       1)));
        const Modes modes = trainedModes(scratch);
        QTEST(int(std::ranges::count_if(modes, &Mode::isNormal)), "normal");
        QTEST(int(std::ranges::count_if(modes, &Mode::rare)), "rare");
    }

    void judgesAndDrawsEachUnitByItsOwnMode()
    {
        const Scratch scratch;
        scratch.import("line", pressCsvOf(pressStrokes({{120, "light"}, {80, "heavy"}}, 1)));
        QCOMPARE(trainedModes(scratch).size(), 2U);
        for (const QString recipe : {"light", "heavy"}) {
            QVERIFY(failedShare(scratch, recipe) < 0.25);
            QCOMPARE(failedShare(scratch, recipe, "crack"), 1.0);
        }
        const Series heavy = pressStrokes({{1, "heavy"}}, 2)[0].profile.curve;
        const UnitView view = viewTest(scratch.board().judge, {}, heavy);
        QCOMPARE(view.mode, "Mode 2");
        VERIFY_NEAR(view.explanation.bands[0].lower[35], 19.6, 0.3);
        VERIFY_NEAR(view.explanation.bands[0].upper[35], 20.4, 0.3);

        // A name shows at once, and reaches other stations.
        QCOMPARE(rule(scratch, "--mode 2 --name Heavy").messages, QString());
        QCOMPARE(viewTest(scratch.board().judge, {}, heavy).mode, "Heavy");
        const Scratch other;
        other.import("other", pressCsvOf(pressStrokes({{3, "light"}}, 3)));
        QCOMPARE(other.run({"sync", "WS", scratch.workspace()}).exitCode, 0);
        QCOMPARE(rule(other, "").rows()[2].mid(0, 4), QStringList({"2", "Heavy", "0.4", "1"}));
        QCOMPARE(trainedModes(scratch)[1].ruling.name, "Heavy");
    }

    void aRareModeIsFlaggedUntilItIsNamed()
    {
        const Scratch scratch;
        scratch.import("line", pressCsvOf(pressStrokes({{280, "light"}, {20, "double"}}, 1)));
        trainedModes(scratch);
        QCOMPARE(failedShare(scratch, "double"), 1.0);
        VERIFY_CONTAINS(scratch.run(QString("score WS --dataset line --model m").split(' ')).output,
                        "It runs like Mode 2, which is rare.");
        VERIFY_CONTAINS(rule(scratch, "--mode 2 --name Twice").messages, "trained again");
        QCOMPARE(failedShare(scratch, "double"), 1.0);
        trainedModes(scratch);
        QVERIFY(failedShare(scratch, "double") < 0.3);
        QVERIFY(!hasPendingRulings(*scratch.board().judge.model));
    }

    void aModeThatIsCalledAFaultFailsAndIsNamed()
    {
        const Scratch scratch;
        scratch.import("line", pressCsvOf(pressStrokes({{120, "light"}, {80, "heavy"}}, 1)));
        trainedModes(scratch);
        QCOMPARE(rule(scratch, "--mode 2 --fault overload").exitCode, 0);
        VERIFY_CONTAINS(rule(scratch, "--mode 1 --fault other").messages,
                        "No normal mode would be left");
        VERIFY_CONTAINS(rule(scratch, "--mode 3 --name x").messages, "has no mode 3");
        trainedModes(scratch);
        QCOMPARE(failedShare(scratch, "heavy"), 1.0);
        QVERIFY(failedShare(scratch, "light") < 0.25);
        QCOMPARE(failedShare(scratch, "light", "burr"), 1.0);
        const Series heavy = pressStrokes({{1, "heavy"}}, 2)[0].profile.curve;
        QCOMPARE(faultText(viewTest(scratch.board().judge, {}, heavy).explanation.fault),
                 "Probably overload (95%).");

        // Where the mode is gone, the engineer hears of it.
        scratch.import("later", pressCsvOf(pressStrokes({{100, "light"}}, 4)));
        Workspace workspace(scratch.workspace());
        VERIFY_CONTAINS(fitCandidate(workspace, {"later", "m"}).warnings.join(' '),
                        "\"overload\" no longer stands apart");
    }

    void mergedModesShareOneBand()
    {
        const Scratch scratch;
        scratch.import("line", pressCsvOf(pressStrokes({{120, "light"}, {80, "heavy"}}, 1)));
        trainedModes(scratch);
        VERIFY_CONTAINS(rule(scratch, "--mode 2 --merge-with 1").messages, "trained again");
        const Modes modes = trainedModes(scratch);
        QVERIFY(modes[0].isOneWith(modes[1]));
        const auto bandOf = [&](const Mode& mode) {
            return viewTest(scratch.board().judge, {}, mode.typical).explanation.bands[0].upper;
        };
        QCOMPARE(bandOf(modes[0]), bandOf(modes[1]));
    }
};

LINEGAUGE_TEST(ModesTest)

} // namespace lg

#include "modes_test.moc"
