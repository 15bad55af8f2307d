#pragma once

#include "tests/support/scratch.h"

#include <QProcess>

namespace lg {

/// A real server from Debian's packages, on a free port of the loopback address, with its data in a
/// temporary folder. It runs from start() to stop() or its end.
class Server
{
public:
    Server();
    ~Server();
    Q_DISABLE_COPY_MOVE(Server)

    void start();
    void stop();
    /// With SIGKILL.
    void crash();

protected:
    /// Runs a tool to its end, and throws an Error if it fails.
    QString runTool(const QString& tool, const QStringList& arguments,
                    const QByteArray& input = {}) const;
    /// For a server that refuses to run as root.
    void runAsNobody();

    Scratch m_files;
    QString m_port;
    QString m_program;
    QStringList m_arguments;
    /// In its log, this says that it takes connections.
    QByteArray m_ready;
    int m_stopSignal;

private:
    std::function<void()> m_becomeUser = [] {};
    QProcess m_process;
};

class Broker : public Server
{
public:
    /// A `secure` one needs TLS, and the user "line" with the password "open sesame".
    /// `settings` are further lines of its configuration.
    explicit Broker(bool secure = false, const QByteArray& settings = {});

    QString address() const
    {
        return (m_secure ? "mqtts://line@localhost:" : "mqtt://127.0.0.1:") + m_port;
    }
    QString certificate() const { return m_files.path("certificate.pem"); }
    QString key() const { return m_files.path("key.pem"); }
    /// Any bytes, with QoS 1.
    void publishBytes(const QString& topic, const QByteArray& message, bool retained = false) const;
    /// What it has retained under this topic; empty if nothing.
    QString retained(const QString& topic) const;
    /// The lasting session of receive(), which prints each message on a line.
    std::unique_ptr<QProcess> subscriber(const QString& topic) const;
    /// Leaves a lasting session with this id, for which it queues the topic's messages.
    void leaveSession(const QString& id, const QString& topic) const;
    /// With QoS 1; returns once the broker has them all.
    void publish(const QString& topic, const QByteArrayList& messages) const;
    /// A publisher that sends each line written to it.
    std::unique_ptr<QProcess> publisher(const QString& topic) const;
    /// Subscribes a lasting session, and returns the `count` messages that it has been sent.
    QStringList receive(const QString& topic, int count) const;
    /// Whether a client has subscribed to this topic.
    bool hasSubscriber(const QString& topic) const;

private:
    QStringList clientOptions(const QString& topic) const;

    bool m_secure;
};

/// PostgreSQL, with the user "line" and the password "open sesame".
class Database : public Server
{
public:
    Database();
    QString address() const { return "postgresql://line@127.0.0.1:" + m_port + "/postgres"; }
    QString ask(const QString& sql) const;
};

inline constexpr const char* testPassword = "open sesame";

/// A test as an MQTT message.
QByteArray messageOf(const SimulatedTest& test);

} // namespace lg
