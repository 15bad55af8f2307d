#include "core/store/names.h"

#include "core/store/query.h"

namespace lg {

void appendSetting(Workspace& workspace, const QString& dataset, const QString& model,
                   const QString& key, const QString& value, const QString& person)
{
    appendRecord(workspace, "settings", dataset, person, orNull(model), key, value);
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
