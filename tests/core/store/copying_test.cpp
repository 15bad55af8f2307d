#include "core/store/blocks.h"
#include "core/store/datasets.h"
#include "core/store/live_state.h"
#include "core/store/log.h"
#include "core/store/query.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/plant/housekeeping.h"
#include "core/workflow/plant/upkeep.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class CopyingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void othersWriteWhileABackupIsMade()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(2500, 1)));
        scratch.import("d", csvOf(simulateVacuumTests(5, 2)));
        Workspace workspace(scratch.workspace());
        Workspace other(scratch.workspace());
        // It would fail at once if the backup held the file.
        Query(other, "PRAGMA busy_timeout = 0").run().firstInteger();
        saveDataset(other, {"machine", DataKind::History, {{"p"}}});
        saveFileMark(other, "d", "a.csv", {.size = 7});
        int writes = 0;
        workspace.backUp(scratch.path("copy.linegauge"), Progress([&](double, const QString&) {
                             if (++writes > 30)
                                 return true;
                             Series row(Signals{{"p"}});
                             row.append(writes, std::array{1.0 * writes});
                             markLoose(other, appendHistory(other, "machine", row).blocks);
                             packLooseBlocks(other, "machine", 4);
                             const Profile late{QString("LATE-%1").arg(writes), row};
                             other.write([&] {
                                 appendDecision(
                                     other, "d",
                                     {.subject = {ProfileWriter(other, "d").add(late).uuid},
                                      .action = Action::Scrap,
                                      .stamp = {"A"}});
                             });
                             if (writes == 3)
                                 undoImport(other, 2, true, "QE");
                             return true;
                         }));
        QVERIFY(writes > 8);
        QCOMPARE(checkWorkspace(scratch.path("copy.linegauge")), QStringList());
        QCOMPARE(recordsOf(scratch.path("copy.linegauge")), recordsOf(scratch.workspace()));
        Workspace copy(scratch.path("copy.linegauge"));
        QCOMPARE(loadUnitTable(copy, "d").size(), 2500 + std::size_t(std::min(writes, 30)));
        QCOMPARE(loadFileMarks(copy, "d", {"a.csv"}).front().size, 7);
    }

    void aBackupKeepsWhatPeopleHaveAdded()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(5, 1)));
        Workspace workspace(scratch.workspace());
        for (const QString kind : {"VIEW", "TABLE"}) {
            Query(workspace, QString("CREATE %1 my_%1 AS SELECT name FROM units").arg(kind)).run();
            workspace.backUp(scratch.path(kind));
            Workspace copy(scratch.path(kind));
            QCOMPARE(Query(copy, "SELECT count(*) FROM my_" + kind).run().firstInteger(), 5);
        }
    }

    void aLongListingIsAsTheViewsGiveIt()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(3100, 1);
        scratch.import("d", csvOf(simulateVacuumTests(2, 2)));
        scratch.import("d", csvOf(tests));
        scratch.label("d", labelCsvOf(tests));
        scratch.run({"label", "WS", "--dataset", "d", "--unit", "SIM-00003", "--as", "unsure",
                     "--by", "tester"});
        scratch.run({"decide", "WS", "--dataset", "d", "--unit", "SIM-00002", "--as", "scrap",
                     "--by", "A"});
        scratch.run({"rename", "WS", "--dataset", "d", "--to", "line", "--by", "QE"});
        Workspace workspace(scratch.workspace());
        const Sheet labels = loadListing(workspace, Listing::Labels, {"d"});
        const auto expected =
            Query(workspace, "SELECT unit, label, dataset, test FROM current_labels ORDER BY unit")
                .run()
                .allRows(4);
        QCOMPARE(labels.rows.size(), 3100U);
        for (std::size_t row = 0; row < expected.size(); ++row)
            QCOMPARE(labels.rows[row].first(4), expected[row]);
        QCOMPARE(loadListing(workspace, Listing::Decisions).rows.at(0).first(4),
                 QVariantList({"SIM-00002", "scrap", "line", 2}));
        // With the two imports and the new name.
        QCOMPARE(loadListing(workspace, Listing::Log).rows.size(), 3100U + 2 + 3);
    }
};

LINEGAUGE_TEST(CopyingTest)

} // namespace lg

#include "copying_test.moc"
