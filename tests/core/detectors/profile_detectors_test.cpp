#include "core/decision/reason.h"
#include "core/decision/sweep.h"
#include "core/detectors/registry.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

/// What every detector of test curves promises, on simulated vacuum tests.
class ProfileDetectorsTest : public QObject
{
    Q_OBJECT

    static std::vector<Series> curvesOf(const std::vector<SimulatedTest>& tests)
    {
        std::vector<Series> curves(tests.size());
        std::ranges::transform(tests, curves.begin(),
                               [](const SimulatedTest& t) { return t.profile.curve; });
        return curves;
    }

    static Model fitted(const QString& detector, const std::vector<Series>& curves,
                        const Progress& progress = {})
    {
        QStringList warnings;
        return Model::fitProfiles(
            {.detector = detector}, curves.front().signals, std::vector<Unit>(curves.size()),
            {curves, std::vector(curves.size(), Quality::None), 1}, warnings, progress);
    }

    static void addDetectors()
    {
        QTest::addColumn<QString>("detector");
        for (const DetectorSpec& spec : detectorsFor(DataKind::Profiles))
            QTest::newRow(qPrintable(spec.name)) << spec.name;
    }

private Q_SLOTS:
    void scoresTheSameAloneInABatchReloadedAndRefitted_data() { addDetectors(); }
    void scoresTheSameAloneInABatchReloadedAndRefitted()
    {
        QFETCH(QString, detector);
        const std::vector<Series> training = curvesOf(simulateVacuumTests(50, 1));
        const std::vector<Series> curves = curvesOf(simulateVacuumTests(12, 2));
        const Model model = fitted(detector, training);
        const Column batch = columnOf(model.score(curves), &UnitScore::value);
        QVERIFY(standardDeviation(batch) > 0);
        QCOMPARE(model.score(curves[7]).value, batch[7]);
        QCOMPARE(columnOf(Model(model.info(), model.parameters()).score(curves), &UnitScore::value),
                 batch);
        QCOMPARE(columnOf(fitted(detector, training).score(curves), &UnitScore::value), batch);
    }

    void copesWithThreeConstantCurves_data() { addDetectors(); }
    void copesWithThreeConstantCurves()
    {
        QFETCH(QString, detector);
        Series flat(Signals{{"p"}});
        for (int i = 0; i < 20; ++i)
            flat.append(i, Column{5});
        const Model model = fitted(detector, {flat, flat, flat});
        QVERIFY(std::isfinite(model.score(flat).value));
        flat.values[0][12] = missing;
        flat.values[0][15] = 9;
        QVERIFY(std::isfinite(model.score(flat).value));
        VERIFY_CONTAINS(model.score(flat.slice({0, 1})).problem, "too short");
        VERIFY_CONTAINS(failureOf([&] { fitted(detector, {flat, flat}); }), "at least 3");
    }

    void stopsWhenCancelled_data() { addDetectors(); }
    void stopsWhenCancelled()
    {
        QFETCH(QString, detector);
        const Progress cancelling([](double, const QString&) { return false; });
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, fitted(detector, curvesOf(simulateVacuumTests(20, 1)), cancelling));
    }

    void bandHoldsAbout95PercentOfGoodSamples_data()
    {
        QTest::addColumn<QString>("detector");
        QTest::newRow("envelope") << "envelope";
        QTest::newRow("binn") << "binn";
    }
    void bandHoldsAbout95PercentOfGoodSamples()
    {
        QFETCH(QString, detector);
        const Model model = fitted(detector, curvesOf(simulateVacuumTests(400, 1)));
        Column inside;
        for (const SimulatedTest& test : simulateVacuumTests(200, 2)) {
            const Series& curve = test.profile.curve;
            const Band band = model.profileDetector().explain(curve).bands[0];
            for (std::size_t row = 8; row < curve.size() && test.fault.isEmpty(); ++row)
                inside.push_back(
                    Stretch{band.lower[row], band.upper[row]}.contains(curve.values[0][row]) ? 1
                                                                                             : 0);
        }
        VERIFY_NEAR(mean(inside), 0.95, 0.03);
    }

    void envelopeFindsFaultsAndShortCurves()
    {
        const Model model = fitted("envelope", curvesOf(simulateVacuumTests(300, 1)));
        Cases cases;
        for (const SimulatedTest& test : simulateVacuumTests(300, 2))
            cases.push_back({model.score(test.profile.curve).value, !test.fault.isEmpty()});
        const Sweep sweep(cases);
        QVERIFY(sweep.averagePrecision() > 0.8);

        const Series cutShort = simulateVacuumTests(1, 3).front().profile.curve.slice({0, 45});
        QVERIFY(model.score(cutShort).value > sweep.threshold(sweep.bestF1Cut()));
        VERIFY_CONTAINS(
            reasonFor(cutShort, model.profileDetector().explain(cutShort), Verdict::Fail).sentence,
            "The test took 88 s");
    }

    void refusesDamagedParameters()
    {
        const Model model = fitted("envelope", curvesOf(simulateVacuumTests(10, 1)));
        VERIFY_CONTAINS(
            failureOf([&] { Model(model.info(), model.parameters().chopped(9)).signals(); }),
            "damaged");
    }
};

LINEGAUGE_TEST(ProfileDetectorsTest)

} // namespace lg

#include "profile_detectors_test.moc"
