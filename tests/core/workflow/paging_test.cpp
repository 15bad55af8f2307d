#include "core/store/datasets.h"
#include "core/store/query.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/units/specifying.h"
#include "core/workflow/units/unit_training.h"
#include "core/workflow/units/unit_view.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

namespace lg {

class PagingTest : public QObject
{
    Q_OBJECT

    /// Every 5,000th is a test of the unit 5,000 before it.
    static QByteArray shortTests(int first, int count)
    {
        QByteArray csv = "unit,product,time,p\n";
        for (int i = first; i < first + count; ++i) {
            for (int t = 0; t < 4; ++t)
                csv += QString("U%1,P%2,%3,%4\n")
                           .arg(i % 5000)
                           .arg(i % 3)
                           .arg(t)
                           .arg(3 * t + (i * 7919 + t) % 10'007 / 1e4)
                           .toUtf8();
        }
        return csv;
    }

    static QStringList linesOf(const UnitBoard& board)
    {
        QStringList lines;
        for (std::size_t row = 0; row < board.units->size(); ++row)
            lines << QStringList{board.units->at(row).title(),
                                 board.units->product(row),
                                 plainNumber(board.units->shownScore(row)),
                                 keyOf(board.verdictOf(row)),
                                 keyOf(board.actionOf(row)),
                                 board.units->gradeAt(row).outsideLimits ? "outside" : "",
                                 board.units->isSuperseded(row) ? "superseded" : ""}
                         .join(' ');
        return lines;
    }

private Q_SLOTS:
    void aGrowingBoardEqualsOneMadeWithNoCache()
    {
        const Scratch scratch;
        scratch.import("d", shortTests(0, 4000));
        scratch.train({"d", "m", "envelope"});
        Workspace workspace(scratch.workspace());
        setLimit(workspace, requireDataset(workspace, "d"),
                 {.name = "Peak", .measurement = {{"p"}, Measure::Max}, .upper = 9.9});
        UnitBoard grown = scratch.board();
        // Up to the end of a page, just over it, and over several at once.
        for (const auto& [first, count] : {std::pair(4000, 96), {4096, 1}, {4097, 13'000}}) {
            scratch.import("d", shortTests(first, count));
            appendDecision(workspace, "d",
                           {.subject = {grown.units->at(first - 7).uuid},
                            .action = Action::Scrap,
                            .stamp = {"A"}});
            grown = testsIn(workspace, {}, grown);
        }
        const QStringList cached = linesOf(scratch.board());
        Query(workspace, "UPDATE pages SET content = zeroblob(length(content))").run();
        const QStringList afresh = linesOf(scratch.board());
        QCOMPARE(afresh.size(), 17'097);
        QCOMPARE(linesOf(grown), afresh);
        QCOMPARE(cached, afresh);
        QCOMPARE(afresh.filter("scrap").size(), 3);
        QVERIFY(afresh.filter("outside").size() > 100);

        for (const std::size_t row : {0, 4095, 4096, 5000, 10'000, 17'096}) {
            const Unit unit = grown.units->at(row);
            QCOMPARE(unitWithUuid(workspace, unit.uuid).test, unit.test);
            QCOMPARE(grown.units->rowOf(unit.uuid), row);
            QCOMPARE(grown.units->at(grown.units->rowOfUnit(unit.name.toLower()).value()).uuid,
                     findUnit(workspace, "d", unit.name)->uuid);
            QCOMPARE(judgeUnit(workspace, grown.judge, unit).grade(), grown.units->gradeAt(row));
        }
        QCOMPARE(grown.units->test(grown.units->rowOfUnit("U0").value()), 4);
        QVERIFY(!grown.units->rowOf(QUuid::createUuid().toString()));

        const UnitBoard latest = scratch.board({.dataset = "d", .latest = 100});
        QVERIFY(latest.units->size() >= 100 && latest.units->size() < 9000);
        QCOMPARE(scoresOf(latest).back(), scoresOf(grown).back());
    }

    void storedScoresNeedNoSamples()
    {
        const Scratch scratch;
        scratch.import("d", shortTests(0, 4200));
        scratch.train({"d", "m", "envelope"});
        const Column scores = scoresOf(scratch.board());
        Workspace workspace(scratch.workspace());
        Query(workspace, "UPDATE curves SET checksum = 0 WHERE rowid > 1").run();
        QCOMPARE(scoresOf(scratch.board()), scores);
        QCOMPARE(scratch.run({"report", "WS", "--dataset", "d", "--unit", "U0", "--out", "u.pdf"})
                     .exitCode,
                 0);
    }

    void manyDecisionsAreKeptAsTheyStand()
    {
        const Scratch scratch;
        scratch.import("d", shortTests(0, 4200));
        Workspace workspace(scratch.workspace());
        const std::vector<Unit> units = listUnits(workspace, "d");
        const auto decide = [&](const Unit& unit, Action action) {
            appendDecision(workspace, "d",
                           {.subject = {unit.uuid},
                            .action = action,
                            .stamp = {"A"},
                            .faultCode = action == Action::Scrap ? "seal" : ""});
        };
        workspace.write([&] {
            for (const Unit& unit : units)
                decide(unit, Action::Release);
        });
        QCOMPARE(scratch.board().actionOf(4199), Action::Release);
        decide(units[1], Action::Scrap);
        decide(units[2], Action::None);
        const UnitBoard board = scratch.board();
        QCOMPARE(std::vector({board.actionOf(0), board.actionOf(1), board.actionOf(2)}),
                 std::vector({Action::Release, Action::Scrap, Action::None}));
        QCOMPARE(board.faultCodes(), QStringList{"seal"});
    }

    void aSampleToLearnFromKeepsTheLabels()
    {
        const Opinions bad{{{.quality = Quality::Bad}}};
        LabelsByRow labels(1000);
        labels[3] = labels[999] = &bad;
        QCOMPARE(rowsToLearnFrom(allRows(1000), labels, 1), allRows(1000));
        const Rows sample = rowsToLearnFrom(allRows(1000), labels, 1, 50);
        QCOMPARE(sample.size(), 52U);
        QVERIFY(std::ranges::binary_search(sample, 3) && sample.back() == 999);
        QVERIFY(sample[26] > 300 && sample[26] < 700);
    }
};

LINEGAUGE_TEST(PagingTest)

} // namespace lg

#include "paging_test.moc"
