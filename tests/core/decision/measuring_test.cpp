#include "core/decision/measuring.h"
#include "core/decision/verdict.h"
#include "tests/support/runner.h"

namespace lg {

class MeasuringTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void measures_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<double>("from");
        QTest::addColumn<double>("to");
        QTest::addColumn<double>("expected");
        QTest::newRow("between samples") << "value" << 0.15 << infinity << 6.0;
        QTest::newRow("at the last sample") << "value" << 0.5 << infinity << 1.0;
        QTest::newRow("after the end") << "value" << 0.6 << infinity << missing;
        QTest::newRow("both ends belong") << "max" << 0.2 << 0.3 << 8.0;
        QTest::newRow("min") << "min" << 0.1 << 0.3 << 4.0;
        QTest::newRow("mean") << "mean" << 0.1 << 0.3 << 6.0;
        QTest::newRow("to the end") << "mean" << 0.4 << infinity << 3.0;
        QTest::newRow("not covered") << "max" << 0.3 << 0.9 << missing;
        QTest::newRow("change") << "change" << 0.05 << 0.35 << 3.5;
        QTest::newRow("slope") << "slope" << 0.2 << 0.5 << -22.0;
        QTest::newRow("slope of one sample") << "slope" << 0.15 << 0.25 << missing;
        QTest::newRow("area") << "area" << 0.05 << 0.2 << 0.75;
        QTest::newRow("rising to 7") << "reach" << 0.0 << infinity << 0.175;
        QTest::newRow("falling to 7") << "reach" << 0.2 << infinity << 0.05;
        QTest::newRow("never at 7") << "reach" << 0.3 << infinity << missing;
    }

    void measures()
    {
        QFETCH(QString, kind);
        QFETCH(double, from);
        QFETCH(double, to);
        QFETCH(double, expected);
        for (const double start : {0.0, 1.7e9}) {
            Series curve(Signals{{"p"}});
            curve.time =
                columnOf(allRows(6), [start](std::size_t i) { return start + 0.1 * double(i); });
            curve.values = {{0, 4, 8, 6, 5, 1}};
            const double value = measure(curve, {{"p"}, fromKey<Measure>(kind), {from, to}, 7});
            if (std::isnan(expected))
                QVERIFY(std::isnan(value));
            else
                VERIFY_NEAR(value, expected, 1e-4);
        }
    }

    void aHoleInTheStretchIsNotMeasuredOver()
    {
        Series curve(Signals{{"p"}});
        for (int i = 0; i < 40; ++i)
            curve.append(i, std::array{i > 10 && i < 25 ? missing : 1.0});
        for (const Measure kind : {Measure::Value, Measure::Max, Measure::Change, Measure::Area})
            QVERIFY(std::isnan(measure(curve, {{"p"}, kind, {15, 30}})));
        QCOMPARE(measure(curve, {{"p"}, Measure::Max, {25, 39}}), 1.0);
    }

    void onlyAUsableTestWithinLimitsAndThresholdPasses()
    {
        const Threshold threshold{.value = 2, .checkFrom = 1};
        const Demands demands{{{.name = "Leak", .measurement = {{"p", "mbar"}}, .upper = 5}}};
        const Doubts dead{{Doubt::Kind::Flat, {"p"}, 0}};
        const auto judged = [&](double score, const Doubts& doubts, double measured) {
            return judgeTest({score, missing, {}, doubts, {measured}}, {}, demands, threshold);
        };
        QCOMPARE(judged(0, {}, 5).verdict, Verdict::Pass);
        QCOMPARE(judged(1.5, {}, 5).verdict, Verdict::Check);
        QCOMPARE(judged(1.5, dead, 5).verdict, Verdict::Unscored);
        QCOMPARE(judged(0, {}, missing).verdict, Verdict::Unscored);
        QVERIFY(std::isnan(judged(0, dead, 5).score));
        QCOMPARE(judged(0, dead, 5).reason(),
                 "p reads 0 throughout: check the sensor, then retest.");
        QCOMPARE(judged(3, dead, 5).verdict, Verdict::Fail);
        QCOMPARE(judged(3, dead, 5).score, 3.0);
        QCOMPARE(judged(missing, {}, 6).verdict, Verdict::Fail);
        QCOMPARE(judged(0, {}, 5.001).reason(), "Leak is 5.001 mbar; it must be at most 5 mbar.");
    }

    void aProductsOwnLimitTakesThePlaceOfTheCommonOne()
    {
        const Demands demands{
            {{.name = "Leak", .upper = 5}, {.name = "Leak", .product = "Large", .upper = 9}}};
        const UnitScore found{.value = 0, .measured = {7, 7}};
        QCOMPARE(judgeTest(found, "Large", demands, {.value = 1}).verdict, Verdict::Pass);
        QCOMPARE(judgeTest(found, "Small", demands, {.value = 1}).verdict, Verdict::Fail);
    }
};

LINEGAUGE_TEST(MeasuringTest)

} // namespace lg

#include "measuring_test.moc"
