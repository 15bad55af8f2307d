#include "core/data/units_of_measure.h"
#include "core/store/datasets.h"
#include "core/store/imports.h"
#include "core/store/records.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/demo.h"
#include "core/workflow/plant/housekeeping.h"
#include "core/workflow/plant/importing.h"
#include "core/workflow/plant/syncing.h"
#include "core/workflow/records/deciding.h"
#include "core/workflow/units/unit_view.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class ServingTest : public QObject
{
    Q_OBJECT

    static QString trainAt(const QByteArray& name, const Scratch& station, std::uint64_t seed)
    {
        const AtStation here(name);
        station.import("d", csvOf(simulateVacuumTests(30, seed)));
        return station.train({"d", "leak", "envelope"}).stamp.uuid;
    }

    static SyncReport sync(const QByteArray& name, const Scratch& station, const Scratch& partner)
    {
        const AtStation here(name);
        Workspace workspace(station.workspace(), Workspace::Open::OrCreate);
        return synchronise(workspace, {partner.workspace()});
    }

    /// Does one thing at random. If that is a choice of model, returns those that it is chosen
    /// over.
    static QSet<QString> act(const QByteArray& name, const Scratch& station, Rng& random)
    {
        const AtStation here(name);
        Workspace workspace(station.workspace());
        const UnitBoard board = station.board({"d"});
        const Post post = board.catalog.services.value({"d", {}});
        const std::vector<ModelInfo>& models = board.catalog.models;
        const QString fresh = QString::number(random());
        const std::vector<ImportRecord> imports = listImports(workspace);
        QSet<QString> known{post.holder.model};
        const auto what = random() % 8;
        if (what < 2 && board.units->size() >= 6) {
            station.train(
                {"d", board.judge.model ? board.judge.model->info().name : "leak", "envelope"});
            return known;
        }
        if (what == 2 && !models.empty()) {
            putIntoService(workspace, models[random() % models.size()], "d", "QE");
            for (const Choice& rival : post.rivals)
                known << rival.model;
            return known;
        }
        if (what == 3) {
            renameDataset(workspace, board.dataset, fresh, "QE");
        } else if (what == 4 && !models.empty()) {
            renameModel(workspace, models[random() % models.size()].name, fresh, "QE");
        } else if (what == 5) {
            undoImport(workspace, imports[random() % imports.size()].id, random() % 3 > 0, "QE");
        } else if (what == 6 && !board.isEmpty()) {
            Decision decision =
                decisionOnUnit(workspace, board.dataset, unitsOf(*board.units).back(), {});
            decision.action = Action::Scrap;
            decision.stamp.person = "Shift A";
            recordDecision(workspace, board.dataset, decision);
        } else {
            station.import("d", csvOf(simulateVacuumTests(6, random() % 10)));
        }
        return {};
    }

    static bool follows(const QHash<QString, QSet<QString>>& chosenOver, const QString& model,
                        const QString& earlier)
    {
        QSet<QString> reached = chosenOver.value(model);
        for (qsizetype size = 0; std::exchange(size, reached.size()) != reached.size();) {
            for (const QString& between : reached.values())
                reached += chosenOver.value(between);
        }
        return reached.contains(earlier);
    }

private Q_SLOTS:
    void trainingSaysWhatItReplacedAndKeepsCostsRuleAndZone()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(200, 1);
        scratch.import("d", csvOf(tests));
        scratch.label("d", labelCsvOf(tests));
        scratch.train({"d", "m"});
        scratch.run({"threshold", "WS", "--model", "m", "--rule", "capacity=0.15", "--cost-fp",
                     "15", "--cost-fn", "120", "--set", "check=0.02"});
        scratch.import("few", csvOf(simulateVacuumTests(60, 2)));
        const ProgramRun run =
            scratch.run({"train", "WS", "--dataset", "few", "--model", "m", "--detector", "pca"});
        VERIFY_CONTAINS(run.messages, "It replaces m v1 for d");
        VERIFY_CONTAINS(run.messages, "m v2 looks worse than m v1");

        // Another name, such as a refit has, starts from what is in service.
        scratch.train({"d", "other"});
        for (const char* name : {"m", "other"}) {
            const Threshold threshold = scratch.board({"d", name}).judge.threshold;
            QCOMPARE(threshold.costs.miss, 120.0);
            QCOMPARE(threshold.rule, "capacity=0.15");
            QVERIFY(threshold.checkFrom < threshold.value);
        }
    }

    void aSecondProductTypeLeavesTheFirstItsModel()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(150, 1)));
        scratch.train({.dataset = "d", .model = "m", .product = "Cooler 280"});
        VERIFY_CONTAINS(scratch.run({"list", "WS", "services"}).output, ",,none,");
        scratch.train({.dataset = "d", .model = "m", .product = "Cooler 320"});
        const UnitBoard board = scratch.board();
        QVERIFY(board.judge.model);
        for (std::size_t row = 0; row < board.units->size(); ++row)
            QCOMPARE(board.judgeOf(row).model->info().product(), board.units->at(row).product);
    }

    void namesakesFromTwoStationsStayApartUntilSettled()
    {
        const Scratch a;
        const Scratch b;
        const QString ours = trainAt("A", a, 1);
        const QString theirs = trainAt("B", b, 2);
        VERIFY_CONTAINS(
            sync("A", a, b).news.join(' '),
            "Conflict for d: this station keeps leak v1 (A), and B has chosen leak v1 (B)");
        for (const char* model : {"", "leak", "leak@1"}) {
            QCOMPARE(a.board({"d", model}).judge.uuid(), ours);
            QCOMPARE(b.board({"d", model}).judge.uuid(), theirs);
        }

        // Training again settles nothing.
        const QString again = trainAt("A", a, 3);
        sync("A", a, b);
        QCOMPARE(b.board().judge.uuid(), theirs);
        {
            const AtStation here("A");
            QCOMPARE(a.run({"use", "WS", "--model", "leak", "--by", "QE"}).exitCode, 0);
        }
        QCOMPARE(sync("B", b, a).news, QStringList{"leak v2 now serves d, as QE chose at A."});
        QCOMPARE(b.board().judge.uuid(), again);
    }

    void stationsOfFormatOneDoNotSwapModelsAfterTheUpgrade()
    {
        const Scratch old;
        const Scratch fresh;
        QVERIFY(QFile::copy(LINEGAUGE_SOURCE_DIR "/tests/fixtures/format-1.linegauge",
                            old.workspace()));
        const QString before = old.board({"simulated tests"}).judge.uuid();
        fresh.import("simulated tests", csvOf(simulateVacuumTests(30, 5)));
        const QString own = fresh.train({"simulated tests", "profiles-auto"}).stamp.uuid;
        QVERIFY(!sync("A", fresh, old).news.isEmpty());
        QCOMPARE(old.board({"simulated tests"}).judge.uuid(), before);
        QCOMPARE(fresh.board({"simulated tests"}).judge.uuid(), own);
        QCOMPARE(fresh.history({"blower"}).judge.uuid(), old.history({"blower"}).judge.uuid());
    }

    void noModelServesThatNobodyPutThere()
    {
        const Scratch scratch;
        scratch.import("T1", csvOf(simulateTurbine(10, 1).history));
        scratch.import("T2", csvOf(simulateTurbine(10, 2).history));
        const ModelInfo first = scratch.train({"T1", "bearing"});
        QVERIFY(!scratch.history({"T2"}).judge.model);
        VERIFY_CONTAINS(
            scratch.run({"score", "WS", "--dataset", "T2", "--model", "bearing"}).messages,
            "was trained on T1");
        scratch.train({"T2", "bearing"});
        QCOMPARE(scratch.history({"T1"}).judge.uuid(), first.stamp.uuid);
    }

    void unitsOfMeasureAreConvertedOrRefused()
    {
        VERIFY_NEAR((*conversionBetween("°F", "degC"))(212), 100, 1e-9);
        VERIFY_NEAR((*conversionBetween("PSI", "bar"))(14.5038), 1, 1e-5);
        for (const auto& [from, to] : {std::pair("barg", "bara"),
                                       {"bar", "barg"},
                                       {"bar", "N"},
                                       {"mpa", "Pa"},
                                       {"counts", "bar"}})
            QVERIFY2(!conversionBetween(from, to), from);

        const Scratch scratch;
        auto tests = simulateVacuumTests(40, 1);
        scratch.import("mbar", csvOf(tests));
        scratch.train({"mbar", "m"});
        for (SimulatedTest& test : tests)
            Conversion{1e-3}.apply(test.profile.curve.values[0]);
        scratch.import("bar", csvOf(tests).replace("mbar", "bar"));
        scratch.import("volt", csvOf(tests).replace("mbar", "V"));
        const UnitBoard converted = scratch.board({"bar", "m"});
        VERIFY_NEAR(converted.units->valueAt(7), scratch.board({"mbar"}).units->valueAt(7), 1e-6);
        Workspace workspace(scratch.workspace());
        VERIFY_NEAR(viewUnit(workspace, converted.judge, converted.units->at(0))
                        .explanation.bands[0]
                        .expected[0],
                    0.12, 0.02);
        VERIFY_CONTAINS(scratch.run({"score", "WS", "--dataset", "volt", "--model", "m"}).messages,
                        "is in V, but the model m v1 knows it in mbar");

        Series history = simulateTurbine(10, 1).history;
        storeSimulated(workspace, "°C", {history});
        scratch.train({"°C", "h", "monitor", {{"when", "Power > 100"}}});
        Conversion{1, 273.15}.apply(history.values[0]);
        Conversion{1e-3}.apply(history.values[3]);
        history.signals[0].unit = "K";
        history.signals[3].unit = "MW";
        storeSimulated(workspace, "K", {history});
        VERIFY_NEAR(mean(scratch.history({"K", "h"}).history->trace.score),
                    mean(scratch.history({"°C"}).history->trace.score), 1e-3);
    }

    void thePinGuardsRetrainingRecipesAndSyncsFromOutside()
    {
        const Scratch station;
        const Scratch laptop;
        const QString serving = trainAt("A", station, 1);
        sync("L", laptop, station);
        station.run({"pin", "WS"}, "4711\n");
        VERIFY_CONTAINS(station.run({"retrain", "WS", "--dataset", "d"}).messages, "PIN");
        station.write("more.csv", csvOf(simulateVacuumTests(3, 9)));
        VERIFY_CONTAINS(
            station.run({"import", "WS", "more.csv", "--dataset", "d", "--missing", "0"}).messages,
            "PIN");
        QCOMPARE(station.run({"import", "WS", "more.csv", "--dataset", "d"}).exitCode, 0);

        const QString pushed = trainAt("L", laptop, 2);
        const ProgramRun refused = laptop.run({"sync", "WS", station.workspace()}, "1234\n");
        QCOMPARE(refused.exitCode, 1);
        VERIFY_CONTAINS(refused.messages, "has a PIN");
        QCOMPARE(station.board().judge.uuid(), serving);
        QCOMPARE(station.board().units->size(), 63U);
        QCOMPARE(laptop.run({"sync", "WS"}, "4711\n").exitCode, 0);
        QCOMPARE(station.board().judge.uuid(), pushed);
    }

    void onThreeStationsNoModelChangesWithoutSomeonesChoice()
    {
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            Rng random(seed);
            const std::array<Scratch, 3> stations;
            const std::array<QByteArray, 3> names{"A", "B", "C"};
            // For each model, those that were in service where someone chose it, and before those.
            QHash<QString, QSet<QString>> chosenOver;
            const auto serving = [&](std::size_t s) {
                Workspace workspace(stations[s].workspace());
                return loadModelCatalog(workspace).services.value({"d", {}}).holder.model;
            };
            for (const Scratch& station : stations)
                station.import("d", csvOf(simulateVacuumTests(6, random())));

            for (int step = 0; step < 60; ++step) {
                const std::size_t s = random() % 3;
                const std::array before{serving(0), serving(1), serving(2)};
                const bool syncs = random() % 3 == 0;
                QSet<QString> known;
                if (syncs)
                    QCOMPARE(
                        sync(names[s], stations[s], stations[(s + 1 + random() % 2) % 3]).shortfall,
                        "");
                else
                    known = act(names[s], stations[s], random);
                if (!known.isEmpty())
                    chosenOver[serving(s)] += known;
                for (std::size_t t = 0; t < 3; ++t) {
                    if (serving(t) == before[t] || before[t].isEmpty())
                        continue;
                    QVERIFY(syncs || (t == s && !known.isEmpty()));
                    QVERIFY(follows(chosenOver, serving(t), before[t]));
                }
            }
            for (const std::size_t s : {0, 1, 0})
                sync(names[s], stations[s], stations[s + 1]);
            for (const Scratch& station : stations) {
                QCOMPARE(recordsOf(station.workspace()), recordsOf(stations[0].workspace()));
                QCOMPARE(station.board().units->size(), stations[0].board().units->size());
                QCOMPARE(station.board().dataset.title(), stations[0].board().dataset.title());
            }
        }
    }
};

LINEGAUGE_TEST(ServingTest)

} // namespace lg

#include "serving_test.moc"
