#include "core/workflow/models/comparing.h"
#include "core/workflow/models/evaluating.h"
#include "core/workflow/units/similar_units.h"
#include "tests/support/presses.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class LearningTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void suggestedLabelsImproveTheModelAndKeepTheirOrigin()
    {
        const Scratch scratch;
        // A slip is as odd as a crack, and harmless here, which only labels can tell.
        const auto strokes = [](std::uint64_t seed) {
            auto made =
                pressStrokes({{360, "light"}, {20, "light", "slip"}, {20, "light", "crack"}}, seed);
            for (SimulatedTest& stroke : made)
                stroke.fault.remove("slip");
            return made;
        };
        const auto tests = strokes(1);
        const auto others = strokes(2);
        scratch.import("line", pressCsvOf(tests));
        scratch.import("test", pressCsvOf(others));
        scratch.label("test", labelCsvOf(others));
        const auto precision = [&] {
            scratch.train({"line", "m"});
            return evaluate(scratch.board({"test", "m"})).value("average_precision");
        };
        const double before = precision();
        QVERIFY(std::isnan(scratch.board().units->scoreAt(0).probability));
        for (int round = 0; round < 5; ++round) {
            const QString names =
                scratch.run(QString("suggest WS --dataset line --model m --count 10").split(' '))
                    .output;
            std::vector<SimulatedTest> offered = tests;
            std::erase_if(offered, [&](const SimulatedTest& test) {
                return !names.split('\n').contains(test.profile.unit);
            });
            scratch.label("line", labelCsvOf(offered));
        }
        const double after = precision();
        QVERIFY2(after > before + 0.1, qPrintable(plainNumber(before) + ' ' + plainNumber(after)));
        const UnitBoard board = scratch.board();
        QCOMPARE(board.labels->all().size(), 50U);
        QCOMPARE(std::ranges::count(board.labels->all(), Origin::Random, &Opinions::origin), 10);
        QVERIFY(Stretch({0, 1}).contains(board.units->scoreAt(0).probability));
        const Evaluation figures = evaluate(board);
        QCOMPARE(figures.value("tp") + figures.value("fp") + figures.value("fn") +
                     figures.value("tn"),
                 400.0);
        QVERIFY(figures.figure("recall").range.length() > 0.05);
    }

    void labelsThatMeanNothingScoreAtChance()
    {
        auto tests = simulateVacuumTests(300, 1);
        for (std::size_t i = 0; i < tests.size(); ++i)
            tests[i].fault = i % 4 == 0 ? "arbitrary" : "";
        const Scratch scratch;
        scratch.import("line", csvOf(tests));
        scratch.label("line", labelCsvOf(tests));
        scratch.train({"line", "m"});
        // A model that had seen the labels would reach 1.
        VERIFY_NEAR(evaluate(scratch.board()).value("average_precision"), 0.25, 0.1);
    }

    void keepsFlaggingFaultsThatNoOneHasLabelled()
    {
        auto tests = simulateVacuumTests(600, 1);
        std::erase_if(tests, [](const SimulatedTest& test) {
            return !test.fault.isEmpty() && test.fault != "leak";
        });
        const Scratch scratch;
        scratch.import("line", csvOf(tests));
        scratch.label("line", labelCsvOf(tests));
        scratch.train({"line", "m"});
        const Judge judge = scratch.board().judge;
        // Leaks raise the pressure; this dip goes the other way.
        Series dip = std::ranges::find(tests, QString(), &SimulatedTest::fault)->profile.curve;
        QCOMPARE(judge.threshold.verdictFor(judge.model->score(dip).value), Verdict::Pass);
        for (int row = 10; row < 22; ++row)
            dip.values[0][row] /= 5;
        const double chance = judge.model->score(dip).value;
        QVERIFY2(chance > 0.5, qPrintable(plainNumber(chance)));
    }

    void comparesOverSplitsAndFindsSimilarUnits()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(200, 1);
        scratch.import("line", csvOf(tests));
        Workspace workspace(scratch.workspace());
        VERIFY_CONTAINS(failureOf([&] { compareModels(workspace, scratch.board()); }),
                        "needs labels");
        scratch.label("line", labelCsvOf(tests));
        scratch.train({"line", "m", "envelope"});
        const UnitBoard board = scratch.board();
        QCOMPARE(compareModels(workspace, board).at(0).averagePrecision[0],
                 evaluate(board).value("average_precision"));
        const auto contenders =
            compareDetectors(workspace, board, {"envelope", "iforest:features=raw"}, 3);
        QCOMPARE(contenders[1].averagePrecision.size(), 3U);
        QCOMPARE(contenders[1].sweep.bad(), 9.0);
        QVERIFY(standardDeviation(contenders[1].averagePrecision) > 0);

        const std::size_t worst = descendingOrder(scoresOf(board)).front();
        QCOMPARE(
            tests[SimilarUnits(workspace, board).nearest(workspace, board, worst, 1).at(0)].fault,
            tests[worst].fault);
    }
};

LINEGAUGE_TEST(LearningTest)

} // namespace lg

#include "learning_test.moc"
