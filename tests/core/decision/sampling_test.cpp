#include "core/decision/agreement.h"
#include "core/decision/rules.h"
#include "core/decision/sampling.h"
#include "tests/support/runner.h"

namespace lg {

class SamplingTest : public QObject
{
    Q_OBJECT

    /// 15% bad, of which a threshold of 1.5 catches half. The top 100 are labelled, and `random`
    /// more.
    static std::vector<Sampled> labelledAtTheTop(std::size_t random, Rng& generator)
    {
        std::normal_distribution noise;
        std::vector<Sampled> units(2000);
        for (std::size_t i = 0; i < units.size(); ++i)
            units[i] = {noise(generator) + (i < 300 ? 1.5 : 0),
                        i < 300 ? Quality::Bad : Quality::Good};
        std::ranges::sort(units, std::greater(), &Sampled::score);
        std::shuffle(units.begin() + 100, units.end(), generator);
        for (std::size_t i = 100; i < units.size(); ++i)
            units[i] = {units[i].score, i < 100 + random ? units[i].quality : Quality::None,
                        Origin::Random};
        return units;
    }

private Q_SLOTS:
    void theRandomShareCorrectsRecallAndItsIntervalHolds()
    {
        Rng random(1);
        Column recalls;
        Column held;
        for (int round = 0; round < 40; ++round) {
            const Estimate estimate(labelledAtTheTop(120, random));
            QVERIFY(estimate.coversAll() && !estimate.isBiased());
            recalls.push_back(estimate.sweep().at(1.5).recall());
            held.push_back(estimate.intervalsAt({1.5}).recall.contains(0.5) ? 1 : 0);
        }
        VERIFY_NEAR(mean(recalls), 0.5, 0.04);
        QVERIFY(mean(held) >= 0.9);
    }

    void warnsWhereItCannotCorrect()
    {
        Rng random(1);
        const Estimate estimate(labelledAtTheTop(0, random));
        QVERIFY(estimate.isBiased() && !estimate.coversAll());
        QCOMPARE(estimate.sweep().at(1.5).recall(), 1.0);
        // The labels show no miss, but say nothing of the units that score low.
        QVERIFY(estimate.intervalsAt({1.5}).recall.contains(0.5));
    }

    void defectsThatTheScoreDoesNotSeeCountInTheRange()
    {
        // The top 40 of 1,000 are bad, and so is every twelfth of the rest: a recall of 1/3.
        const auto labelledWith = [](std::size_t randomLabels) {
            std::vector<Sampled> units(1000);
            const auto label = [&](std::size_t i, Origin origin) {
                units[i].quality = i >= 960 || i % 12 == 0 ? Quality::Bad : Quality::Good;
                units[i].origin = origin;
            };
            for (std::size_t i = 0; i < units.size(); ++i)
                units[i].score = double(i);
            for (std::size_t i = 950; i < 980; ++i)
                label(i, Origin::Suggested);
            for (std::size_t k = 0; k < randomLabels; ++k)
                label((1 + 137 * k) % 950, Origin::Random);
            return Estimate(units);
        };
        const Estimate few = labelledWith(6);
        const Stretch wide = few.intervalsAt({959.5}).recall;
        QVERIFY2(wide.contains(1.0 / 3), qPrintable(plainNumber(wide.from)));
        QVERIFY(few.randomLabelsToNarrow(wide) >= 100);

        const Estimate more = labelledWith(6 + few.randomLabelsToNarrow(wide));
        const Stretch narrow = more.intervalsAt({959.5}).recall;
        QVERIFY(narrow.contains(1.0 / 3));
        QCOMPARE(more.randomLabelsToNarrow(narrow), 0U);
        VERIFY_NEAR(more.sweep().at(959.5).recall(), 1.0 / 3, 0.05);
    }

    void aStatedDefectRateChangesPrecisionButNotRecall()
    {
        const std::vector<Sampled> units{
            {1, Quality::Good}, {2, Quality::Bad}, {3, Quality::Good}, {4, Quality::Bad}};
        const Confusion counts = Estimate(units, 0.1).sweep().at(2.5);
        QCOMPARE(counts.recall(), 0.5);
        QCOMPARE(counts.precision(), 0.1);
    }

    void theFalseAlarmRuleKeepsItsPromise()
    {
        Rng random(1);
        Column rates;
        for (int round = 0; round < 3000; ++round) {
            const Column good = sortedPresent(columnOf(allRows(200), [&](std::size_t) {
                return std::generate_canonical<double, 53>(random);
            }));
            rates.push_back(
                1 -
                applyRule(Rule::FalseAlarms, 0.05, {.scores = good, .goodScores = good}, {}).value);
        }
        VERIFY_NEAR(quantile(rates, 0.9), 0.046, 0.004);
        VERIFY_CONTAINS(failureOf([] {
                            applyRule(Rule::FalseAlarms, 0.05,
                                      {.scores = {1}, .goodScores = Column(18, 1.0)}, {});
                        }),
                        "takes 45 units");
        const auto remarkWith = [](std::size_t good) {
            return applyRule(Rule::FalseAlarms, 0.05,
                             {.scores = {1}, .goodScores = Column(good, 1.0)}, {})
                .remark;
        };
        VERIFY_CONTAINS(remarkWith(44), "It takes 45");
        QCOMPARE(remarkWith(45), QString());
    }

    void theCheapestZoneEqualsBruteForce()
    {
        Rng random(1);
        for (int round = 0; round < 200; ++round) {
            Cases cases(30);
            for (Case& c : cases)
                c = {double(random() % 10), random() % 3 == 0};
            const Costs costs{double(random() % 6), double(random() % 12), double(random() % 4)};
            const Sweep sweep(cases);
            double lowest = infinity;
            for (int upper = -1; upper < 10; ++upper) {
                for (int lower = -1; lower <= upper; ++lower)
                    lowest = std::min(lowest, sweep.at(upper, lower).cost(costs));
            }
            const auto [upper, lower] = sweep.cheapestZone(costs);
            QCOMPARE(sweep.at(sweep.threshold(upper), sweep.threshold(lower)).cost(costs), lowest);
        }
    }

    void kappaMatchesATextbookTableAndARulingSettles()
    {
        // 20 both bad, 15 both good, 5 and 10 apart: (0.7 - 0.5) / (1 - 0.5).
        std::vector<Label> labels;
        for (int i = 0; i < 50; ++i) {
            labels.push_back({.subject = {QString::number(i)},
                              .quality = i < 25 ? Quality::Bad : Quality::Good,
                              .stamp = {"A"}});
            labels.push_back({.subject = {QString::number(i)},
                              .quality = i < 20 || i >= 40 ? Quality::Bad : Quality::Good,
                              .stamp = {"B"}});
        }
        labels.push_back(
            {.subject = {"21"}, .quality = Quality::Bad, .settles = true, .stamp = {"C"}});
        const LabelBook book(labels);
        QCOMPARE(agreementsIn(book).size(), 1U);
        QCOMPARE(agreementsIn(book)[0].kappa, 0.4);
        QCOMPARE(std::ranges::count_if(book.all(), &Opinions::disputed), 14);
        QCOMPARE(book.find("21")->labels.size(), 3U);
    }
};

LINEGAUGE_TEST(SamplingTest)

} // namespace lg

#include "sampling_test.moc"
