#include "core/detectors/histories/cycles.h"
#include "core/detectors/histories/event_order.h"
#include "core/detectors/hybrid/member.h"
#include "core/detectors/hybrid/states.h"
#include "core/detectors/registry.h"
#include "core/simulation/machines.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

/// The parts of the history detectors against values worked out by hand, and what all of them
/// promise.
class HistoryDetectorsTest : public QObject
{
    Q_OBJECT

    static Series seriesOf(const std::vector<Column>& columns, double step = 1)
    {
        Series series(Signals(columns.size()));
        for (std::size_t s = 0; s < columns.size(); ++s)
            series.signals[s].name = QChar('a' + int(s));
        series.values = columns;
        series.time = columnOf(allRows(columns[0].size()),
                               [step](std::size_t row) { return step * double(row); });
        return series;
    }

    static Model fitted(const QString& detector, const Series& history, bool labelled = true)
    {
        SettingValues settings;
        const SettingValues quick{{"epochs", "2"},
                                  {"members", "2"},
                                  {"running", history.signals[1].name},
                                  {"target", history.signals[0].name}};
        for (const Setting& setting : requireDetector(DataKind::History, detector).settings) {
            if (quick.contains(setting.key))
                settings[setting.key] = quick[setting.key];
        }
        std::vector labels(history.size(), Quality::None);
        std::fill_n(labels.end() - 20, labelled ? 20 : 0, Quality::Bad);
        QStringList warnings;
        return Model::fitHistory(
            {.detector = detector, .kind = DataKind::History, .settings = settings}, history,
            std::vector(history.size(), true), labels, 1, warnings);
    }

private Q_SLOTS:
    void eventOrderCountsSimultaneousEventsByHalves()
    {
        // a rises; b and c rise together; a falls; after a gap, b falls.
        Series history = seriesOf({{0, 1, 1, 0, 0, 0}, {0, 0, 1, 1, 1, 0}, {0, 0, 1, 1, 1, 1}});
        history.time = {0, 1, 2, 3, 50, 51};
        const auto level = [](std::size_t, double value) { return value; };
        const EventOrder order(levelChanges(history, 1, level), 3);
        QCOMPARE(order.count(1, 3), 1.0);
        QCOMPARE(order.count(3, 5), 0.5);
        QCOMPARE(order.count(5, 3), 0.5);
        QCOMPARE(order.count(0, 2), 0.0);
        QCOMPARE(order.connections(), Column({1, 1, 1, 1, 1, 0.5, 1, 0.5, 1}));

        const auto surprises =
            order.surprises(levelChanges(seriesOf({{0, 0, 1}, {0, 1, 1}, {0, 0, 0}}), 1, level), 0);
        QCOMPARE(surprises.size(), 1U);
        QCOMPARE(surprises[0].first.event, 3);
        QCOMPARE(surprises[0].then.event, 1);
    }

    void cycleFeaturesAreBinMeansTimesTheCyclesLength()
    {
        const Series history = seriesOf(
            {{0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1, 0}, {9, 1, 3, 5, 7, 6, 5, 4, 3, 2, 9, 9}}, 10);
        const std::vector<Cycle> cycles = cutCycles(history.values[0], {history.values[0], true});
        QCOMPARE(cycles.size(), 1U);
        QCOMPARE(analogueFeatures(history, {1}, cycles[0]),
                 Column({180, 540, 540, 450, 360, 270, 180, 40, 50}));
        QCOMPARE(digitalFeatures(history, {0}, cycles[0]), Column({4, 40, 50}));
        QCOMPARE(cutCycles({0, 1, 1, 1, 1, 1, 1}, {}, 4).at(0).end, 5U);
    }

    void hybridPartsMatchHandValues()
    {
        QCOMPARE(voteWeights({0.9, 0.6, 0.5}), Column({0.45, 0.3, 0.25}));
        QCOMPARE(voteWeights({0, missing}), Column({0.5, 0.5}));
        Matrix line(4, 1);
        line << 0, 2, 10, 12;
        VERIFY_NEAR(silhouetteOf(line, {false, false, true, true}), (9.0 / 11 + 7.0 / 9) / 2, 1e-6);

        Matrix plane = 0.03F * Matrix::Random(400, 2);
        plane.col(0).head(100).array() -= 0.75F;
        plane.col(0).tail(300).array() += 0.25F;
        plane.col(1).tail(4) << 0.2F, -0.2F, 0.3F, -0.3F;
        const FoundStates found = findStates(plane, plane);
        QCOMPARE(std::ranges::count(found.states, MachineState::Transient), 100);
        QCOMPARE(std::ranges::count(found.states, MachineState::Outlier), 4);
        QCOMPARE(found.states.back(), MachineState::Outlier);
    }

    void scoresAreCausalAndSurviveSaving_data()
    {
        QTest::addColumn<QString>("detector");
        for (const DetectorSpec& spec : detectorsFor(DataKind::History)) {
            if (spec.create)
                QTest::newRow(qPrintable(spec.name)) << spec.name;
        }
    }
    void scoresAreCausalAndSurviveSaving()
    {
        QFETCH(QString, detector);
        const Series all = simulateCompressor(2, 1).history;
        const Model model =
            fitted(detector, all.slice({0, detector == "sparse-ae" ? 2000U : 400U}));
        const Trace whole = model.trace(all, {0, all.size()});
        QVERIFY(standardDeviation(whole.score) > 0);

        // Reloaded, with nothing after row 5000 in sight, and begun at another row.
        const Trace part =
            Model(model.info(), model.parameters()).trace(all.slice({0, 5000}), {3333, 5000});
        for (std::size_t row = 0; row < part.size(); ++row) {
            const double expected = whole.score[3333 + row];
            QCOMPARE(std::isnan(part.score[row]), std::isnan(expected));
            if (!std::isnan(expected))
                VERIFY_NEAR(part.score[row], expected, 1e-4 * (1 + std::abs(expected)));
        }

        // What lies before a gap has no bearing on what follows it.
        Series gapped = all.slice({0, 1500});
        std::for_each(gapped.time.begin() + 700, gapped.time.end(),
                      [](double& time) { time += 86'400; });
        const Column after = sortedPresent(model.trace(gapped, {700, 1500}).score);
        const Column alone = sortedPresent(model.trace(gapped.slice({700, 1500}), {0, 800}).score);
        QCOMPARE(after.size(), alone.size());
        VERIFY_NEAR(mean(after), mean(alone), 1e-4 * (1 + std::abs(mean(alone))));
    }

    void saysWhatADetectorLacks()
    {
        const Series still = seriesOf({Column(300, 1), Column(300, 0)});
        VERIFY_CONTAINS(failureOf([&] { fitted("sparse-ae", still); }), "0 usable cycles");
        VERIFY_CONTAINS(failureOf([&] { fitted("structured-ae", still); }), "no events");
        VERIFY_CONTAINS(failureOf([&] { fitted("hybrid", still); }), "single state");
        VERIFY_CONTAINS(
            failureOf([] { fitted("structured-tdnn", simulateCompressor(1, 1).history, false); }),
            "labelled bad");
        for (const char* detector : {"monitor", "pca", "ocsvm", "iforest", "lof", "autoencoder"})
            QVERIFY2(std::isfinite(fitted(detector, still).trace(still, {0, 300}).score.back()),
                     detector);
    }
};

LINEGAUGE_TEST(HistoryDetectorsTest)

} // namespace lg

#include "history_detectors_test.moc"
