#include "core/workflow/plant/upkeep.h"

#include "core/store/integrity.h"
#include "core/store/models.h"
#include "core/store/records.h"
#include "core/store/salvage.h"
#include "core/workflow/models/model_loading.h"

namespace lg {

QStringList checkWorkspace(const QString& path, const Progress& progress)
{
    Workspace workspace(path);
    QStringList damage = damageIn(workspace, progress.part(0, 0.9, Tr::tr("Checking")));
    if (!damage.isEmpty())
        return damage;
    for (const ModelInfo& model : loadModelCatalog(workspace).models) {
        progress.report(0.9);
        if (model.retired)
            continue;
        try {
            loadModel(workspace, model);
            loadThreshold(workspace, model);
        } catch (const Error& error) {
            damage << model.title() + ": " + error.message();
        }
    }
    return damage;
}

QString soundWorkspace(const QString& path)
{
    Workspace workspace(path);
    return sparesStructure(workspace) ? Tr::tr("The records and samples in %1 are sound. Its "
                                               "indexes are checked only while no live input runs.")
                                            .arg(path)
                                      : Tr::tr("%1 is sound.").arg(path);
}

Error damagedWorkspace(const QString& path, const QStringList& damage)
{
    return Error(
        Tr::tr("%1 is damaged. Restore the last backup, or salvage what is sound.").arg(path) +
        '\n' + damage.mid(0, 5).join('\n'));
}

QString salvage(const QString& path, const QString& target, const Progress& progress)
{
    const QStringList lost = salvageWorkspace(path, target, progress);
    if (lost.isEmpty())
        return Tr::tr("Everything was sound, and is copied to %1.").arg(target);
    return Tr::tr("What is sound is copied to %1. Sync it with a backup or another station, or "
                  "import the files again, to get back what is lost:")
               .arg(target) +
           '\n' + lost.join('\n');
}

QString restoreBackup(const QString& path, const QString& backup, const Progress& progress)
{
    const QString kept = replaceWorkspace(path, backup, [&](const QString& copy) {
        if (!checkWorkspace(copy, progress).isEmpty())
            throw Error(
                Tr::tr("The backup %1 is damaged, so nothing was restored. Use an older one.")
                    .arg(backup));
    });
    return kept.isEmpty()
               ? Tr::tr("The backup is restored.")
               : Tr::tr("The backup is restored. The file before it is kept as %1; sync with "
                        "that to get back what was recorded after the backup.")
                     .arg(kept);
}

void backUp(Workspace& workspace, const QString& target, const Progress& progress)
{
    workspace.backUp(target, progress);
}

} // namespace lg
