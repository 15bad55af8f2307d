#include "core/io/bytes/zip_archive.h"
#include "core/io/export/table_writer.h"
#include "core/store/datasets.h"
#include "core/store/query.h"
#include "core/store/records.h"
#include "core/store/sync.h"
#include "core/store/units.h"
#include "core/workflow/plant/housekeeping.h"
#include "core/workflow/plant/importing.h"
#include "core/workflow/plant/upkeep.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/servers.h"

#include <QDir>
#include <QFileInfo>
#include <QProcess>
#include <QScopeGuard>

namespace lg {

class TruthTest : public QObject
{
    Q_OBJECT

    static void fill(const Scratch& scratch)
    {
        scratch.import("d", csvOf(simulateVacuumTests(20, 1)));
        scratch.import("machine", csvOf(simulateTurbine(1, 1).history));
        scratch.train({"d", "m"});
        scratch.run({"decide", "WS", "--dataset", "d", "--unit", "SIM-00001", "--as", "scrap",
                     "--by", "A"});
    }

private Q_SLOTS:
    void aWriteThatFailsSaysSoAndKeepsTheOldFile()
    {
        const Scratch scratch;
        fill(scratch);
        for (const QString command : {"export plant.linegauge log --out old.csv",
                                      "export plant.linegauge log --out old.xlsx",
                                      "report plant.linegauge --dataset d --out old.pdf",
                                      "backup plant.linegauge new.linegauge"}) {
            const QString file = command.section(' ', -1);
            const QByteArray before = file.startsWith("old") ? "good" : "";
            if (!before.isEmpty())
                scratch.write(file, before);
            QProcess shell;
            shell.setWorkingDirectory(scratch.path("."));
            shell.start("bash", {"-c", "ulimit -f 0; exec \"$0\" " + command, programPath()});
            QVERIFY(shell.waitForFinished());
            QCOMPARE(shell.exitStatus(), QProcess::NormalExit);
            QCOMPARE(shell.exitCode(), 1);
            QCOMPARE(QFileInfo(scratch.path(file)).size(), before.size());
        }
    }

    void tablesAreSafeInASpreadsheetWithOut()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(20, 1)).replace("SIM-00001", "=1+1"));
        scratch.train({"d", "m"});
        const QStringList score{"score", "WS", "--dataset", "d", "--model", "m"};
        QCOMPARE(scratch.run(score).rows().at(1).first(), "=1+1");
        QCOMPARE(scratch.run(score + QStringList{"--out", "s.csv"}).output, "");
        VERIFY_CONTAINS(scratch.read("s.csv"), "\n'=1+1,0.");

        saveSheet({{"note"}, {{QString(70'000, 'x') + "end"}}}, scratch.path("long.xlsx"));
        const QByteArray strings = ZipArchive::ofFile(scratch.path("long.xlsx"))
                                       ->open("xl/sharedStrings.xml")
                                       ->readFully(1 << 20);
        VERIFY_CONTAINS(strings, '>' + QString(6000, 'x') + "end<");
    }

    void damageIsFoundAndTheRestSalvaged_data()
    {
        QTest::addColumn<QString>("sql");
        QTest::addColumn<QString>("lost");
        const QString zeroed = "CAST(substr(%1, 1, 200) || zeroblob(8) || substr(%1, 209) AS BLOB)";
        QTest::newRow("curve") << "UPDATE curves SET samples = " + zeroed.arg("samples") +
                                      " WHERE rowid = 1"
                               << "unit SIM-00001";
        QTest::newRow("block") << "UPDATE blocks SET samples = " + zeroed.arg("samples")
                               << "\"machine\" at 20";
        QTest::newRow("parameters")
            << "UPDATE models SET parameters = CAST(x'00' || substr(parameters, 2) AS BLOB)"
            << "model m v1";
        QTest::newRow("summary")
            << "UPDATE models SET summary = replace(summary, 'units\":20', 'units\":21')"
            << "model m v1";
    }

    void damageIsFoundAndTheRestSalvaged()
    {
        QFETCH(QString, sql);
        QFETCH(QString, lost);
        const Scratch scratch;
        fill(scratch);
        scratch.run({"backup", "WS", "backup.linegauge"});
        {
            Workspace workspace(scratch.workspace());
            for (const QString& statement :
                 QStringList{"DROP TRIGGER models_no_update", "DELETE FROM pages",
                             "DELETE FROM traces", sql})
                Query(workspace, statement).run();
        }
        VERIFY_CONTAINS(scratch.run({"check", "WS"}).messages, lost);
        VERIFY_CONTAINS(failureOf([&] {
                            scratch.board({"d"});
                            scratch.board({"machine"});
                        }),
                        "is damaged");
        VERIFY_CONTAINS(scratch.run({"sync", "WS", "other.linegauge"}).messages, "held back");
        QCOMPARE(scratch.run({"check", "other.linegauge"}).exitCode, 0);

        VERIFY_CONTAINS(scratch.run({"salvage", "WS", "--out", "new.linegauge"}).output, lost);
        QCOMPARE(checkWorkspace(scratch.path("new.linegauge")), QStringList());
        Workspace salvaged(scratch.path("new.linegauge"));
        QCOMPARE(loadDecisions(salvaged, "d").size(), 1U);
        QCOMPARE(syncWith(salvaged, scratch.path("backup.linegauge")).problems, QStringList());
        QCOMPARE(testsIn(salvaged, {"d"}).units->scoreAt(0).problem, "");
        QCOMPARE(loadCurves(salvaged, listUnits(salvaged, "d")).front().signals.size(), 1U);
        QCOMPARE(historyIn(salvaged, {"machine"}).history->size(),
                 simulateTurbine(1, 1).history.size());
    }

    void salvageStepsOverZeroedPagesInAnyFormat()
    {
        const Scratch scratch;
        QByteArray bytes;
        {
            QFile fixture(LINEGAUGE_SOURCE_DIR "/tests/fixtures/format-1.linegauge");
            QVERIFY(fixture.open(QIODevice::ReadOnly));
            bytes = fixture.readAll();
        }
        // The page that holds one of the curves.
        const qsizetype curve = bytes.indexOf(QByteArray("\x08\0\0\0Pressure\x04\0\0\0mbar", 20));
        QVERIFY(curve > 0);
        bytes.replace(curve / 4096 * 4096, 4096, QByteArray(4096, '\0'));
        scratch.write("plant.linegauge", bytes);
        VERIFY_CONTAINS(salvage(scratch.workspace(), scratch.path("new.linegauge")),
                        "The samples of the unit SIM-");
        QCOMPARE(scratch.read("plant.linegauge"), bytes);
        QCOMPARE(checkWorkspace(scratch.path("new.linegauge")), QStringList());
        Workspace salvaged(scratch.path("new.linegauge"));
        QVERIFY(Stretch({20, 23}).contains(
            double(Query(salvaged, "SELECT count(*) FROM curves").run().firstInteger())));
    }

    void salvageReadsAFileThatIsCutShortAndKeepsDecisionsOnLostUnits()
    {
        const Scratch scratch;
        fill(scratch);
        {
            Workspace workspace(scratch.workspace());
            Query(workspace, "PRAGMA foreign_keys = OFF").run();
            Query(workspace, "DELETE FROM units WHERE id = 1").run();
        }
        QVERIFY(QFile::resize(scratch.workspace(), QFileInfo(scratch.workspace()).size() - 4096));
        QCOMPARE(scratch.run({"salvage", "WS", "--out", "new.linegauge"}).exitCode, 0);
        QCOMPARE(checkWorkspace(scratch.path("new.linegauge")), QStringList());
        VERIFY_CONTAINS(scratch.run({"list", "new.linegauge"}).output, "machine,history");
        VERIFY_CONTAINS(scratch.run({"export", "new.linegauge", "decisions"}).output, ",scrap,d,");
    }

    void aPartnerThatIsGoneIsNotMadeAnew()
    {
        const Scratch scratch;
        fill(scratch);
        scratch.run({"sync", "WS", "other.linegauge"});
        QVERIFY(QFile::remove(scratch.path("other.linegauge")));
        VERIFY_CONTAINS(scratch.run({"sync", "WS"}).messages, "is gone");
        QVERIFY(!QFile::exists(scratch.path("other.linegauge")));
        QCOMPARE(scratch.run({"sync", "WS", "--create"}).exitCode, 0);
        QCOMPARE(recordsOf(scratch.path("other.linegauge")), recordsOf(scratch.workspace()));
    }

    void restoringKeepsTheModeAndLeavesTheBackupAlone()
    {
        const Scratch scratch;
        fill(scratch);
        QVERIFY(QFile::copy(LINEGAUGE_SOURCE_DIR "/tests/fixtures/format-1.linegauge",
                            scratch.path("backup")));
        const QByteArray backup = scratch.read("backup");
        QVERIFY(QFile::setPermissions(scratch.workspace(), QFile::ReadOwner | QFile::WriteOwner |
                                                               QFile::ReadGroup |
                                                               QFile::WriteGroup));
        const QFile::Permissions mode = QFile::permissions(scratch.workspace());
        restoreBackup(scratch.workspace(), scratch.path("backup"));
        QCOMPARE(QFile::permissions(scratch.workspace()), mode);
        QCOMPARE(scratch.read("backup"), backup);
        QCOMPARE(scratch.board().dataset.name, "simulated tests");
    }

    void postgreSqlTakesAnyNameHoldsBackOnlyWhatItRefusesAndHasTheSameViews()
    {
        Database database;
        qputenv("PGPASSWORD", testPassword);
        const auto forget = qScopeGuard([] { qunsetenv("PGPASSWORD"); });
        const Scratch scratch;
        fill(scratch);
        scratch.import("d", csvOf(simulateVacuumTests(2, 2)));
        scratch.label("d", "unit,label\nSIM-00001,bad\nSIM-00005,good\n");
        scratch.run({"label", "WS", "--dataset", "machine", "--from", "2024-01-01T01:00:00.250Z",
                     "--to", "2024-01-01T02:00:00Z", "--as", "bad"});
        scratch.run({"limit", "WS", "--dataset", "d", "--name", "End", "--signal", "Pressure",
                     "--measure", "max", "--from", "100", "--upper", "0.5"});
        scratch.run({"rename", "WS", "--dataset", "d", "--to", "Line 1"});
        Workspace workspace(scratch.workspace());
        undoImport(workspace, 3, true, "QE");
        syncWith(workspace, database.address());

        database.ask("ALTER TABLE units ADD CHECK (name <> 'refused')");
        const QString odd = QString("A") + QChar(0) + 'B';
        for (const QString& name : QStringList{"refused", odd})
            ProfileWriter(workspace, "d")
                .add({name, simulateVacuumTests(1, 1).front().profile.curve});
        QCOMPARE(syncWith(workspace, database.address()).problems.size(), 1);
        Workspace second(scratch.path("second.linegauge"), Workspace::Open::OrCreate);
        syncWith(second, database.address());
        QVERIFY(findUnit(second, "d", odd));
        database.ask("ALTER TABLE units DROP CONSTRAINT units_name_check");
        QCOMPARE(syncWith(workspace, database.address()).sent, 1);

        for (const QString view : {"current_labels", "label_history", "current_decisions",
                                   "decision_history", "current_limits"}) {
            QStringList columns;
            for (const QVariantList& row :
                 Query(workspace, "SELECT name FROM pragma_table_info(?)").run(view).allRows(1))
                columns << row[0].toString();
            QCOMPARE(database.ask(
                         "SELECT column_name FROM information_schema.columns WHERE table_name = '" +
                         view + "' ORDER BY ordinal_position"),
                     columns.join('\n'));
            QStringList lines;
            for (const QVariantList& row :
                 Query(workspace, "SELECT * FROM " + view + " ORDER BY uuid")
                     .run()
                     .allRows(columns.size()))
                lines << QVariant(row).toStringList().join('|');
            QVERIFY(!lines.isEmpty());
            QCOMPARE(database.ask("SELECT * FROM " + view + " ORDER BY uuid COLLATE \"C\""),
                     lines.join('\n'));
        }
    }
};

LINEGAUGE_TEST(TruthTest)

} // namespace lg

#include "truth_test.moc"
