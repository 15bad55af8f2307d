#include "core/store/history_reader.h"
#include "core/store/log.h"
#include "core/store/query.h"
#include "core/store/records.h"
#include "core/store/sync.h"
#include "core/store/units.h"
#include "core/workflow/plant/archiving.h"
#include "core/workflow/plant/demo.h"
#include "core/workflow/plant/upkeep.h"
#include "core/workflow/records/summary.h"
#include "core/workflow/units/unit_view.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

#include <QFileInfo>

namespace lg {

class ArchiveTest : public QObject
{
    Q_OBJECT

    /// After 240 tests and 1,440 rows, in the middle of a block.
    static constexpr double cutTime = simulationStart + 10 * 86'400;

    static void importData(const Scratch& scratch)
    {
        std::vector<SimulatedTest> tests = simulateVacuumTests(300, 1);
        std::ranges::fill(tests[50].profile.curve.values[0], 0);
        for (std::size_t i = 0; i < tests.size(); ++i) {
            for (double& time : tests[i].profile.curve.time)
                time += simulationStart + 3600 * double(i);
        }
        Workspace workspace(scratch.workspace(), Workspace::Open::OrCreate);
        saveDataset(workspace, {"d", DataKind::Profiles, tests[0].profile.curve.signals, true});
        workspace.write([&] {
            ProfileWriter writer(workspace, "d", true);
            for (const SimulatedTest& test : tests)
                writer.add(test.profile);
        });
        scratch.import("machine", csvOf(simulateTurbine(100, 1).history.slice({0, 2000})));
    }

    static void fill(const Scratch& scratch)
    {
        importData(scratch);
        const std::vector<SimulatedTest> tests = simulateVacuumTests(300, 1);
        scratch.label("d", labelCsvOf({tests.begin(), tests.begin() + 30}));
        scratch.train({"d", "m", "envelope"});
        scratch.train({"machine", "watcher"});
        scratch.run({"limit", "WS", "--dataset", "d", "--name", "Leak", "--signal", "Pressure",
                     "--measure", "slope", "--from", "100", "--upper", "0.003"});
        for (const char* unit : {"SIM-00002", "SIM-00290"})
            scratch.run(
                {"decide", "WS", "--dataset", "d", "--unit", unit, "--as", "scrap", "--by", "A"});
    }

    static ProgramRun archive(const Scratch& scratch, const QStringList& more = {})
    {
        return scratch.run(QStringList{"archive", "WS", "--before", plainTime(cutTime, true),
                                       "--out", "old.linegauge"} +
                           more);
    }

private Q_SLOTS:
    void samplesMoveAndAllElseStays()
    {
        const Scratch scratch;
        fill(scratch);
        Workspace workspace(scratch.workspace());
        const QJsonObject yields = summarise(workspace, scratch.board(), {}).figures.json();
        const Sheet log = loadListing(workspace, Listing::Log);
        const Series history = scratch.samples("machine");
        const Column scores = scoresOf(scratch.board());
        const qint64 size = QFileInfo(scratch.workspace()).size();
        QVERIFY(yields["first_pass_yield"].toDouble() < 0.95 &&
                yields["outside_limits"].toDouble() > 0 && yields["unusable"].toDouble() > 0);

        const ProgramRun run = archive(scratch);
        VERIFY_CONTAINS(run.output, "Tests whose samples were moved from d: 240.");
        VERIFY_CONTAINS(run.output, "Rows moved from machine: 1,440.");
        VERIFY_CONTAINS(run.output, "Labelled among them: 30.");
        QVERIFY(QFileInfo(scratch.workspace()).size() < size - 240 * 1100);
        QCOMPARE(checkWorkspace(scratch.workspace()), QStringList());
        QCOMPARE(summarise(workspace, scratch.board(), {}).figures.json(), yields);
        QVERIFY(loadListing(workspace, Listing::Log).rows == log.rows);
        QCOMPARE(scratch.samples("machine").fingerprint(),
                 history.slice({1440, history.size()}).fingerprint());
        const ProgramRun scored = scratch.run({"score", "WS", "--dataset", "d", "--model", "m"});
        QCOMPARE(scored.rows().size(), 1 + 60);
        VERIFY_CONTAINS(scored.messages, "archived: 240.");
        VERIFY_CONTAINS(viewUnit(workspace, scratch.board().judge, scratch.board().units->at(0))
                            .reason.sentence,
                        "archived");

        Workspace old(scratch.path("old.linegauge"));
        QCOMPARE(checkWorkspace(old.path()), QStringList());
        QCOMPARE(scoresOf(testsIn(old, {"d"})), Column(scores.begin(), scores.begin() + 240));
        QCOMPARE(testsIn(old, {"d"}).labels->all().size(), 30U);
        QCOMPARE(loadDecisions(old, "d").size(), 1U);
        QCOMPARE(loadHistory(old, requireDataset(old, "machine")).fingerprint(),
                 history.slice({0, 1440}).fingerprint());

        // A new model judges what is left, and the past keeps its verdicts.
        const Stretch past{-infinity, justBefore(cutTime)};
        const QJsonObject pastYields = summarise(workspace, scratch.board(), past).figures.json();
        QCOMPARE(scratch.train({"d", "m", "pca"}).summary["units"].toInt(), 60);
        QCOMPARE(summarise(workspace, scratch.board(), past).figures.json(), pastYields);
        VERIFY_CONTAINS(archive(scratch).messages, "no samples from before");
    }

    void syncBringsNothingBackButAnImportDoes()
    {
        const Scratch scratch;
        fill(scratch);
        Workspace workspace(scratch.workspace());
        const std::size_t rows = scratch.samples("machine").size();
        syncWith(workspace, scratch.path("partner.linegauge"));
        QCOMPARE(archive(scratch).exitCode, 0);
        Query(workspace, "DELETE FROM preferences WHERE key LIKE 'sync/%'").run();
        for (const char* other : {"partner.linegauge", "old.linegauge", "new.linegauge"}) {
            const SyncOutcome outcome = syncWith(workspace, scratch.path(other));
            QCOMPARE(outcome.problems, QStringList());
            QCOMPARE(outcome.received, 0);
            QCOMPARE(checkWorkspace(scratch.path(other)), QStringList());
        }
        QCOMPARE(Query(workspace, "SELECT count(*) FROM curves").run().firstInteger(), 60);
        QCOMPARE(scratch.samples("machine").size(), rows - 1440);
        Workspace partner(scratch.path("partner.linegauge"));
        QCOMPARE(testsIn(partner, {"d"}).ownRows().size(), 300U);
        Workspace newcomer(scratch.path("new.linegauge"));
        QCOMPARE(summarise(newcomer, testsIn(newcomer, {"d"}), {}).figures.json(),
                 summarise(workspace, scratch.board(), {}).figures.json());

        importData(scratch);
        QCOMPARE(scratch.board().ownRows().size(), 300U);
        QCOMPARE(scratch.samples("machine").size(), rows);
    }

    void labelledTestsCanStayToTeach()
    {
        const Scratch scratch;
        fill(scratch);
        VERIFY_CONTAINS(archive(scratch, {"--keep-labelled"}).output, "moved from d: 210.");
        QCOMPARE(scratch.train({"d", "m"}).summary["labels"].toInt(), 30);
    }

    void nothingLeavesUnlessTheArchiveIsSound()
    {
        const Scratch scratch;
        fill(scratch);
        scratch.write("old.linegauge", "mine");
        VERIFY_CONTAINS(archive(scratch).messages, "exists already");
        QVERIFY(QFile::remove(scratch.path("old.linegauge")));
        Workspace workspace(scratch.workspace());
        Query(workspace, "UPDATE curves SET checksum = 0 WHERE rowid = 7").run();
        VERIFY_CONTAINS(archive(scratch).messages, "is damaged");
        QVERIFY(!QFileInfo::exists(scratch.path("old.linegauge")));
        QCOMPARE(Query(workspace, "SELECT count(*) FROM curves").run().firstInteger(), 300);
        VERIFY_CONTAINS(scratch.run({"archive", "WS", "--before", "soon", "--out", "x"}).messages,
                        "--before needs a time");
    }

    void aRunThatWasCutShortIsTakenUpAgain()
    {
        const Scratch scratch;
        fill(scratch);
        Workspace workspace(scratch.workspace());
        const Progress untilMarked([&](double, const QString&) {
            return Query(workspace, "SELECT count(archived) FROM units").run().firstInteger() == 0;
        });
        QVERIFY_THROWS_EXCEPTION(
            Cancelled,
            archiveSamples(workspace, {cutTime, scratch.path("old.linegauge")}, untilMarked));
        // Whoever throws the first file away loses nothing that was still here.
        QVERIFY(QFile::remove(scratch.path("old.linegauge")));
        VERIFY_CONTAINS(archive(scratch).output, "moved from d: 240.");
        QCOMPARE(testsIn(OpenWorkspace(scratch.path("old.linegauge")), {"d"}).ownRows().size(),
                 240U);
    }

    void aWorkspaceOfFormatOneIsArchivedAndShrinks()
    {
        const Scratch scratch;
        QVERIFY(QFile::copy(LINEGAUGE_SOURCE_DIR "/tests/fixtures/format-1.linegauge",
                            scratch.workspace()));
        const qint64 size = QFileInfo(scratch.workspace()).size();
        QCOMPARE(scratch.run({"archive", "WS", "--before", "2100-01-01", "--out", "old.linegauge"})
                     .exitCode,
                 0);
        QVERIFY(QFileInfo(scratch.workspace()).size() < size);
        QCOMPARE(checkWorkspace(scratch.workspace()), QStringList());
        QCOMPARE(checkWorkspace(scratch.path("old.linegauge")), QStringList());
        QVERIFY(scratch.board().ownRows().empty() && scratch.board().judge.model->hasNorms());
    }

    void theWarningComesBeforeTheDiskIsFull()
    {
        QCOMPARE(Room({1e6, 600e6}).warning(), "");
        QCOMPARE(Room({1e6, missing}).warning(), "");
        VERIFY_CONTAINS(Room({1e6, 400e6}).warning(), "only 400.0 MB free");
        VERIFY_CONTAINS(Room({20e9, 2e9}).warning(), "Archive old samples");
    }
};

LINEGAUGE_TEST(ArchiveTest)

} // namespace lg

#include "archive_test.moc"
