#include "core/io/export/log_file.h"
#include "core/store/query.h"
#include "core/store/records.h"
#include "core/workflow/plant/upkeep.h"
#include "tests/support/kill_rounds.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class SafetyTest : public QObject
{
    Q_OBJECT
private Q_SLOTS:
    void nothingConfirmedIsLostToKills()
    {
        const KillOutcome outcome = killAtRandom(15, 1);
        QCOMPARE(outcome.kills, 15);
        QCOMPARE(outcome.faults, QStringList());
    }

    void aFailingFileSaysWhyAndLosesNothing_data()
    {
        QTest::addColumn<QString>("pragma");
        QTest::addColumn<QString>("message");
        // SQLite answers these as it does a full disk and a read-only file, also for root.
        QTest::newRow("full") << "max_page_count = 1"
                              << "is full";
        QTest::newRow("read-only") << "query_only = ON"
                                   << "read-only";
        QTest::newRow("locked") << "busy_timeout = 1"
                                << "locked by another program";
    }

    void aFailingFileSaysWhyAndLosesNothing()
    {
        QFETCH(QString, pragma);
        QFETCH(QString, message);
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(5, 1)));
        scratch.label("d", "unit,label\nSIM-00001,bad\n");
        const std::vector labels(100, Label{.subject = {scratch.board().units->at(1).uuid},
                                            .quality = Quality::Good,
                                            .note = QString(1000, 'x')});
        {
            Workspace workspace(scratch.workspace());
            Workspace other(scratch.workspace());
            Query(workspace, "PRAGMA " + pragma).run().firstInteger();
            if (pragma.startsWith("busy"))
                Query(other, "BEGIN IMMEDIATE").run();
            VERIFY_CONTAINS(failureOf([&] { appendLabels(workspace, "d", labels); }), message);
        }
        QCOMPARE(scratch.board().revisions.labels, 1);
        QCOMPARE(checkWorkspace(scratch.workspace()), QStringList());
    }

    void damageIsFoundAndABackupMendsIt()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(100, 1)));
        const QStringList records = recordsOf(scratch.workspace());
        QCOMPARE(scratch.run({"backup", "WS", "copy.linegauge"}).exitCode, 0);
        QCOMPARE(scratch.run({"check", "WS"}).exitCode, 0);
        {
            QFile file(scratch.workspace());
            QVERIFY(file.open(QIODevice::ReadWrite) && file.seek(file.size() - 10 * 4096));
            file.write(QByteArray(2 * 4096, 'x'));
        }
        const ProgramRun check = scratch.run({"check", "WS"});
        QCOMPARE(check.exitCode, 1);
        VERIFY_CONTAINS(check.messages, "Restore the last backup");
        QCOMPARE(scratch.run({"restore", "copy.linegauge", "WS"}).exitCode, 1);
        QCOMPARE(scratch.run({"restore", "WS", "copy.linegauge"}).exitCode, 0);
        QCOMPARE(checkWorkspace(scratch.workspace()), QStringList());
        QCOMPARE(recordsOf(scratch.workspace()), records);
    }

    void aRestoreKeepsWhatCameAfterTheBackup()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(5, 1)));
        Workspace running(scratch.workspace());
        running.backUp(scratch.path("copy.linegauge"));
        scratch.label("d", "unit,label\nSIM-00001,bad\n");
        restoreBackup(scratch.workspace(), scratch.path("copy.linegauge"));
        QCOMPARE(scratch.board().revisions.labels, 0);
        // A program that still has the old file open must not go on writing into it.
        QVERIFY(!failureOf([&] { running.setPreferences("key", {}); }).isEmpty());
        QCOMPARE(scratch
                     .run({"sync", "WS",
                           QDir(scratch.path(".")).entryList({"*before-restore*"}).value(0)})
                     .exitCode,
                 0);
        QCOMPARE(scratch.board().revisions.labels, 1);
    }

    void theLogRotates()
    {
        const Scratch scratch;
        LogFile log(scratch.path("log"), 200, 2);
        for (int i = 0; i < 100; ++i)
            log.write(QString("entry %1").arg(i));
        QCOMPARE(QDir(scratch.path(".")).entryList(QDir::Files),
                 QStringList({"log", "log.1", "log.2"}));
        QVERIFY(scratch.read("log").endsWith("entry 99\n"));
        QVERIFY(scratch.read("log.1").size() < 260);
    }
};

LINEGAUGE_TEST(SafetyTest)

} // namespace lg

#include "safety_test.moc"
