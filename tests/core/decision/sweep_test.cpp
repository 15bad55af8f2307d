#include "core/decision/rules.h"
#include "tests/support/runner.h"

#include <set>

namespace lg {

class SweepTest : public QObject
{
    Q_OBJECT

    static Confusion counted(const Cases& cases, double threshold)
    {
        Confusion counts;
        for (const Case& c : cases)
            (c.score > threshold ? (c.bad ? counts.caught : counts.falseAlarms)
                                 : (c.bad ? counts.missed : counts.passed)) += c.weight;
        return counts;
    }

    static Evidence evidenceWith(const Cases& cases)
    {
        return {.scores = sortedPresent(columnOf(cases, &Case::score)), .sweep = Sweep(cases)};
    }

private Q_SLOTS:
    void withinAGapTheCheapestThresholdLeansToTheCheaperMistake()
    {
        const Evidence evidence{.scores = {1, 11}, .sweep = Sweep(Cases{{1, false}, {11, true}})};
        QCOMPARE(applyRule(Rule::Cost, missing, evidence, {1, 1}).value, 6.0);
        QCOMPARE(applyRule(Rule::Cost, missing, evidence, {1, 9}).value, 2.0);
    }

    void agreesWithBruteForceOnRandomCasesWithTies()
    {
        Rng random(1);
        for (int round = 0; round < 500; ++round) {
            Cases cases{{double(random() % 8), true}, {double(random() % 8), false}};
            for (std::size_t n = random() % 40; n > 0; --n)
                cases.push_back(
                    {double(random() % 8), random() % 3 == 0, double(1 + random() % 3)});
            const Costs costs{double(random() % 4), double(random() % 12)};
            const Sweep sweep(cases);

            double lowestCost = infinity;
            double bestF1 = 0;
            for (int threshold = -1; threshold < 8; ++threshold) {
                const Confusion expected = counted(cases, threshold);
                const Confusion actual = sweep.at(threshold);
                QCOMPARE(actual.recall(), expected.caught / (expected.caught + expected.missed));
                QCOMPARE(actual.precision(),
                         expected.caught / (expected.caught + expected.falseAlarms));
                lowestCost = std::min(lowestCost, expected.falseAlarms * costs.falseAlarm +
                                                      expected.missed * costs.miss);
                bestF1 = std::max(bestF1, expected.f1());
            }
            QCOMPARE(counted(cases, sweep.threshold(sweep.cheapestCut(costs))).cost(costs),
                     lowestCost);
            QCOMPARE(counted(cases, sweep.threshold(sweep.bestF1Cut())).f1(), bestF1);
            QVERIFY(counted(cases, sweep.threshold(sweep.cutForRecall(0.7))).recall() >=
                    0.7 - 1e-9);

            // Average precision is also the mean, over bad cases, of the precision at their score.
            double sum = 0;
            for (const Case& c : cases)
                sum += c.bad ? c.weight * counted(cases, c.score - 0.5).precision() : 0;
            QCOMPARE(sweep.averagePrecision(), sum / sweep.bad());
        }
    }

    void explainsWhatLabelsWouldAdd()
    {
        const Evidence none{.scores = {1, 2, 3, 4, 5}};
        VERIFY_CONTAINS(failureOf([&] { applyRule(Rule::Cost, 0, none, {}); }), "percentile");
        QCOMPARE(applyRule(Rule::Percentile, 75, none, {}).value, 4.0);
        VERIFY_CONTAINS(failureOf([] {
                            applyRule(Rule::F1, 0, evidenceWith({{1, false}, {2, false}}), {});
                        }),
                        "Nothing is labelled bad");
        VERIFY_CONTAINS(failureOf([] {
                            applyRule(Rule::F1, 0, evidenceWith({{1, true}}), {});
                        }),
                        "Only bad ones");
    }

    void explainsZeroCosts()
    {
        const Evidence evidence = evidenceWith({{1, false}, {2, true}, {3, false}, {4, true}});
        VERIFY_CONTAINS(failureOf([&] {
                            applyRule(Rule::Cost, 0, evidence, {0, 0});
                        }),
                        "Both costs are zero");
        const RuleResult freeAlarms = applyRule(Rule::Cost, 0, evidence, {0, 5});
        QCOMPARE(freeAlarms.value, 1.5);
        VERIFY_CONTAINS(freeAlarms.remark, "False alarms cost nothing");
        QCOMPARE(applyRule(Rule::Cost, 0, evidence, {5, 0}).value, 3.5);
    }

    void capacityIsNotExceededByTies()
    {
        const Evidence evidence{.scores = {1, 2, 2, 2, 2, 2, 2, 2, 2, 3}};
        const RuleResult result = applyRule(Rule::Capacity, 0.3, evidence, {});
        QCOMPARE(evidence.shareAbove(result.value), 0.1);
        VERIFY_CONTAINS(result.remark, "Equal scores");
    }

    void boxAndMaxGoByTheTrainingScores()
    {
        const Evidence evidence{.scores = {1, 2, 3, 4, 5, 99}, .reference = {1, 2, 3, 4, 5}};
        QCOMPARE(applyRule(Rule::Box, 0, evidence, {}).value, 4 + 3 * 2.0);
        QCOMPARE(applyRule(Rule::Max, 0, evidence, {}).value, 5.0);
    }
};

LINEGAUGE_TEST(SweepTest)

} // namespace lg

#include "sweep_test.moc"
