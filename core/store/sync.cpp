#include "core/store/sync.h"

#include "core/store/address.h"
#include "core/store/replica.h"
#include "core/store/transfer.h"

#include <QFileInfo>

namespace lg {
namespace {

const char* const partnersKey = "partners";

bool hasSyncedWith(Workspace& workspace, const QString& path)
{
    // Format 1 kept only bookmarks, whose keys end with the partner's path.
    return workspace.preferences(partnersKey).contains(path) ||
           Query(workspace, "SELECT count(*) FROM preferences WHERE key LIKE 'sync/%' AND "
                            "substr(key, -length(?)) = ?")
                   .run(' ' + path, ' ' + path)
                   .firstInteger() > 0;
}

void openPartner(std::optional<Workspace>& partner, Workspace& workspace, const QString& target,
                 bool createAnew)
{
    const QFileInfo file(target);
    const QString path = file.absoluteFilePath();
    if (file.size() == 0 && !createAnew && hasSyncedWith(workspace, path))
        throw StorageError(
            Tr::tr(
                "%1 is gone, though it was synced with before. Nothing was synced. Check that its "
                "drive or share is connected. If it is lost, choose to create it anew.")
                .arg(target));
    partner.emplace(target, Workspace::Open::OrCreate);
    if (SettingValues known = workspace.preferences(partnersKey); !known.contains(path)) {
        known[path] = "synced";
        workspace.setPreferences(partnersKey, known);
    }
}

} // namespace

bool isDatabaseAddress(const QString& target)
{
    return target.contains("://") || target.contains("password=");
}

QUrl databaseAddress(const QString& target)
{
    return parseAddress(target, {"postgresql", "postgres"}, "postgresql://user@server/database");
}

SyncOutcome syncWith(Workspace& workspace, const QString& target, const Progress& progress,
                     const SyncRules& rules)
{
    if (target.isEmpty())
        throw UsageError(Tr::tr("Name the workspace or the database to sync with."));
    if (QFileInfo(target).canonicalFilePath() == QFileInfo(workspace.path()).canonicalFilePath())
        throw UsageError(Tr::tr("A workspace cannot be synced with itself. Name another one."));
    std::optional<Workspace> other;
    if (!isDatabaseAddress(target))
        openPartner(other, workspace, target, rules.createAnew);
    const auto here = workspaceReplica(workspace);
    const auto there =
        other ? workspaceReplica(*other) : plantDatabase(databaseAddress(target), workspace);

    SyncOutcome outcome;
    Transfer sending(workspace, *here, *there);
    outcome.refused = other && rules.mayGovern && sending.wouldGovern() && !rules.mayGovern(*other);
    outcome.sent = sending.run(!outcome.refused, progress.part(0, 0.5, Tr::tr("Sending")));
    Transfer receiving(workspace, *there, *here);
    outcome.received = receiving.run(true, progress.part(0.5, 1, Tr::tr("Receiving")));
    outcome.received += receiving.recoverLost();
    outcome.problems = sending.problems() + receiving.problems();
    return outcome;
}

QString syncIdentity(Workspace& workspace)
{
    return workspaceReplica(workspace)->identity();
}

SyncPlan loadSyncPlan(Workspace& workspace)
{
    const SettingValues values = workspace.preferences("sync-plan/" + stationName());
    return {values["target"], values["seconds"].toInt()};
}

void saveSyncPlan(Workspace& workspace, const SyncPlan& plan)
{
    const QString target = isDatabaseAddress(plan.target)
                               ? databaseAddress(plan.target).toString()
                               : QFileInfo(plan.target).absoluteFilePath();
    workspace.setPreferences("sync-plan/" + stationName(),
                             {{"target", target}, {"seconds", QString::number(plan.seconds)}});
}

} // namespace lg
