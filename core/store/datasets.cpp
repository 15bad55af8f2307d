#include "core/store/datasets.h"

#include "core/data/series_codec.h"
#include "core/store/names.h"
#include "core/store/query.h"
#include "core/store/samples.h"

namespace lg {

std::vector<Dataset> listDatasets(Workspace& workspace)
{
    std::vector<Dataset> datasets;
    Query signals(workspace, "SELECT name, unit FROM signals WHERE dataset = ? ORDER BY rowid");
    Query row(workspace,
              "SELECT name, kind, dated, simulated, machine FROM datasets ORDER BY rowid");
    for (row.run(); row.next();) {
        Dataset dataset{
            row.text(), fromKey<DataKind>(row.text()), {}, row.integer() != 0, row.integer() != 0,
            row.text()};
        for (signals.run(dataset.name); signals.next();)
            dataset.signals.push_back({signals.text(), signals.text()});
        datasets.push_back(std::move(dataset));
    }
    const StoredSettings settings = loadSettings(workspace);
    for (Dataset& dataset : datasets) {
        const SettingValues values = settings.ofDatasets.value(dataset.name);
        const QString title = values.value("name", dataset.name);
        // Two stations may have given one name to different datasets.
        const bool taken = std::ranges::any_of(datasets, [&](const Dataset& other) {
            return &other != &dataset && (other.name == title || other.title() == title);
        });
        if (title != dataset.name)
            dataset.renamedTo = taken ? title + " (" + dataset.name + ')' : title;
        dataset.retired = values["retired"] == "yes";
    }
    return datasets;
}

std::optional<Dataset> findDataset(Workspace& workspace, const QString& name)
{
    const auto datasets = listDatasets(workspace);
    auto found = std::ranges::find_if(
        datasets, [&](const Dataset& d) { return d.name == name || d.title() == name; });
    if (found == datasets.end())
        found = std::ranges::find(datasets, loadSettings(workspace).aliases.value(name),
                                  &Dataset::name);
    return found == datasets.end() ? std::nullopt : std::optional(*found);
}

Dataset requireDataset(Workspace& workspace, const QString& name)
{
    if (auto dataset = findDataset(workspace, name))
        return *dataset;
    QStringList names;
    for (const Dataset& dataset : listDatasets(workspace))
        names << dataset.title();
    throw Error(Tr::tr("%1 has no dataset \"%2\". Import it, or use one of: %3.")
                    .arg(workspace.path(), name, names.join(", ")));
}

QString datasetKey(Workspace& workspace, const QString& name)
{
    return findDataset(workspace, name).value_or(Dataset{name}).name;
}

void saveDataset(Workspace& workspace, const Dataset& dataset)
{
    workspace.write([&] {
        Query(workspace, "INSERT OR IGNORE INTO datasets VALUES (?, ?, ?, ?, ?)")
            .run(dataset.name, keyOf(dataset.kind), dataset.dated, dataset.simulated,
                 dataset.machine);
        const Signals known = requireDataset(workspace, dataset.name).signals;
        Query insert(workspace, "INSERT INTO signals VALUES (?, ?, ?)");
        for (const Signal& signal : dataset.signals) {
            if (indexOf(known, signal.name) < 0)
                insert.run(dataset.name, signal.name, signal.unit);
        }
    });
}

} // namespace lg
