#include "core/workflow/histories/backtest.h"
#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/histories/health.h"
#include "core/workflow/models/renewing.h"
#include "core/workflow/models/serving.h"
#include "tests/support/bearings.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class WearTest : public QObject
{
    Q_OBJECT

    static constexpr double day = 86'400;

    static ModelInfo trainOnFirstMonths(const Scratch& scratch, const Series& history)
    {
        scratch.import("d", csvOf(history));
        return scratch.train(bearingRequest());
    }

private Q_SLOTS:
    void aStraightRiseReachesItsLimitWhenItShould()
    {
        Rng random(1);
        std::normal_distribution noise;
        const Column time =
            columnOf(allRows(60 * 24), [](std::size_t i) { return 3600 * double(i); });
        const Column values =
            columnOf(time, [&](double t) { return t / day / 20 + noise(random); });
        const HealthTrend trend = healthTrendOf(time, [&](std::size_t row) { return values[row]; },
                                                std::identity(), 0, {-infinity, 5});
        QVERIFY(trend.clear);
        QVERIFY(trend.slopeRange.contains(0.05 / day));
        QVERIFY(trend.reaches.contains(100 * day));
        QVERIFY(trend.reaches.length() < 30 * day);
    }

    void wanderingIsSeldomAClearTrend()
    {
        const Column time = columnOf(allRows(120), [](std::size_t i) { return day * double(i); });
        int clear = 0;
        for (std::uint64_t seed = 1; seed <= 200; ++seed) {
            Rng random(seed);
            std::normal_distribution noise;
            double level = 0;
            const Column values =
                columnOf(time, [&](double) { return level = 0.8 * level + 0.6 * noise(random); });
            clear += healthTrendOf(time, [&](std::size_t row) { return values[row]; },
                                   std::identity(), 0, {-infinity, 4})
                             .clear
                         ? 1
                         : 0;
        }
        QVERIFY2(clear <= 10, qPrintable(QString::number(clear)));
    }

    void aBriefFaultDoesNotTiltTheTrend()
    {
        const Column time = columnOf(allRows(60), [](std::size_t i) { return day * double(i); });
        const HealthTrend trend = healthTrendOf(
            time, [](std::size_t row) { return row == 58 ? 500 : 1 + 0.1 * double(row % 2); },
            std::identity(), 0, {-infinity, 4});
        QVERIFY(std::abs(trend.level - 1.05) < 0.05);
        QVERIFY(!trend.clear);
    }

    void aLateJumpIsNoSlope()
    {
        const Column time = columnOf(allRows(40), [](std::size_t i) { return day * double(i); });
        const HealthTrend trend = healthTrendOf(
            time, [](std::size_t row) { return row >= 36 ? 500 : 0.1 * double(row % 2); },
            std::identity(), 0, {-infinity, 4});
        QVERIFY(trend.leapt);
        QCOMPARE(trend.level, 500.0);
    }

    void aLongRunUpTiltsNoLine()
    {
        const Column time = columnOf(allRows(40), [](std::size_t i) { return day * double(i); });
        const HealthTrend trend = healthTrendOf(
            time, [](std::size_t row) { return row < 6 ? 500 : 0.1 * double(row % 2); },
            std::identity(), 0, {-infinity, 4});
        QVERIFY(!trend.clear);
        VERIFY_NEAR(trend.level, 0.05, 0.05);
    }

    void slowWearRaisesAnAlarmWithinTheBand()
    {
        const Scratch scratch;
        QCOMPARE(
            trainOnFirstMonths(scratch, bearingHistory({.days = 120, .wearPerDay = 0.03})).detector,
            "predictor");
        const HistoryBoard board = scratch.history();
        const Event& first = board.alarms->events.at(0);
        QVERIFY(first.stretch.from > bearingStart + 70 * day);
        QVERIFY(board.alarms->flags.back());
        VERIFY_CONTAINS(reasonFor(OpenWorkspace(scratch.workspace()), board, first), "too high");
        VERIFY_CONTAINS(healthOf(board).text(true), "Bearing is beyond its limit");
    }

    void healthPrintsTheSlopeAndASoundMachineHasNone()
    {
        const Scratch scratch;
        trainOnFirstMonths(scratch, bearingHistory({.days = 160, .wearPerDay = 0.03}));
        const auto rows = scratch.run({"health", "WS", "--dataset", "d"}).rows();
        QCOMPARE(rows[0].mid(4, 5).join(','), "slope_per_day,slope_low,slope_high,since,clear");
        VERIFY_NEAR(rows[1][4].toDouble(), 0.03, 0.006);
        QCOMPARE(rows[1][8], "1");

        scratch.import("sound", csvOf(bearingHistory({.days = 160})));
        QVERIFY(!healthOf(scratch.history({"sound", "m"})).isWearing());
    }

    void smallStepsOfRetrainingDoNotHideWear()
    {
        const Scratch scratch;
        trainOnFirstMonths(scratch, bearingHistory({.days = 160, .wearPerDay = 0.03}));
        // As if a schedule had followed the wear up to now.
        TrainRequest followed = bearingRequest();
        followed.periods = {{bearingStart + 150 * day, infinity}};
        followed.person = schedulePerson;
        Workspace workspace(scratch.workspace());
        putIntoService(workspace,
                       storeProposal(workspace, fitCandidate(workspace, followed), schedulePerson),
                       "d", schedulePerson, Rivals::Keep);
        const HistoryBoard board = scratch.history();
        QCOMPARE(board.judge.model->info().version, 2);
        QVERIFY(!board.alarms->flags.back());
        VERIFY_CONTAINS(wearWarning(workspace, board), "By m v1, Bearing has moved");
    }

    void aConfirmedSeasonExtendsTheTraining()
    {
        const Scratch scratch;
        trainOnFirstMonths(scratch, bearingHistory({.days = 100, .winterFrom = 80}));
        const std::vector<Stretch> season = newSeason(scratch.history());
        VERIFY_NEAR(season.at(0).from, bearingStart + 80 * day, day);
        QCOMPARE(scratch.run({"retrain", "WS", "--dataset", "d", "--extend"}).exitCode, 0);
        const HistoryBoard extended = scratch.history({"d", "m@2"});
        QVERIFY(!extended.history->trace.isUnseen(90 * 144));
        QVERIFY(!extended.history->trace.isUnseen(10 * 144));
        QVERIFY(newSeason(extended).empty());
        VERIFY_CONTAINS(
            scratch.run({"retrain", "WS", "--dataset", "d", "--model", "m@2", "--extend"}).messages,
            "nothing new to learn");
    }

    void theBacktestGoesByValidationAndThePostLevel()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(bearingHistory({.days = 14})));
        scratch.train({"d", "m", "lof"});
        const auto run = [&](bool inSample, bool sweep) {
            return runBacktest(OpenWorkspace(scratch.workspace()), scratch.history(),
                               {2 * day, inSample, sweep})
                .results;
        };
        // The percentile rule, with no filter, is the seventh.
        const auto flagged = [](const BacktestResult& result) { return mean(*result.thresholds); };
        QVERIFY(flagged(run(false, false).at(6)) > flagged(run(true, false).at(6)));

        const auto swept = run(false, true);
        QCOMPARE(swept.size(), 3U * (1 + 5 + 15));
        QCOMPARE(Column({swept[60].smoothing, swept[60].postLevel, swept[62].postLevel}),
                 Column({0.5, 0.3, 0.7}));
        QVERIFY(swept[60].events.size() > swept[62].events.size());

        scratch.run(QString("threshold WS --model m --rule box --set filter=post --set "
                            "post-level=0.3 --set smoothing=0.5")
                        .split(' '));
        QCOMPARE(run(false, false).at(8).events, swept[60].events);
    }

    void comparesByRocAreaAndAtEachOwnThreshold()
    {
        QCOMPARE(Sweep({{3, true}, {2, false}, {2, true}, {1, false}, {-infinity, true}}).rocArea(),
                 3.5 / 6);
        const Scratch scratch;
        const auto tests = simulateVacuumTests(200, 1);
        scratch.import("d", csvOf(tests));
        scratch.label("d", labelCsvOf(tests));
        const auto rows =
            scratch.run(QString("compare WS --dataset d --detectors pca --splits 1").split(' '))
                .rows();
        QCOMPARE(rows[0].mid(7).join(','), "roc_auc,precision,recall,f1");
        const double precision = rows[1][8].toDouble();
        const double recall = rows[1][9].toDouble();
        QVERIFY(rows[1][7].toDouble() > 0.6);
        VERIFY_NEAR(rows[1][10].toDouble(), 2 * precision * recall / (precision + recall), 1e-9);
    }
};

LINEGAUGE_TEST(WearTest)

} // namespace lg

#include "wear_test.moc"
