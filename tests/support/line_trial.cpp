#include "tests/support/line_trial.h"

#include "core/live/watch_plan.h"
#include "core/store/workspace.h"
#include "core/workflow/plant/engineer_pin.h"
#include "tests/support/plc.h"
#include "tests/support/servers.h"

#include <QDir>
#include <QElapsedTimer>
#include <QJsonDocument>

namespace lg {
namespace {

class Trial
{
public:
    Trial(int count, const QString& detector, std::uint64_t seed)
        : m_tests(simulateVacuumTests(count, seed)), m_sentAt(count, missing), m_ids(count),
          m_atPlc(count)
    {
        m_scratch.import("d", csvOf(simulateVacuumTests(300, seed + 1)));
        m_scratch.train({"d", "m", detector});
        m_scratch.import("batch", csvOf(m_tests));
        const UnitBoard batch = m_scratch.board({"batch", "m"});
        for (int i = 0; i < count; ++i) {
            m_rowOf[m_tests[i].profile.unit] = i;
            m_expected.push_back(batch.verdictOf(i));
        }
        QDir(m_scratch.path(".")).mkdir("in");
        Workspace workspace(m_scratch.workspace());
        setPin(workspace, "4711");
        saveWatchPlan(workspace, {"d",
                                  {{"folder", m_scratch.path("in")},
                                   {"mqtt", m_broker.address()},
                                   {"topic", "tests"},
                                   {"verdict-topic", "verdicts"},
                                   {"modbus", m_plc.address()},
                                   {"write-verdicts", "yes"},
                                   {"verdict-register", "0"}}});
        m_clock.start();
        m_plc.setProgram([this](SimulatedPlc::Registers block) { scan(block); });
        m_broker.receive("verdicts", 0);
        startClients();
        m_program = m_scratch.start({"serve", "WS"});
        eventually([this] { return m_broker.hasSubscriber("tests") && m_plc.at(0) != 0; });
        // The broker saves its sessions as it stops.
        restartBroker(false);
    }

    LineOutcome run(int kills, double pause, Rng& random)
    {
        const int count = int(m_tests.size());
        const Rows killAt = sampleRows(count, kills, random);
        for (int i = 0; i < count; ++i) {
            m_sentAt[i] = now();
            send(i, i % 2 == 0);
            if (std::ranges::find(killAt, i) != killAt.end()) {
                listen(std::uniform_real_distribution(0.0, 0.05)(random));
                killOne(int(random() % 3));
            }
            listen(pause);
        }
        // A broker that is killed loses what it had not saved, tests and verdicts alike.
        for (int round = 0; round < 10; ++round) {
            for (int before = -1; std::exchange(before, m_outcome.messages) != m_outcome.messages;)
                listen(kills > 0 ? 3 : 0.5);
            const Rows open = rowsWhere(count, [this](int i) { return m_ids[i].isEmpty(); });
            if (open.empty())
                break;
            for (const std::size_t i : open)
                send(int(i), true);
            m_outcome.resent += int(open.size());
        }
        stopProgram(*m_program);
        m_plc.stop();
        stopClients();
        m_outcome.faults << m_plcFaults;
        m_outcome.atPlc = int(std::ranges::count(m_atPlc, true));
        for (int i = 0; i < count; ++i) {
            if (m_ids[i].size() != 1)
                m_outcome.faults
                    << QString("%1 has %2 ids").arg(m_tests[i].profile.unit).arg(m_ids[i].size());
        }
        return m_outcome;
    }

private:
    double now() const { return double(m_clock.nsecsElapsed()) / 1e9; }

    /// The PLC's side of the handshake.
    void scan(SimulatedPlc::Registers block)
    {
        if (block[2] == 0 || block[1] == block[21])
            return;
        block[21] = block[1];
        const QString unit = SimulatedPlc::textIn(block.subspan(5, 16));
        const int row = m_rowOf.value(unit, -1);
        constexpr std::array verdicts{Verdict::Pass, Verdict::Check, Verdict::Fail,
                                      Verdict::Unscored};
        if (row < 0 || verdicts.at(block[2] - 1) != m_expected[row]) {
            m_plcFaults << QString("The PLC read %1 for \"%2\"").arg(block[2]).arg(unit);
        } else if (!m_atPlc[row]) {
            m_atPlc[row] = true;
            m_outcome.toPlc.push_back(now() - m_sentAt[row]);
        }
    }

    void send(int row, bool asMessage)
    {
        const SimulatedTest& test = m_tests[row];
        if (!asMessage)
            return m_scratch.append("in/" + test.profile.unit + ".csv", csvOf({test}));
        m_publisher->write(messageOf(test) + '\n');
        m_publisher->waitForBytesWritten(100);
    }

    void listen(double seconds)
    {
        for (const double end = now() + seconds; now() < end;) {
            m_subscriber->waitForReadyRead(1);
            while (m_subscriber->canReadLine())
                receive(QJsonDocument::fromJson(m_subscriber->readLine()));
        }
    }

    void receive(const QJsonDocument& verdict)
    {
        ++m_outcome.messages;
        const int row = m_rowOf.value(verdict["unit"].toString(), -1);
        if (row < 0 || verdict["verdict"] != keyOf(m_expected[row])) {
            m_outcome.faults << verdict.toJson(QJsonDocument::Compact);
            return;
        }
        if (m_ids[row].isEmpty())
            m_outcome.toSubscriber.push_back(now() - m_sentAt[row]);
        m_ids[row] << verdict["id"].toString();
    }

    void startClients()
    {
        m_publisher = m_broker.publisher("tests");
        m_subscriber = m_broker.subscriber("verdicts");
    }

    void stopClients()
    {
        for (QProcess* client : {m_publisher.get(), m_subscriber.get()})
            killProgram(*client);
    }

    void restartBroker(bool crash)
    {
        crash ? m_broker.crash() : m_broker.stop();
        listen(0.02);
        stopClients();
        m_broker.start();
        startClients();
        if (!crash)
            eventually([this] { return m_broker.hasSubscriber("tests"); });
    }

    void killOne(int which)
    {
        ++m_outcome.kills.at(which);
        if (which == 0) {
            killProgram(*m_program);
            m_program = m_scratch.start({"serve", "WS"});
        } else if (which == 1) {
            restartBroker(true);
        } else {
            m_plc.stop();
            listen(0.05);
            m_plc.start();
        }
    }

    Scratch m_scratch;
    Broker m_broker;
    std::vector<SimulatedTest> m_tests;
    QHash<QString, int> m_rowOf;
    std::vector<Verdict> m_expected;
    QElapsedTimer m_clock;
    Column m_sentAt;
    std::vector<QSet<QString>> m_ids;
    std::vector<bool> m_atPlc;
    QStringList m_plcFaults;
    LineOutcome m_outcome;
    SimulatedPlc m_plc;
    std::unique_ptr<QProcess> m_program;
    std::unique_ptr<QProcess> m_publisher;
    std::unique_ptr<QProcess> m_subscriber;
};

} // namespace

LineOutcome runLine(int tests, int kills, double pause, const QString& detector, std::uint64_t seed)
{
    Rng random(seed);
    return Trial(tests, detector, seed).run(kills, pause, random);
}

} // namespace lg
