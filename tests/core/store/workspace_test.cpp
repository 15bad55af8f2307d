#include "core/store/datasets.h"
#include "core/store/log.h"
#include "core/store/query.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/plant/importing.h"
#include "core/workflow/records/deciding.h"
#include "tests/support/fixture.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

#include <QJsonArray>

namespace lg {

class WorkspaceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void refusesWhatIsNoWorkspaceAndLeavesItAlone()
    {
        const Scratch scratch;
        scratch.write("plant.linegauge", "unit,time,p\nA,0,1\n");
        VERIFY_CONTAINS(
            failureOf([&] { Workspace(scratch.workspace(), Workspace::Open::OrCreate).path(); }),
            "not a Linegauge workspace");
        QCOMPARE(scratch.read("plant.linegauge"), "unit,time,p\nA,0,1\n");

        const QString other = scratch.path("other.db");
        {
            Workspace workspace(other, Workspace::Open::OrCreate);
            Query(workspace, "PRAGMA application_id = 7").run();
        }
        VERIFY_CONTAINS(failureOf([&] { Workspace(other, Workspace::Open::OrCreate).path(); }),
                        "not a Linegauge workspace");
        VERIFY_CONTAINS(failureOf([&] { Workspace(scratch.path("absent")).path(); }),
                        "does not exist");
    }

    void migratesAfterABackupAndRefusesNewerFiles()
    {
        const Scratch scratch;
        scratch.import("line", csvOf(simulateVacuumTests(5, 1)));
        Migrations future = workspaceMigrations();
        future.push_back({{"CREATE TABLE shifts (name TEXT)", "this is no SQL"}});
        QVERIFY(!failureOf([&] {
                     Workspace(scratch.workspace(), Workspace::Open::Existing, future).path();
                 }).isEmpty());
        QCOMPARE(scratch.board().units->size(), 5U);

        future.back().statements.removeLast();
        Workspace migrated(scratch.workspace(), Workspace::Open::Existing, future);
        QCOMPARE(
            Query(migrated, "SELECT count(*) FROM units LEFT JOIN shifts").run().firstInteger(), 5);
        VERIFY_CONTAINS(failureOf([&] { scratch.board(); }), "newer version");
        Workspace backup(scratch.path(QDir(scratch.path(".")).entryList({"*.bak"}).last()));
        QCOMPARE(listUnits(backup, "line").size(), 5U);
    }

    void aWorkspaceOfEveryFormatOpensWhole()
    {
        for (std::size_t format = 1; format <= workspaceMigrations().size(); ++format) {
            const Scratch scratch;
            const QString fixture =
                QString(LINEGAUGE_SOURCE_DIR "/tests/fixtures/format-%1.linegauge").arg(format);
            QVERIFY(QFile::copy(fixture, scratch.workspace()) &&
                    QFile::copy(fixture + ".json", scratch.path("content")));
            const QJsonObject then = jsonObject(scratch.read("content"));
            const QJsonObject now = contentOf(scratch.workspace());
            QCOMPARE(now["records"], then["records"]);
            for (const QString& listing : then["listings"].toObject().keys()) {
                for (const QString& column : then["listings"][listing].toObject().keys())
                    QCOMPARE(now["listings"][listing][column], then["listings"][listing][column]);
            }
            QVERIFY(then["scores"].toObject().size() > 15);
            for (const QString& model : then["scores"].toObject().keys()) {
                for (int figure = 0; figure < then["scores"][model].toArray().size(); ++figure) {
                    const double expected = then["scores"][model][figure].toDouble();
                    VERIFY_NEAR(now["scores"][model][figure].toDouble(missing), expected,
                                1e-4 * (1 + std::abs(expected)));
                }
            }
        }
    }

    void aCancelledImportLandsNotAtAll()
    {
        const Scratch scratch;
        scratch.import("line", csvOf(simulateVacuumTests(5, 1)));
        const Progress lateCancel([](double fraction, const QString&) { return fraction < 0.9; });
        QVERIFY_THROWS_EXCEPTION(
            Cancelled,
            importFiles(scratch.workspace(),
                        {{sourceOfBytes("more.csv", csvOf(simulateVacuumTests(50, 2)))}, "line"},
                        lateCancel));
        QCOMPARE(scratch.board().units->size(), 5U);
    }

    void recordsAreAppendOnlyAndTheViewAgreesWithTheBook()
    {
        const Scratch scratch;
        scratch.import("line", csvOf(simulateVacuumTests(6, 1)));
        Workspace workspace(scratch.workspace());
        const std::vector<Unit> units = listUnits(workspace, "line");
        Rng random(1);
        workspace.write([&] {
            for (int i = 0; i < 60; ++i)
                replaceLabel(workspace, "line",
                             {.subject = {units[random() % 6].uuid},
                              .quality = Quality(random() % 4),
                              .note = "'); DROP TABLE labels; --",
                              .stamp = {QString::number(random() % 2)}});
        });
        const UnitBoard board = scratch.board();
        const Sheet view = loadListing(workspace, Listing::Labels);
        QVERIFY(view.rows.size() > 3);
        QCOMPARE(view.rows.size(), board.labels->all().size());
        for (const QVariantList& row : view.rows)
            QCOMPARE(row[1].toString(), keyOf(board.labels->qualityOf(
                                            findUnit(workspace, "line", row[0].toString())->uuid)));
        QCOMPARE(loadListing(workspace, Listing::Log, {.search = "drop table"}).rows.size(), 60U);
        VERIFY_CONTAINS(failureOf([&] { Query(workspace, "DELETE FROM labels").run(); }),
                        "append-only");
        VERIFY_CONTAINS(failureOf([&] { Query(workspace, "UPDATE labels SET note = ''").run(); }),
                        "append-only");
    }

    void retrainingLeavesThePastAlone()
    {
        const Scratch scratch;
        scratch.import("line", csvOf(simulateVacuumTests(30, 1)));
        const ModelInfo first = scratch.train({"line", "m", "envelope"});
        Workspace workspace(scratch.workspace());
        const UnitBoard before = scratch.board();
        Decision decision = decisionOnUnit(workspace, before.dataset, before.units->at(3), {});
        decision.action = Action::Scrap;
        decision.stamp.person = "tester";
        recordDecision(workspace, before.dataset, decision);

        QCOMPARE(scratch.train({"line", "m", "envelope", {{"scale", "linear"}}}).version, 2);
        const UnitBoard after = scratch.board();
        QVERIFY(after.units->valueAt(3) != before.units->valueAt(3));
        QCOMPARE(scratch.decisionOn(3).model, first.stamp.uuid);
        QCOMPARE(scratch.decisionOn(3).score, before.units->valueAt(3));
        QCOMPARE(scratch.decisionOn(3).threshold, before.judge.threshold.value);
        QCOMPARE(scratch.board({"line", "m@1"}).judge.threshold.value,
                 before.judge.threshold.value);
    }
};

LINEGAUGE_TEST(WorkspaceTest)

} // namespace lg

#include "workspace_test.moc"
