#include "bench.h"

#include "core/simulation/machines.h"
#include "core/workflow/histories/backtest.h"
#include "core/workflow/plant/demo.h"

namespace lg::bench {

void plc()
{
    const QByteArray csv = fileContent(dataPath("plc/Genesis_AnomalyLabels.csv"));
    const Scratch scratch;
    scratch.import("d", csv);
    scratch.import("truth", csv, {{"label-column", "Label"}});
    const Column time = scratch.history().history->time;
    const Truth truth(time, *scratch.history({"truth"}).labels);
    for (const QString entry : {"structured-ae", "structured-ae:zero-start", "structured-ae:none",
                                "tdnn", "lof", "iforest", "ocsvm"}) {
        const SettingValues settings = entry.contains(':')
                                           ? SettingValues{{"structure", entry.section(':', 1)}}
                                           : SettingValues();
        scratch.train({.dataset = "d",
                       .model = "m",
                       .detector = entry.section(':', 0, 0),
                       .settings = settings,
                       .periods = {{time[0], time[11'999]}}});
        const HistoryBoard board = scratch.history({"d", "m"});
        QStringList delays;
        for (const std::size_t start : {15'538, 15'916}) {
            const RowRange within = rowsIn(time, {time[start], time[start] + 10});
            const auto& flags = board.alarms->flags;
            const std::size_t first =
                std::find(flags.begin() + within.begin, flags.begin() + within.end, true) -
                flags.begin();
            delays << (first < within.end ? shownDuration(time[first] - time[start]) : "missed");
        }
        const double flagged =
            countSamples(board.history->trace, *board.alarms, truth, {12'000, time.size()})
                .falseAlarmRate();
        row(QString("Genesis, `%1`: delay to each incident; normal rows flagged").arg(entry),
            entry == "structured-ae" ? "2 s; under 1%" : "",
            delays.join(", ") + "; " + shownPercent(flagged));
    }

    for (const int rows : {40'000, 400'000}) {
        const Scratch large;
        {
            Workspace workspace(large.workspace(), Workspace::Open::OrCreate);
            storeSimulated(workspace, "d", simulateCell(rows, 1));
        }
        const Cost cost = costOf({"train", large.workspace(), "--dataset", "d", "--model", "m",
                                  "--detector", "structured-ae"});
        row(QString("`structured-ae` trains on 151 simulated signals × %1 rows")
                .arg(shownCount(rows)),
            rows == 40'000 ? "2 min, 1 GB" : "2 GB",
            shownDuration(cost.seconds) + ", " + shownCount(cost.peakMegabytes) + " MB");
    }
}

void hybrid()
{
    for (const QString vote : {"all", "lof", "ocsvm", "autoencoder"})
        row(vote == "all" ? "`hybrid` on SKAB" : "… its member `" + vote + "` alone", "report",
            skabText(skabCounts("hybrid", {{"vote", vote}})));

    const SimulatedMachine blower = simulateBlower(3000, 1);
    const Scratch scratch;
    scratch.import("d", csvOf(blower.history));
    scratch.train(
        {.dataset = "d", .model = "m", .detector = "hybrid", .periods = {blower.healthy}});
    const Judge judge = scratch.history().judge;
    row("`hybrid` scores one sample of the simulated blower", "1 ms",
        spreadOf(columnOf(allRows(3000), [&](std::size_t r) {
            return secondsOf([&] { judge.model->trace(blower.history, {r, r + 1}); });
        })));
}

void cycles()
{
    const Scratch scratch;
    const SimulatedMachine compressor = simulateCompressor(49, 1);
    {
        Workspace workspace(scratch.workspace(), Workspace::Open::OrCreate);
        storeSimulated(workspace, "d", compressor);
    }
    scratch.train({.dataset = "d",
                   .model = "m",
                   .detector = "sparse-ae",
                   .settings = {{"running", "Motor current"}, {"epochs", "150"}, {"rate", "0.001"}},
                   .periods = {compressor.healthy}});
    const Backtest backtest =
        runBacktest(OpenWorkspace(scratch.workspace()), scratch.history(), {});
    for (const BacktestResult& r : backtest.results) {
        row(QString(
                "`sparse-ae` back-test on the simulated compressor, 150 epochs: `%1`, filter `%2`")
                .arg(keyOf(r.rule), keyOf(r.filter)),
            "report",
            QString("TPR %1, FPR %2, F1 %3, warning %4")
                .arg(shownPercent(r.counts.recall()), shownPercent(r.counts.falseAlarmRate()),
                     shownNumber(r.counts.f1(), 2), shownDuration(r.warning)));
    }
}

} // namespace lg::bench
