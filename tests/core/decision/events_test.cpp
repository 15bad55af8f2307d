#include "core/decision/calibration.h"
#include "core/decision/events.h"
#include "tests/support/runner.h"

namespace lg {

class EventsTest : public QObject
{
    Q_OBJECT

    static Trace traceOf(const Column& scores)
    {
        Trace trace(scores.size());
        trace.score = scores;
        return trace;
    }
    static Column secondsUpTo(std::size_t count)
    {
        return columnOf(allRows(count), std::identity());
    }

private Q_SLOTS:
    void lowPassFollowsItsFormulaAndRestartsAfterAGap()
    {
        const Column filtered = lowPass({0, 1, 2, 3, 50, 51}, {4, 0, missing, 6, 8, 0}, 0.25, 10);
        QCOMPARE(filtered[1], 3.0);
        QVERIFY(std::isnan(filtered[2]));
        QCOMPARE(filtered[3], 3.75);
        QCOMPARE(filtered[4], 8.0);
        QCOMPARE(filtered[5], 6.0);
    }

    void filtersDropASpikeAndKeepALastingRise()
    {
        const Trace trace = traceOf({0, 0, 3, 0, 0, 0, 0, 3, 3, 3, 3, 0});
        Threshold threshold{.value = 2, .smoothing = 0.5, .joinRows = 1};
        QCOMPARE(raiseAlarms(secondsUpTo(12), trace, threshold).events.size(), 2U);
        threshold.filter = Filter::Pre;
        QVERIFY(raiseAlarms(secondsUpTo(12), trace, threshold).events.at(0).stretch ==
                Stretch({8, 10}));
        threshold.filter = Filter::Post;
        threshold.postLevel = 0.8;
        QVERIFY(raiseAlarms(secondsUpTo(12), trace, threshold).events.at(0).stretch ==
                Stretch({9, 10}));
    }

    void eventsAreJoinedCountedAndPriced()
    {
        Trace trace = traceOf({5, 0, 7, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 9, 0, 0});
        trace.unseen.resize(16);
        trace.unseen[13] = 1;
        const Column time = secondsUpTo(16);
        const Alarms alarms = raiseAlarms(time, trace, {.value = 1, .joinRows = 2});
        QCOMPARE(alarms.events.size(), 2U);
        QVERIFY(alarms.events[0].stretch == Stretch({0, 2}));
        QCOMPARE(alarms.events[0].peakTime, 2.0);

        const Truth truth(
            time, LabelBook({{{{}, {6, 9}}, Quality::Bad}, {{{}, {12, 14}}, Quality::Bad}}));
        const EventCounts counts = countEvents(time, alarms, truth, {0, 16});
        QCOMPARE(counts.falseEvents, 1.0);
        QCOMPARE(counts.missed, 1.0);
        QCOMPARE(counts.delays[0], 2.0);
        QCOMPARE(counts.cost({3, 100}), 103.0);
        QCOMPARE(countSamples(trace, alarms, truth, {0, 16}).missed, 6.0);
    }

    void oneEndlessAlarmIsNotFree()
    {
        const Column time = secondsUpTo(3000);
        const Truth truth(time, LabelBook({{{{}, {0, 9}}, Quality::Bad}}));
        const EventCounts counts = countEvents(
            time, raiseAlarms(time, traceOf(Column(3000, 1)), {.value = 0}), truth, {0, 3000});
        QCOMPARE(counts.falseEvents, 1.0);
        QCOMPARE(counts.chargedAlarms, 11.0);
    }

    void tailScoresStayExactFarOut()
    {
        VERIFY_NEAR(tailScore(3.719016485), 4, 1e-6);
        VERIFY_NEAR(tailScore(40), 349.437, 1e-2);
        VERIFY_NEAR(tailScore(1, 1), -std::log10(0.25), 1e-9);
        QVERIFY(tailScore(1e50, 30) > tailScore(1e20, 30));
    }

    void calibrationMatchesKnownValues()
    {
        VERIFY_NEAR(wilsonInterval(8, 10).from, 0.4902, 1e-4);
        VERIFY_NEAR(wilsonInterval(8, 10).to, 0.9433, 1e-4);
        VERIFY_NEAR(Calibration(columnOf(allRows(1000),
                                         [](std::size_t i) { return (double(i) + 0.5) / 1000; }))
                        .error,
                    0, 1e-9);
        // Every value lies above every predicted quantile, so the error is the sum of the levels'
        // squares.
        VERIFY_NEAR(Calibration(Column(10, 1.0)).error, 19 * 20 * 39 / 6.0 / 400, 1e-9);
    }
};

LINEGAUGE_TEST(EventsTest)

} // namespace lg

#include "events_test.moc"
