#include "core/store/outbox.h"
#include "tests/support/line_trial.h"
#include "tests/support/runner.h"
#include "tests/support/servers.h"

#include <QJsonDocument>

namespace lg {

class OutboxTest : public QObject
{
    Q_OBJECT

    static QStringList watchFolder(const Broker& broker)
    {
        return {"watch",    "WS", "--dataset", "d",      "--folder",       "in",
                "--settle", "0",  "--once",    "--mqtt", broker.address(), "--verdict-topic",
                "verdicts"};
    }

    /// All that has been published since the last call.
    static QList<QJsonObject> verdictsAt(const Broker& broker)
    {
        broker.publish("verdicts", {"end"});
        const auto subscriber = broker.subscriber("verdicts");
        QByteArray text;
        eventually([&] {
            subscriber->waitForReadyRead(10);
            return (text += subscriber->readAll()).endsWith("end\n");
        });
        killProgram(*subscriber);
        QList<QJsonObject> verdicts;
        for (const QByteArray& line : text.split('\n')) {
            if (line.startsWith('{'))
                verdicts << QJsonDocument::fromJson(line).object();
        }
        return verdicts;
    }

private Q_SLOTS:
    void aGrowingFilePublishesEachVerdictOnce()
    {
        const Scratch scratch;
        const Broker broker;
        broker.receive("verdicts", 0);
        const auto tests = simulateVacuumTests(5, 1);
        for (int count = 1; count <= 5; ++count) {
            scratch.write("in/log.csv", csvOf({tests.begin(), tests.begin() + count}));
            QCOMPARE(scratch.run(watchFolder(broker)).exitCode, 0);
        }
        const QList<QJsonObject> verdicts = verdictsAt(broker);
        QCOMPARE(verdicts.size(), 5);
        const Unit last = listUnits(OpenWorkspace(scratch.workspace()), "d").back();
        QCOMPARE(verdicts[4]["id"].toString(), last.uuid);
        QCOMPARE(verdicts[4]["tested_at"].toString(), plainTime(last.testedAt, true));
    }

    void aVerdictOutlivesTheBrokerAndTheProgram()
    {
        const Scratch scratch;
        Broker broker;
        broker.receive("verdicts", 0);
        broker.stop();
        scratch.write("in/a.csv", csvOf(simulateVacuumTests(3, 1)));
        QStringList lasting = watchFolder(broker);
        lasting.removeAll("--once");
        const auto watcher = scratch.start(lasting);
        QVERIFY(watcher->waitForReadyRead());
        killProgram(*watcher);
        broker.start();
        QCOMPARE(scratch.run(watchFolder(broker)).exitCode, 0);
        QCOMPARE(verdictsAt(broker).size(), 3);
        Workspace workspace(scratch.workspace());
        QVERIFY(waitingVerdicts(workspace, "d", "mqtt", 0, 10).empty());
    }

    void aRefusedTestIsUnscoredAndTheOthersGoOn()
    {
        const Scratch scratch;
        const Broker broker;
        broker.receive("verdicts", 0);
        scratch.import("d", "unit,time,p\nO,0,1\nO,1,2\nO,2,3\n");
        scratch.write("in/log.csv", "unit,time,p\nA,0,1\nA,1,2\nA,2,3\nB,0,1\nB,1,abc\nB,2,3\n");
        scratch.run(watchFolder(broker));
        scratch.append("in/log.csv", "C,0,1\nC,1,2\nC,2,4\n");
        scratch.run(watchFolder(broker));
        scratch.write("in/other.csv", "unit,time,q\nD,0,1\nD,1,2\nD,2,3\n");
        scratch.run(watchFolder(broker));
        const QList<QJsonObject> verdicts = verdictsAt(broker);
        QStringList units;
        for (const QJsonObject& verdict : verdicts)
            units << verdict["unit"].toString();
        QCOMPARE(units, QStringList({"A", "B", "C", "D"}));
        QCOMPARE(verdicts[1]["verdict"], "unscored");
        QCOMPARE(verdicts[1]["flag"], 1);
        VERIFY_CONTAINS(verdicts[1]["problem"].toString(), "log.csv, line 6");
        VERIFY_CONTAINS(verdicts[3]["problem"].toString(), "other.csv");

        QCOMPARE(scratch.run({"sync", "WS", "office.linegauge"}).exitCode, 0);
        VERIFY_CONTAINS(scratch.run({"export", "office.linegauge", "log"}).output, "refusal,d,B");
    }

    void aMessageBeyondTheLimitIsUnscored()
    {
        const Scratch scratch;
        const Broker broker;
        broker.receive("verdicts", 0);
        const auto watcher =
            scratch.start({"watch", "WS", "--dataset", "d", "--mqtt", broker.address(), "--topic",
                           "tests", "--verdict-topic", "verdicts", "--message-limit", "0.01"});
        QVERIFY(eventually([&] { return broker.hasSubscriber("tests"); }));
        broker.publishBytes("tests", R"({"unit": "A17", "note": )" + QByteArray(20'000, 'x'));
        const auto verdict = QJsonDocument::fromJson(broker.receive("verdicts", 1).at(0).toUtf8());
        stopProgram(*watcher);
        QCOMPARE(verdict["unit"], "A17");
        VERIFY_CONTAINS(verdict["problem"].toString(), "larger than the limit");
    }

    void everyTestHasOneVerdictThroughKills()
    {
        const LineOutcome outcome = runLine(200, 6, 0.01, "envelope", 3);
        QCOMPARE(outcome.faults, QStringList());
        QVERIFY(outcome.atPlc > 0);
    }
};

LINEGAUGE_TEST(OutboxTest)

} // namespace lg

#include "outbox_test.moc"
