#include "core/live/intake.h"

#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/workflow/importing.h"

#include <cmath>

namespace lg {

std::vector<LiveVerdict> Intake::take(Workspace& workspace, std::vector<Delivery>& deliveries)
{
    std::vector<LiveVerdict> verdicts;
    QMap<QString, Column> newSamples;
    workspace.write([&] {
        const ModelCatalog catalog = loadModelCatalog(workspace);
        for (Delivery& delivery : deliveries) {
            if (!delivery.problem.isEmpty())
                continue;
            std::optional<PartWriter> writer;
            try {
                writer.emplace(workspace, m_dataset, delivery.report, delivery.source,
                               stationName());
            } catch (const StorageError&) {
                throw;
            } catch (const Error& error) {
                delivery.problem = error.message().contains(delivery.source)
                                       ? error.message()
                                       : delivery.source + ": " + error.message();
                continue;
            }
            const bool units = delivery.report.kind == DataKind::Profiles;
            const Dataset dataset = units ? requireDataset(workspace, m_dataset) : Dataset();
            for (const ImportedPart& part : delivery.parts) {
                const PartWriter::Stored stored = writer->add(part);
                if (units) {
                    verdicts.push_back(judgeUnit(workspace, catalog, dataset,
                                                 unitWithUuid(workspace, stored.uuid)));
                    verdicts.back().isNew = stored.added;
                } else if (!stored.newTimes.empty()) {
                    Column& times = newSamples[stored.dataset];
                    times.insert(times.end(), stored.newTimes.begin(), stored.newTimes.end());
                }
            }
            writer->finish();
        }
    });
    for (const QString& dataset : newSamples.keys())
        judgeSamples(workspace, dataset, newSamples[dataset], verdicts);
    return verdicts;
}

LiveVerdict Intake::judgeUnit(Workspace& workspace, const ModelCatalog& catalog,
                              const Dataset& dataset, const Unit& unit)
{
    LiveVerdict result{DataKind::Profiles, dataset.name, unit.name, unit.test};
    try {
        const ModelInfo* info = m_model.isEmpty() ? modelFor(catalog, dataset, unit.product)
                                                  : &catalog.require(m_model);
        if (info && !productOf(*info).isEmpty() && productOf(*info) != unit.product)
            info = nullptr;
        Judge judge;
        if (info) {
            Judge& kept = m_judges[productOf(*info)];
            if (kept.uuid() != info->stamp.uuid)
                kept = loadJudge(workspace, *info);
            judge = {kept.model, loadThreshold(workspace, *info)};
            result.model = info->key();
        }
        const UnitScore score = scoreUnits(workspace, judge, {&unit, 1}).front();
        result.score = score.value;
        result.problem = score.problem;
        result.threshold = judge.threshold.value;
        result.verdict = judge.threshold.verdictFor(score.value);
    } catch (const StorageError&) {
        throw;
    } catch (const Error& error) {
        result.problem = error.message();
    }
    return result;
}

void Intake::judgeSamples(Workspace& workspace, const QString& dataset, const Column& times,
                          std::vector<LiveVerdict>& verdicts)
{
    Board& board = m_histories[dataset];
    board = loadBoard(workspace, {dataset, m_model}, board);
    const ScoredHistory& history = *board.history;
    for (const double time : sortedPresent(times)) {
        const std::size_t row = history.series->rowsIn({time, time}).begin;
        const double score = board.sampleScore(row);
        verdicts.push_back(
            {.kind = DataKind::History,
             .dataset = dataset,
             .subject = plainTime(time, board.dataset.dated),
             .score = score,
             .threshold = board.judge.threshold.value,
             .verdict = board.alarms->flags[row]                           ? Verdict::Fail
                        : std::isnan(score) || history.trace.isUnseen(row) ? Verdict::Unscored
                                                                           : Verdict::Pass,
             .model = board.judge.model ? board.judge.model->info().key() : QString()});
    }
}

} // namespace lg
