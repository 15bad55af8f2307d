#include "core/live/folder/growing_file.h"
#include "core/live/watch.h"
#include "core/store/live_state.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

#include <QStringEncoder>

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
              Watching::Once);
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
        std::vector<LiveVerdict> live = watchOnce(scratch, &notices, "m");
        QCOMPARE(std::erase_if(live, [](const LiveVerdict& v) { return v.subject == "X"; }), 1U);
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

    void aUtf16LogIsReadInWholeLines()
    {
        for (const auto encoding : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            const Scratch scratch;
            const QByteArray whole = QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(
                QString("time,p\r\n2025-03-13 07:00,11\r\n2025-03-13 07:01,12\r\n2025-03-13 "
                        "07:02,1345\r\n"));
            GrowingFile file(scratch.write("log.csv", whole.chopped(9)), {});
            file.look({.settle = 5}, 1);
            QCOMPARE(file.look({.settle = 5}, 1.1).value_or(Delivery()).parts.at(0).curve.values[0],
                     Column({11, 12}));
            scratch.append("log.csv", whole.last(9));
            file.look({.settle = 5}, 2);
            QCOMPARE(file.look({.settle = 5}, 2.1)
                         .value_or(Delivery())
                         .parts.at(0)
                         .curve.values[0]
                         .back(),
                     1345);
        }
    }

    void aTestWaitsUnlessItsFileIsKnownToBeClosed()
    {
        const Scratch scratch;
        GrowingFile::Rules rules{.settle = 5, .wholeDuration = 1};
        rules.writingOf = [](const QString&) { return Writing::Unknown; };
        GrowingFile file(scratch.write("a.csv", "unit,time,p\nA,0,1\nA,1,2\nA,2,3\n"), {});
        QCOMPARE(unitsOf(file, rules, 1), QStringList());
        rules.writingOf = [](const QString&) { return Writing::No; };
        QCOMPARE(file.look(rules, 3).value_or(Delivery()).parts.size(), 1U);
    }

    void aTestThatWasGrowingBeforeTheStartIsWaitedFor()
    {
        const Scratch scratch;
        GrowingFile file(scratch.write("a.csv", "unit,time,p\nA,0,1\nA,1,2\nA,2,3\n"), {});
        QCOMPARE(unitsOf(file, {.settle = 60, .wholeDuration = 1, .start = secondsNow() + 1}, 1),
                 QStringList());
    }

    void theEarlierOfTwoTestsInOneFileIsSuperseded()
    {
        const Scratch scratch;
        scratch.write(
            "in/a.csv",
            "unit,time,p\nA,0,1\nA,1,2\nA,2,3\nB,0,1\nB,1,2\nB,2,3\nA,0,1\nA,1,5\nA,2,6\n");
        QStringList superseded;
        for (const LiveVerdict& verdict : watchOnce(scratch))
            superseded << QStringList(verdict.superseded ? 1 : 0,
                                      verdict.subject + QString::number(verdict.test));
        QCOMPARE(superseded, QStringList{"A1"});
    }

    void eventsTellOfNewFoldersAndOfAnyUsersWriting()
    {
        const Scratch scratch;
        FileEvents events;
        events.watch(scratch.path("."));
        scratch.write("2025/03/a.csv", "x");
        QCOMPARE(events.changedFiles(), QStringList{scratch.path("./2025/03/a.csv")});
        QFile file(scratch.path("./2025/03/b.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        file.write("x");
        // With its name gone, no lease can be had, as on another user's file.
        QVERIFY(QFile::remove(file.fileName()));
        QCOMPARE(leaseTells(file.fileName()), Writing::Unknown);
        QCOMPARE(events.writingOf(file.fileName()), Writing::Yes);
        file.close();
        QCOMPARE(events.writingOf(file.fileName()), Writing::No);
    }

    void aRotatedLogKeepsItsLastLines()
    {
        const Scratch scratch;
        const GrowingFile::Rules rules{.settle = 1};
        GrowingFile file(scratch.write("in/log.csv", "unit,time,p\nA,0,1\nA,1,2\nA,2,3\n"), {});
        QCOMPARE(unitsOf(file, rules, 1), QStringList());
        scratch.append("in/log.csv", "A,3,4\n");
        QVERIFY(QFile::rename(file.path(), scratch.path("in/log.csv.1")));
        scratch.write("in/log.csv", "unit,time,p\nB,0,1\nB,1,2\nB,2,3\n");
        QCOMPARE(unitsOf(file, rules, 1.5), QStringList());
        QCOMPARE(file.look(rules, 3).value_or(Delivery()).parts.at(0).curve.size(), 4U);
        // Also where it was rotated while nothing was watching.
        QCOMPARE(watchOnce(scratch).size(), 2U);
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
        killProgram(*first);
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
