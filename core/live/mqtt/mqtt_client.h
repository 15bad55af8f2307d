#pragma once

#include "core/data/settings.h"

#include <QDeadlineTimer>
#include <QUrl>

#include <future>
#include <memory>

struct mosquitto;
struct mosquitto_message;

namespace lg {

struct MqttMessage
{
    QString topic;
    /// Only its start if it is `tooLarge`.
    QByteArray payload;
    /// The broker had kept it, and it may be of any age.
    bool retained = false;
    bool tooLarge = false;
};

/// A connection to a broker that is made again whenever it is lost. No call waits.
///
/// libmosquitto acknowledges a message as it reads it, but in "threaded" mode only queues what it
/// would send. So nothing that read() returns is acknowledged before write() is called.
class MqttClient
{
public:
    struct Session
    {
        /// The broker keeps the session of this id, with all that is not acknowledged. With none,
        /// it keeps nothing.
        QByteArray id;
        QByteArray topic;
        /// Gives the topic up instead, and only takes what is queued.
        bool leaving = false;
        /// Instead of the remembered one.
        QString password;
    };

    /// `options` are those of a WatchPlan. Throws an Error if a file that they name cannot be read.
    MqttClient(Settings options, Session session);
    Q_DISABLE_COPY_MOVE(MqttClient)

    /// For the next connection. The broker publishes it, retained, when that ends.
    void setWill(const QByteArray& topic, const QByteArray& message) { m_will = {topic, message}; }

    /// The next read() connects anew.
    void hangUp();

    std::vector<MqttMessage> read();
    void write();
    /// With QoS 1. Returns the message's number, which counts within this connection.
    int publish(const QByteArray& topic, const QByteArray& message, bool retained = false);
    /// With QoS 0.
    void publishOnce(const QByteArray& topic, const QByteArray& message);
    std::vector<int> takeAcknowledged() { return std::exchange(m_acknowledged, {}); }

    /// Differs for each connection; 0 while there is none.
    int connection() const { return m_state == State::Connected ? m_attempts : 0; }
    /// How often the broker has answered and then refused, or ended the connection.
    int rebuffs() const { return m_rebuffs; }
    /// Whether the broker has confirmed the topic, or the leaving of it.
    bool isSettled() const { return m_settled; }
    const QString& outage() const { return m_outage; }

private:
    enum class State { Down, Dialling, Greeting, Connected };

    static MqttClient& owner(void* self);
    void dial();
    void secure();
    void setCallbacks();
    void greeted(int code);
    void receive(const mosquitto_message& message);
    void check(int result);
    void report(QString cause);
    void lose(const QString& cause);

    Settings m_options;
    Session m_session;
    QUrl m_address;
    std::pair<QByteArray, QByteArray> m_will;
    State m_state = State::Down;
    QDeadlineTimer m_deadline{0};
    int m_attempts = 0;
    int m_failures = 0;
    int m_rebuffs = 0;
    int m_packets = 0;
    bool m_settled = false;
    std::vector<MqttMessage> m_arrived;
    qint64 m_arrivedBytes = 0;
    std::vector<int> m_acknowledged;
    QString m_outage;
    /// The dialling thread shares it, and may outlive this.
    std::shared_ptr<mosquitto> m_client;
    /// Why it failed; empty if it did not.
    std::future<QString> m_dialled;
};

} // namespace lg
