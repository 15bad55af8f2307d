#include "core/live/growing_file.h"
#include "core/live/watch.h"
#include "core/store/live_state.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class FolderTest : public QObject
{
    Q_OBJECT

    /// Takes what the folder "in" holds.
    static std::vector<LiveVerdict>
    watchOnce(const Scratch& scratch, QStringList* notices = nullptr, const QString& model = {})
    {
        std::vector<LiveVerdict> all;
        watch(scratch.workspace(),
              {"d", {{"folder", scratch.path("in")}, {"settle", "0"}}, {}, model},
              {[&](const std::vector<LiveVerdict>& more) {
                   all.insert(all.end(), more.begin(), more.end());
               },
               [&](const QString& notice) {
                   if (notices)
                       *notices << notice;
               },
               [] { return false; }},
              true);
        return all;
    }

    static QStringList unitsOf(GrowingFile& file, const GrowingFile::Rules& rules, double now)
    {
        file.look(rules, now - 0.1);
        QStringList units;
        for (const ImportedPart& part : file.look(rules, now).value_or(Delivery()).parts)
            units << part.unit + ':' + QString::number(part.curve.size());
        return units;
    }

private Q_SLOTS:
    void scoresAsABatchWouldAndStoresOnce()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(60, 1);
        scratch.import("batch", csvOf(tests));
        scratch.train({"batch", "m"});
        scratch.write("in/a.csv", csvOf({tests.begin(), tests.begin() + 30}));
        scratch.write("in/bad.csv", "unit,time,Pressure\nX,0,1\nX,1,abc\nX,2,1\nX,3,1\n");
        scratch.write("in/deeper/c.csv", csvOf({tests.begin() + 30, tests.end()}));

        QStringList notices;
        const std::vector<LiveVerdict> live = watchOnce(scratch, &notices, "m");
        QCOMPARE(live.size(), 60U);
        VERIFY_CONTAINS(notices.join('\n'), "bad.csv, line 3");
        const UnitBoard batch = scratch.board({"batch"});
        for (const LiveVerdict& verdict : live) {
            const std::size_t row = verdict.subject.right(5).toInt() - 1;
            QCOMPARE(verdict.score, batch.units->valueAt(row));
            QCOMPARE(verdict.verdict, batch.verdictOf(row));
        }

        QVERIFY(watchOnce(scratch).empty());
        scratch.write("in/copy.csv", scratch.read("in/a.csv"));
        QVERIFY(std::ranges::none_of(watchOnce(scratch), &LiveVerdict::isNew));
        QCOMPARE(scratch.board({"d"}).units->size(), 60U);
    }

    void aProductWithNoModelIsNotPassed()
    {
        const Scratch scratch;
        auto tests = simulateVacuumTests(42, 1);
        for (std::size_t i = 0; i < tests.size(); ++i)
            tests[i].profile.product = i == 41 ? "C" : i % 2 == 0 ? "A" : "B";
        scratch.import("d", csvOf({tests.begin(), tests.begin() + 39}));
        scratch.train({.dataset = "d", .model = "a", .detector = "envelope", .product = "A"});
        scratch.train({.dataset = "d", .model = "b", .detector = "envelope", .product = "B"});
        scratch.write("in/new.csv", csvOf({tests.begin() + 39, tests.end()}));
        const std::vector<LiveVerdict> live = watchOnce(scratch);
        QCOMPARE(live.size(), 3U);
        QCOMPARE(live[0].model, "b@1");
        QCOMPARE(live[1].model, "a@1");
        QCOMPARE(live[2].verdict, Verdict::Unscored);
        QVERIFY(live[2].flag());
        VERIFY_CONTAINS(live[2].problem, "No model is in service");
    }

    void aHalfWrittenTestIsWaitedFor()
    {
        const Scratch scratch;
        const GrowingFile::Rules rules{.settle = 5};
        GrowingFile file(scratch.write("log.csv", "unit,time,p\nA,0,1\nA,1,2\nA,2,3"), {});
        QCOMPARE(unitsOf(file, rules, 1), QStringList());
        scratch.append("log.csv", "5\nA,3,4\nB,0,1\nB,1,");
        QCOMPARE(unitsOf(file, rules, 1.5), QStringList{"A:4"});
        scratch.append("log.csv", "2\nB,2,3\n");
        QCOMPARE(unitsOf(file, rules, 2), QStringList());
        QVERIFY(!file.isDone());
        QCOMPARE(file.look(rules, 8)->parts.at(0).curve.values[0], Column({1, 2, 3}));
        QVERIFY(file.isDone());
    }

    void aLongLogIsReadOnFromWhereItWasLeft()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(110, 1);
        const QByteArray whole = csvOf(tests);
        const qsizetype cut = whole.indexOf(tests[100].profile.unit.toUtf8());
        scratch.write("in/log.csv", whole.first(cut));
        QCOMPARE(watchOnce(scratch).size(), 100U);
        scratch.append("in/log.csv", whole.sliced(cut));
        const std::vector<LiveVerdict> more = watchOnce(scratch);
        QCOMPARE(more.size(), 10U);
        QCOMPARE(more.front().subject, tests[100].profile.unit);

        // Replaced by a longer one, it is read from its start.
        scratch.write("in/log.csv", csvOf(simulateVacuumTests(120, 2)));
        QCOMPARE(watchOnce(scratch).size(), 120U);
    }

    void aGrowingHistoryScoresAsAWholeOne()
    {
        const Scratch scratch;
        const Series history = simulateBlower(900, 1).history;
        scratch.import("batch", csvOf(history));
        scratch.train(
            {.dataset = "batch", .model = "m", .periods = {{history.time[0], history.time[500]}}});
        const HistoryBoard batch = scratch.history({"batch"});
        std::size_t row = 0;
        for (const std::size_t end : {600, 601, 650, 900}) {
            scratch.write("in/log.csv", csvOf(history.slice({0, end})));
            for (const LiveVerdict& verdict : watchOnce(scratch, nullptr, "m")) {
                QCOMPARE(verdict.score, batch.sampleScore(row));
                QCOMPARE(verdict.flag(), bool(batch.alarms->flags[row++]));
            }
            QCOMPARE(row, end);
        }
    }

    void onlyOneWatcherRunsAndACrashedOneBlocksNobody()
    {
        const Scratch scratch;
        scratch.write("in/a.csv", csvOf(simulateVacuumTests(2, 1)));
        const auto first =
            scratch.start({"watch", "WS", "--dataset", "d", "--folder", "in", "--settle", "0"});
        QVERIFY(first->waitForReadyRead());
        VERIFY_CONTAINS(failureOf([&] { watchOnce(scratch); }), "Another program");
        first->kill();
        first->waitForFinished();
        QVERIFY(
            QFile::resize(scratch.path(QDir(scratch.path(".")).entryList({"*.lock"}).value(0)), 0));
        QCOMPARE(failureOf([&] { watchOnce(scratch); }), QString());
    }

    void theStatusTellsQuietFromStopped()
    {
        using State = LiveStatus::State;
        QCOMPARE(LiveStatus().stateAt(100), State::Off);
        const LiveStatus status{.heartbeat = 100, .lastArrival = 50, .quietAfter = 60};
        QCOMPARE(status.stateAt(105), State::Receiving);
        QCOMPARE(status.stateAt(115), State::Quiet);
        QCOMPARE(status.stateAt(140), State::Stopped);
    }
};

LINEGAUGE_TEST(FolderTest)

} // namespace lg

#include "folder_test.moc"
