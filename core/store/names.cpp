#include "core/store/names.h"

#include "core/store/query.h"

namespace lg {
namespace {

/// The dataset that it is filed under, and its value.
std::pair<QString, QString> standingPlantTime(Workspace& workspace)
{
    Query row(workspace, "SELECT dataset, value FROM settings WHERE key = 'plant-time' ORDER BY "
                         "revision DESC, recorded_at DESC, uuid DESC LIMIT 1");
    if (!row.run().next())
        return {};
    return {row.text(), row.text()};
}

} // namespace

void appendSetting(Workspace& workspace, const QString& dataset, const QString& model,
                   const QString& key, const QString& value, const QString& person)
{
    appendRecord(workspace, "settings", dataset, person, orNull(model), key, value);
}

PlantTime loadPlantTime(Workspace& workspace)
{
    PlantTime time{QTimeZone::systemTimeZone()};
    if (const QString value = standingPlantTime(workspace).second; !value.isEmpty()) {
        time.zone = QTimeZone(value.section(' ', 0, 0).toUtf8());
        time.setShifts(value.section(' ', 1));
    }
    // Another computer may know zones that this one does not.
    if (!time.zone.isValid())
        time.zone = QTimeZone::utc();
    return time;
}

void appendPlantTime(Workspace& workspace, const PlantTime& time, const QString& person)
{
    workspace.write([&] {
        // Under the dataset of the one that stands, so that its revision is higher.
        QString dataset = standingPlantTime(workspace).first;
        if (Query first(workspace, "SELECT min(name) FROM datasets");
            dataset.isEmpty() && first.run().next())
            dataset = first.text();
        if (dataset.isEmpty())
            throw Error(Tr::tr("The workspace has no data yet. Import some first."));
        appendSetting(workspace, dataset, {}, "plant-time",
                      time.zone.id() + ' ' + time.shiftsText(), person);
    });
}

StoredSettings loadSettings(Workspace& workspace)
{
    StoredSettings stored;
    Query row(
        workspace,
        "SELECT dataset, model, key, value FROM settings ORDER BY revision, recorded_at, uuid");
    for (row.run(); row.next();) {
        const QString dataset = row.text();
        const QString model = row.text();
        const QString key = row.text();
        const QString value = row.text();
        (model.isEmpty() ? stored.ofDatasets[dataset] : stored.ofModels[model])[key] = value;
        if (model.isEmpty() && key == "name")
            stored.aliases[value] = dataset;
    }
    return stored;
}

} // namespace lg
