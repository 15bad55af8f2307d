#include "core/live/mqtt/mqtt_client.h"

#include "core/data/error.h"
#include "core/live/watch_plan.h"
#include "core/store/passwords.h"

#include <QFile>

#include <mosquitto.h>

#include <thread>

namespace lg {
namespace {

constexpr int atLeastOnce = 1;
constexpr int keepAliveSeconds = 20;
constexpr int answerMilliseconds = 10'000;

} // namespace

MqttClient::MqttClient(Settings options, Session session)
    : m_options(std::move(options)), m_session(std::move(session)),
      m_address(brokerAddress(m_options.text("mqtt")))
{
    [[maybe_unused]] static const int started = mosquitto_lib_init();
    const auto isValid = [this](const char* key, int (*test)(const char*)) {
        return m_options.text(key).isEmpty() || test(m_options.text(key).toUtf8()) == 0;
    };
    if (!isValid("topic", mosquitto_sub_topic_check) ||
        !isValid("verdict-topic", mosquitto_pub_topic_check) ||
        !isValid("state-topic", mosquitto_pub_topic_check))
        throw UsageError(
            Tr::tr("That is no valid MQTT topic. A topic for verdicts cannot hold + or #."));
    for (const char* key : {"ca-file", "cert-file", "key-file"}) {
        if (QFile file(m_options.text(key));
            !file.fileName().isEmpty() && !file.open(QIODevice::ReadOnly))
            throw Error(Tr::tr("The certificate file %1 cannot be read. Check its name.")
                            .arg(file.fileName()));
    }
    if (!m_address.userName().isEmpty() && m_session.password.isEmpty())
        m_session.password = passwordFor(m_address, "LINEGAUGE_MQTT_PASSWORD", "mqtt-password");
}

std::vector<MqttMessage> MqttClient::read()
{
    if (m_state == State::Down && m_deadline.hasExpired())
        dial();
    if (m_state == State::Dialling &&
        m_dialled.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        m_state = State::Greeting;
        m_deadline.setRemainingTime(answerMilliseconds);
        if (const QString failure = m_dialled.get(); !failure.isEmpty())
            lose(failure);
    }
    // The system gives up on a silent address by itself, and then the next one is tried.
    if (m_state == State::Dialling && m_deadline.hasExpired())
        report(Tr::tr("it does not answer"));
    if (m_state == State::Greeting && m_deadline.hasExpired())
        lose(Tr::tr("it does not answer"));
    // A call reads one packet, and does not say whether there was one.
    m_arrivedBytes = 0;
    for (int idle = 0; m_state >= State::Greeting && idle < 2 && m_arrived.size() < 500 &&
                       m_arrivedBytes < 16 << 20;
         ++idle) {
        const int before = m_packets;
        check(mosquitto_loop_read(m_client.get(), 1));
        if (m_packets != before)
            idle = -1;
    }
    return std::exchange(m_arrived, {});
}

void MqttClient::hangUp()
{
    m_state = State::Down;
    m_settled = false;
    m_deadline.setRemainingTime(0);
}

void MqttClient::write()
{
    if (m_state >= State::Greeting)
        check(mosquitto_loop_misc(m_client.get()));
    if (m_state >= State::Greeting)
        check(mosquitto_loop_write(m_client.get(), 1));
}

int MqttClient::publish(const QByteArray& topic, const QByteArray& message, bool retained)
{
    int number = 0;
    check(mosquitto_publish(m_client.get(), &number, topic, int(message.size()),
                            message.constData(), atLeastOnce, retained));
    return number;
}

void MqttClient::publishOnce(const QByteArray& topic, const QByteArray& message)
{
    mosquitto_publish(m_client.get(), nullptr, topic, int(message.size()), message.constData(), 0,
                      false);
}

MqttClient& MqttClient::owner(void* self)
{
    auto& client = *static_cast<MqttClient*>(self);
    ++client.m_packets;
    return client;
}

/// Each attempt has a new client, because libmosquitto 2.0.11 cannot connect a second time with the
/// system's authorities. It tries a host's further addresses only in the call that blocks.
void MqttClient::dial()
{
    const bool lasting = !m_session.id.isEmpty();
    m_client.reset(mosquitto_new(lasting ? m_session.id.constData() : nullptr, !lasting, this),
                   mosquitto_destroy);
    if (!m_client)
        throw std::bad_alloc();
    mosquitto_threaded_set(m_client.get(), true);
    mosquitto_int_option(m_client.get(), MOSQ_OPT_TCP_NODELAY, 1);
    if (!m_address.userName().isEmpty())
        mosquitto_username_pw_set(m_client.get(), m_address.userName().toUtf8(),
                                  m_session.password.toUtf8());
    if (const auto& [topic, will] = m_will; !topic.isEmpty())
        mosquitto_will_set(m_client.get(), topic, int(will.size()), will.constData(), atLeastOnce,
                           true);
    setCallbacks();
    ++m_attempts;
    m_state = State::Dialling;
    m_deadline.setRemainingTime(answerMilliseconds);
    const bool tls = m_address.scheme() == "mqtts";
    if (tls)
        secure();
    if (m_state == State::Down)
        return;
    std::packaged_task connect([client = m_client, host = m_address.host().toUtf8(),
                                port = m_address.port(tls ? 8883 : 1883)] {
        const int result = mosquitto_connect(client.get(), host, port, keepAliveSeconds);
        return result == MOSQ_ERR_SUCCESS ? QString() : QString(mosquitto_strerror(result));
    });
    m_dialled = connect.get_future();
    std::thread(std::move(connect)).detach();
}

void MqttClient::secure()
{
    const QByteArray authority = QFile::encodeName(m_options.text("ca-file"));
    const QByteArray certificate = QFile::encodeName(m_options.text("cert-file"));
    const QByteArray key = QFile::encodeName(m_options.text("key-file"));
    const auto orNone = [](const QByteArray& path) {
        return path.isEmpty() ? nullptr : path.constData();
    };
    if (authority.isEmpty())
        mosquitto_int_option(m_client.get(), MOSQ_OPT_TLS_USE_OS_CERTS, 1);
    // Without the callback, OpenSSL would ask the terminal for an encrypted key's password.
    check(mosquitto_tls_set(m_client.get(), orNone(authority),
                            authority.isEmpty() ? "/etc/ssl/certs" : nullptr, orNone(certificate),
                            orNone(key), [](char*, int, int, void*) { return 0; }));
}

void MqttClient::setCallbacks()
{
    mosquitto* client = m_client.get();
    mosquitto_connect_callback_set(
        client, [](mosquitto*, void* self, int code) { owner(self).greeted(code); });
    mosquitto_publish_callback_set(client, [](mosquitto*, void* self, int number) {
        owner(self).m_acknowledged.push_back(number);
    });
    mosquitto_subscribe_callback_set(
        client, [](mosquitto*, void* self, int, int count, const int* granted) {
            if (count < 1 || granted[0] != atLeastOnce)
                owner(self).lose(Tr::tr("it does not allow this topic with QoS 1"));
            else
                owner(self).m_settled = true;
        });
    mosquitto_unsubscribe_callback_set(
        client, [](mosquitto*, void* self, int) { owner(self).m_settled = true; });
    mosquitto_message_callback_set(client,
                                   [](mosquitto*, void* self, const mosquitto_message* message) {
                                       owner(self).receive(*message);
                                   });
}

void MqttClient::greeted(int code)
{
    if (code != 0) {
        ++m_rebuffs;
        return lose(mosquitto_connack_string(code));
    }
    m_state = State::Connected;
    m_failures = 0;
    m_outage.clear();
    m_acknowledged.clear();
    if (m_session.leaving)
        mosquitto_unsubscribe(m_client.get(), nullptr, m_session.topic);
    else if (!m_session.topic.isEmpty())
        mosquitto_subscribe(m_client.get(), nullptr, m_session.topic, atLeastOnce);
}

void MqttClient::receive(const mosquitto_message& message)
{
    const bool tooLarge = message.payloadlen > 1e6 * m_options.real("message-limit");
    const int kept = tooLarge ? std::min(message.payloadlen, 64 << 10) : message.payloadlen;
    m_arrivedBytes += message.payloadlen;
    m_arrived.push_back({message.topic,
                         {static_cast<const char*>(message.payload), kept},
                         message.retain,
                         tooLarge});
}

void MqttClient::check(int result)
{
    if (result != MOSQ_ERR_SUCCESS && m_state != State::Down)
        lose(mosquitto_strerror(result));
}

void MqttClient::report(QString cause)
{
    if (cause.endsWith('.'))
        cause.chop(1);
    m_outage = Tr::tr("There is no connection to the broker %1: %2. Linegauge keeps trying; "
                      "check the address, the password and the network.")
                   .arg(m_address.toString(), cause);
}

void MqttClient::lose(const QString& cause)
{
    m_rebuffs += m_state == State::Connected ? 1 : 0;
    m_state = State::Down;
    m_settled = false;
    m_deadline.setRemainingTime(std::min(1000, 250 * ++m_failures));
    m_failures = std::min(m_failures, 4);
    report(cause);
}

} // namespace lg
