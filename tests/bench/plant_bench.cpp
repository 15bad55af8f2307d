#include "bench.h"

#include "core/live/watch_plan.h"
#include "core/store/address.h"
#include "core/store/datasets.h"
#include "core/store/passwords.h"
#include "core/store/sync.h"
#include "tests/support/kill_rounds.h"
#include "tests/support/line_trial.h"
#include "tests/support/servers.h"
#include "tests/support/window_driver.h"

#include <QDir>
#include <QElapsedTimer>
#include <QLabel>
#include <QTest>

namespace lg::bench {
namespace {

void trainLine(const Scratch& scratch)
{
    const auto tests = simulateVacuumTests(2000, 1);
    scratch.import("d", csvOf(tests));
    scratch.label("d", labelCsvOf({tests.begin(), tests.begin() + 200}));
    scratch.train({"d", "m"});
}

/// Endless tests, each under its own name.
class Line
{
public:
    SimulatedTest next()
    {
        SimulatedTest test = m_tests[m_count % m_tests.size()];
        test.profile.unit = QString("LIVE-%1").arg(++m_count);
        return test;
    }

private:
    std::vector<SimulatedTest> m_tests = simulateVacuumTests(1000, 2);
    std::size_t m_count = 0;
};

qint64 unitsIn(const Scratch& scratch)
{
    Workspace workspace(scratch.workspace());
    return revisionsOf(workspace).units;
}

/// For each of `count` units that are sent at `rate` a second: the time until the Operate page has
/// painted its verdict, or that of a later one.
Column delaysOnScreen(WindowDriver& user, Line& line, int count, double rate,
                      const std::function<void(const SimulatedTest&)>& send)
{
    QElapsedTimer clock;
    clock.start();
    const auto now = [&clock] { return double(clock.nsecsElapsed()) / 1e9; };
    Column sent;
    Column delays;
    int first = 0;
    while (std::ssize(delays) < count) {
        if (now() > 60 + count / rate)
            throw Error("Verdicts have stopped appearing.");
        if (std::ssize(sent) < count && now() >= double(sent.size()) / rate) {
            const SimulatedTest test = line.next();
            first = sent.empty() ? test.profile.unit.sliced(5).toInt() : first;
            sent.push_back(now());
            send(test);
        }
        QTest::qWait(1);
        const auto* latest = qobject_cast<QLabel*>(user.visible("latest"));
        const double shown = latest ? numberIn(latest->text(), R"(LIVE-(\d+))") : missing;
        QCoreApplication::processEvents();
        while (double(delays.size()) + first <= shown)
            delays.push_back(now() - sent[delays.size()]);
    }
    return delays;
}

} // namespace

void latency()
{
    const Scratch scratch;
    const Broker broker;
    trainLine(scratch);
    QDir(scratch.path(".")).mkdir("in");
    {
        Workspace workspace(scratch.workspace());
        saveWatchPlan(
            workspace,
            {"d",
             {{"folder", scratch.path("in")}, {"mqtt", broker.address()}, {"topic", "tests"}}});
    }
    WindowDriver user(scratch.workspace());
    user.goTo(PageId::Operate);
    eventually([&] { return broker.hasSubscriber("tests"); });
    const auto publisher = broker.publisher("tests");
    QTest::qWait(500);
    Line line;
    const auto byFile = [&](const SimulatedTest& test) {
        scratch.append("in/" + test.profile.unit + ".csv", csvOf({test}));
    };
    const auto byMessage = [&](const SimulatedTest& test) {
        publisher->write(messageOf(test) + '\n');
        publisher->waitForBytesWritten();
    };
    for (const auto& [rate, count] : {std::pair(5, 200), std::pair(50, 1500)}) {
        const QString what =
            QString("From a complete %1 to the verdict on screen, at %2 simulated units a second");
        row(what.arg("file").arg(rate), "250 ms",
            spreadOf(delaysOnScreen(user, line, count, rate, byFile)));
        row(what.arg("message").arg(rate), "250 ms",
            spreadOf(delaysOnScreen(user, line, count, rate, byMessage)));
    }
    publisher->closeWriteChannel();
    publisher->waitForFinished();
}

void stream()
{
    constexpr int rounds = 50;
    constexpr int perRound = 2000;
    const Scratch scratch;
    Broker broker;
    trainLine(scratch);
    const qint64 before = unitsIn(scratch);
    const auto watcher = scratch.start(
        {"watch", "WS", "--dataset", "d", "--mqtt", broker.address(), "--topic", "tests"});
    eventually([&] { return broker.hasSubscriber("tests"); });
    Line line;
    Column memory;
    const double seconds = secondsOf([&] {
        for (int round = 1; round <= rounds; ++round) {
            QByteArrayList messages;
            for (int i = 0; i < perRound; ++i)
                messages << messageOf(line.next());
            broker.publish("tests", messages);
            if (round % 10 == 5) {
                broker.stop();
                broker.start();
            }
            eventually([&] {
                watcher->waitForFinished(50);
                return unitsIn(scratch) >= before + round * perRound;
            });
            memory.push_back(megabytes("VmRSS", watcher->processId()));
        }
    });
    const qsizetype printed = stopProgram(*watcher).rows().size() - 1;
    row("`watch` on 100,000 simulated messages: rate", "50 a second",
        shownCount(rounds * perRound / seconds) + " a second");
    row("… memory after 10,000, 50,000 and 100,000", "flat",
        QString("%1, %2, %3 MB")
            .arg(shownCount(memory[4]), shownCount(memory[24]), shownCount(memory.back())));
    row("… with five restarts of the broker: stored, verdicts printed", "100,000 each",
        shownCount(double(unitsIn(scratch) - before)) + ", " + shownCount(double(printed)));
}

void kills()
{
    const KillOutcome outcome = killAtRandom(200, 7);
    row("kill -9 during import, labelling, deciding, watching, syncing, migrating and archiving",
        "200, nothing lost or damaged",
        QString("%1 kills, %2 of them in mid-write; %3 confirmed records; faults: %4 %5")
            .arg(outcome.kills)
            .arg(outcome.inMidWrite)
            .arg(outcome.confirmed)
            .arg(outcome.faults.size())
            .arg(outcome.faults.value(0)));
}

void line()
{
    const LineOutcome calm = runLine(1000, 0, 0.1, "auto", 5);
    row("From the end of a simulated test to its verdict at the subscriber", "100 ms",
        spreadOf(calm.toSubscriber));
    row("… at the PLC", "100 ms", spreadOf(calm.toPlc));
    const LineOutcome rough = runLine(10'000, 50, 0.015, "auto", 7);
    row(QString("10,000 simulated tests, with %1 kills of Linegauge, %2 of the broker and %3 of "
                "the PLC: "
                "tests without exactly one id, and wrong verdicts at the subscriber or the PLC")
            .arg(rough.kills[0])
            .arg(rough.kills[1])
            .arg(rough.kills[2]),
        "0", QString::number(rough.faults.size()) + ' ' + rough.faults.value(0));
    row("… messages; tests sent again after the broker lost them or their verdict; verdicts taken "
        "by the PLC",
        {},
        QString("%1; %2; %3")
            .arg(shownCount(rough.messages), shownCount(rough.resent), shownCount(rough.atPlc)));
}

void stations()
{
    Database database;
    rememberPassword(databaseAddress(database.address()), testPassword);
    const std::array<Scratch, 10> all;
    std::vector<std::unique_ptr<QProcess>> running;
    QSet<QString> made;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const auto tests = simulateVacuumTests(1000, i + 1);
        all[i].import("d", csvOf(tests));
        all[i].label("d", labelCsvOf({tests.begin(), tests.begin() + 200}),
                     QString("Shift %1").arg(i));
        all[i].train({"d", "m", "envelope"});
        for (const QString& record : recordsOf(all[i].workspace()))
            made << record;
    }
    QStringList wanted = made.values();
    wanted.sort();
    const auto complete = [&] {
        return std::ranges::count_if(
            all, [&](const Scratch& station) { return recordsOf(station.workspace()) == wanted; });
    };
    const double seconds = secondsOf([&] {
        for (const Scratch& station : all)
            running.push_back(station.start({"sync", "WS", database.address(), "--every", "1"}));
        QTest::qSleep(2000);
        database.stop();
        database.start();
        for (int waited = 0; waited < 300 && complete() < std::ssize(all); ++waited)
            QTest::qSleep(1000);
    });
    for (const auto& process : running)
        stopProgram(*process);
    row("10 stations sync at once, and the database crashes in mid-stream", "the same records",
        QString("%1 of 10 hold exactly the %2 records, after %3")
            .arg(complete())
            .arg(shownCount(double(wanted.size())), shownDuration(seconds)));
}

} // namespace lg::bench
