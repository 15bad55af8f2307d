#include "core/workflow/plant/syncing.h"

#include "core/store/address.h"
#include "core/store/caches.h"
#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/passwords.h"
#include "core/store/sync.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/engineer_pin.h"

#include <QFileInfo>

namespace lg {

SyncReport synchronise(Workspace& workspace, const SyncRequest& request, const Progress& progress)
{
    QString refusal;
    const auto mayGovern = [&](Workspace& partner) {
        const QString identity = syncIdentity(workspace);
        const bool chosenByIt = QFileInfo(loadSyncPlan(partner).target).canonicalFilePath() ==
                                QFileInfo(workspace.path()).canonicalFilePath();
        if (!hasPin(partner) || chosenByIt || isTrusted(partner, identity))
            return true;
        const QString pin = request.partnerPin ? request.partnerPin() : QString();
        try {
            if (!pin.isEmpty())
                trust(partner, identity, pin);
        } catch (const StorageError&) {
            throw;
        } catch (const Error& error) {
            refusal = ' ' + error.message();
        }
        return isTrusted(partner, identity);
    };

    const ModelCatalog before = loadModelCatalog(workspace);
    SyncReport report{
        syncWith(workspace, request.target, progress, {mayGovern, request.createAnew})};
    const ModelCatalog after = loadModelCatalog(workspace);
    const std::vector<Dataset> datasets = listDatasets(workspace);
    report.news = changesOfService(before, after, datasets);
    for (const Dataset& dataset : datasets)
        report.news << conflictsIn(after, dataset);

    QStringList lines = report.problems.mid(0, 5);
    if (!lines.isEmpty())
        lines.prepend(Tr::tr("Records held back: %1. All others are synced, and these are tried "
                             "again next time.")
                          .arg(shownCount(double(report.problems.size()))));
    if (report.refused)
        lines.prepend(Tr::tr("%1 has a PIN, so it was sent data, labels and decisions, but no "
                             "change of model, threshold or limit. Give its PIN to send those.")
                          .arg(request.target) +
                      refusal);
    report.shortfall = lines.join('\n');
    // To the minute, so that a sync with nothing to do seldom writes.
    if (const double now = secondsNow();
        lines.isEmpty() && !(std::abs(now - lastSyncOf(workspace)) < 30))
        keepIfPossible([&] {
            workspace.setPreferences("last-sync", {{"time", plainNumber(now)}});
        });
    return report;
}

double lastSyncOf(Workspace& workspace)
{
    return positiveOr(workspace.preferences("last-sync").value("time").toDouble(), missing);
}

SyncPlan syncPlanOf(Workspace& workspace)
{
    return loadSyncPlan(workspace);
}

SyncReport adoptSyncPlan(Workspace& workspace, const SyncPlan& plan, const QString& secret,
                         bool createAnew, const Progress& progress)
{
    if (!secret.isEmpty() && isDatabaseAddress(plan.target))
        rememberPassword(databaseAddress(plan.target), secret);
    SyncReport report =
        synchronise(workspace, {plan.target, [secret] { return secret; }, createAnew}, progress);
    saveSyncPlan(workspace, plan);
    return report;
}

} // namespace lg
