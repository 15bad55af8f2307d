#include "tests/support/fixture.h"

#include "core/detectors/registry.h"
#include "core/io/export/table_writer.h"
#include "core/store/log.h"
#include "core/store/records.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/plant/demo.h"
#include "core/workflow/records/deciding.h"
#include "tests/support/scratch.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lg {
namespace {

/// With the least training that it takes, since only the stored form matters.
void trainSmall(const Scratch& scratch, const QString& dataset, const DetectorSpec& spec,
                const SettingValues& settings = {})
{
    const SettingValues least{{"epochs", "1"}, {"members", "2"}, {"trees", "10"}, {"window", "12"}};
    TrainRequest request{dataset, keyOf(spec.kind) + '-' + spec.name, spec.name, settings};
    for (const Setting& setting : spec.settings) {
        if (least.contains(setting.key))
            request.settings[setting.key] = least[setting.key];
    }
    scratch.train(request);
}

} // namespace

QJsonObject contentOf(const QString& workspacePath)
{
    Workspace workspace(workspacePath);
    QJsonObject scores;
    for (const ModelInfo& model : loadModelCatalog(workspace).models) {
        const SharedBoard board = loadBoard(workspace, {model.dataset, model.key()});
        const Column all = sortedPresent(withKind(
            *board, [](const UnitBoard& tests) { return scoresOf(tests); },
            [](const HistoryBoard& machine) { return machine.history->trace.score; }));
        scores[model.key()] = QJsonArray{qint64(all.size()), mean(all), median(all), all.back(),
                                         board->judge.threshold.value};
    }
    QJsonObject listings;
    for (const auto& listing : wordsFor(Listing())) {
        const Sheet sheet = loadListing(workspace, listing.value);
        QJsonObject columns;
        for (qsizetype column = 0; column < sheet.header.size(); ++column) {
            QStringList cells;
            for (const QVariantList& row : sheet.rows)
                cells << row[column].toString();
            cells.sort();
            columns[sheet.header[column]] = cells.join(' ').simplified();
        }
        listings[listing.key] = columns;
    }
    return {
        {"scores", scores}, {"listings", listings}, {"records", recordsOf(workspacePath).size()}};
}

void writeFixture(const QString& workspacePath)
{
    const Scratch scratch;
    const auto tests = simulateVacuumTests(24, 1);
    scratch.import("simulated tests", csvOf(tests));
    scratch.label("simulated tests", labelCsvOf(tests), "simulation");
    for (const DetectorSpec& spec : detectorsFor(DataKind::Profiles))
        trainSmall(scratch, "simulated tests", spec);

    Workspace workspace(scratch.workspace());
    SimulatedMachine cell = simulateCell(1500, 1);
    cell.history =
        cell.history.select({cell.history.signals.begin(), cell.history.signals.begin() + 6}, {});
    const SimulatedMachine blower = simulateBlower(600, 1);
    const SimulatedMachine compressor = simulateCompressor(1, 1);
    storeSimulated(workspace, "cell", cell);
    storeSimulated(workspace, "blower", blower);
    storeSimulated(workspace, "compressor", compressor);
    for (const DetectorSpec& spec : detectorsFor(DataKind::History)) {
        if (spec.cut)
            trainSmall(scratch, "compressor", spec, {{"running", "Motor current"}});
        else if (spec.name == "ensemble" || spec.name == "predictor")
            trainSmall(scratch, "blower", spec, {{"target", blower.history.signals.front().name}});
        else if (spec.name != "auto")
            trainSmall(scratch, spec.name.startsWith("structured") ? "cell" : "blower", spec);
    }

    const UnitBoard units = scratch.board({"simulated tests"});
    const HistoryBoard machine = scratch.history({"blower"});
    for (const Action action : {Action::Retest, Action::Scrap, Action::Inspect}) {
        const bool onUnit = action != Action::Inspect;
        Decision decision =
            onUnit ? decisionOnUnit(workspace, units.dataset, units.units->at(0), {})
                   : decisionOnStretch(workspace, machine, blower.faults.front().stretch);
        decision.action = action;
        decision.stamp.person = "simulation";
        recordDecision(workspace, onUnit ? units.dataset : machine.dataset, decision);
    }
    saveFile(QJsonDocument(contentOf(scratch.workspace())).toJson(), workspacePath + ".json");
    // A backup has no caches, so a later version has to score with the stored models.

    workspace.backUp(workspacePath);
}

} // namespace lg
