#include "core/detectors/registry.h"
#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/workflow/records/summary.h"
#include "core/workflow/units/suggesting.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/spoiling.h"

namespace lg {

class UsableTest : public QObject
{
    Q_OBJECT

    static std::vector<SimulatedTest> withDeadGauge(std::size_t count, std::size_t dead)
    {
        std::vector<SimulatedTest> tests = simulateVacuumTests(count, 3);
        for (SimulatedTest& test : std::span(tests).last(dead))
            std::ranges::fill(test.profile.curve.values[0], 0);
        return tests;
    }

    /// Good units get through, and none of their spoilt copies does.
    static void verifyNorms(const std::function<bool(const Series&)>& getsThrough,
                            std::uint64_t seed)
    {
        Rng random(seed);
        for (const SimulatedTest& test : simulateVacuumTests(20, seed)) {
            if (!test.fault.isEmpty())
                continue;
            QVERIFY(getsThrough(test.profile.curve));
            for (const auto& how : wordsFor(Spoil()))
                QVERIFY2(!getsThrough(spoilt(test.profile.curve, how.value, 0, random)), how.key);
        }
    }

private Q_SLOTS:
    void noSpoiltCurvePassesWhateverDetectorAndLabels()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(120, 1);
        scratch.import("d", csvOf(tests));
        Workspace workspace(scratch.workspace());
        for (const bool labelled : {false, true}) {
            if (labelled)
                scratch.label("d", labelCsvOf({tests.begin(), tests.begin() + 60}));
            for (const DetectorSpec& spec : detectorsFor(DataKind::Profiles)) {
                const bool neural = std::ranges::count(spec.settings, "epochs", &Setting::key) > 0;
                const Model model = fitCandidate(workspace, {"d", "m", spec.name,
                                                             neural ? SettingValues{{"epochs", "1"}}
                                                                    : SettingValues()})
                                        .model;
                // No score is too high, so only the checks stand in the way.
                verifyNorms(
                    [&](const Series& curve) {
                        return judgeTest(model.score(curve), {}, {}, {.value = infinity}).verdict ==
                               Verdict::Pass;
                    },
                    2);
            }
        }
    }

    void spoiltUnitsInTrainingDoNotWidenTheChecks()
    {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            for (const auto& how : wordsFor(Spoil())) {
                Rng random(seed);
                std::vector<Series> curves;
                for (const SimulatedTest& test : simulateVacuumTests(100, seed))
                    curves.push_back(curves.size() % 7 == 0
                                         ? spoilt(test.profile.curve, how.value, 0, random)
                                         : test.profile.curve);
                std::vector<const Series*> all(curves.size());
                std::ranges::transform(curves, all.begin(),
                                       [](const Series& curve) { return &curve; });
                const TestNorms norms(curves[0].signals, all);
                verifyNorms([&](const Series& curve) { return norms.doubtsAbout(curve).empty(); },
                            seed + 10);
            }
        }
    }

    void aSensorThatWasDeadForAThirdOfTrainingIsStillDoubted()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(withDeadGauge(60, 20)));
        scratch.train({"d", "m", "envelope"});
        QCOMPARE(evaluate(scratch.board()).value("unusable"), 20.0);
    }

    void unusableTestsAreLeftOutAndCountedApart()
    {
        const Scratch scratch;
        const auto tests = withDeadGauge(60, 4);
        scratch.import("d", csvOf(tests));
        // A label cannot make a test usable.
        scratch.label("d", labelCsvOf({tests.begin(), tests.begin() + 30}) + "SIM-00060,good\n");
        VERIFY_CONTAINS(scratch.run({"train", "WS", "--dataset", "d", "--model", "m"}).messages,
                        "left out of training: 4");
        scratch.run({"threshold", "WS", "--model", "m", "--rule", "value=1e9"});

        const ProgramRun scored = scratch.run({"score", "WS", "--dataset", "d", "--model", "m"});
        QCOMPARE(scored.rows().last().first(4), QStringList({"SIM-00060", "", "1", "unscored"}));
        VERIFY_CONTAINS(scored.output, "Pressure reads 0 mbar throughout: check the sensor");
        VERIFY_CONTAINS(scored.messages, "The last 4 tests were not usable because of Pressure");

        Workspace workspace(scratch.workspace());
        const UnitBoard board = scratch.board();
        QCOMPARE(evaluate(board).value("unusable"), 4.0);
        QCOMPARE(evaluate(board).value("scored"), 56.0);
        QCOMPARE(summarise(workspace, board, {}).figures.value("unusable"), 4.0);
        QCOMPARE(summarise(workspace, board, {}).figures.value("first_pass_yield"), 1.0);
        QCOMPARE(suggestUnits(workspace, board, {.count = 100}).size(), 26U);
    }

    void liveInputHoldsThemBackAndNamesTheSensor()
    {
        const Scratch scratch;
        const auto tests = withDeadGauge(60, 3);
        scratch.import("d", csvOf({tests.begin(), tests.begin() + 57}));
        scratch.train({"d", "m"});
        scratch.run({"threshold", "WS", "--model", "m", "--rule", "value=1e9"});
        scratch.write("in/a.csv", csvOf({tests.begin() + 57, tests.end()}));
        const ProgramRun live = scratch.run(
            {"watch", "WS", "--dataset", "d", "--folder", "in", "--once", "--settle", "0"});
        QCOMPARE(live.output.count(",,1,unscored,"), 3);
        VERIFY_CONTAINS(live.messages, "The last 3 tests were not usable because of Pressure");
    }

    void anEngineerRelaxesOneCheckWithAReason()
    {
        const Scratch scratch;
        auto tests = withDeadGauge(40, 1);
        tests[0].profile.curve.values[0][30] = -999'999;
        scratch.import("d", csvOf(tests));
        scratch.train({"d", "m"});
        const QStringList relax{"relax",   "WS",     "--dataset", "d",
                                "--check", "frozen", "--signal",  "pressure"};
        QCOMPARE(scratch.run(relax).exitCode, 2);
        QCOMPARE(scratch.run(relax + QStringList{"--reason", "Blank test"}).exitCode, 0);
        QVERIFY(scratch.board().isUsable(39));
        QVERIFY(!scratch.board().isUsable(0));
        VERIFY_CONTAINS(scratch.run({"checks", "WS", "--dataset", "d"}).output, "Blank test");
        VERIFY_CONTAINS(scratch.run({"export", "WS", "log"}).output, ",relax,d,Pressure,");
        scratch.run(relax + QStringList{"--undo"});
        QVERIFY(!scratch.board().isUsable(39));
    }

    void modelsOfFormatOneGetTheChecks()
    {
        const Scratch scratch;
        QVERIFY(QFile::copy(LINEGAUGE_SOURCE_DIR "/tests/fixtures/format-1.linegauge",
                            scratch.workspace()));
        // More than there were in training: what came later must not count.
        scratch.import("simulated tests", csvOf(withDeadGauge(50, 50)));
        for (const ModelInfo& model : scratch.board().catalog.models) {
            if (model.kind == DataKind::History) {
                QVERIFY(scratch.history({model.dataset, model.key()}).judge.model->hasNorms());
                continue;
            }
            const UnitBoard board = scratch.board({model.dataset, model.key()});
            QVERIFY(board.judge.model->hasNorms());
            for (std::size_t row = 0; row < board.units->size(); ++row)
                QCOMPARE(board.isUsable(row), row < 24);
        }
    }

    void aLimitFailsWhatTheModelPassesAndStaysWithTheDecision()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(60, 1)));
        scratch.train({"d", "m"});
        scratch.run({"threshold", "WS", "--model", "m", "--rule", "value=1e9"});
        const QStringList limit{"limit",    "WS",       "--dataset", "d",     "--name", "Leak rate",
                                "--signal", "Pressure", "--measure", "slope", "--from", "100",
                                "--to",     "130",      "--by",      "QE"};
        const QString preview = scratch.run(limit + QStringList{"--upper", "0.003"}).output;

        const auto measured = scratch.run({"measure", "WS", "--dataset", "d"}).rows();
        QCOMPARE(measured.first(), QStringList({"unit", "Leak rate"}));
        const UnitBoard board = scratch.board();
        const Rows outside = rowsWhere(60, [&](std::size_t row) {
            return measured[qsizetype(row) + 1][1].toDouble() > 0.003;
        });
        QVERIFY(outside.size() > 1);
        QCOMPARE(
            rowsWhere(60, [&](std::size_t row) { return board.verdictOf(row) == Verdict::Fail; }),
            outside);
        VERIFY_CONTAINS(preview, QString("outside the limit: %1 of 60").arg(outside.size()));
        QCOMPARE(evaluate(board).value("flagged_share"), double(outside.size()) / 60);

        scratch.run({"decide", "WS", "--dataset", "d", "--unit", board.units->at(outside[0]).name,
                     "--as", "scrap", "--by", "A"});
        scratch.run(limit + QStringList{"--upper", "1"});
        QCOMPARE(scratch.run({"sync", "WS", "other.linegauge"}).exitCode, 0);
        Workspace other(scratch.path("other.linegauge"));
        const UnitBoard synced = testsIn(other, {});
        const Decision decision = loadDecisions(other, "d").at(0);
        QCOMPARE(synced.judge.demands->limits.at(0).upper, 1.0);
        QCOMPARE(decision.verdict, Verdict::Fail);
        VERIFY_CONTAINS(decision.reason, "it must be at most 0.003 mbar/s");
        VERIFY_CONTAINS(decision.limits, "\"upper\":0.003");

        QCOMPARE(scratch.run(limit + QStringList{"--to", "2"}).exitCode, 2);
        VERIFY_CONTAINS(scratch.run(limit + QStringList{"--product", "none", "--preview"}).output,
                        "No stored test");
        scratch.run({"pin", "WS"}, "4711\n");
        VERIFY_CONTAINS(scratch.run(limit).messages, "PIN");
        QCOMPARE(
            scratch
                .run({"limit", "WS", "--dataset", "d", "--name", "Leak rate", "--remove"}, "4711\n")
                .exitCode,
            0);
        QVERIFY(scratch.board().judge.demands->limits.empty());
    }
};

LINEGAUGE_TEST(UsableTest)

} // namespace lg

#include "usable_test.moc"
