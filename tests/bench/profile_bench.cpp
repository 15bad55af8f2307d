#include "bench.h"
#include "core/store/datasets.h"
#include "core/store/units.h"
#include "core/workflow/units/unit_view.h"

namespace lg::bench {
namespace {

double bandCoverage(const Scratch& scratch, const QString& model)
{
    const UnitBoard board = scratch.board({"test", model});
    Workspace workspace(scratch.workspace());
    Column inside;
    for (const std::size_t i : rowsWhere(board.units->size(), [&](std::size_t r) {
             return board.qualityOf(r) == Quality::Good;
         })) {
        const UnitView view = viewUnit(workspace, board.judge, board.units->at(i));
        for (std::size_t s = 0; s < view.explanation.bands.size(); ++s) {
            const Band& band = view.explanation.bands[s];
            for (std::size_t r = 0; r < view.curve.size(); ++r) {
                if (!std::isnan(band.expected[r]))
                    inside.push_back(
                        Stretch{band.lower[r], band.upper[r]}.contains(view.curve.values[s][r])
                            ? 1
                            : 0);
            }
        }
    }
    return mean(inside);
}

void binnSpeed(const Scratch& scratch)
{
    const QString peer = runPeer("profiles.py", {dataPath("profiles/hydraulic-leak"), "--binn"});
    const double peerFit = numberIn(peer, R"(binn/variance.*fit +([\d.]+))");
    const double peerScore = numberIn(peer, R"(binn/variance.*score +([\d.]+))");
    const Cost training = costOf({"train", scratch.workspace(), "--dataset", "train", "--model",
                                  "timed", "--detector", "binn"});
    Workspace workspace(scratch.workspace());
    const Judge judge = scratch.board({"train", "timed"}).judge;
    const std::vector<Series> curves = loadCurves(workspace, listUnits(workspace, "test"));
    const double scoring = secondsOf([&] { judge.model->score(curves); });
    row("`binn` trains on hydraulic-leak (whole command)", "no slower",
        shownDuration(training.seconds), shownDuration(peerFit));
    row("`binn` scores its test part", "5 times as fast",
        QString("%1 (%2 times)").arg(shownDuration(scoring), shownNumber(peerScore / scoring, 2)),
        shownDuration(peerScore));
}

} // namespace

void profiles()
{
    for (const QString name : {"hydraulic-leak", "wafer", "screw"}) {
        const Scratch scratch;
        importProfileCase(scratch, name);
        if (name == "hydraulic-leak")
            binnSpeed(scratch);
        for (const QString detector : {"envelope", "binn"}) {
            scratch.train({"train", detector, detector});
            row(QString("95% band of `%1` on good test units of %2").arg(detector, name), "92–98%",
                shownPercent(bandCoverage(scratch, detector)));
        }
    }
}

} // namespace lg::bench
