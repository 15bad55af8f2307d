#include "core/live/messages.h"
#include "tests/support/runner.h"
#include "tests/support/servers.h"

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
        watcher->kill();
        watcher->waitForFinished();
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

    void readsASampleOfAHistory()
    {
        const Delivery delivery = parseMessage(
            "m",
            R"({"machine": "T1", "time": "2025-03-13T08:00:00.25+01:00", "signals": {"Power [kW]": 5, "On": true, "Wind": null}})");
        const Series& sample = delivery.parts.at(0).curve;
        QCOMPARE(delivery.report.machines, QStringList{"T1"});
        QCOMPARE(plainTime(sample.time.at(0), true), "2025-03-13T07:00:00.250Z");
        QCOMPARE(sample.signals, Signals({{"On"}, {"Power", "kW"}, {"Wind"}}));
        QCOMPARE(sample.values[0], Column{1});
        QVERIFY(std::isnan(sample.values[2][0]));
    }

    void saysWhatIsWrongWithAMessage()
    {
        VERIFY_CONTAINS(parseMessage("m", "[1").problem, "not JSON");
        VERIFY_CONTAINS(parseMessage("m", R"({"unit": "A"})").problem, "needs \"time\"");
        VERIFY_CONTAINS(
            parseMessage("m", R"({"unit": "A", "time": [0, 1], "signals": {"p": [1]}})").problem,
            "\"p\" must be one number");
        VERIFY_CONTAINS(parseMessage("m", R"({"time": "soon", "signals": {"p": 1}})").problem,
                        "\"time\" must be");
    }
};

LINEGAUGE_TEST(MqttTest)

} // namespace lg

#include "mqtt_test.moc"
