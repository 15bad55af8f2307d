#include "core/live/messages.h"
#include "core/store/address.h"

#include <QCryptographicHash>
#include <QDeadlineTimer>
#include <QFileInfo>

#include <mosquitto.h>

namespace lg {
namespace {

constexpr int atLeastOnce = 1;
constexpr int keepAliveSeconds = 20;

/// The broker keeps this client's session, with all that it has not acknowledged. libmosquitto
/// acknowledges a message as it reads it, but in "threaded" mode only queues what it would send.
/// Nothing is sent between collect() and confirm(), so no message is acknowledged before it is
/// stored.
class MqttFeed : public Feed
{
public:
    MqttFeed(const WatchPlan& plan, const QString& workspacePath)
        : m_options(plan.checked()), m_address(brokerAddress(m_options.text("mqtt"))),
          m_topic(m_options.text("topic").toUtf8()),
          m_verdictTopic(m_options.text("verdict-topic").toUtf8())
    {
        [[maybe_unused]] static const int started = mosquitto_lib_init();
        if ((!m_topic.isEmpty() && mosquitto_sub_topic_check(m_topic) != 0) ||
            (!m_verdictTopic.isEmpty() && mosquitto_pub_topic_check(m_verdictTopic) != 0))
            throw UsageError(
                Tr::tr("That is no valid MQTT topic. A topic for verdicts cannot hold + or #."));
        const QStringList owner{stationName(), QFileInfo(workspacePath).canonicalFilePath(),
                                plan.dataset, m_topic};
        const QByteArray id =
            "lg" + QCryptographicHash::hash(owner.join('\n').toUtf8(), QCryptographicHash::Sha1)
                       .toHex()
                       .first(20);
        m_client.reset(mosquitto_new(id, false, this));
        if (!m_client)
            throw std::bad_alloc();
        mosquitto_threaded_set(m_client.get(), true);
        mosquitto_int_option(m_client.get(), MOSQ_OPT_TCP_NODELAY, 1);
        setCredentials();
        setCallbacks();
    }

    QString outage() const override { return m_outage; }

    std::vector<Delivery> collect(Workspace& /*workspace*/) override
    {
        if (m_state != State::Connected && m_retry.hasExpired())
            connectAgain();
        // A call reads one packet, and does not say whether there was one.
        for (int idle = 0; m_state != State::Down && idle < 2 && m_arrived.size() < 500; ++idle) {
            const int before = m_packets;
            check(mosquitto_loop_read(m_client.get(), 1));
            if (m_packets != before)
                idle = -1;
        }
        return std::exchange(m_arrived, {});
    }

    void confirm(Workspace& /*workspace*/) override
    {
        if (m_state != State::Down)
            check(mosquitto_loop_misc(m_client.get()));
        if (m_state != State::Down)
            check(mosquitto_loop_write(m_client.get(), 1));
    }

    void publish(const QByteArray& message) override
    {
        // With no connection, it waits in the library's queue.
        if (!m_verdictTopic.isEmpty())
            mosquitto_publish(m_client.get(), nullptr, m_verdictTopic, int(message.size()),
                              message.constData(), atLeastOnce, false);
    }

private:
    enum class State { Down, Connecting, Connected };

    static MqttFeed& owner(void* self)
    {
        auto& feed = *static_cast<MqttFeed*>(self);
        ++feed.m_packets;
        return feed;
    }

    void setCredentials()
    {
        if (!m_address.userName().isEmpty())
            mosquitto_username_pw_set(m_client.get(), m_address.userName().toUtf8(),
                                      passwordFor(m_address, "LINEGAUGE_MQTT_PASSWORD").toUtf8());
        const QString authority = m_options.text("ca-file");
        if (m_address.scheme() == "mqtts" && authority.isEmpty())
            mosquitto_int_option(m_client.get(), MOSQ_OPT_TLS_USE_OS_CERTS, 1);
        if (!authority.isEmpty() && mosquitto_tls_set(m_client.get(), QFile::encodeName(authority),
                                                      nullptr, nullptr, nullptr, nullptr) != 0)
            throw Error(
                Tr::tr("The certificate file %1 cannot be read. Check its name.").arg(authority));
    }

    void setCallbacks()
    {
        mosquitto_connect_callback_set(
            m_client.get(), [](mosquitto*, void* self, int code) { owner(self).connected(code); });
        mosquitto_publish_callback_set(m_client.get(),
                                       [](mosquitto*, void* self, int) { owner(self); });
        mosquitto_subscribe_callback_set(
            m_client.get(), [](mosquitto*, void* self, int, int count, const int* granted) {
                if (count < 1 || granted[0] != atLeastOnce)
                    owner(self).lose(Tr::tr("it does not allow this topic with QoS 1"));
            });
        mosquitto_message_callback_set(
            m_client.get(), [](mosquitto*, void* self, const mosquitto_message* message) {
                owner(self).receive(*message);
            });
    }

    void connectAgain()
    {
        if (m_state == State::Connecting)
            return lose(Tr::tr("it does not answer"));
        m_state = State::Connecting;
        m_retry.setRemainingTime(10'000);
        check(mosquitto_connect_async(m_client.get(), m_address.host().toUtf8(),
                                      m_address.port(m_address.scheme() == "mqtts" ? 8883 : 1883),
                                      keepAliveSeconds));
    }

    void connected(int code)
    {
        if (code != 0)
            return lose(mosquitto_connack_string(code));
        m_state = State::Connected;
        m_outage.clear();
        if (!m_topic.isEmpty())
            mosquitto_subscribe(m_client.get(), nullptr, m_topic, atLeastOnce);
    }

    void receive(const mosquitto_message& message)
    {
        // A wildcard may bring our own verdicts back.
        if (m_verdictTopic != message.topic)
            m_arrived.push_back(
                parseMessage(Tr::tr("A message on %1").arg(message.topic),
                             {static_cast<const char*>(message.payload), message.payloadlen}));
    }

    void check(int result)
    {
        if (result != MOSQ_ERR_SUCCESS && m_state != State::Down)
            lose(mosquitto_strerror(result));
    }

    void lose(QString cause)
    {
        m_state = State::Down;
        m_retry.setRemainingTime(1000);
        if (cause.endsWith('.'))
            cause.chop(1);
        m_outage = Tr::tr("There is no connection to the broker %1: %2. Linegauge keeps trying; "
                          "check the address, the password and the network.")
                       .arg(m_address.toString(), cause);
    }

    Settings m_options;
    QUrl m_address;
    QByteArray m_topic;
    QByteArray m_verdictTopic;
    State m_state = State::Down;
    QDeadlineTimer m_retry{0};
    int m_packets = 0;
    std::vector<Delivery> m_arrived;
    QString m_outage;
    std::unique_ptr<mosquitto, decltype(&mosquitto_destroy)> m_client{nullptr, mosquitto_destroy};
};

} // namespace

std::unique_ptr<Feed> mqttFeed(const WatchPlan& plan, const QString& workspacePath)
{
    return std::make_unique<MqttFeed>(plan, workspacePath);
}

} // namespace lg
