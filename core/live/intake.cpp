#include "core/live/intake.h"

#include "core/store/blocks.h"
#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/outbox.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/importing.h"
#include "core/workflow/plant/part_writer.h"
#include "core/workflow/units/unit_view.h"

#include <QUuid>

#include <cmath>

namespace lg {
namespace {

QString verdictId(const QString& dataset, const QByteArray& what)
{
    return QUuid::createUuidV5(QUuid(), dataset.toUtf8() + '\n' + what)
        .toString(QUuid::WithoutBraces);
}

void refuseParts(Delivery& delivery, const QString& problem)
{
    for (const ImportedPart& part : std::exchange(delivery.parts, {}))
        delivery.refused.push_back(
            {delivery.report.kind == DataKind::Profiles ? part.unit : QString(),
             problem.contains(delivery.source) ? problem : delivery.source + ": " + problem,
             part.curve.fingerprint()});
}

/// Each test was judged before those behind it were stored.
void markSuperseded(std::vector<LiveVerdict>& verdicts)
{
    QHash<QString, double> latest;
    std::for_each(verdicts.rbegin(), verdicts.rend(), [&latest](LiveVerdict& verdict) {
        const double later = latest.value(verdict.subject, -infinity);
        verdict.superseded = verdict.superseded || later >= verdict.testedAt;
        if (verdict.isNew && !verdict.subject.isEmpty())
            latest[verdict.subject] = std::max(later, verdict.testedAt);
    });
}

} // namespace

Intake::Intake(const WatchPlan& plan, std::vector<Outlet*> outlets)
    : m_dataset(plan.dataset), m_model(plan.model), m_ownMachine(plan.options["own-machine"]),
      m_outlets(std::move(outlets))
{}

std::vector<LiveVerdict> Intake::take(Workspace& workspace, std::vector<Delivery>& deliveries)
{
    std::vector<LiveVerdict> verdicts;
    std::vector<Delivery> taken = deliveries;
    try {
        workspace.write([&] {
            const ModelCatalog catalog = loadModelCatalog(workspace);
            if (const auto before = std::exchange(m_catalog, catalog); before && m_model.isEmpty())
                m_notices << changesOfService(*before, catalog, listDatasets(workspace));
            QMap<QString, Column> newSamples;
            std::vector<const Delivery*> origins;
            for (Delivery& delivery : taken) {
                std::ranges::move(store(workspace, catalog, delivery, newSamples),
                                  std::back_inserter(verdicts));
                answerRefusals(workspace, delivery, verdicts);
                origins.resize(verdicts.size(), &delivery);
            }
            markSuperseded(verdicts);
            for (const QString& dataset : newSamples.keys())
                std::ranges::move(
                    judgeSamples(workspace, dataset, sortedPresent(newSamples[dataset])),
                    std::back_inserter(verdicts));
            const Delivery samples{.since = quantile(columnOf(taken, &Delivery::since), 0)};
            origins.resize(verdicts.size(), &samples);
            for (std::size_t i = 0; i < verdicts.size(); ++i)
                queue(workspace, verdicts[i], *origins[i]);
        });
    } catch (const StorageError&) {
        // They may hold rows that have been rolled back.
        m_histories.clear();
        throw;
    }
    deliveries = std::move(taken);
    return verdicts;
}

std::vector<LiveVerdict> Intake::store(Workspace& workspace, const ModelCatalog& catalog,
                                       Delivery& delivery, QMap<QString, Column>& newSamples)
{
    std::vector<LiveVerdict> verdicts;
    if (delivery.parts.empty())
        return verdicts;
    std::optional<PartWriter> writer;
    try {
        writer.emplace(workspace, datasetFor(workspace, delivery.report), delivery.report,
                       delivery.source, stationName());
    } catch (const StorageError&) {
        throw;
    } catch (const Error& error) {
        refuseParts(delivery, error.message());
        return verdicts;
    }
    const bool units = delivery.report.kind == DataKind::Profiles;
    const Dataset dataset = units ? requireDataset(workspace, m_dataset) : Dataset();
    for (const ImportedPart& part : delivery.parts) {
        const PartWriter::Stored stored = writer->add(part);
        if (!stored.conflicts.empty())
            delivery.refused.push_back(
                {.problem = conflictText(delivery.source, requireDataset(workspace, stored.dataset),
                                         stored.conflicts)});
        if (units) {
            verdicts.push_back(judgeUnit(workspace, catalog, dataset,
                                         unitWithUuid(workspace, stored.uuid), stored.added));
        } else if (!stored.newTimes.empty()) {
            Column& times = newSamples[stored.dataset];
            times.insert(times.end(), stored.newTimes.begin(), stored.newTimes.end());
        }
    }
    writer->finish(false);
    return verdicts;
}

/// A history that names no machine is continued by one machine alone.
QString Intake::datasetFor(Workspace& workspace, const ImportReport& report)
{
    const QString machine = report.machines.size() == 1 ? report.machines.first() : QString();
    const auto dataset = machine.isEmpty() ? std::nullopt : findDataset(workspace, m_dataset);
    if (!dataset || dataset->kind != DataKind::History || !dataset->machine.isEmpty())
        return m_dataset;
    const QString key = "own-machine/" + m_dataset;
    const QString apart = machineDataset(m_dataset, machine);
    QString own = m_ownMachine.isEmpty() ? workspace.preferences(key).value("name") : m_ownMachine;
    if (own.isEmpty() && !findDataset(workspace, apart)) {
        own = machine;
        workspace.setPreferences(key, {{"name", own}});
        m_notices << Tr::tr("The machine %1 continues \"%2\". Others get histories of their own.")
                         .arg(own, dataset->title());
    }
    return machine == own ? m_dataset : apart;
}

void Intake::answerRefusals(Workspace& workspace, Delivery& delivery,
                            std::vector<LiveVerdict>& verdicts) const
{
    const auto dataset =
        delivery.refused.empty() ? std::nullopt : findDataset(workspace, m_dataset);
    if (dataset && dataset->kind == DataKind::History)
        return;
    std::erase_if(delivery.refused, [&](const Refusal& refusal) {
        const QString id = verdictId(m_dataset, refusal.unit.toUtf8() + '\n' + refusal.fingerprint);
        const bool isNew =
            !dataset || recordRefusal(workspace, id, m_dataset, refusal.unit, refusal.problem);
        verdicts.push_back({.dataset = dataset ? dataset->title() : m_dataset,
                            .subject = refusal.unit,
                            .test = 0,
                            .problem = refusal.problem,
                            .reason = refusal.problem,
                            .isNew = isNew,
                            .id = id,
                            .testedAt = secondsNow()});
        return !isNew && delivery.payload.isEmpty();
    });
}

void Intake::queue(Workspace& workspace, const LiveVerdict& verdict, const Delivery& origin) const
{
    for (const Outlet* outlet : m_outlets) {
        if (verdict.isNew || (!origin.payload.isEmpty() && outlet->wantsRepeats()))
            queueVerdict(workspace, m_dataset, outlet->name(), verdictMessage(verdict),
                         std::fmin(origin.since, secondsNow()));
    }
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
    result.id = unit.uuid;
    result.testedAt = unit.testedAt;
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
        result.verdict = Verdict::Unscored;
        result.reason = result.problem = error.message();
    }
    return result;
}

std::vector<LiveVerdict> Intake::judgeSamples(Workspace& workspace, const QString& dataset,
                                              const Column& sorted)
{
    HistoryBoard& board = m_histories[dataset];
    QString failure;
    try {
        board = dynamic_cast<const HistoryBoard&>(*loadBoard(
            workspace,
            {.dataset = dataset, .model = m_model, .period = {sorted.front(), sorted.back()}},
            board));
    } catch (const StorageError&) {
        throw;
    } catch (const Error& error) {
        failure = error.message();
        board.dataset = requireDataset(workspace, dataset);
    }
    std::vector<LiveVerdict> verdicts;
    for (const double time : sorted) {
        LiveVerdict verdict{DataKind::History, board.dataset.title(),
                            plainTime(time, board.dataset.dated)};
        verdict.id = verdictId(dataset, verdict.subject.toUtf8());
        QString cause = verdict.problem = failure;
        if (failure.isEmpty()) {
            const std::size_t row = board.history->rowsIn({time, time}).begin;
            if (const Event* blind = board.history->coverage.eventAt(row)) {
                verdict.problem = blindReason(*blind);
                cause = QString::number(int(blind->blindness)) + namesOf(blind->blamed).value(0);
            }
            verdict.score = board.sampleScore(row);
            verdict.threshold = board.judge.threshold.value;
            verdict.verdict = board.sampleVerdict(row);
            verdict.model = board.judge.model ? board.judge.model->info().key() : QString();
        }
        if (std::exchange(m_blind[dataset], cause) != cause && !cause.isEmpty())
            m_notices << dataset + ": " + verdict.problem;
        verdict.reason = verdict.problem;
        verdicts.push_back(std::move(verdict));
    }
    return verdicts;
}

} // namespace lg
