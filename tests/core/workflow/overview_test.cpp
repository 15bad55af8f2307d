#include "core/workflow/models/renewing.h"
#include "core/workflow/overview/fleet.h"
#include "core/workflow/overview/yields.h"
#include "core/workflow/records/summary.h"
#include "tests/support/bearings.h"
#include "tests/support/runner.h"
#include "tests/support/torque_line.h"

namespace lg {

class OverviewTest : public QObject
{
    Q_OBJECT

    /// 2025-10-23 UTC. Berlin's clocks go back three days later.
    static constexpr double october = 1'761'177'600;

    /// The lines that a script prints, given the line's `tests`: unit, time, lot, product, peak.
    static QList<QStringList> computed(const Scratch& scratch, const QString& script)
    {
        const QString prelude = R"(
import csv, sys, numpy as np
from datetime import datetime
from zoneinfo import ZoneInfo
tests = [(u, datetime.fromisoformat(t).astimezone(ZoneInfo('Europe/Berlin')), l, p, float(x))
         for u, t, l, p, x in csv.reader(open(sys.argv[1]))]
)";
        QProcess python;
        python.start("/usr/bin/python3", {"-c", prelude + script, scratch.path("peaks.csv")});
        if (!python.waitForFinished(120'000) || python.exitCode() != 0)
            throw Error(python.readAllStandardError());
        return ProgramRun{.output = python.readAllStandardOutput()}.rows();
    }

    static void compareRows(const QList<QStringList>& ours, const QList<QStringList>& theirs)
    {
        QCOMPARE(ours.size(), theirs.size());
        for (int row = 0; row < ours.size(); ++row) {
            QCOMPARE(ours[row][0], theirs[row][0]);
            for (int cell = 1; cell < theirs[row].size(); ++cell)
                VERIFY_NEAR(ours[row][cell].toDouble(), theirs[row][cell].toDouble(), 1e-5);
        }
    }

    static double instant(const char* iso)
    {
        return double(QDateTime::fromString(iso, Qt::ISODate).toSecsSinceEpoch());
    }

private Q_SLOTS:
    void yieldsAndCapabilityAgreeWithNumPy()
    {
        const Scratch scratch;
        fillTorqueLine(scratch, october);
        for (const auto& [per, key] :
             {std::pair("lot", "t[2]"),
              {"product", "t[3]"},
              {"day", "t[1].date().isoformat()"},
              {"shift", "['Night', 'Early', 'Late', 'Night'][(t[1].hour + 2) // 8]"}}) {
            const QList<QStringList> ours =
                scratch.run({"summary", "WS", "--dataset", "d", "--per", per}).rows();
            QCOMPARE(ours[0].first(5).join(','),
                     "group,units,first_pass_yield,lower_limit,upper_limit");
            compareRows(ours.mid(1), computed(scratch, QString(R"(
groups = {}
for t in tests: groups.setdefault(%1, []).append(9 <= t[4] <= 11)
p = np.mean([9 <= t[4] <= 11 for t in tests])
for name, passed in sorted(groups.items()):
    reach = 3 * np.sqrt(p * (1 - p) / len(passed))
    print(name, len(passed), np.mean(passed), max(0, p - reach), min(1, p + reach), sep=','))")
                                                           .arg(key)));
        }
        const QList<QStringList> ours = scratch.run({"capability", "WS", "--dataset", "d"}).rows();
        QCOMPARE(ours[0].first(7).join(','), "name,count,mean,cp,cpk,pp,ppk");
        compareRows(ours.mid(1), computed(scratch, R"(
x = np.array([t[4] for t in tests])
within, overall = np.abs(np.diff(x)).mean() / 1.128, x.std(ddof=1)
nearer = min(11 - x.mean(), x.mean() - 9)
print('Peak', len(x), x.mean(), 2 / 6 / within, nearer / 3 / within, 2 / 6 / overall,
      nearer / 3 / overall, sep=','))"));

        Workspace workspace(scratch.workspace());
        const Summary printed = summarise(workspace, scratch.board(), {});
        VERIFY_NEAR(printed.measurements.at(0).capability.cpk, ours[1][4].toDouble(), 1e-6);
        const DatasetState line = plantStateOf(workspace, scratch.board(), {}).datasets.at(0);
        QCOMPARE(line.firstPassYield, printed.figures.value("first_pass_yield"));
        QVERIFY(line.concerns.contains("Low yield in lot L3"));
    }

    void aRetestAndAnOverrideCountOnce()
    {
        const Scratch scratch;
        fillTorqueLine(scratch, october, 60);
        const auto lot = [&] {
            const UnitBoard board = scratch.board();
            Workspace workspace(scratch.workspace());
            const LineRecord record(board, {}, loadDecisionBook(workspace, "d"));
            return yieldsPer(Grouping::Lot, board, record).groups.at(0);
        };
        const TestTally before = lot().tally;
        const UnitBoard board = scratch.board();
        const Rows passed = LineRecord(board, {}).rowsThat(&TestFact::passed);
        QCOMPARE(
            scratch
                .run({"decide", "WS", "--dataset", "d", "--unit", board.units->at(passed[0]).name,
                      "--as", "scrap", "--fault-code", "thread", "--by", "Shift A"})
                .exitCode,
            0);
        QString again = "unit,time,lot,product,torque\n";
        for (int step = 0; step <= 20; ++step)
            again += QString("%1,%2,L1,M8,%3\n")
                         .arg(board.units->name(passed[1]), plainTime(october + 1e5 + step, true))
                         .arg(11.5 * (1 - std::abs(step - 10) / 11.0));
        scratch.import("d", again.toUtf8());

        const Yields::Group after = lot();
        QCOMPARE(after.tally.tests, 61.0);
        QCOMPARE(after.tally.firstTests, 60.0);
        QCOMPARE(after.tally.firstPasses, before.firstPasses - 1);
        QCOMPARE(after.tally.waiting, before.waiting + 1);
        QCOMPARE(after.tally.overrides, 1.0);
        QCOMPARE(after.tally.cost, 50.0);
        QCOMPARE(after.mainFault, "thread");
    }

    void eachRunRuleFiresWhereItIsComplete()
    {
        using enum RunRule;
        const auto last = [](const Column& deviations) {
            return brokenRules(deviations, true).back();
        };
        QCOMPARE(last({0, -3.1}), BeyondLimits);
        QCOMPARE(last({2.5, 0, 2.1}), TwoOfThree);
        QCOMPARE(last({-2.5, 0, 2.1}), None);
        QCOMPARE(last({2.5, 0, 0, 2.1}), None);
        QCOMPARE(last({-1.5, -1.1, 1, -1.2, -1.9}), FourOfFive);
        QCOMPARE(last(Column(8, -0.1)), EightInARow);
        QCOMPARE(last(Column(7, -0.1)), None);
        QCOMPARE(brokenRules({2.5, 2.5, 3.5}, false), std::vector({None, None, BeyondLimits}));
    }

    void oneLimitGivesCpkAlone()
    {
        const Capability found = capabilityOf({1, 3, 1, 3}, missing, 8);
        QVERIFY(std::isnan(found.cp) && std::isnan(found.pp));
        VERIFY_NEAR(found.cpk, 1.128, 1e-12);
        VERIFY_NEAR(found.ppk, std::sqrt(3.0), 1e-12);
        QVERIFY(std::isnan(capabilityOf({0.1, 0.1, 0.1}, 0, 1).ppk));
    }

    void daysAndShiftsFollowTheClocks()
    {
        const PlantTime berlin{QTimeZone("Europe/Berlin")};
        const auto hours = [&](Span span, const char* now) {
            return std::lround(berlin.periodOf(span, instant(now)).length() / 3600);
        };
        QCOMPARE(hours(Span::Yesterday, "2025-03-30T22:30:00Z"), 23);
        QCOMPARE(hours(Span::Today, "2025-10-26T22:30:00Z"), 25);
        QCOMPARE(hours(Span::ThisShift, "2025-03-30T03:59:00Z"), 7);
        QCOMPARE(hours(Span::LastShift, "2025-10-26T05:00:00Z"), 9);
        QCOMPARE(berlin.shiftAt(instant("2025-10-26T04:59:59Z")).name, "3");

        const auto restore = qScopeGuard([] { setShownZone({}); });
        setShownZone(berlin.zone);
        VERIFY_CONTAINS(shownTime(instant("2025-10-26T00:30:00Z"), true), "02:30 CEST");
        VERIFY_CONTAINS(shownTime(instant("2025-10-26T01:30:00Z"), true), "02:30 CET");
        QCOMPARE(plainTime(instant("2025-10-26T01:30:00Z"), true), "2025-10-26T01:30:00Z");
    }

    void everyInstantLiesInOneShiftAndOneDay()
    {
        Rng random(1);
        // Santiago's clocks skip midnight, and Lord Howe's move by half an hour.
        for (const char* zone : {"Europe/Berlin", "America/Santiago", "Australia/Lord_Howe"}) {
            PlantTime plant{QTimeZone(zone)};
            plant.setShifts("A=02:15, B=14:00");
            for (double time = 1'735'689'600; time < 1'767'225'600; time += random() % 40'000) {
                for (const auto turnAt : {&PlantTime::shiftAt, &PlantTime::dayAt}) {
                    const Stretch turn = (plant.*turnAt)(time).stretch;
                    QVERIFY2(turn.contains(time), qPrintable(zone + plainTime(time, true)));
                    QCOMPARE((plant.*turnAt)(std::ceil(turn.to)).stretch.from, std::ceil(turn.to));
                }
            }
        }
    }

    void shiftsAreCheckedAndSync()
    {
        const Scratch scratch;
        fillTorqueLine(scratch, october, 30);
        for (const char* wrong : {"A=25:00", "A=06:00,B=06:00", "06:00"})
            QCOMPARE(scratch.run({"shifts", "WS", "--shifts", wrong, "--by", "QE"}).exitCode, 2);
        QCOMPARE(scratch.run({"sync", "WS", "other.linegauge"}).exitCode, 0);
        QCOMPARE(scratch.run({"shifts", "other.linegauge"}).rows().last().join(' '),
                 "Night 22:00 Europe/Berlin");
    }

    void theWearingMachineComesFirstAndStandsOut()
    {
        const Scratch scratch;
        scratch.import("a", csvOf(bearingHistory({120})));
        scratch.import("d", csvOf(bearingHistory({120})));
        scratch.import("z", csvOf(bearingHistory({120, 0.2})));
        scratch.train(bearingRequest());
        for (const char* sister : {"a", "z"})
            QCOMPARE(scratch.run({"use", "WS", "--model", "m", "--dataset", sister}).exitCode, 0);
        Workspace workspace(scratch.workspace());
        const HistoryBoard board = scratch.history({"d"});
        QCOMPARE(plantStateOf(workspace, board, {}).datasets.at(0).dataset.name, "z");
        const Fleet fleet = fleetOf(workspace, board, {}, {});
        QVERIFY(fleet.hasOddOne());
        QCOMPARE(fleet.members.at(0).dataset.name, "z");
        // The mean wear of days 90 to 120.
        VERIFY_NEAR(fleet.members[0].departure, 9, 1);
        QVERIFY(!fleetOf(workspace, board, {}, {0, bearingStart + 50 * 86'400}).hasOddOne());
    }

    void whatTrainingHasSeenIsNoDrift()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(300, 1)));
        scratch.import("d", csvOf(driftedTests(100, 3)));
        scratch.train({"d", "m", "envelope"});
        QVERIFY(!recentDrift(scratch.board()).found());
        scratch.import("d", csvOf(driftedTests(100, 4)));
        QVERIFY(recentDrift(scratch.board()).found());
    }

    void twoModelsAreComparedUnderTheNewOnesCosts()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(100, 1);
        scratch.import("d", csvOf(tests));
        scratch.train({"d", "m", "envelope"});
        scratch.label("d", labelCsvOf(tests));
        const UnitBoard before = scratch.board();
        UnitBoard after = before;
        after.judge.threshold.costs.miss *= 50;
        QVERIFY(evaluate(after).value("cost_per_1000") > evaluate(before).value("cost_per_1000"));
        for (const auto& row : sideBySide(before, after).rows)
            QCOMPARE(row[1], row[2]);
    }

    void scoresNearOneStayApart()
    {
        QCOMPARE(shownScore(0.99987), "0.99987");
        QCOMPARE(shownScore(0.123456), "0.123");
    }
};

LINEGAUGE_TEST(OverviewTest)

} // namespace lg

#include "overview_test.moc"
