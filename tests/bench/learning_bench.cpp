#include "bench.h"

#include "core/decision/sampling.h"
#include "core/store/records.h"
#include "core/workflow/models/evaluating.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/records/labelling.h"
#include "core/workflow/units/suggesting.h"

#include <QRegularExpression>

namespace lg::bench {
namespace {

struct SeedResults
{
    Column noLabels;
    Column sixty;
    Column all;
    Column regret;
    Column falseAlarms;
    Column calibration;
};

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
        const double chance = board.units->scoreAt(r).probability;
        gaps[std::min(9, int(10 * chance))] +=
            chance - (board.qualityOf(r) == Quality::Bad ? 1 : 0);
    }
    return 10 * mean(columnOf(gaps, [](double gap) { return std::abs(gap); })) /
           double(board.units->size());
}

void runSeed(const QString& name, std::uint64_t seed, SeedResults& results)
{
    const Scratch scratch;
    importProfileCase(scratch, name);
    const QByteArray truth = fileContent(dataPath("profiles/" + name + "/train-labels.csv"));
    const auto trainAndTest = [&] {
        scratch.train({.dataset = "train", .model = "m", .seed = seed});
        return evaluate(scratch.board({"test", "m"})).value("average_precision");
    };
    results.noLabels.push_back(trainAndTest());
    for (int round = 0; round < 6; ++round) {
        Workspace workspace(scratch.workspace());
        const UnitBoard board = scratch.board({"train", "m"});
        std::vector<Label> labels;
        for (const Suggestion& suggestion :
             suggestUnits(workspace, board, {.count = 10, .seed = seed})) {
            const Unit& unit = board.units->at(suggestion.row);
            labels.push_back({.subject = {unit.uuid},
                              .quality = truth.contains('\n' + unit.name.toUtf8() + ",1")
                                             ? Quality::Bad
                                             : Quality::Good,
                              .origin = suggestion.origin,
                              .stamp = {"tester"}});
        }
        appendLabels(workspace, "train", labels);
        scratch.train({.dataset = "train", .model = "m", .seed = seed});
    }
    results.sixty.push_back(trainAndTest());

    scratch.label("train", truth);
    results.all.push_back(trainAndTest());
    const Evaluation cheapest =
        testedAt(scratch, {.rule = "cost", .falseAlarmCost = 1, .missCost = 10});
    const double releasingAll = 10'000 * cheapest.value("labelled_bad") / cheapest.value("scored");
    results.regret.push_back(
        (cheapest.value("cost_per_1000") - cheapest.value("lowest_cost_per_1000")) / releasingAll);
    results.falseAlarms.push_back(
        testedAt(scratch, {.rule = "false-alarms=0.05"}).value("false_alarm_rate"));
    results.calibration.push_back(calibrationGap(scratch.board({"test", "m"})));
}

double bestPeerPrecision(const QString& output)
{
    double best = 0;
    for (const auto& match : QRegularExpression(R"(AP ([\d.]+))").globalMatch(output))
        best = std::max(best, match.captured(1).toDouble());
    return best;
}

} // namespace

void learning()
{
    Column ours;
    Column peers;
    for (const QString name : {"hydraulic-leak", "wafer", "screw"}) {
        SeedResults results;
        for (std::uint64_t seed = 1; seed <= 5; ++seed)
            runSeed(name, seed, results);
        const QString labelled = runPeer("labels.py", {dataPath("profiles/" + name)});
        ours.push_back(mean(results.noLabels));
        peers.push_back(bestPeerPrecision(runPeer("profiles.py", {dataPath("profiles/" + name)})));
        row(name + ": AP with no labels", "best peer less 0.05", shownNumber(ours.back()),
            shownNumber(peers.back()) + ", best of ten in hindsight");
        row(name + ": AP with 60 suggested labels", name == "hydraulic-leak" ? "0.90" : "0.98",
            shownNumber(mean(results.sixty)),
            QString("%1 at random, %2 as asked")
                .arg(numberIn(labelled, R"(random +AP ([\d.]+))"))
                .arg(numberIn(labelled, R"(asked +AP ([\d.]+))")));
        row(name + ": AP with all labels; error of the stated chance", {},
            shownNumber(mean(results.all)) + "; " + shownPercent(mean(results.calibration)),
            shownNumber(numberIn(labelled, R"(all +AP ([\d.]+))")));
        row(name + ": cost over the best threshold, as a share of releasing all", "5%",
            shownPercent(mean(results.regret)));
        row(name + ": false alarms under the 5% rule", name == "wafer" ? "8%" : "",
            shownPercent(mean(results.falseAlarms)));
    }
    row("Mean AP with no labels", "0.58", shownNumber(mean(ours)), shownNumber(mean(peers)));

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
