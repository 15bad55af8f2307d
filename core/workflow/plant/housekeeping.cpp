#include "core/workflow/plant/housekeeping.h"

#include "core/io/values/scanned_code.h"
#include "core/io/values/time_zones.h"
#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/imports.h"
#include "core/store/names.h"

namespace lg {
namespace {

Error nameTaken(const QString& name)
{
    return Error(Tr::tr("The name \"%1\" is taken. Choose another.").arg(name));
}

void setOnVersions(Workspace& workspace, const QString& model, const char* key,
                   const QString& value, const QString& person)
{
    workspace.write([&] {
        const ModelCatalog catalog = loadModelCatalog(workspace);
        const ModelInfo& named = catalog.require(model);
        for (const ModelInfo& version : catalog.models) {
            if (model.contains('@') ? &version == &named : version.name == named.name)
                appendSetting(workspace, version.dataset, version.stamp.uuid, key, value, person);
        }
    });
}

} // namespace

void renameDataset(Workspace& workspace, const Dataset& dataset, const QString& name,
                   const QString& person)
{
    if (name.trimmed().isEmpty())
        throw UsageError(Tr::tr("The dataset needs a name."));
    workspace.write([&] {
        if (const auto other = findDataset(workspace, name.trimmed());
            other && other->name != dataset.name)
            throw nameTaken(name);
        appendSetting(workspace, dataset.name, {}, "name", name.trimmed(), person);
    });
}

void retireDataset(Workspace& workspace, const Dataset& dataset, bool retired,
                   const QString& person)
{
    appendSetting(workspace, dataset.name, {}, "retired", retired ? "yes" : "no", person);
}

void renameModel(Workspace& workspace, const QString& model, const QString& name,
                 const QString& person)
{
    if (name.trimmed().isEmpty() || name.contains('@'))
        throw UsageError(Tr::tr("The model needs a name, without \"@\"."));
    workspace.write([&] {
        if (loadModelCatalog(workspace).current(name.trimmed()))
            throw nameTaken(name);
        setOnVersions(workspace, model, "name", name.trimmed(), person);
    });
}

void retireModel(Workspace& workspace, const QString& model, bool retired, const QString& person)
{
    setOnVersions(workspace, model, "retired", retired ? "yes" : "no", person);
}

QString undoImport(Workspace& workspace, qint64 id, bool undone, const QString& person)
{
    const std::vector<ImportRecord> imports = listImports(workspace);
    const auto import = std::ranges::find(imports, id, &ImportRecord::id);
    if (import == imports.end())
        throw Error(
            Tr::tr("There is no import %1. Take the number from the list of imports.").arg(id));
    if (import->undone != undone)
        setImportUndone(workspace, *import, undone, person);
    if (!undone)
        return Tr::tr("The import of %1 is back.").arg(import->source);

    QStringList taught;
    const ModelCatalog catalog = loadModelCatalog(workspace);
    for (const Service& service : catalog.services.keys()) {
        const ModelInfo* model = catalog.holderOf(service);
        if (model && model->dataset == import->dataset && model->stamp.time > import->stamp.time)
            taught << model->title();
    }
    return Tr::tr("The import of %1 is undone. Decisions on its data stay in the log.")
               .arg(import->source) +
           (taught.isEmpty() ? QString()
                             : ' ' + Tr::tr("Train again what may have learnt from it: %1.")
                                         .arg(taught.join(", ")));
}

SettingList operateSettings()
{
    return {{"scan-pattern", Tr::tr("Where the unit is in a code"),
             Tr::tr("Such as PN*;SN{unit};* where * is anything. GS1 and ISO 15434 codes need no "
                    "pattern."),
             Setting::Type::Text},
            Setting::choice("release", Tr::tr("Releasing a unit that did not pass"),
                            Tr::tr("Whether it takes a reason, or the engineer's PIN as well."),
                            {"reason", "pin"})};
}

void setOperateSettings(Workspace& workspace, const Dataset& dataset, const SettingValues& values,
                        const QString& person)
{
    const Settings checked(operateSettings(), values);
    checkScanPattern(checked.text("scan-pattern"));
    workspace.write([&] {
        for (const QString& key : values.keys())
            appendSetting(workspace, dataset.name, {}, key, checked.text(key), person);
    });
}

PlantTime plantTimeOf(Workspace& workspace)
{
    return loadPlantTime(workspace);
}

PlantTime setPlantTime(Workspace& workspace, const QString& zone, const QString& shifts,
                       const QString& person)
{
    PlantTime time = loadPlantTime(workspace);
    if (!zone.isEmpty())
        time.zone = requireZone(zone);
    if (!shifts.isEmpty())
        time.setShifts(shifts);
    appendPlantTime(workspace, time, person);
    return time;
}

std::vector<ImportRecord> importsOf(Workspace& workspace)
{
    return listImports(workspace);
}

} // namespace lg
