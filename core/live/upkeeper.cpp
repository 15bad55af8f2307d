#include "core/live/upkeeper.h"

#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/live_state.h"
#include "core/workflow/models/renewing.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/archiving.h"
#include "core/workflow/plant/importing.h"

namespace lg {
namespace {

/// When the newest version of this model was trained, whether or not that is in service.
double lastTrained(const ModelCatalog& catalog, const QString& name)
{
    double last = 0;
    for (const ModelInfo& model : catalog.models)
        last = std::max(last, model.name == name ? model.stamp.seconds() : 0);
    return last;
}

} // namespace

Upkeeper::Upkeeper(QString workspacePath, const WatchPlan& plan)
    : m_path(std::move(workspacePath)), m_dataset(plan.dataset), m_options(plan.checked())
{}

Upkeeper::~Upkeeper()
{
    m_stopping = true;
}

QStringList Upkeeper::step(bool dataArrived)
{
    m_newData = m_newData || dataArrived;
    if (m_round.valid() && m_round.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        m_nextRound.setRemainingTime(std::chrono::minutes(1));
        try {
            return m_round.get();
        } catch (const std::exception& failure) {
            m_nextRound.setRemainingTime(std::chrono::minutes(30));
            return {Tr::tr("Retraining failed, and the model in service stays. %1")
                        .arg(messageOf(failure))};
        }
    }
    if (!m_round.valid() && m_nextRound.hasExpired() && std::exchange(m_newData, false))
        m_round = std::async(std::launch::async, &Upkeeper::lookAfterModels, this);
    return {};
}

QStringList Upkeeper::lookAfterModels()
{
    const Progress progress([this](double, const QString&) { return !m_stopping; });
    Workspace workspace(m_path);
    const ModelCatalog catalog = loadModelCatalog(workspace);
    const double period = 3600 * m_options.real("retrain-every");
    QStringList notices;
    QStringList drifting;
    const QString room = roomOf(m_path).warning();
    if (!std::exchange(m_shortOfRoom, !room.isEmpty()) && !room.isEmpty())
        notices << room;
    for (const auto& service : catalog.services.keys()) {
        const QString& dataset = service.first;
        const ModelInfo* model = catalog.holderOf(service);
        if (!model || (dataset != m_dataset && !dataset.startsWith(machineDataset(m_dataset, {}))))
            continue;
        // Drift needs only the latest, which keeps memory flat.
        const SharedBoard board =
            loadBoard(workspace, {dataset, model->key(), 20'000}, {}, progress);
        if (const Drift drift = recentDrift(*board); drift.found()) {
            drifting << model->key();
            if (!m_drifting.contains(model->key()))
                notices << model->title() + ": " + driftText(drift, model->kind);
        }
        if (period <= 0 || secondsNow() - std::max(lastTrained(catalog, model->name),
                                                   m_putOffAt.value(model->key())) <
                               period)
            continue;
        const SharedBoard whole = loadBoard(workspace, {dataset, model->key()}, {}, progress);
        if (const QString wear = wearWarning(workspace, *whole, progress); !wear.isEmpty()) {
            m_putOffAt[model->key()] = secondsNow();
            notices << Tr::tr("Retraining is put off.") + ' ' + wear;
            continue;
        }
        const ModelInfo renewed =
            renewModel(workspace, *whole,
                       {std::size_t(m_options.integer("recent")), true, schedulePerson}, progress);
        if (m_options.text("switch") == "yes") {
            putIntoService(workspace, renewed, dataset, schedulePerson, Rivals::Keep);
            notices
                << Tr::tr("%1 is in service for %2.").arg(renewed.title(), board->dataset.title());
        } else {
            notices << Tr::tr("%1 is trained, and waits for an engineer to put it into service.")
                           .arg(renewed.title());
        }
    }
    m_drifting = drifting;
    return notices;
}

} // namespace lg
