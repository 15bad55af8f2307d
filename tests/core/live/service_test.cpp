#include "core/live/service.h"
#include "core/store/passwords.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

#include <QDir>

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

namespace lg {

class ServiceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void runsWhatIsStoredAndFeedsTheWatchdog()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(2, 1)));
        QCOMPARE(scratch.run({"sync", "WS", "office.linegauge", "--every", "1", "--save"}).exitCode,
                 0);
        const QByteArray path = QFile::encodeName(scratch.path("notify"));
        sockaddr_un address{AF_UNIX};
        std::ranges::copy(path, std::begin(address.sun_path));
        const int systemd = socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
        QCOMPARE(bind(systemd, reinterpret_cast<const sockaddr*>(&address), sizeof(address)), 0);
        qputenv("NOTIFY_SOCKET", path);
        const auto service = scratch.start({"serve", "WS", "--backup-folder", "backups"});
        qunsetenv("NOTIFY_SOCKET");
        QByteArray told(100, '\0');
        QVERIFY(eventually([&] { return read(systemd, told.data(), 99) > 0; }));
        close(systemd);
        QCOMPARE(told.constData(), "READY=1\nWATCHDOG=1");

        scratch.write("in/a.csv", csvOf(simulateVacuumTests(3, 2)));
        QCOMPARE(
            scratch
                .run({"watch", "WS", "--dataset", "d", "--folder", "in", "--settle", "0", "--save"})
                .exitCode,
            0);
        QVERIFY(eventually([&] {
            return OpenWorkspace(scratch.path("office.linegauge")).revisions().units == 5;
        }));
        QVERIFY(eventually(
            [&] { return !QDir(scratch.path("backups")).entryList({"*Z.linegauge"}).isEmpty(); }));
        QCOMPARE(stopProgram(*service).exitCode, 0);
    }

    void keepsTheNewestBackupsAndNothingElseIsRemoved()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(2, 1)));
        scratch.write("backups/plant-by-hand.linegauge", "x");
        for (int hour = 0; hour <= 96; hour += 12)
            backUpIfDue(scratch.workspace(), {scratch.path("backups"), 24, 2},
                        1'741'849'200 + 3600 * hour);
        QCOMPARE(QDir(scratch.path("backups")).entryList(QDir::Files),
                 QStringList({"plant-20250316T070000Z.linegauge",
                              "plant-20250317T070000Z.linegauge", "plant-by-hand.linegauge"}));
    }

    void aCredentialComesBeforeTheFile()
    {
        const Scratch scratch;
        const QUrl broker("mqtt://line@localhost");
        QCOMPARE(rememberPassword(broker, "old"), Keeping::File);
        QCOMPARE(passwordFor(broker, "LINEGAUGE_MQTT_PASSWORD", "mqtt-password"), "old");
        scratch.write("mqtt-password", "new\n");
        qputenv("CREDENTIALS_DIRECTORY", QFile::encodeName(scratch.path(".")));
        QCOMPARE(passwordFor(broker, "LINEGAUGE_MQTT_PASSWORD", "mqtt-password"), "new");
        qunsetenv("CREDENTIALS_DIRECTORY");
    }

    void aPasswordMovesIntoTheKeychain()
    {
        const Scratch scratch;
        const QUrl broker("mqtt://line@localhost");
        rememberPassword(broker, "in the file");
        // With no services of its own, so that it starts nothing.
        scratch.write("bus.conf", "<busconfig><type>session</type><listen>unix:path=" +
                                      QFile::encodeName(scratch.path("bus")) +
                                      "</listen><policy context='default'><allow "
                                      "send_destination='*'/><allow receive_sender='*'/>"
                                      "<allow own='*'/></policy></busconfig>");
        QProcess bus;
        bus.start("dbus-daemon", {"--config-file", scratch.path("bus.conf"), "--print-address"});
        QVERIFY(bus.waitForReadyRead());
        qputenv("DBUS_SESSION_BUS_ADDRESS", bus.readLine().trimmed());
        QProcess keyring;
        keyring.start("gnome-keyring-daemon", {"--foreground", "--unlock", "--components=secrets",
                                               "--control-directory", scratch.path(".")});
        keyring.write("login");
        keyring.closeWriteChannel();
        keyring.waitForBytesWritten();
        const auto known = [&] { return passwordFor(broker, "LINEGAUGE_MQTT_PASSWORD", "none"); };
        const QString before = known();
        const bool kept =
            eventually([&] { return rememberPassword(broker, "sésame") == Keeping::Keychain; });
        const QString after = known();
        stopProgram(keyring);
        stopProgram(bus);
        qunsetenv("DBUS_SESSION_BUS_ADDRESS");
        QCOMPARE(before, "in the file");
        QVERIFY(kept);
        QCOMPARE(after, "sésame");
        QCOMPARE(known(), "");
    }
};

LINEGAUGE_TEST(ServiceTest)

} // namespace lg

#include "service_test.moc"
