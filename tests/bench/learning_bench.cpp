#include "bench.h"

#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/models/evaluating.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/records/labelling.h"
#include "core/workflow/units/explaining.h"
#include "core/workflow/units/suggesting.h"
#include "tests/support/planting.h"

#include <QRegularExpression>

namespace lg::bench {
namespace {

/// Each figure's values, by its name.
using Tally = QMap<QString, Column>;

Evaluation testedAt(const Scratch& scratch, const ThresholdRequest& request)
{
    Workspace workspace(scratch.workspace());
    const UnitBoard training = scratch.board({"train", "m"});
    appendThreshold(workspace, training.judge.model->info(),
                    proposeThreshold(training, request).threshold);
    return evaluate(scratch.board({"test", "m"}));
}

/// The mean distance between the stated chance and the share of bad units, over ten bins.
double calibrationGap(const UnitBoard& board)
{
    std::array<double, 10> gaps{};
    for (std::size_t r = 0; r < board.units->size(); ++r) {
        if (!board.isUsable(r))
            continue;
        const double chance = board.units->scoreAt(r).probability;
        if (std::isnan(chance))
            return missing;
        gaps[std::min(9, int(10 * chance))] +=
            chance - (board.qualityOf(r) == Quality::Bad ? 1 : 0);
    }
    return 10 * mean(columnOf(gaps, [](double gap) { return std::abs(gap); })) /
           double(board.units->size());
}

/// One profile set on its way from no labels to all.
class LearningRun
{
public:
    LearningRun(const QString& name, std::uint64_t seed, Tally& tally)
        : m_truth(fileContent(dataPath("profiles/" + name + "/train-labels.csv"))), m_seed(seed),
          m_tally(tally)
    {
        importProfileCase(m_scratch, name);
    }

    void run()
    {
        train();
        test("0");
        plant("planted 0");
        for (int labels = 10; labels <= 60; labels += 10) {
            ask();
            train();
            if (labels == 20 || labels == 60)
                test(QString::number(labels));
            if (labels >= 30)
                checkRanges();
        }
        plant("planted 60");
        m_scratch.label("train", m_truth);
        train();
        test("all");
        nameFaults();
        chooseThresholds();
    }

private:
    bool isBad(QStringView unit) const { return m_truth.contains('\n' + unit.toUtf8() + ",1"); }
    void add(const QString& figure, double value) { m_tally[figure].push_back(value); }
    void train() { m_scratch.train({.dataset = "train", .model = "m", .seed = m_seed}); }

    void ask()
    {
        Workspace workspace(m_scratch.workspace());
        const UnitBoard board = m_scratch.board({"train", "m"});
        std::vector<Label> labels;
        for (const Suggestion& asked :
             suggestUnits(workspace, board, {.count = 10, .seed = m_seed})) {
            const Unit unit = board.units->at(asked.row);
            labels.push_back({.subject = {unit.uuid},
                              .quality = isBad(unit.name) ? Quality::Bad : Quality::Good,
                              .origin = asked.origin,
                              .stamp = {"tester"}});
        }
        appendLabels(workspace, "train", labels);
    }

    void test(const QString& labels)
    {
        // All units count: one that does not pass is flagged, and one with no score ranks first.
        const UnitBoard board = m_scratch.board({"test", "m"});
        Cases cases;
        Confusion counts;
        for (const std::size_t row : board.ownRows()) {
            const bool bad = board.qualityOf(row) == Quality::Bad;
            const Verdict verdict = board.verdictOf(row);
            cases.push_back({std::fmin(2, board.units->valueAt(row)), bad});
            counts.add(verdict != Verdict::Pass, bad);
        }
        add("average_precision " + labels, Sweep(cases).averagePrecision());
        add("false_alarm_rate " + labels, counts.falseAlarmRate());
        add("recall " + labels, counts.recall());
    }

    /// What `evaluate` says of the training units, against all of their labels.
    void checkRanges()
    {
        const UnitBoard board = m_scratch.board({"train", "m"});
        Confusion truth;
        for (const std::size_t row : board.ownRows()) {
            if (board.isUsable(row))
                truth.add(board.verdictOf(row) == Verdict::Fail, isBad(board.units->name(row)));
        }
        if (truth.bad() == 0)
            return;
        const Evaluation figures = evaluate(board);
        for (const auto& [key, value] : {std::pair("recall", truth.recall()),
                                         {"precision", truth.precision()},
                                         {"cost_per_1000", truth.costPerThousand({})}})
            add(QString("holds ") + key, figures.figure(key).range.contains(value) ? 1 : 0);
        add("recall error", figures.value("recall") - truth.recall());
        add("recall distance", std::abs(m_tally["recall error"].back()));
        add("recall width", figures.figure("recall").range.length());
    }

    void plant(const QString& figure)
    {
        Workspace workspace(m_scratch.workspace());
        const UnitBoard board = m_scratch.board({"test", "m"});
        const Rows good = rowsWhere(board.units->size(), [&](std::size_t row) {
            return board.qualityOf(row) == Quality::Good && board.verdictOf(row) == Verdict::Pass;
        });
        Rng random(m_seed);
        for (std::size_t i = 0; i < 24 && !good.empty(); ++i) {
            const Unit unit = board.units->at(good[random() % good.size()]);
            const Planted planted = plantFault(viewUnit(workspace, board.judge, unit), i, random);
            const UnitView view = viewTest(board.judge, unit, planted.curve);
            const bool flagged = view.judgement.byScore == Verdict::Fail;
            add(figure + " flagged", flagged ? 1 : 0);
            if (flagged && view.judgement.doubts.empty())
                add(figure, planted.isNamedBy(view) ? 1 : 0);
        }
    }

    void nameFaults()
    {
        Workspace workspace(m_scratch.workspace());
        const UnitBoard board = m_scratch.board({"test", "m"});
        const Rows coded = rowsWhere(board.units->size(), [&](std::size_t row) {
            return board.qualityOf(row) == Quality::Bad &&
                   !board.opinionsOf(row)->current().faultCode.isEmpty();
        });
        diagnoseUnits(workspace, board, coded, [&](std::size_t row, const Diagnosis& found) {
            add("named", found.fault.code == board.opinionsOf(row)->current().faultCode ? 1 : 0);
            add("named chance", found.fault.chance);
        });
    }

    void chooseThresholds()
    {
        // Where every bad unit fails a sensor check, there is no threshold to choose.
        if (!evidenceOf(m_scratch.board({"train", "m"}), {}).sweep.hasBothClasses())
            return;
        const Evaluation cheapest =
            testedAt(m_scratch, {.rule = "cost", .falseAlarmCost = 1, .missCost = 10});
        const double releasingAll =
            10'000 * cheapest.value("labelled_bad") / cheapest.value("scored");
        add("regret", (cheapest.value("cost_per_1000") - cheapest.value("lowest_cost_per_1000")) /
                          releasingAll);
        add("promised",
            testedAt(m_scratch, {.rule = "false-alarms=0.05"}).value("false_alarm_rate"));
        add("calibration", calibrationGap(m_scratch.board({"test", "m"})));
    }

    Scratch m_scratch;
    QByteArray m_truth;
    std::uint64_t m_seed;
    Tally& m_tally;
};

/// Of the lines that do not speak of labels, as "trees/20" does.
double bestPeerPrecision(const QString& output)
{
    double best = 0;
    for (const auto& match :
         QRegularExpression(R"((?<!/[26]0| ) +AP ([\d.]+))").globalMatch(output))
        best = std::max(best, match.captured(1).toDouble());
    return best;
}

} // namespace

void learning()
{
    Tally means;
    Tally pooled;
    for (const QString name : {"hydraulic-leak", "wafer", "screw", "actuator", "ballscrew", "cobot",
                               "st-wafer", "ucr-wafer"}) {
        Tally tally;
        for (std::uint64_t seed = 1; seed <= 8; ++seed)
            LearningRun(name, seed, tally).run();
        for (const QString& figure : tally.keys()) {
            means[figure].push_back(mean(tally[figure]));
            std::ranges::copy(tally[figure], std::back_inserter(pooled[figure]));
        }
        // That peer reads only the sets whose labels have a column of faults.
        const QString curves = fileContent(dataPath("profiles/" + name + "/train-labels.csv"))
                                       .startsWith("unit,label,fault")
                                   ? runPeer("curves.py", {dataPath("profiles/" + name)})
                                   : QString();
        means["peer"].push_back(
            bestPeerPrecision(curves + runPeer("profiles.py", {dataPath("profiles/" + name)})));
        QStringList precisions;
        for (const QString labels : {"0", "20", "60", "all"})
            precisions << shownNumber(means["average_precision " + labels].back(), 2);
        row(name + ": AP with no, 20, 60 and all labels", "no labels: peer less 0.05",
            precisions.join("; "), shownNumber(means["peer"].back(), 2) + " with no labels");
        if (tally.contains("named"))
            row(name + ": fault named rightly; mean stated chance", "as the peer",
                shownPercent(mean(tally["named"])) + "; " +
                    shownPercent(mean(tally["named chance"])),
                shownPercent(numberIn(curves, R"(type/trees +accuracy ([\d.]+))")));
    }
    const auto number = [&](const char* figure) { return shownNumber(mean(means[figure])); };
    const auto percents = [](const Tally& from, const QStringList& figures) {
        QStringList texts;
        for (const QString& figure : figures)
            texts << shownPercent(mean(from[figure]));
        return texts.join("; ");
    };
    row("Mean AP with no labels", "0.66", number("average_precision 0"), number("peer"));
    row("Mean AP with 20 asked labels", "0.90", number("average_precision 20"));
    row("Mean AP with 60 asked labels", "0.975", number("average_precision 60"));
    for (const QString labels : {"0", "20", "60"})
        row(QString("Good and bad units flagged, with %1 labels").arg(labels),
            labels == "20" ? "12%; 85%" : "",
            percents(means, {"false_alarm_rate " + labels, "recall " + labels}));
    row("Simulated faults that are flagged, with no and 60 labels", {},
        percents(pooled, {"planted 0 flagged", "planted 60 flagged"}));
    row("Of those, the reason names signal and stretch", "90%",
        percents(pooled, {"planted 0", "planted 60"}));
    row(QString("95% ranges that hold recall, precision and cost, of %1")
            .arg(pooled["recall error"].size()),
        "93%", percents(pooled, {"holds recall", "holds precision", "holds cost_per_1000"}));
    row("Stated less true recall; its mean size; width of the range", "within 0.03",
        number("recall error") + "; " + number("recall distance") + "; " + number("recall width"));
    row("All labels: cost over the best threshold, as a share of releasing all", "5%",
        percents(means, {"regret"}));
    row("All labels: false alarms under the 5% rule", {}, percents(means, {"promised"}));
    row("All labels: error of the stated chance", {}, percents(means, {"calibration"}));

    const auto tests = simulateVacuumTests(2000, 1);
    const Scratch scratch;
    scratch.import("d", csvOf(tests));
    Workspace workspace(scratch.workspace());
    QStringList times;
    for (const std::ptrdiff_t count : {60, 2000}) {
        scratch.label("d", labelCsvOf({tests.begin(), tests.begin() + count}));
        times << shownDuration(secondsOf([&] { fitCandidate(workspace, {"d", "m"}); }));
    }
    row("Refit on 2,000 simulated units, with 60 and 2,000 labels", "2 s", times.join(", "));
}

} // namespace lg::bench
