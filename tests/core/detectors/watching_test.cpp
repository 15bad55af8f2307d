#include "core/decision/calibration.h"
#include "core/decision/events.h"
#include "core/detectors/histories/ladder.h"
#include "core/detectors/model.h"
#include "tests/support/runner.h"

namespace lg {

/// What `monitor`, `predictor` and the default thresholds make of simulated machines.
class WatchingTest : public QObject
{
    Q_OBJECT

    using Noise = std::function<double()>;

    /// Every ten minutes; the signals are called a, b, c, ..
    static Series machineOf(std::size_t rows,
                            const std::function<Column(double, const Noise&)>& rowAt)
    {
        Rng random(1);
        std::normal_distribution normal;
        Series history;
        for (std::size_t row = 0; row < rows; ++row) {
            const Column values = rowAt(double(row), [&] { return normal(random); });
            for (std::size_t s = history.signals.size(); s < values.size(); ++s) {
                history.signals.push_back(
                    {QString(QChar('a' + int(s % 26))).repeated(1 + int(s / 26))});
                history.values.emplace_back();
            }
            history.append(600 * double(row), values);
        }
        return history;
    }

    struct Watched
    {
        Model model;
        QStringList warnings;
        Trace trace;
        Alarms alarms;

        double flagged(std::size_t from, std::size_t to) const
        {
            return double(
                       std::count(alarms.flags.begin() + from, alarms.flags.begin() + to, true)) /
                   double(to - from);
        }
    };

    static Watched watched(const Series& history, std::size_t trained, const QString& detector,
                           const SettingValues& settings = {})
    {
        std::vector<bool> chosen(history.size());
        std::fill_n(chosen.begin(), trained, true);
        const std::vector labels(history.size(), Quality::None);
        QStringList warnings;
        Model model = Model::fitHistory(
            {.detector = detector, .kind = DataKind::History, .settings = settings}, history,
            chosen, labels, 1, warnings);
        model.learnThreshold(history, chosen, labels, 1, warnings);
        Trace trace = Model(model.info(), model.parameters()).trace(history, {0, history.size()});
        Alarms alarms = raiseAlarms(history.time, trace, {.value = model.ownThreshold()});
        return {std::move(model), warnings, std::move(trace), std::move(alarms)};
    }

    /// Signals that all follow one load; `off` is added to the third.
    static Series relatedMachine(std::size_t rows, std::size_t signals,
                                 const std::function<double(double)>& off)
    {
        return machineOf(rows, [&](double row, const Noise& noise) {
            Column values(signals, noise());
            for (double& value : values)
                value += 0.1 * noise();
            values[2] += off(row);
            return values;
        });
    }

private Q_SLOTS:
    void movingSumsSkipMissingValuesAndStopAtGaps()
    {
        const Rows ages = agesOf({0, 1, 2, 3, 4, 50, 51}, 1);
        MovingSums sums({1, 2, missing, 4, 9, 10, 20}, ages);
        sums.widen();
        QCOMPARE(columnOf(allRows(7), [&](std::size_t row) { return sums.meanAt(row); }),
                 Column({1, 1.5, 1.5, 7.0 / 3, 5, 10, 15}));
    }

    void aLoadOfOneScoresAlpha()
    {
        const LoadScale scale(0.01, 200);
        VERIFY_NEAR(scale.scoreOf(1), 2, 1e-9);
        VERIFY_NEAR(scale.loadOf(scale.scoreOf(0.4)), 0.4, 1e-9);
        VERIFY_NEAR(scale.loadOf(scale.scoreOf(30)), 30, 1e-6);
    }

    void relationsHoldWithFewRowsAndAnEmptySignal()
    {
        // 40 signals from 150 rows; the fault is one standard deviation.
        Series history = relatedMachine(900, 40, [](double row) { return row >= 600 ? 1 : 0; });
        std::fill(history.values[7].begin() + 400, history.values[7].end(), missing);
        const Watched found = watched(history, 150, "monitor");
        QVERIFY(found.flagged(150, 600) < 0.02);
        QVERIFY(found.flagged(604, 900) > 0.98);
        const Event& event = found.alarms.events.back();
        QCOMPARE(event.drivers.at(0), 2);
        QVERIFY(event.shares.at(0) > 0.7);

        const Band band = found.model.bandOf(history.signals[2], history);
        VERIFY_NEAR(history.values[2][700] - band.expected[700], 1, 0.4);
        QVERIFY(band.upper[700] - band.lower[700] < 0.7);
    }

    void anAlarmEndsWithItsFault_data()
    {
        QTest::addColumn<double>("size");
        for (const double size : {0.7, 3.0, 100.0})
            QTest::addRow("%g", size) << size;
    }
    void anAlarmEndsWithItsFault()
    {
        QFETCH(double, size);
        const Watched found =
            watched(relatedMachine(
                        4000, 5, [=](double row) { return row >= 3000 && row < 3200 ? size : 0; }),
                    2500, "monitor");
        QVERIFY(found.flagged(3002, 3200) > 0.98);
        QVERIFY(found.flagged(3200, 3500) * 300 < 10);
    }

    void seesManySignalsCreepTogether()
    {
        const Series history = machineOf(3000, [](double row, const Noise& noise) {
            const double common = 0.6 * noise() + (row >= 2500 ? 0.5 : 0);
            return columnOf(allRows(30), [&](std::size_t) { return common + 2 * noise(); });
        });
        const Watched found = watched(history, 2000, "monitor");
        QVERIFY(found.flagged(2000, 2500) < 0.01);
        QVERIFY2(found.flagged(2760, 3000) > 0.5,
                 qPrintable(plainNumber(found.flagged(2760, 3000))));
    }

    void aMachineIsJudgedWithinItsOperatingState()
    {
        // No line runs through the three states, and the fault is small beside their distances.
        const Series history = machineOf(3000, [](double row, const Noise& noise) {
            const int state = int(row) / 40 % 3;
            return Column{std::array{0, 50, 100}[state] + noise(),
                          std::array{0, 100, 20}[state] + noise() +
                              (row >= 2500 && state == 2 ? 7 : 0)};
        });
        const Watched found = watched(history, 2000, "monitor");
        VERIFY_CONTAINS(found.model.findings().at(0).text, "states found: 3");
        QVERIFY(found.flagged(2000, 2500) < 0.02);
        QVERIFY(found.flagged(2602, 2640) > 0.95);
    }

    void thePredictorSeesAFaultInANewSeason()
    {
        const Series history = machineOf(9000, [](double row, const Noise& noise) {
            const double outdoor = (row < 6000 ? 20 : 8) + 4 * std::sin(row / 23) + noise();
            const double load = 1 + std::sin(row / 37);
            return Column{30 + outdoor / 2 + 5 * load * load + noise() + (row >= 8000 ? 12 : 0),
                          outdoor, load};
        });
        const Watched found = watched(history, 5000, "predictor", {{"target", "a"}});
        QCOMPARE(found.trace.conditionsAt(5500), Conditions::Seen);
        QVERIFY(found.trace.isUnseen(7000));
        const auto width = [&](std::size_t row) {
            return found.trace.band.upper[row] - found.trace.band.lower[row];
        };
        QVERIFY(width(7000) > 1.5 * width(5500));
        QVERIFY(found.flagged(5000, 8000) < 0.003);
        QVERIFY(found.flagged(8020, 9000) > 0.95);
    }

    void countersAndAnglesAreReadForWhatTheyAre_data()
    {
        QTest::addColumn<double>("wrap");
        QTest::addColumn<QString>("detector");
        QTest::newRow("grows") << infinity << "predictor";
        QTest::newRow("wraps later") << 4096.0 << "predictor";
        QTest::newRow("resets often") << 170.0 << "predictor";
        QTest::newRow("monitor") << 4096.0 << "monitor";
    }
    void countersAndAnglesAreReadForWhatTheyAre()
    {
        QFETCH(double, wrap);
        QFETCH(QString, detector);
        double total = 0;
        const Series history = machineOf(6000, [&](double row, const Noise& noise) {
            const double power = 1.2 + std::sin(row / 31);
            const double angle = std::fmod(720 + 200 * std::sin(row / 53) + 5 * noise(), 360);
            total = std::fmod(total + power, wrap);
            return Column{10 * power + 4 * std::cos(angle / 57.3) + 0.5 * noise() +
                              (row >= 5000 ? 10 : 0),
                          total, angle};
        });
        const Watched found =
            watched(history, 3000, detector,
                    detector == "predictor" ? SettingValues{{"target", "a"}} : SettingValues());
        QCOMPARE(found.warnings,
                 QStringList({"Taken as a counter, and read as its rate: b.",
                              "Taken as an angle, and read as its place on the circle: c."}));
        QVERIFY(!found.trace.isUnseen(4500));
        QVERIFY(found.flagged(3000, 5000) < 0.01);
        QVERIFY(found.flagged(5005, 6000) > 0.98);
    }

    void otherSignalsAreNeitherCountersNorAngles()
    {
        const Series history = machineOf(1000, [](double row, const Noise& noise) {
            return Column{20 + row / 100 + 0.1 * noise(), 180 + 179 * std::sin(row / 9),
                          int(row) / 50 % 2 * 360.0, std::min(row, 100.0), double(int(row) % 7)};
        });
        QCOMPARE(watched(history, 1000, "monitor").warnings, QStringList());
    }

    void defaultThresholdsHoldOnLaterTime_data()
    {
        QTest::addColumn<QString>("detector");
        for (const char* detector : {"pca", "lof", "autoencoder", "ocsvm", "iforest", "hybrid"})
            QTest::newRow(detector) << detector;
    }
    void defaultThresholdsHoldOnLaterTime()
    {
        QFETCH(QString, detector);
        // Many signals and few rows, which a detector all but learns by heart.
        const Series history = machineOf(1000, [](double row, const Noise& noise) {
            return columnOf(allRows(20),
                            [&](std::size_t) { return noise() + (row >= 900 ? 5 : 0); });
        });
        const Watched found = watched(history, 300, detector);
        QVERIFY2(found.flagged(300, 900) <= 0.05, qPrintable(plainNumber(found.flagged(300, 900))));
        QVERIFY(found.flagged(915, 1000) > 0.9);
    }

    void theHybridTakesRunningAsNormalAndScoresFinely()
    {
        const Series history = machineOf(1500, [](double row, const Noise& noise) {
            const bool stands = row >= 400 && row < 1000;
            return columnOf(allRows(4),
                            [&](std::size_t) { return stands ? 0.01 * noise() : 10 + noise(); });
        });
        const Watched found = watched(history, 1000, "hybrid");
        QVERIFY(found.flagged(1000, 1500) < 0.03);
        const auto distinct = [](const Column& scores) {
            Column sorted = sortedPresent(scores);
            return std::unique(sorted.begin(), sorted.end()) - sorted.begin();
        };
        QVERIFY(distinct(found.trace.score) > 500);
        QVERIFY(distinct(watched(history, 1000, "hybrid", {{"score", "vote"}}).trace.score) <= 8);
    }

    void thePublishedScoreIsTheNormalTailOfItsOwnBand()
    {
        const Series history = relatedMachine(800, 3, [](double) { return 0; });
        const Watched found = watched(history, 600, "ensemble",
                                      {{"target", "a"},
                                       {"score", "published"},
                                       {"members", "2"},
                                       {"epochs", "1"},
                                       {"window", "12"}});
        for (std::size_t row = 600; row < 800; ++row)
            VERIFY_NEAR(found.trace.score[row],
                        tailScore(found.trace.band.deviation(row, history.values[0][row])), 1e-6);
    }
};

LINEGAUGE_TEST(WatchingTest)

} // namespace lg

#include "watching_test.moc"
