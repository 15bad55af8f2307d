#include "core/live/intake.h"
#include "core/store/address.h"
#include "core/store/blocks.h"
#include "core/store/history_reader.h"
#include "core/store/passwords.h"
#include "core/store/query.h"
#include "core/store/records.h"
#include "core/store/sync.h"
#include "core/workflow/histories/history_samples.h"
#include "core/workflow/plant/demo.h"
#include "core/workflow/plant/upkeep.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/servers.h"
#include "tests/support/spoiling.h"

namespace lg {

class SlicesTest : public QObject
{
    Q_OBJECT

    static Series failingTurbine()
    {
        Series history = simulateTurbine(100, 1).history.slice({0, 12'000});
        for (const auto& how : wordsFor(Failure())) {
            const std::size_t start = 3000 + 500 * std::size_t(how.value);
            fail(history, how.value, 0, {start, start + 300});
        }
        return history;
    }

    static void store(const Scratch& scratch, const Series& history, std::size_t rowsPerBlock)
    {
        Workspace workspace(scratch.workspace(), Workspace::Open::OrCreate);
        saveDataset(workspace, {"d", DataKind::History, history.signals, true});
        for (std::size_t row = 0; row < history.size(); row += rowsPerBlock)
            appendHistory(workspace, "d",
                          history.slice({row, std::min(history.size(), row + rowsPerBlock)}));
    }

    static void train(const Scratch& scratch, const Series& history, const QString& detector,
                      const SettingValues& settings = {}, Filter filter = Filter::None)
    {
        const ModelInfo model = scratch.train({.dataset = "d",
                                               .model = "m",
                                               .detector = detector,
                                               .settings = settings,
                                               .periods = {{-infinity, history.time[1999]}}});
        Workspace workspace(scratch.workspace());
        Threshold threshold = loadThreshold(workspace, model);
        threshold.filter = filter;
        appendThreshold(workspace, model, threshold);
    }

    static QStringList linesOf(const HistoryBoard& board, const Stretch& period = {})
    {
        QStringList lines;
        const RowRange rows = board.history->rowsIn(period);
        for (std::size_t row = rows.begin; row < rows.end; ++row)
            lines << QString("%1 %2 %3 %4")
                         .arg(plainNumber(board.history->time[row]),
                              plainNumber(board.sampleScore(row)), keyOf(board.sampleVerdict(row)))
                         .arg(int(board.history->coverage.rows[row]));
        return lines;
    }

private Q_SLOTS:
    void aSliceIsJudgedAsInTheWhole_data()
    {
        QTest::addColumn<QString>("detector");
        QTest::addColumn<SettingValues>("settings");
        QTest::addColumn<Filter>("filter");
        QTest::newRow("monitor") << "monitor" << SettingValues() << Filter::None;
        QTest::newRow("monitor while running, pre")
            << "monitor" << SettingValues{{"when", "Power > 50"}} << Filter::Pre;
        QTest::newRow("pca, post") << "pca" << SettingValues() << Filter::Post;
        QTest::newRow("ensemble") << "ensemble"
                                  << SettingValues{{"target", "Gearbox bearing"},
                                                   {"members", "2"},
                                                   {"epochs", "2"}}
                                  << Filter::None;
        for (const char* detector : {"ocsvm", "iforest", "lof", "hybrid"})
            QTest::newRow(detector) << detector << SettingValues() << Filter::None;
        for (const char* detector : {"autoencoder", "structured-ae"})
            QTest::newRow(detector) << detector << SettingValues{{"epochs", "1"}} << Filter::None;
        QTest::newRow("cycles") << "sparse-ae"
                                << SettingValues{{"running", "Power"}, {"epochs", "2"}}
                                << Filter::Post;
    }

    void aSliceIsJudgedAsInTheWhole()
    {
        QFETCH(QString, detector);
        QFETCH(SettingValues, settings);
        QFETCH(Filter, filter);
        const Scratch scratch;
        const Series history = failingTurbine();
        store(scratch, history, 700);
        train(scratch, history, detector, settings, filter);
        const HistoryBoard whole = scratch.history();
        const Model& model = *whole.judge.model;
        QVERIFY(model.coverage(history, whole.history->trace, {}).rows ==
                whole.history->coverage.rows);
        QVERIFY(whole.history->coverage.events.size() >= 4 &&
                standardDeviation(whole.history->trace.score) > 0);

        Workspace workspace(scratch.workspace());
        Rng random(1);
        for (int round = 0; round < 40; ++round) {
            if (round >= 20)
                Query(workspace, "DELETE FROM traces").run();
            // Half of them where a failure begins or ends.
            const std::size_t first = round % 2 == 0 ? random() % (history.size() - 3)
                                                     : 3000 + 500 * (random() % 5) +
                                                           300 * (random() % 2) + random() % 20 - 5;
            const Stretch period{history.time[first], history.time[first + 2]};
            const HistoryBoard slice = scratch.history({.dataset = "d", .period = period});
            QCOMPARE(linesOf(slice, period), linesOf(whole, period));
        }
    }

    void aSliceReadsOnlyItsSurroundings()
    {
        const Scratch scratch;
        const Series history = simulateTurbine(100, 1).history;
        store(scratch, history, 700);
        train(scratch, history, "monitor");
        const QStringList score{"score", "WS", "--dataset", "d", "--model", "m"};
        const QStringList three = score + QStringList{"--from", plainTime(history.time[2000], true),
                                                      "--to", plainTime(history.time[2002], true)};
        const auto expected = scratch.run(score).rows().mid(2001, 3);
        Workspace workspace(scratch.workspace());
        Query(workspace, "DELETE FROM traces").run();
        Query(workspace, "UPDATE blocks SET checksum = 0 WHERE id NOT BETWEEN 2 AND 5").run();
        QCOMPARE(scratch.run(three).rows().mid(1), expected);
        VERIFY_CONTAINS(scratch.run(score).messages, "is damaged");
    }

    void rowsThatArriveLateAreScoredAnew()
    {
        const Scratch scratch;
        const Series history = failingTurbine();
        store(scratch, history.slice({0, 2500}), 700);
        store(scratch, history.slice({2600, history.size()}), 700);
        train(scratch, history, "monitor");
        const HistoryBoard before = scratch.history();
        store(scratch, history.slice({2500, 2600}), 700);
        Workspace workspace(scratch.workspace());
        const QStringList grown = linesOf(historyIn(workspace, {}, before));
        const QStringList cached = linesOf(scratch.history());
        Query(workspace, "UPDATE traces SET checksum = 0").run();
        QCOMPARE(grown.size(), qsizetype(history.size()));
        QCOMPARE(grown, linesOf(scratch.history()));
        QCOMPARE(cached, grown);
    }

    void liveSamplesArePackedAndSyncOnce()
    {
        const Scratch scratch;
        const Scratch partner;
        const Scratch late;
        Database database;
        rememberPassword(databaseAddress(database.address()), testPassword);
        const Series history = simulateTurbine(100, 1).history.slice({0, 3100});
        store(scratch, history.slice({0, 2000}), 2000);
        train(scratch, history, "monitor", {}, Filter::Pre);
        Workspace workspace(scratch.workspace());
        Intake intake({"d"});
        Column live;
        for (std::size_t row = 2000; row < history.size(); row += 20) {
            std::vector<Delivery> deliveries;
            for (std::size_t i = row; i < row + 20; ++i) {
                Delivery& delivery = deliveries.emplace_back();
                delivery.report.kind = DataKind::History;
                delivery.report.dated = true;
                delivery.report.signals = history.signals;
                delivery.report.machines = {QString()};
                delivery.parts.emplace_back().curve = history.slice({i, i + 1});
            }
            for (const LiveVerdict& verdict : intake.take(workspace, deliveries))
                live.push_back(verdict.score);
            intake.tidyUp(workspace);
            // The partners get some of the blocks before they are packed.
            if (row == 2200) {
                syncWith(workspace, partner.workspace());
                syncWith(workspace, database.address());
                Workspace third(late.workspace(), Workspace::Open::OrCreate);
                syncWith(third, database.address());
            }
        }
        const HistoryBoard whole = scratch.history();
        QCOMPARE(live.size(), 1100U);
        for (std::size_t i = 0; i < live.size(); ++i)
            QCOMPARE(plainNumber(live[i]), plainNumber(whole.sampleScore(2000 + i)));

        for (const QString& other : {late.workspace(), partner.workspace(), database.address()})
            QCOMPARE(syncWith(workspace, other).problems, QStringList());
        Workspace fresh(scratch.path("fresh.linegauge"), Workspace::Open::OrCreate);
        syncWith(fresh, database.address());
        for (const QString& path :
             {scratch.workspace(), partner.workspace(), late.workspace(), fresh.path()}) {
            Workspace station(path);
            QCOMPARE(Query(station, "SELECT count(*) FROM blocks").run().firstInteger(),
                     1 + 1 + 100);
            QCOMPARE(loadHistory(station, requireDataset(station, "d")).fingerprint(),
                     history.fingerprint());
            QCOMPARE(checkWorkspace(path), QStringList());
        }
    }

    void anEventTakesTheLabelThatCoversMostOfIt()
    {
        const Scratch scratch;
        scratch.import("d", "time,p\n0,1\n10,2\n20,3\n30,4\n", {{"kind", "history"}});
        scratch.label("d", "from,to,label\n0,4,good\n5,14,bad\n15,30,good\n");
        const HistoryBoard board = scratch.history();
        QCOMPARE(qualityOf(board.opinionsOn({3, 17})), Quality::Bad);
        QCOMPARE(qualityOf(board.opinionsOn({13, 25})), Quality::Good);
    }

    void anOutlineKeepsEveryPeakAndGap()
    {
        const Scratch scratch;
        Series history(Signals{{"Level"}, {"Valve"}});
        for (int i = 0; i < 5000; ++i)
            history.append(simulationStart + i + (i >= 3000 ? 500 : 0),
                           std::array{i == 1234 ? 99 : std::sin(i), double(i / 40 % 2)});
        store(scratch, history, 900);
        Workspace workspace(scratch.workspace());
        const HistoryBoard board = scratch.history();
        // As after a sync, then kept, then with no samples to make them from.
        for (const char* sql :
             {"DELETE FROM outlines", "SELECT 1", "UPDATE blocks SET checksum = 0"}) {
            Query(workspace, sql).run();
            const SignalLine far = loadLines(workspace, board, {"Level"}, {}).front();
            QVERIFY(far.time.size() < 120 && std::ranges::is_sorted(far.time));
            QCOMPARE(quantile(far.values, 1), 99.0);
            QCOMPARE(quantile(far.values, 0), quantile(history.values[0], 0));
            QCOMPARE(std::ranges::count_if(far.values, [](double v) { return std::isnan(v); }), 2);
            QCOMPARE(binarySignals(workspace, board, {"Level", "Valve"}), QStringList{"Valve"});
        }
    }
};

LINEGAUGE_TEST(SlicesTest)

} // namespace lg

#include "slices_test.moc"
