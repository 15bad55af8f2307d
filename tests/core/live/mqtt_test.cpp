#include "core/store/datasets.h"
#include "tests/support/runner.h"
#include "tests/support/servers.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace lg {

class MqttTest : public QObject
{
    Q_OBJECT

    static QByteArrayList messagesOf(std::span<const SimulatedTest> tests)
    {
        QByteArrayList messages;
        for (const SimulatedTest& test : tests)
            messages << messageOf(test);
        return messages;
    }

private Q_SLOTS:
    void losesAndDoublesNothingThroughRestarts()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(200, 1);
        scratch.import("batch", csvOf(tests));
        scratch.train({"batch", "m", "envelope"});
        const QByteArrayList messages = messagesOf(tests);
        Broker broker;
        const QStringList command{"watch",          "WS",      "--dataset", "d", "--mqtt",
                                  broker.address(), "--topic", "line/+"};
        auto watcher = scratch.start(command);
        QVERIFY(eventually([&] { return broker.hasSubscriber("line/+"); }));

        broker.publish("line/1", messages.mid(0, 80));
        broker.stop();
        broker.start();
        broker.publish("line/1", messages.mid(60, 90));
        QVERIFY(eventually([&] { return scratch.board().revisions.units > 200 + 80; }));
        killProgram(*watcher);
        broker.publish("line/1", QByteArrayList{"{\"unit\": "} + messages.mid(150));
        watcher = scratch.start(command);
        QVERIFY(eventually([&] { return scratch.board().revisions.units >= 400; }));
        QCOMPARE(stopProgram(*watcher).exitCode, 0);

        const auto sortedScores = [&](const char* dataset) {
            return sortedPresent(scoresOf(scratch.board({dataset, "m"})));
        };
        QCOMPARE(sortedScores("d"), sortedScores("batch"));
        QCOMPARE(QDir(scratch.workspace() + ".refused").entryList(QDir::Files).size(), 1);
    }

    void publishesVerdictsOverTlsWithAPassword()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(40, 1);
        scratch.import("d", csvOf({tests.begin(), tests.end() - 1}));
        scratch.train({"d", "m", "envelope"});
        const Broker broker(true);
        const QStringList command{
            "watch",   "WS",    "--dataset",       "d",        "--mqtt",    broker.address(),
            "--topic", "tests", "--verdict-topic", "verdicts", "--ca-file", broker.certificate()};
        const auto complaintOf = [&](const QStringList& arguments) {
            const auto refused = scratch.start(arguments);
            QString said;
            eventually([&] {
                refused->waitForFinished(10);
                return (said += refused->readAllStandardError()).contains("no connection");
            });
            stopProgram(*refused);
            return said;
        };
        VERIFY_CONTAINS(complaintOf(command), "not authorised");
        QCOMPARE(scratch.run({"password", broker.address()}, testPassword).exitCode, 0);
        VERIFY_CONTAINS(complaintOf(command.first(command.size() - 2)), "no connection");
        QVERIFY(!broker.hasSubscriber("tests"));

        broker.receive("verdicts", 0);
        const auto watcher = scratch.start(command);
        QVERIFY(eventually([&] { return broker.hasSubscriber("tests"); }));
        broker.publish("tests", {messageOf(tests.back())});
        const QJsonDocument verdict =
            QJsonDocument::fromJson(broker.receive("verdicts", 1).value(0).toUtf8());
        const ProgramRun run = stopProgram(*watcher);
        const UnitBoard board = scratch.board();
        QCOMPARE(verdict["unit"].toString(), tests.back().profile.unit);
        QCOMPARE(verdict["score"].toDouble(), scoresOf(board).back());
        QCOMPARE(verdict["verdict"].toString(), keyOf(board.verdictOf(39)));
        QCOMPARE(run.rows().at(1).first(), tests.back().profile.unit);
        QVERIFY(!scratch.read("plant.linegauge").contains(testPassword));
    }

    void reconnectsWithTheSystemsAuthoritiesAndItsOwnCertificate()
    {
        const Scratch scratch;
        Broker broker(true, "require_certificate true\ncafile certificate.pem\n");
        scratch.run({"password", broker.address()}, testPassword);
        qputenv("SSL_CERT_FILE", QFile::encodeName(broker.certificate()));
        const auto watcher = scratch.start({"watch", "WS", "--dataset", "d", "--mqtt",
                                            broker.address(), "--topic", "tests", "--cert-file",
                                            broker.certificate(), "--key-file", broker.key()});
        qunsetenv("SSL_CERT_FILE");
        QVERIFY(eventually([&] { return broker.hasSubscriber("tests"); }));
        broker.stop();
        broker.start();
        QVERIFY(eventually([&] { return broker.hasSubscriber("tests"); }));
        QCOMPARE(stopProgram(*watcher).exitCode, 0);
    }

    void aMovedWorkspaceGetsWhatWasQueuedAndNothingRetained()
    {
        const Scratch scratch;
        const Broker broker;
        const QByteArrayList messages = messagesOf(simulateVacuumTests(3, 1));
        broker.publishBytes("tests", messages[0], true);
        QStringList command{"watch",          "WS",      "--dataset", "d", "--mqtt",
                            broker.address(), "--topic", "tests"};
        auto watcher = scratch.start(command);
        QVERIFY(eventually([&] { return broker.hasSubscriber("tests"); }));
        stopProgram(*watcher);
        broker.publish("tests", messages.mid(1));
        QVERIFY(QFile::rename(scratch.workspace(), command[1] = scratch.path("moved.linegauge")));
        watcher = scratch.start(command);
        QVERIFY(eventually([&] { return OpenWorkspace(command[1]).revisions().units >= 2; }));
        QCOMPARE(stopProgram(*watcher).rows().size(), 1 + 2);
    }

    void anUpgradedStationTakesWhatWaitsForItsFormerId()
    {
        const Scratch scratch;
        const Broker broker;
        QVERIFY(QFile::copy(LINEGAUGE_SOURCE_DIR "/tests/fixtures/format-1.linegauge",
                            scratch.workspace()));
        QFile::setPermissions(scratch.workspace(), QFile::ReadOwner | QFile::WriteOwner);
        Workspace(scratch.workspace(), Workspace::Open::AsItIs)
            .setPreferences("live-status/new", {{"heartbeat", "0"}});
        const QStringList owner{stationName(), QFileInfo(scratch.workspace()).canonicalFilePath(),
                                "new", "tests"};
        broker.leaveSession(
            "lg" + QCryptographicHash::hash(owner.join('\n').toUtf8(), QCryptographicHash::Sha1)
                       .toHex()
                       .first(20),
            "tests");
        const QByteArrayList messages = messagesOf(simulateVacuumTests(50, 1));
        broker.publish("tests", messages.first(49));
        const qint64 before = OpenWorkspace(scratch.workspace()).revisions().units;
        const auto arrived = [&] {
            return OpenWorkspace(scratch.workspace()).revisions().units - before;
        };
        const auto watcher = scratch.start(
            {"watch", "WS", "--dataset", "new", "--mqtt", broker.address(), "--topic", "tests"});
        QVERIFY(eventually([&] {
            return Workspace(scratch.workspace()).preferences("former-session/new").isEmpty();
        }));
        QCOMPARE(arrived(), 49);
        broker.publish("tests", messages.last(1));
        QVERIFY(eventually([&] { return arrived() == 50; }));
        stopProgram(*watcher);
    }

    void aWildcardKeepsMachinesApart()
    {
        const Scratch scratch;
        const Broker broker;
        scratch.import("d", "time,p\n2025-03-13 06:00,1\n2025-03-13 06:01,2\n",
                       {{"time-zone", "Europe/Berlin"}});
        const auto watcher = scratch.start({"watch", "WS", "--dataset", "d", "--mqtt",
                                            broker.address(), "--topic", "hall/+/data"});
        QVERIFY(eventually([&] { return broker.hasSubscriber("hall/+/data"); }));
        broker.publish("hall/A/data", {R"({"time": "2025-03-13 07:00", "signals": {"p": 3}})"});
        broker.publish("hall/B/data", {R"({"time": "2025-03-13 07:00", "signals": {"p": 4}})"});
        QVERIFY(eventually([&] { return OpenWorkspace(scratch.workspace()).hasDataset("d/B"); }));
        stopProgram(*watcher);
        QCOMPARE(scratch.samples("d").values[0], Column({1, 2, 3}));
        QCOMPARE(scratch.samples("d/B").values[0], Column{4});
        QCOMPARE(plainTime(scratch.samples("d/B").time[0], true), "2025-03-13T06:00:00Z");
    }

    void theStateIsRetainedAndHasAWill()
    {
        const Scratch scratch;
        const Broker broker;
        const auto watcher =
            scratch.start({"watch", "WS", "--dataset", "d", "--mqtt", broker.address(), "--topic",
                           "#", "--verdict-topic", "verdicts"});
        const auto state = [&] {
            return QJsonDocument::fromJson(
                broker.retained("linegauge/Station 1/d/state").toUtf8())["state"];
        };
        QVERIFY(eventually([&] { return state() == "receiving"; }));
        killProgram(*watcher);
        QVERIFY(eventually([&] { return state() == "offline"; }));
    }

    void aBrokerThatForbidsTheStateStillGetsVerdicts()
    {
        const Scratch scratch;
        const Broker broker(
            false, "acl_file " +
                       QFile::encodeName(scratch.write("acl", "topic tests\ntopic verdicts\n")) +
                       '\n');
        const auto listener = broker.subscriber("verdicts");
        const auto watcher =
            scratch.start({"watch", "WS", "--dataset", "d", "--mqtt", broker.address(), "--topic",
                           "tests", "--verdict-topic", "verdicts"});
        QVERIFY(eventually(
            [&] { return broker.hasSubscriber("tests") && broker.hasSubscriber("verdicts"); }));
        broker.publish("tests", messagesOf(simulateVacuumTests(1, 1)));
        QVERIFY(listener->waitForReadyRead(60'000));
        VERIFY_CONTAINS(listener->readAllStandardOutput(), "SIM-00001");
        killProgram(*listener);
        stopProgram(*watcher);
    }

    void thePreviewShowsWhatWouldBeRead()
    {
        const Scratch scratch;
        const Broker broker;
        broker.publishBytes("hall/press/oil", "41.5", true);
        const ProgramRun run = scratch.run({"watch", "WS", "--dataset", "d", "--mqtt",
                                            broker.address(), "--topic", "hall/#", "--preview"});
        QCOMPARE(run.rows().at(1).first(4), QStringList({"press", "oil", "", "41.5"}));
        QVERIFY(!QFile::exists(scratch.workspace()));
    }
};

LINEGAUGE_TEST(MqttTest)

} // namespace lg

#include "mqtt_test.moc"
