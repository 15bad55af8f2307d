#include "core/detectors/registry.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/plant/demo.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/spoiling.h"

namespace lg {

class BlindTest : public QObject
{
    Q_OBJECT

    /// A month with no fault, and no gap.
    static Series turbine() { return simulateTurbine(100, 1).history.slice({0, 4300}); }

    static std::vector<Event> sensorEvents(const Model& model, const Series& history)
    {
        std::vector<Event> events =
            model.coverage(history, model.trace(history, {0, history.size()}), {}).events;
        std::erase_if(events, [](const Event& e) { return e.blindness == Blindness::Unseen; });
        return events;
    }

private Q_SLOTS:
    void everyDetectorReportsEverySensorFailure()
    {
        const Scratch scratch;
        const Series sound = turbine();
        scratch.import("d", csvOf(sound));
        Workspace workspace(scratch.workspace());
        const RowRange rows{3000, 3432};
        for (const DetectorSpec& spec : detectorsFor(DataKind::History)) {
            if (!spec.create || spec.cut || spec.name == "structured-tdnn")
                continue;
            TrainRequest request{.dataset = "d",
                                 .model = "m",
                                 .detector = spec.name,
                                 .periods = {{-infinity, sound.time[2500]}}};
            for (const Setting& setting : spec.settings) {
                if (const SettingValues quick{
                        {"epochs", "1"}, {"members", "2"}, {"target", "Gearbox bearing"}};
                    quick.contains(setting.key))
                    request.settings[setting.key] = quick[setting.key];
            }
            const Model model = fitCandidate(workspace, request).model;
            QVERIFY2(sensorEvents(model, sound).empty(), qPrintable(spec.name));
            for (const auto& how : wordsFor(Failure())) {
                const std::size_t signal = how.value == Failure::Minus50 ? 2 : 0;
                // Three hours of it are enough.
                Series failed = sound.slice({0, rows.begin + 18});
                fail(failed, how.value, signal, {rows.begin, failed.size()});
                const std::vector<Event> events = sensorEvents(model, failed);
                QVERIFY2(events.size() == 1, qPrintable(spec.name + ' ' + how.key));
                QVERIFY(events[0].rows.begin - rows.begin <= 1);
                VERIFY_CONTAINS(blindReason(events[0]), how.value == Failure::FrozenLogger
                                                            ? "logger"
                                                            : sound.signals[signal].name);
            }
        }
    }

    void aStandstillACounterAndARestingSwitchAreNotBlind()
    {
        Series history(Signals{{"Power"}, {"Heat"}, {"Energy"}, {"Door"}});
        Rng random(1);
        std::normal_distribution noise;
        double energy = 0;
        for (int i = 0; i < 20'000; ++i) {
            const bool stands = i > 5000 && i < 9000;
            const double power = stands ? 0 : 50 + noise(random);
            history.append(i, std::array{power, stands ? 20 : 60 + noise(random), energy += power,
                                         i < 1000 ? double(i / 10 % 2) : 1.0});
        }
        const Scratch scratch;
        scratch.import("d", csvOf(history, false), {{"kind", "history"}});
        scratch.train({.dataset = "d",
                       .model = "m",
                       .detector = "monitor",
                       .settings = {{"when", "Power > 10"}},
                       .periods = {{0, 1500}}});
        const HistoryBoard board = scratch.history();
        QVERIFY(board.history->coverage.events.empty());
        QVERIFY(evaluate(board).value("watched_share") > 0.99);

        // Without the power, nobody knows that it stands.
        fail(history, Failure::Empty, 0, {6000, 6100});
        QCOMPARE(sensorEvents(*board.judge.model, history).at(0).rows, RowRange({6000, 6100}));
    }

    void aMachineThatStopsCyclingIsBlindTime()
    {
        const Scratch scratch;
        SimulatedMachine compressor = simulateCompressor(3, 1);
        Series& history = compressor.history;
        const std::size_t stop = history.size() * 3 / 4;
        Column& current = history.values[indexOf(history.signals, "Motor current")];
        Rng random(1);
        for (std::size_t row = stop; row < current.size(); ++row)
            current[row] = 0.001 * double(random() % 50);
        scratch.import("d", csvOf(history));
        scratch.train({.dataset = "d",
                       .model = "m",
                       .detector = "sparse-ae",
                       .settings = {{"running", "Motor current"}, {"epochs", "1"}},
                       .periods = {{-infinity, history.time[stop / 2]}}});
        const HistoryBoard board = scratch.history();
        const Event& last = board.history->coverage.events.at(0);
        QCOMPARE(last.blindness, Blindness::NoScore);
        QCOMPARE(last.rows.end, history.size());
        VERIFY_NEAR(evaluate(board).value("watched_share"), 0.75, 0.05);
    }

    void aFaultInBlindTimeIsMissedInEveryFigure()
    {
        const Scratch scratch;
        Series history = turbine();
        for (std::size_t row = 3000; row < 3100; ++row)
            history.values[0][row] += 60;
        fail(history, Failure::Empty, 0, {3500, 3600});
        scratch.import("d", csvOf(history));
        const auto stretch = [&](std::size_t first) {
            return (plainTime(history.time[first], true) + ',' +
                    plainTime(history.time[first + 99], true) + ",bad\n")
                .toUtf8();
        };
        scratch.label("d", "from,to,label\n" + stretch(3000) + stretch(3500));
        scratch.train(
            {.dataset = "d",
             .model = "m",
             .settings = {{"target", "Gearbox bearing"}, {"members", "2"}, {"epochs", "3"}},
             .periods = {{-infinity, history.time[2500]}}});

        const HistoryBoard board = scratch.history();
        const Evaluation figures = evaluate(board);
        QVERIFY(figures.value("fn") >= 100);
        QVERIFY(Stretch({0.2, 0.5}).contains(figures.value("average_precision")));
        QVERIFY(figures.value("lowest_cost_per_1000") > 200);
        QVERIFY(figures.value("watched_share") < 0.98);
        VERIFY_CONTAINS(proposeThreshold(board, {.rule = "recall=0.9"}).remark, "could not watch");
        const QString events =
            scratch.run({"events", "WS", "--dataset", "d", "--model", "m"}).output;
        VERIFY_CONTAINS(events, ",Gearbox bearing,bad,,Gearbox bearing has no readings: check the "
                                "sensor and its connection.,blind\n");
        VERIFY_CONTAINS(events, ",alarm\n");
    }

    void anOutageIsBlindButARegularBreakIsNot()
    {
        const Series all = turbine();
        const Series shifts = all.picked(rowsWhere(all.size(), [](std::size_t row) {
            return row % 144 < 96 && (row < 3000 || row > 3400);
        }));
        const Scratch scratch;
        scratch.import("d", csvOf(shifts));
        scratch.train({.dataset = "d", .model = "m", .periods = {{-infinity, all.time[2500]}}});
        const HistoryBoard board = scratch.history();
        QCOMPARE(board.history->coverage.events.size(), 1U);
        QCOMPARE(board.history->coverage.events[0].blindness, Blindness::NoData);
        QVERIFY(board.history->coverage.events[0].stretch.contains(all.time[3200]));
    }

    void liveSamplesInBlindTimeDoNotPass()
    {
        const Scratch scratch;
        Series history = turbine().slice({0, 3040});
        fail(history, Failure::Frozen, 0, {3000, 3040});
        scratch.import("d", csvOf(history.slice({0, 3000})));
        scratch.train({"d", "m"});
        scratch.run({"threshold", "WS", "--model", "m", "--rule", "value=1e300"});
        scratch.write("in/a.csv", csvOf(history.slice({3000, 3040})));
        const ProgramRun live =
            scratch.run({"watch", "WS", "--dataset", "d", "--folder", "in", "--once"});
        QCOMPARE(live.output.count(",unscored,"), 39);
        QCOMPARE(live.messages.count("Gearbox bearing stays at"), 1);
    }
};

LINEGAUGE_TEST(BlindTest)

} // namespace lg

#include "blind_test.moc"
