#include "core/store/log.h"
#include "core/store/records.h"
#include "core/workflow/plant/housekeeping.h"
#include "core/workflow/plant/importing.h"
#include "core/workflow/units/unit_view.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class RightTestTest : public QObject
{
    Q_OBJECT

    static QByteArray datedTest(const QByteArray& day, int pressure)
    {
        QByteArray csv = "unit,time,p\n";
        for (int i = 0; i < 5; ++i)
            csv += "A," + day + "T08:00:0" + QByteArray::number(i) + "Z," +
                   QByteArray::number(pressure + i) + '\n';
        return csv;
    }

private Q_SLOTS:
    void theLatestTestIsTheOneMadeLast()
    {
        const Scratch scratch;
        scratch.import("d", datedTest("2026-03-02", 9));
        const UnitBoard today = scratch.board();
        scratch.import("d", datedTest("2026-03-01", 1));
        scratch.run(
            {"decide", "WS", "--dataset", "d", "--unit", "A", "--as", "scrap", "--by", "A"});

        Workspace workspace(scratch.workspace());
        for (const UnitBoard& board : {scratch.board(), testsIn(workspace, {}, today)}) {
            QCOMPARE(board.units->at(0).test, 2);
            QVERIFY(board.isDecided(0));
            QVERIFY(board.units->isSuperseded(1) && !board.units->isSuperseded(0));
        }
        QCOMPARE(loadListing(workspace, Listing::Decisions).rows.at(0).at(3).toInt(), 2);

        scratch.import("d", datedTest("2026-03-03", 2));
        VERIFY_CONTAINS(scratch
                            .run({"decide", "WS", "--dataset", "d", "--unit", "A", "--as",
                                  "release", "--by", "B"})
                            .messages,
                        "was scrapped by A");
        VERIFY_CONTAINS(viewUnit(workspace, {}, scratch.board().units->at(2)).past.text(),
                        "Test 2, 2026-03-02 08:00 UTC: Not scored, Scrap (A)");
    }

    void anExtraSignalStopsNothing()
    {
        for (const bool withModel : {false, true}) {
            const Scratch scratch;
            scratch.import("d", csvOf(simulateVacuumTests(30, 1)));
            if (withModel)
                scratch.train({"d", "m"});
            scratch.import("d", "unit,time,Pressure,Heat\nX,0,1,20\nX,1,2,21\n");
            scratch.import("d", csvOf(simulateVacuumTests(2, 2)));
            QCOMPARE(scratch.board().units->size(), 33U);
            QCOMPARE(std::isnan(scoresOf(scratch.board()).back()), !withModel);
            VERIFY_CONTAINS(
                failureOf([&] { scratch.import("d", "unit,time,Heat\nY,0,20\nY,1,21\n"); }),
                "no signal \"Pressure\"");
        }
    }

    void twoMachinesAreNeverSpliced()
    {
        const Scratch scratch;
        scratch.write("T1.csv", csvOf(simulateTurbine(2, 1).history));
        scratch.write("T2.csv", csvOf(simulateTurbine(3, 2).history));
        VERIFY_CONTAINS(
            scratch.run({"import", "WS", "T1.csv", "T2.csv", "--dataset", "d"}).messages,
            "T2.csv gives other values");
        QVERIFY(!scratch.board().hasData());
        QCOMPARE(scratch.run({"import", "WS", "T1.csv", "T1.csv", "--dataset", "d"}).exitCode, 0);
        QCOMPARE(scratch.run({"import", "WS", "T2.csv", "--dataset", "d"}).exitCode, 1);
        VERIFY_CONTAINS(
            scratch.run({"import", "WS", "T2.csv", "--dataset", "d", "--repeats", "first"}).output,
            "Left out, as other values");
    }

    void aLabelFileKeepsFaultCodes()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(2, 1)));
        scratch.label("d", "unit,label,fault code\nSIM-00001,bad,seal\nSIM-00002,bad,pump\n");
        scratch.label("d", "unit,label\nSIM-00001,bad\nSIM-00002,good\n", "another");
        const UnitBoard board = scratch.board();
        QCOMPARE(board.labels->find(board.units->at(0).uuid)->current().faultCode, "seal");
        QCOMPARE(board.labels->find(board.units->at(1).uuid)->current().faultCode, "");
    }

    void anUndoneImportIsHiddenAndItsDecisionsStay()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(15, 1);
        const QByteArray first = csvOf({tests.begin(), tests.begin() + 10});
        scratch.import("d", first);
        scratch.import("d", csvOf({tests.begin() + 5, tests.end()}));
        scratch.label("d", labelCsvOf(tests));
        scratch.run({"decide", "WS", "--dataset", "d", "--unit", "SIM-00001", "--as", "scrap",
                     "--by", "A"});
        scratch.run({"sync", "WS", "other.linegauge"});

        const QString id = scratch.run({"list", "WS", "imports"}).rows().at(1).first();
        QCOMPARE(scratch.run({"undo-import", "WS", "--id", id, "--by", "QE"}).exitCode, 0);
        scratch.run({"sync", "WS"});
        for (const QString& path : {scratch.workspace(), scratch.path("other.linegauge")}) {
            Workspace workspace(path);
            // Those that the second import has too are kept.
            QCOMPARE(testsIn(workspace, {}).units->size(), 10U);
            QCOMPARE(testsIn(workspace, {}).labels->all().size(), 10U);
            QCOMPARE(loadListing(workspace, Listing::Decisions).rows.at(0).first(), "SIM-00001");
        }
        scratch.import("d", first);
        QCOMPARE(scratch.board().labels->all().size(), 15U);
    }

    void undoingPartOfAHistoryKeepsWhatALaterImportGave()
    {
        const Scratch scratch;
        const Series history = simulateTurbine(3, 1).history;
        scratch.import("d", csvOf(history.slice({0, 100})));
        QTest::qWait(2);
        scratch.import("d", csvOf(history.slice({60, 120})));
        scratch.train({"d", "m"});
        Workspace workspace(scratch.workspace());
        const HistoryBoard before = scratch.history();
        VERIFY_CONTAINS(undoImport(workspace, 1, true, "QE"), "may have learnt from it: m v1");
        QCOMPARE(historyIn(workspace, {}, before).history->time, history.slice({60, 120}).time);
        undoImport(workspace, 2, true, "QE");
        QVERIFY(scratch.history().isEmpty());
        for (const char* command : {"score", "events", "evaluate", "drift"})
            QCOMPARE(scratch.run({command, "WS", "--dataset", "d", "--model", "m"}).exitCode, 0);
        undoImport(workspace, 1, false, "QE");
        QCOMPARE(scratch.history().history->size(), 100U);
    }

    void namesChangeEverywhereAndOldOnesStillLeadThere()
    {
        const Scratch scratch;
        const QByteArray tests = csvOf(simulateVacuumTests(20, 1));
        scratch.import("d", tests);
        scratch.import("spare", tests);
        scratch.train({"d", "m"});
        scratch.run({"decide", "WS", "--dataset", "d", "--unit", "SIM-00001", "--as", "scrap",
                     "--by", "A"});
        VERIFY_CONTAINS(scratch.run({"rename", "WS", "--dataset", "d", "--to", "spare"}).messages,
                        "is taken");
        scratch.run({"rename", "WS", "--dataset", "d", "--to", "Line 1"});
        scratch.run({"rename", "WS", "--model", "m", "--to", "leak"});
        scratch.run({"retire", "WS", "--dataset", "spare"});
        scratch.import("Line 1", tests);
        scratch.import("d", csvOf(simulateVacuumTests(1, 2)));
        QCOMPARE(scratch.train({"Line 1", "m"}).key(), "leak@2");

        scratch.run({"sync", "WS", "other.linegauge"});
        QCOMPARE(scratch.run({"list", "other.linegauge"}).rows().mid(1),
                 QList<QStringList>({{"Line 1", "profiles", "Pressure", "0", "leak", "0"}}));
        QCOMPARE(scratch.run({"score", "other.linegauge", "--dataset", "Line 1", "--model", "m"})
                     .rows()
                     .size(),
                 22);
        const QString exported =
            scratch.run({"export", "other.linegauge", "decisions", "--dataset", "Line 1"}).output;
        VERIFY_CONTAINS(exported, "SIM-00001,scrap,Line 1,");
        VERIFY_CONTAINS(exported, ",leak,1,");
        scratch.run({"retire", "WS", "--model", "leak"});
        QVERIFY(!scratch.board().judge.model);
    }
};

LINEGAUGE_TEST(RightTestTest)

} // namespace lg

#include "right_test_test.moc"
