#include "core/live/mqtt/message_reader.h"
#include "core/store/workspace.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSysInfo>
#include <QUuid>

#include <list>

namespace lg {
namespace {

QByteArray clientIdOf(const QStringList& owner)
{
    return "lg" + QCryptographicHash::hash(owner.join('\n').toUtf8(), QCryptographicHash::Sha1)
                      .toHex()
                      .first(20);
}

/// It stays when the file moves, and differs where the file has been copied to another computer.
QByteArray clientIdIn(Workspace& workspace, const WatchPlan& plan)
{
    if (!plan.options["client-id"].isEmpty())
        return plan.options["client-id"].toUtf8();
    workspace.write([&] {
        if (workspace.preferences("mqtt-client").isEmpty())
            workspace.setPreferences("mqtt-client", {{"uuid", QUuid::createUuid().toString()}});
    });
    return clientIdOf({workspace.preferences("mqtt-client").value("uuid"), stationName(),
                       QSysInfo::machineUniqueId(), plan.dataset, plan.options["topic"]});
}

QByteArray stateTopicOf(const WatchPlan& plan)
{
    static const QRegularExpression special("[/+#]");
    const QString given = plan.options["state-topic"];
    if (given == "none" || (given.isEmpty() && plan.options["verdict-topic"].isEmpty()))
        return {};
    return (given.isEmpty() ? QString("linegauge/%1/%2/state")
                                  .arg(stationName().replace(special, "_"),
                                       QString(plan.dataset).replace(special, "_"))
                            : given)
        .toUtf8();
}

class MqttFeed : public Feed, public Outlet
{
public:
    MqttFeed(const WatchPlan& plan, Workspace& workspace)
        : m_dataset(plan.dataset), m_verdictTopic(plan.options["verdict-topic"].toUtf8()),
          m_stateTopic(stateTopicOf(plan)),
          m_stateIsOptional(plan.options["state-topic"].isEmpty()), m_reader(plan, workspace),
          m_client(plan.checked(), {clientIdIn(workspace, plan), plan.options["topic"].toUtf8()})
    {
        const QString topic = plan.options["topic"];
        if (!topic.isEmpty() && !workspace.preferences(formerKey()).isEmpty())
            m_former.emplace(
                plan.checked(),
                MqttClient::Session{
                    clientIdOf({stationName(), QFileInfo(workspace.path()).canonicalFilePath(),
                                plan.dataset, topic}),
                    topic.toUtf8(), true});
        m_client.setWill(m_stateTopic, stateMessage("offline", {}));
    }

    QString outage() const override { return m_client.outage(); }
    QStringList takeNotices() override
    {
        return std::exchange(m_notices, {}) + m_reader.takeNotices();
    }
    bool isDrained() const override { return true; }
    Outlet* outlet() override { return m_verdictTopic.isEmpty() ? nullptr : this; }

    std::vector<Delivery> collect(Workspace& /*workspace*/) override
    {
        std::vector<Delivery> deliveries;
        const std::vector<MqttMessage> messages = arrivals();
        for (const MqttMessage& message : messages) {
            // A wildcard may bring our own messages back.
            if (message.topic != m_verdictTopic && message.topic != m_stateTopic)
                std::ranges::move(m_reader.read(message, secondsNow()),
                                  std::back_inserter(deliveries));
        }
        for (Delivery& delivery : deliveries)
            delivery.since = m_emptyAt;
        followBacklog(messages.empty());
        followConnection();
        std::ranges::move(m_reader.rowsDue(secondsNow()), std::back_inserter(deliveries));
        return deliveries;
    }

    void confirm(Workspace& workspace) override
    {
        if (m_former)
            m_former->write();
        if (m_former && m_former->isSettled() && m_formerQuiet.hasExpired()) {
            workspace.setPreferences(formerKey(), {});
            m_former.reset();
        }
        if (m_client.connection() != 0)
            publishWhatWaits();
        m_client.write();
    }

    void announce(const LiveStatus& status) override
    {
        using State = LiveStatus::State;
        const State state = status.stateAt(status.heartbeat);
        m_state = state == State::Outage ? stateMessage("outage", status.outage)
                  : state == State::Refused
                      ? stateMessage("refused", status.refusal)
                      : stateMessage(state == State::Quiet ? "quiet" : "receiving", {});
        m_stateIsDue = true;
    }

    QString name() const override { return "mqtt"; }
    bool wantsRepeats() const override { return true; }
    void send(const Outgoing& verdict) override { m_unsettled.push_back({verdict}); }
    std::vector<qint64> takeSettled() override { return std::exchange(m_settled, {}); }

private:
    struct Unsettled
    {
        Outgoing verdict;
        /// Of its message in this connection; 0 until it is published.
        int number = 0;
    };

    QString formerKey() const { return "former-session/" + m_dataset; }

    QByteArray stateMessage(const QString& state, const QString& problem) const
    {
        QJsonObject message{{"station", stationName()}, {"dataset", m_dataset}, {"state", state}};
        if (state != "offline")
            message["time"] = plainTime(secondsNow(), true);
        if (!problem.isEmpty())
            message["problem"] = problem;
        return QJsonDocument(message).toJson(QJsonDocument::Compact);
    }

    /// Once the new session collects, the one from format 1 is emptied first, as it has the older.
    std::vector<MqttMessage> arrivals()
    {
        if (!m_former || !m_client.isSettled())
            return m_client.read();
        std::vector<MqttMessage> messages = m_former->read();
        if (!messages.empty() || !m_former->isSettled())
            m_formerQuiet.setRemainingTime(2000);
        return messages.empty() && !m_former->outage().isEmpty() ? m_client.read() : messages;
    }

    /// A broker sends a backlog in bursts, so after a break one pause does not prove its end.
    void followBacklog(bool idle)
    {
        const double now = secondsNow();
        if (!m_client.isSettled() || m_former || now - m_emptyAt > 1) {
            m_idleInARow = idle && m_client.isSettled() && !m_former ? m_idleInARow + 1 : 0;
            m_idleInAll += m_idleInARow > 0 ? 1 : 0;
            idle = m_idleInARow >= 4 || (m_idleInARow > 0 && m_idleInAll >= 200);
        }
        if (idle) {
            m_emptyAt = now;
            m_idleInARow = m_idleInAll = 0;
        }
    }

    void followConnection()
    {
        for (const int number : m_client.takeAcknowledged()) {
            // Mosquitto may acknowledge a forbidden message, and only then hang up.
            if (number == m_stateNumber)
                m_stateIsAllowedAt = std::min(m_stateIsAllowedAt, secondsNow() + 1);
            const auto found = std::ranges::find(m_unsettled, number, &Unsettled::number);
            if (found != m_unsettled.end()) {
                m_settled.push_back(found->verdict.id);
                m_unsettled.erase(found);
            }
        }
        // Some brokers turn a client away for a topic that it may not use. One that nobody asked
        // for must not stop the line, so every other attempt goes without.
        if (std::exchange(m_rebuffs, m_client.rebuffs()) != m_rebuffs && m_stateIsOptional &&
            secondsNow() < m_stateIsAllowedAt && !m_stateTopic.isEmpty()) {
            m_stateIsAllowedAt = infinity;
            holdStateBack(!m_stateIsHeldBack);
        }
        // The refusal may have had another cause, which has passed.
        if (m_client.connection() != 0 && m_stateIsHeldBack &&
            !std::exchange(m_stateWasTriedAgain, true)) {
            holdStateBack(false);
            m_client.hangUp();
        }
        if (std::exchange(m_connection, m_client.connection()) == m_connection)
            return;
        for (Unsettled& waiting : m_unsettled)
            waiting.number = 0;
        m_stateNumber = 0;
        m_stateIsDue = !m_state.isEmpty();
        if (m_connection == 0)
            m_reader.interrupt();
        if (m_connection != 0 && m_stateIsHeldBack)
            m_notices << Tr::tr("The broker does not seem to allow the topic %1, so the station's "
                                "state is not published. Allow it, or choose another.")
                             .arg(m_stateTopic);
    }

    void holdStateBack(bool held)
    {
        m_stateIsHeldBack = held;
        m_client.setWill(held ? QByteArray() : m_stateTopic, stateMessage("offline", {}));
    }

    void publishWhatWaits()
    {
        if (std::exchange(m_stateIsDue, false) && !m_stateTopic.isEmpty() && !m_stateIsHeldBack)
            m_stateNumber = m_client.publish(m_stateTopic, m_state, true);
        for (Unsettled& waiting : m_unsettled) {
            if (waiting.number == 0)
                waiting.number = m_client.publish(m_verdictTopic, waiting.verdict.message);
        }
        for (const MqttMessage& request : m_reader.takeRequests())
            m_client.publishOnce(request.topic.toUtf8(), request.payload);
    }

    QString m_dataset;
    QByteArray m_verdictTopic;
    QByteArray m_stateTopic;
    bool m_stateIsOptional;
    MessageReader m_reader;
    MqttClient m_client;
    std::optional<MqttClient> m_former;
    QDeadlineTimer m_formerQuiet;
    /// When the broker was last known to hold nothing for us.
    double m_emptyAt = 0;
    int m_idleInARow = 0;
    int m_idleInAll = 0;
    int m_connection = 0;
    int m_rebuffs = 0;
    std::list<Unsettled> m_unsettled;
    std::vector<qint64> m_settled;
    QByteArray m_state;
    int m_stateNumber = 0;
    bool m_stateIsDue = false;
    double m_stateIsAllowedAt = infinity;
    bool m_stateIsHeldBack = false;
    bool m_stateWasTriedAgain = false;
    QStringList m_notices;
};

} // namespace

std::unique_ptr<Feed> mqttFeed(const WatchPlan& plan, Workspace& workspace)
{
    return std::make_unique<MqttFeed>(plan, workspace);
}

} // namespace lg
