#include "core/workflow/models/thresholding.h"
#include "core/workflow/units/explaining.h"
#include "tests/support/planting.h"
#include "tests/support/presses.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class DiagnosisTest : public QObject
{
    Q_OBJECT

    static std::vector<SimulatedTest> line(std::size_t eachFault = 8)
    {
        return pressStrokes({{90, "light"},
                             {90, "heavy"},
                             {eachFault, "light", "crack"},
                             {eachFault, "light", "burr"},
                             {eachFault, "heavy", "burr"}},
                            1);
    }
    static Series stroke(const QString& recipe, const QString& fault)
    {
        return pressStrokes({{1, recipe, fault}}, 7)[0].profile.curve;
    }

private Q_SLOTS:
    void theReasonNamesAPlantedFault_data()
    {
        QTest::addColumn<QString>("detector");
        QTest::addColumn<bool>("labelled");
        QTest::newRow("auto") << "auto" << false;
        QTest::newRow("auto with labels") << "auto" << true;
        QTest::newRow("envelope") << "envelope" << false;
        QTest::newRow("pca") << "pca" << false;
    }

    void theReasonNamesAPlantedFault()
    {
        QFETCH(QString, detector);
        QFETCH(bool, labelled);
        const Scratch scratch;
        const auto strokes = pressStrokes({{150, "light"}, {4, "light", "crack"}}, 1);
        scratch.import("line", pressCsvOf(strokes));
        if (labelled)
            scratch.label("line", labelCsvOf(strokes));
        scratch.train({"line", "m", detector});
        const Judge judge = scratch.board().judge;
        Rng random(1);
        Column named;
        for (const SimulatedTest& good : pressStrokes({{60, "light"}}, 2)) {
            const Planted planted =
                plantFault(viewTest(judge, {}, good.profile.curve), named.size(), random);
            if (const UnitView view = viewTest(judge, {}, planted.curve);
                view.judgement.byScore == Verdict::Fail)
                named.push_back(planted.isNamedBy(view) ? 1 : 0);
        }
        QVERIFY2(named.size() >= 20, qPrintable(QString::number(named.size())));
        QVERIFY2(mean(named) >= 0.9, qPrintable(plainNumber(mean(named))));
    }

    void theReasonIsWhatLabelsObjectToAndNotWhatIsFurthestOff()
    {
        // Slips are labelled good here, and lie further from the band than a faint burr.
        auto strokes =
            pressStrokes({{150, "light"}, {12, "light", "slip"}, {12, "light", "burr"}}, 1);
        for (SimulatedTest& test : strokes) {
            if (test.fault == "slip")
                test.fault.clear();
        }
        const Scratch scratch;
        scratch.import("line", pressCsvOf(strokes));
        scratch.label("line", labelCsvOf(strokes));
        Series both = stroke("light", "slip");
        for (int row = 44; row < 56; ++row)
            both.values[1][row] += 0.2;
        scratch.train({"line", "band", "envelope"});
        scratch.train({"line", "taught"});
        QCOMPARE(viewTest(scratch.board({"line", "band"}).judge, {}, both).reason.signal, 0);

        const UnitView view = viewTest(scratch.board({"line", "taught"}).judge, {}, both);
        VERIFY_CONTAINS(view.reason.sentence, "travel is too high");
        QVERIFY(Stretch({43, 56}).contains(view.reason.stretches.at(1).from));
        QCOMPARE(view.explanation.lookAlikes.size(), 3);
        for (const QString& name : view.explanation.lookAlikes) {
            QCOMPARE(strokes[name.mid(1).toInt()].fault, "burr");
            VERIFY_CONTAINS(view.reason.sentence, name);
        }
    }

    void namesKnownFaultsInAnyModeAndOwnsUpToNewOnes()
    {
        const Scratch scratch;
        scratch.import("line", pressCsvOf(line()));
        scratch.train({"line", "m"});
        const auto textFor = [&](const QString& recipe, const QString& fault) {
            return faultText(
                viewTest(scratch.board().judge, {}, stroke(recipe, fault)).explanation.fault);
        };
        QCOMPARE(textFor("light", "crack"), QString());
        scratch.label("line", codedCsvOf(line()));
        scratch.train({"line", "m"});
        VERIFY_CONTAINS(textFor("light", "crack"), "Probably crack");
        VERIFY_CONTAINS(textFor("heavy", "burr"), "Probably burr");
        QVERIFY(!textFor("light", "chatter").contains("Probably"));
        QCOMPARE(textFor("heavy", "slip"), "Like no known fault.");

        const auto rows =
            scratch.run(QString("score WS --dataset line --model m").split(' ')).rows();
        QCOMPARE(rows[0].mid(6), QStringList({"reason", "fault", "fault_chance"}));
        for (qsizetype i = 0; const SimulatedTest& test : line()) {
            const QStringList& row = rows[++i];
            const QString& code = row[row.size() - 2];
            QVERIFY(test.fault.isEmpty() ? !code.isEmpty() : code == test.fault);
            QCOMPARE(row[6].isEmpty(), row[3] == "pass");
            if (test.fault == "burr")
                VERIFY_CONTAINS(row[6], "travel is too high");
        }
    }

    void learnsACodeWhoseTestsAllFailASensorCheck()
    {
        const Scratch scratch;
        auto strokes =
            pressStrokes({{200, "light"}, {10, "light", "crack"}, {5, "light", "jam"}}, 1);
        for (SimulatedTest& test : strokes) {
            if (test.fault == "jam")
                std::fill_n(test.profile.curve.values[0].begin() + 20, 10, 300);
        }
        scratch.import("line", pressCsvOf(strokes));
        scratch.label("line", codedCsvOf(strokes));
        scratch.train({"line", "m"});
        const auto jam = std::ranges::find(strokes, "jam", &SimulatedTest::fault);
        QVERIFY(!scratch.board().isUsable(jam - strokes.begin()));
        QCOMPARE(viewTest(scratch.board().judge, {}, jam->profile.curve).explanation.fault.code,
                 "jam");
    }

    void learnsTheCodesOfDecisionsToo()
    {
        const Scratch scratch;
        scratch.import("line", pressCsvOf(line(3)));
        scratch.train({"line", "m"});
        for (const SimulatedTest& test : line(3)) {
            if (test.fault == "burr")
                QCOMPARE(scratch
                             .run({"decide", "WS", "--dataset", "line", "--unit", test.profile.unit,
                                   "--as", "scrap", "--fault-code", "burr", "--by", "A"})
                             .exitCode,
                         0);
        }
        scratch.train({"line", "m"});
        QCOMPARE(scratch.board().labels->all().size(), 0U);
        VERIFY_CONTAINS(
            faultText(
                viewTest(scratch.board().judge, {}, stroke("light", "burr")).explanation.fault),
            "Probably burr");
    }

    void groupsFlaggedUnitsByFaultAcrossModes()
    {
        const Scratch scratch;
        const auto strokes = line(6);
        scratch.import("line", pressCsvOf(strokes));
        scratch.train({"line", "m"});
        Workspace workspace(scratch.workspace());
        const auto groups = groupFlagged(workspace, scratch.board());
        const auto faultsOf = [&](std::size_t group) {
            QStringList faults;
            for (const std::size_t row : groups.at(group).rows)
                faults << strokes[row].fault;
            return faults;
        };
        QCOMPARE(faultsOf(0), QStringList(12, "burr"));
        // A false alarm may look like a faint crack.
        QCOMPARE(faultsOf(1).mid(0, 6), QStringList(6, "crack"));
        QVERIFY(faultsOf(1).size() <= 8);
        QCOMPARE(scratch.run(QString("groups WS --dataset line").split(' ')).rows()[13][2], "2");
    }

    void costsThatNobodyEnteredDoNotMoveTheThreshold()
    {
        const Scratch scratch;
        const auto strokes = line();
        scratch.import("line", pressCsvOf(strokes));
        const auto train = [&] {
            return scratch.run(QString("train WS --dataset line --model m").split(' ')).messages;
        };
        scratch.label("line", labelCsvOf({strokes.begin(), strokes.begin() + 50}));
        QVERIFY(!train().contains("costs"));
        QVERIFY(scratch.board().labels->count(Quality::Bad) >= 5);
        QVERIFY(std::isnan(scratch.board().units->scoreAt(0).probability));

        scratch.label("line", labelCsvOf(strokes));
        VERIFY_CONTAINS(train(), "labels enough now for costs");
        Judge judge = scratch.board().judge;
        QVERIFY(judge.threshold.value != 1.0 / 11 && !judge.threshold.hasEnteredCosts());

        judge.threshold.costs = {1, 3};
        Workspace workspace(scratch.workspace());
        applyThreshold(workspace, judge.model->info(), thresholdByChance(judge.threshold));
        QVERIFY(!train().contains("costs"));
        QCOMPARE(scratch.board().judge.threshold.value, 0.25);
    }
};

LINEGAUGE_TEST(DiagnosisTest)

} // namespace lg

#include "diagnosis_test.moc"
