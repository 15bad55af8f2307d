#include "core/store/sync.h"
#include "tests/support/runner.h"
#include "tests/support/servers.h"

namespace lg {

class SyncTest : public QObject
{
    Q_OBJECT

    static SyncOutcome sync(const Scratch& station, const QString& target,
                            const Progress& progress = {})
    {
        Workspace workspace(station.workspace(), Workspace::Open::OrCreate);
        return syncWith(workspace, target, progress);
    }

private Q_SLOTS:
    void twoFilesEndUpAlikeAndKeepBothOpinions()
    {
        const Scratch first;
        const Scratch second;
        const auto tests = simulateVacuumTests(30, 1);
        first.import("d", csvOf({tests.begin(), tests.begin() + 20}));
        second.import("d", csvOf({tests.begin() + 10, tests.end()}));
        first.train({"d", "m", "envelope"});
        first.label("d", "unit,label\nSIM-00015,good\n", "Shift A");
        second.label("d", "unit,label\nSIM-00015,bad\n", "Shift B");
        second.import("machine", csvOf(simulateBlower(200, 1).history));

        const SyncOutcome outcome = sync(first, second.workspace());
        // Ten units and a label each way; a model, its threshold and its choice; a block of
        // history.
        QCOMPARE(outcome.sent, 16);
        QCOMPARE(outcome.received, 14);
        QCOMPARE(recordsOf(first.workspace()), recordsOf(second.workspace()));
        const UnitBoard board = second.board({"d"});
        QCOMPARE(board.units->size(), 30U);
        QCOMPARE(board.judge.threshold.value, first.board({"d"}).judge.threshold.value);
        QVERIFY(board.labels->all().at(0).disputed());
        QCOMPARE(first.history({"machine"}).history->size(), 200U);
        const SyncOutcome again = sync(second, first.workspace());
        QCOMPARE(again.sent + again.received, 0);
    }

    void anInterruptedSyncGoesOn()
    {
        const Scratch first;
        const Scratch second;
        first.import("d", csvOf(simulateVacuumTests(1200, 1)));
        int batches = 0;
        const Progress soonCancelled([&batches](double, const QString&) { return ++batches < 3; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, sync(first, second.workspace(), soonCancelled));
        QCOMPARE(second.board().units->size(), 1000U);
        QCOMPARE(sync(first, second.workspace()).sent, 201);
    }

    void datasetsOfAnotherKindAreNotMixed()
    {
        const Scratch first;
        const Scratch second;
        first.import("d", csvOf(simulateVacuumTests(3, 1)));
        second.import("d", csvOf(simulateBlower(200, 1).history));
        VERIFY_CONTAINS(failureOf([&] { sync(first, second.workspace()); }), "one kind of data");
        QCOMPARE(second.history().revisions.units, 0);
    }

    void stationsCatchUpAfterTheDatabaseCrashes()
    {
        Database database;
        const std::array<Scratch, 3> stations;
        for (std::size_t i = 0; i < stations.size(); ++i)
            stations[i].import("d", csvOf(simulateVacuumTests(300, i + 1)));
        stations[0].train({"d", "m", "envelope"});
        stations[1].label("d", "unit,label,note\nSIM-00001,bad,'); DROP TABLE labels; --\n");

        const ProgramRun refused = stations[0].run({"sync", "WS", database.address()});
        QCOMPARE(refused.exitCode, 1);
        VERIFY_CONTAINS(refused.messages, "cannot be reached");
        QCOMPARE(stations[0].run({"password", database.address()}, testPassword).exitCode, 0);

        const Progress crashInMidStream([&](double fraction, const QString&) {
            if (fraction > 0.1)
                database.stop();
            return true;
        });
        QVERIFY_THROWS_EXCEPTION(StorageError,
                                 sync(stations[0], database.address(), crashInMidStream));
        std::vector<std::unique_ptr<QProcess>> running;
        running.reserve(stations.size());
        for (const Scratch& station : stations)
            running.push_back(station.start({"sync", "WS", database.address(), "--every", "0.2"}));
        database.start();
        QVERIFY(eventually([&] {
            return std::ranges::all_of(stations, [](const Scratch& station) {
                return recordsOf(station.workspace()).size() == 908;
            });
        }));
        for (const auto& process : running)
            stopProgram(*process);

        QCOMPARE(recordsOf(stations[2].workspace()), recordsOf(stations[0].workspace()));
        QCOMPARE(database.ask("SELECT count(*) FROM units"), "900");
        QCOMPARE(database.ask("SELECT unit, label, note FROM current_labels"),
                 "SIM-00001|bad|'); DROP TABLE labels; --");
        const auto sortedScores = [](const Scratch& station) {
            return sortedPresent(scoresOf(station.board()));
        };
        QCOMPARE(sortedScores(stations[2]), sortedScores(stations[0]));
        QCOMPARE(stations[2].board().judge.threshold.value,
                 stations[0].board().judge.threshold.value);
        QVERIFY(!stations[0].read("plant.linegauge").contains(testPassword));
    }

    void aPasswordInTheAddressIsRefusedAndNotRepeated()
    {
        const ProgramRun run =
            Scratch().run({"sync", "WS", "postgresql://line:secret@127.0.0.1:1/plant"});
        QCOMPARE(run.exitCode, 2);
        QVERIFY(!run.messages.contains("secret"));
    }
};

LINEGAUGE_TEST(SyncTest)

} // namespace lg

#include "sync_test.moc"
