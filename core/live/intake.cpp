#include "core/live/intake.h"

#include "core/store/blocks.h"
#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/part_writer.h"
#include "core/workflow/units/unit_view.h"

#include <cmath>

namespace lg {

std::vector<LiveVerdict> Intake::take(Workspace& workspace, std::vector<Delivery>& deliveries)
{
    std::vector<LiveVerdict> verdicts;
    QMap<QString, Column> newSamples;
    workspace.write([&] {
        const ModelCatalog catalog = loadModelCatalog(workspace);
        if (const auto before = std::exchange(m_catalog, catalog); before && m_model.isEmpty())
            m_notices << changesOfService(*before, catalog, listDatasets(workspace));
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
                if (!stored.conflicts.empty())
                    delivery.problem =
                        conflictText(delivery.source, requireDataset(workspace, stored.dataset),
                                     stored.conflicts);
                if (units) {
                    verdicts.push_back(judgeUnit(workspace, catalog, dataset,
                                                 unitWithUuid(workspace, stored.uuid),
                                                 stored.added));
                } else if (!stored.newTimes.empty()) {
                    Column& times = newSamples[stored.dataset];
                    times.insert(times.end(), stored.newTimes.begin(), stored.newTimes.end());
                }
            }
            writer->finish(false);
        }
    });
    for (const QString& dataset : newSamples.keys())
        judgeSamples(workspace, dataset, newSamples[dataset], verdicts);
    return verdicts;
}

void Intake::tidyUp(Workspace& workspace) const
{
    for (const QString& dataset : m_histories.keys())
        packLooseBlocks(workspace, dataset);
}

LiveVerdict Intake::judgeUnit(Workspace& workspace, const ModelCatalog& catalog,
                              const Dataset& dataset, const Unit& unit, bool isNew)
{
    LiveVerdict result{DataKind::Profiles, dataset.title(), unit.name, unit.test};
    result.isNew = isNew;
    try {
        const ModelInfo* info = m_model.isEmpty() ? catalog.inService(dataset.name, unit.product)
                                                  : &catalog.require(m_model);
        if (info && !info->product().isEmpty() && info->product() != unit.product)
            info = nullptr;
        Judge& judge = m_judges[info ? info->product() : unit.product];
        judge = loadJudge(workspace, info, dataset.name, judge);
        result.model = info ? info->key() : QString();
        const Judgement judged = lg::judgeUnit(workspace, judge, unit);
        result.score = judged.score;
        result.threshold = judge.threshold.value;
        result.verdict = judged.verdict;
        const bool byModel = judged.byScore == Verdict::Fail || judged.byScore == Verdict::Check;
        result.reason =
            byModel ? viewUnit(workspace, judge, unit).reason.sentence : judged.reason();
        if (judged.verdict == Verdict::Unscored || !judged.isUsable())
            result.problem = judged.objections();
        const UnitPast past = pastOf(workspace, unit);
        result.superseded = past.superseded;
        result.reason = (past.warning() + ' ' + result.reason).trimmed();
        if (isNew && !past.warning().isEmpty())
            m_notices << Tr::tr("Unit %1: %2").arg(unit.name, past.warning());
        if (isNew)
            m_streak.add(judged.doubts);
        if (isNew && m_streak.length() == DoubtStreak::noticeFrom)
            m_notices << m_streak.notice();
    } catch (const StorageError&) {
        throw;
    } catch (const Error& error) {
        result.reason = result.problem = error.message();
    }
    return result;
}

void Intake::judgeSamples(Workspace& workspace, const QString& dataset, const Column& times,
                          std::vector<LiveVerdict>& verdicts)
{
    const Column sorted = sortedPresent(times);
    HistoryBoard& board = m_histories[dataset];
    board = dynamic_cast<const HistoryBoard&>(*loadBoard(
        workspace,
        {.dataset = dataset, .model = m_model, .period = {sorted.front(), sorted.back()}}, board));
    const ScoredHistory& history = *board.history;
    for (const double time : sorted) {
        const std::size_t row = history.rowsIn({time, time}).begin;
        const Event* blind = history.coverage.eventAt(row);
        const QString problem = blind ? blindReason(*blind) : QString();

        const QString cause =
            blind ? QString::number(int(blind->blindness)) + namesOf(blind->blamed).value(0)
                  : QString();
        if (std::exchange(m_blind[dataset], cause) != cause && blind)
            m_notices << dataset + ": " + problem;

        verdicts.push_back(
            {.kind = DataKind::History,
             .dataset = board.dataset.title(),
             .subject = plainTime(time, board.dataset.dated),
             .score = board.sampleScore(row),
             .threshold = board.judge.threshold.value,
             .verdict = board.sampleVerdict(row),
             .model = board.judge.model ? board.judge.model->info().key() : QString(),
             .problem = problem,
             .reason = problem});
    }
}

} // namespace lg
