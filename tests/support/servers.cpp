#include "tests/support/servers.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QTcpServer>

#include <csignal>
#include <unistd.h>

namespace lg {
namespace {

QString toolPath(const QString& name)
{
    QStringList folders{"/usr/sbin", "/usr/bin"};
    for (const QFileInfo& version :
         QDir("/usr/lib/postgresql").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        folders.prepend(version.filePath() + "/bin");
    QString path = QStandardPaths::findExecutable(name, folders);
    if (path.isEmpty())
        throw Error(name + " is not installed. installer/test.sh installs it.");
    return path;
}

} // namespace

Server::Server() : m_stopSignal(SIGTERM)
{
    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    m_port = QString::number(probe.serverPort());
}

Server::~Server()
{
    stop();
}

void Server::runAsNobody()
{
    constexpr uid_t nobody = 65534;
    if (geteuid() != 0 || chown(QFile::encodeName(m_files.path(".")), nobody, nobody) != 0)
        return;
    m_becomeUser = [] {
        if (setgid(nobody) != 0 || setuid(nobody) != 0)
            _exit(1);
    };
}

QString Server::runTool(const QString& tool, const QStringList& arguments,
                        const QByteArray& input) const
{
    QProcess process;
    process.setChildProcessModifier(m_becomeUser);
    process.setWorkingDirectory(m_files.path("."));
    process.start(toolPath(tool), arguments);
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished(120'000) || process.exitCode() != 0)
        throw Error(tool + " failed: " + process.readAllStandardError());
    return process.readAllStandardOutput();
}

void Server::start()
{
    m_process.setChildProcessModifier(m_becomeUser);
    m_process.setWorkingDirectory(m_files.path("."));
    m_process.setStandardErrorFile(m_files.path("log"));
    m_process.start(toolPath(m_program), m_arguments);
    if (!eventually([this] { return m_files.read("log").contains(m_ready); }))
        throw Error(m_program + " did not start: " + m_files.read("log"));
}

void Server::stop()
{
    if (m_process.processId() > 0)
        kill(pid_t(m_process.processId()), m_stopSignal);
    m_process.waitForFinished();
}

void Server::crash()
{
    m_process.kill();
    m_process.waitForFinished();
}

Broker::Broker(bool secure, const QByteArray& settings) : m_secure(secure)
{
    const QByteArray common = "listener " + m_port.toLatin1() +
                              " 127.0.0.1\npersistence true\npersistence_location "
                              "./\nmax_queued_messages 0\nset_tcp_nodelay true\nuser root\n"
                              "log_type information\nlog_type error\nlog_type subscribe\n";
    if (secure) {
        runTool("openssl", QString("req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout "
                                   "key.pem -out certificate.pem")
                               .split(' '));
        runTool("mosquitto_passwd", {"-b", "-c", "passwords", "line", testPassword});
    }
    m_files.write("settings",
                  common + settings +
                      (secure
                           ? "certfile certificate.pem\nkeyfile key.pem\npassword_file passwords\n"
                           : "allow_anonymous true\n"));
    m_program = "mosquitto";
    m_arguments = {"-c", "settings"};
    m_ready = " running";
    start();
}

QStringList Broker::clientOptions(const QString& topic) const
{
    const QStringList common{"-p", m_port, "-q", "1", "-t", topic, "--nodelay"};
    return common +
           (m_secure ? QStringList{"-h", "localhost", "--cafile", certificate(), "--cert",
                                   certificate(), "--key", key(), "-u", "line", "-P", testPassword}
                     : QStringList{"-h", "127.0.0.1"});
}

void Broker::publish(const QString& topic, const QByteArrayList& messages) const
{
    runTool("mosquitto_pub", clientOptions(topic) << "-l", messages.join('\n') + '\n');
}

std::unique_ptr<QProcess> Broker::publisher(const QString& topic) const
{
    auto process = std::make_unique<QProcess>();
    process->start(toolPath("mosquitto_pub"), clientOptions(topic) << "-l");
    process->waitForStarted();
    return process;
}

void Broker::publishBytes(const QString& topic, const QByteArray& message, bool retained) const
{
    runTool("mosquitto_pub", clientOptions(topic) << "-s" << QStringList(retained ? 1 : 0, "-r"),
            message);
}

QString Broker::retained(const QString& topic) const
{
    QProcess process;
    process.start(toolPath("mosquitto_sub"),
                  clientOptions(topic) + QString("-C 1 -W 1").split(' '));
    process.waitForFinished();
    return process.readAllStandardOutput();
}

std::unique_ptr<QProcess> Broker::subscriber(const QString& topic) const
{
    auto process = std::make_unique<QProcess>();
    process->start(toolPath("mosquitto_sub"),
                   clientOptions(topic) + QString("-c -i listener").split(' '));
    process->waitForStarted();
    return process;
}

void Broker::leaveSession(const QString& id, const QString& topic) const
{
    runTool("mosquitto_sub", clientOptions(topic) + QStringList{"-c", "-E", "-i", id});
}

QStringList Broker::receive(const QString& topic, int count) const
{
    const QStringList until =
        count > 0 ? QStringList{"-C", QString::number(count), "-W", "60"} : QStringList{"-E"};
    return runTool("mosquitto_sub", clientOptions(topic) << "-c"
                                                         << "-i"
                                                         << "listener" << until)
        .split('\n', Qt::SkipEmptyParts);
}

bool Broker::hasSubscriber(const QString& topic) const
{
    return m_files.read("log").contains(" 1 " + topic.toUtf8());
}

Database::Database()
{
    runAsNobody();
    QFile::setPermissions(m_files.write("password", testPassword),
                          QFile::ReadOwner | QFile::ReadOther);
    runTool(
        "initdb",
        QString("-D data -U line --pwfile password -A scram-sha-256 -E UTF8 --no-locale --no-sync")
            .split(' '));
    m_program = "postgres";
    m_arguments = {"-D", "data", "-h", "127.0.0.1", "-p", m_port, "-k", ""};
    m_ready = "ready to accept connections";
    // At once, so that it starts again as after a crash.
    m_stopSignal = SIGQUIT;
    start();
}

QString Database::ask(const QString& sql) const
{
    return runTool("psql",
                   {"-XAtc", sql,
                    QString("host=127.0.0.1 port=%1 dbname=postgres user=line password='%2'")
                        .arg(m_port, testPassword)})
        .trimmed();
}

QByteArray messageOf(const SimulatedTest& test)
{
    const auto array = [](const Column& values) {
        QJsonArray numbers;
        for (const double value : values)
            numbers << value;
        return numbers;
    };
    const Series& curve = test.profile.curve;
    return QJsonDocument(
               QJsonObject{{"unit", test.profile.unit},
                           {"product", test.profile.product},
                           {"time", array(curve.time)},
                           {"signals", QJsonObject{{"Pressure [mbar]", array(curve.values[0])}}}})
        .toJson(QJsonDocument::Compact);
}

} // namespace lg
