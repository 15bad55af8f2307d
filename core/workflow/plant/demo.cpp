#include "core/workflow/plant/demo.h"

#include "core/simulation/machines.h"
#include "core/simulation/vacuum.h"
#include "core/store/blocks.h"
#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/store/workspace.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/models/training.h"
#include "core/workflow/units/specifying.h"

#include <QDir>
#include <QStandardPaths>

namespace lg {
namespace {

const char* const demoPerson = "simulation";

void trainInto(Workspace& workspace, const TrainRequest& request, const Progress& progress)
{
    storeCandidate(workspace, fitCandidate(workspace, request, progress), demoPerson);
}

/// Twelve days of a line, up to now.
std::vector<SimulatedTest> demoTests()
{
    std::vector<SimulatedTest> tests = simulateVacuumTests(2000, 7);
    // A lot with bad seals gets leaks from the lots before it.
    for (std::size_t from = 0, to = 1250; from < 1250; ++from) {
        if (tests[from].fault == "leak" && from % 3 != 0) {
            std::swap(tests[from].profile.curve, tests[to].profile.curve);
            std::swap(tests[from].fault, tests[to].fault);
            to += 3;
        }
    }
    // The gauge's cable comes loose in four tests.
    for (SimulatedTest& test : std::span(tests).subspan(1960, 4))
        std::ranges::fill(std::span(test.profile.curve.values[0]).subspan(1), 0);
    constexpr double pace = 520;
    double start = std::floor(secondsNow()) - pace * double(tests.size());
    for (SimulatedTest& test : tests) {
        for (double& time : test.profile.curve.time)
            time += start;
        start += pace;
    }
    return tests;
}

void addVacuumTests(Workspace& workspace, const Progress& progress)
{
    const std::vector<SimulatedTest> tests = demoTests();
    workspace.write([&] {
        saveDataset(workspace, {.name = demoDataset,
                                .signals = tests.front().profile.curve.signals,
                                .simulated = true});
        ProfileWriter writer(workspace, demoDataset, true);
        std::vector<Label> labels;
        labels.reserve(tests.size());
        for (const SimulatedTest& test : tests) {
            writer.setStation(labels.size() % 2 == 0 ? "Tester A" : "Tester B");
            labels.push_back({.subject = {writer.add(test.profile).uuid},
                              .quality = test.fault.isEmpty() ? Quality::Good : Quality::Bad,
                              .faultCode = test.fault,
                              .origin = Origin::Random,
                              .stamp = {demoPerson}});
        }
        // Enough labels for the Threshold page, and plenty of units left to label.
        Rng random(2024);
        appendLabels(workspace, demoDataset, pick(labels, sampleRows(labels.size(), 400, random)));
    });
    setLimit(workspace, requireDataset(workspace, demoDataset),
             {.name = "Leak rate",
              .measurement = {{"Pressure"}, Measure::Slope, {100, 130}},
              .upper = 0.005,
              .reason = "Simulated specification",
              .stamp = {demoPerson}});
    setLimit(workspace, requireDataset(workspace, demoDataset),
             {.name = "Start pressure",
              .measurement = {{"Pressure"}, Measure::Value, {0, infinity}},
              .lower = 80,
              .upper = 165,
              .reason = "Simulated specification",
              .stamp = {demoPerson}});
    trainInto(workspace, {demoDataset, demoModel}, progress);
    const SharedBoard board = loadBoard(workspace, {demoDataset});
    const ThresholdRequest cheapest{.rule = "cost",
                                    .settings = {{"currency", "€"}},
                                    .falseAlarmCost = 15,
                                    .missCost = 120,
                                    .person = demoPerson};
    appendThreshold(workspace, board->judge.model->info(),
                    proposeThreshold(*board, cheapest).threshold);
}

SimulatedMachine turbineWithFrozenSensor()
{
    SimulatedMachine turbine = simulateTurbine(730, 1);
    Column& bearing = turbine.history.values[0];
    const auto frozen = std::span(bearing).subspan(bearing.size() * 7 / 10, 3 * 144);
    std::ranges::fill(frozen, double(frozen.front()));
    return turbine;
}

void addMachine(Workspace& workspace, const SimulatedMachine& machine, TrainRequest request,
                const Progress& progress)
{
    storeSimulated(workspace, request.dataset, machine);
    request.periods = {machine.healthy};
    trainInto(workspace, request, progress);
}

/// Two sound ones, judged by the first one's model.
void addSisterTurbines(Workspace& workspace)
{
    for (const int number : {2, 3}) {
        const QString name = QString("Wind turbine %1 (simulated)").arg(number);
        storeSimulated(workspace, name, simulateTurbine(730, number, false));
        putIntoService(workspace, loadModelCatalog(workspace).require("bearing"), name, demoPerson);
        loadBoard(workspace, {name});
    }
}

} // namespace

void storeSimulated(Workspace& workspace, const QString& dataset, const SimulatedMachine& machine)
{
    std::vector<Label> labels(machine.faults.size());
    std::ranges::transform(machine.faults, labels.begin(), [](const SimulatedFault& fault) {
        return Label{.subject = {{}, fault.stretch},
                     .quality = Quality::Bad,
                     .faultCode = fault.code,
                     .origin = Origin::Imported,
                     .stamp = {demoPerson}};
    });
    workspace.write([&] {
        saveDataset(workspace, {dataset, DataKind::History, machine.history.signals, true, true});
        appendHistory(workspace, dataset, machine.history);
        appendLabels(workspace, dataset, labels);
    });
}

void createDemo(const QString& path, const Progress& progress)
{
    if (QFileInfo(path).size() > 0)
        throw Error(
            Tr::tr("%1 exists already and is not overwritten. Choose another name.").arg(path));
    const QString partial =
        QString("%1.partial-%2").arg(path, QString::number(QCoreApplication::applicationPid()));
    const auto tidy = qScopeGuard([&] { QFile::remove(partial); });
    {
        Workspace workspace(partial, Workspace::Open::OrCreate);
        addVacuumTests(workspace, progress.part(0, 0.1));
        addMachine(workspace, turbineWithFrozenSensor(),
                   {"Wind turbine (simulated)", "bearing", "auto", {{"target", "Gearbox bearing"}}},
                   progress.part(0.1, 0.35));
        addSisterTurbines(workspace);
        // With less training than the defaults, so that the demo is ready soon.
        addMachine(workspace, simulateCompressor(42, 1),
                   {"Air compressor (simulated)",
                    "cycles",
                    "sparse-ae",
                    {{"running", "Motor current"}, {"epochs", "60"}, {"rate", "0.002"}}},
                   progress.part(0.35, 0.5));
        // Single cycles scatter widely, which is what the method's filter is for.
        const SharedBoard cycles = loadBoard(workspace, {"Air compressor (simulated)"});
        appendThreshold(
            workspace, cycles->judge.model->info(),
            proposeThreshold(*cycles, {.rule = "box",
                                       .settings = {{"filter", "post"}, {"post-level", "0.5"}},
                                       .person = demoPerson})
                .threshold);
        addMachine(workspace, simulateCell(8000, 1),
                   {"Assembly cell (simulated)", "sequence", "structured-ae", {{"epochs", "25"}}},
                   progress.part(0.5, 0.8));
        addMachine(workspace, simulateBlower(1200, 1),
                   {"Blower (simulated)", "acceptance", "hybrid"}, progress.part(0.8, 1));
    }
    if (QFileInfo(path).size() == 0)
        QFile::remove(path);
    if (!QFile::rename(partial, path))
        throw Error(
            Tr::tr("%1 exists already and is not overwritten. Choose another name.").arg(path));
}

QString ensureUserDemo(const Progress& progress)
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    folder.mkpath(".");
    QString path = folder.filePath("demo-2.linegauge");
    if (!QFileInfo::exists(path))
        createDemo(path, progress);
    return path;
}

} // namespace lg
