#include "core/store/imports.h"

#include "core/store/blocks.h"
#include "core/store/datasets.h"
#include "core/store/history_reader.h"
#include "core/store/replica.h"
#include "core/store/samples.h"

#include <QSet>
#include <QUuid>

namespace lg {
namespace {

void appendImportRow(Workspace& workspace, const ImportRecord& import, const QString& person,
                     const ImportedItems& items)
{
    appendRecord(workspace, "imports", import.dataset, person, import.stamp.uuid, import.undone,
                 import.source, import.count, import.overlap.from, import.overlap.to, items.added,
                 items.shared);
}

QSet<QString> undoneImports(Replica& replica, const QString& dataset)
{
    QSet<QString> undone;
    Query row = replica.query(
        "SELECT subject, withdrawn FROM imports WHERE dataset = ? AND subject IN "
        "(SELECT subject FROM imports WHERE withdrawn <> 0) ORDER BY revision, recorded_at, uuid");
    for (row.run(dataset); row.next();) {
        const QString subject = row.text();
        if (row.integer() != 0)
            undone << subject;
        else
            undone.remove(subject);
    }
    return undone;
}

QSet<QUuid> itemsToHide(Replica& replica, const QString& dataset)
{
    const QSet<QString> undone = undoneImports(replica, dataset);
    QSet<QUuid> items;
    Query row = replica.query("SELECT added FROM imports WHERE dataset = ? AND subject = ?");
    for (const QString& subject : undone) {
        for (row.run(dataset, subject); row.next();)
            forEachUuid(row.bytes(), [&](const QUuid& item) { items << item; });
    }
    if (items.isEmpty())
        return items;
    Query standing = replica.query("SELECT subject, added, shared FROM imports WHERE dataset = ?");
    for (standing.run(dataset); standing.next();) {
        for (int column = undone.contains(standing.text()) ? 0 : 2; column > 0; --column)
            forEachUuid(standing.bytes(), [&](const QUuid& item) { items.remove(item); });
    }
    return items;
}

} // namespace

void ImportedItems::add(const QString& uuid, bool isNew)
{
    (isNew ? added : shared) += QUuid::fromString(uuid).toRfc4122();
}

void refreshHidden(Replica& replica, const QString& dataset)
{
    QSet<QUuid> wanted = itemsToHide(replica, dataset);
    bool changed = false;
    Query show = replica.query("DELETE FROM hidden WHERE uuid = ?");
    for (const QVariantList& row :
         replica.query("SELECT uuid FROM hidden WHERE dataset = ?").run(dataset).allRows(1)) {
        if (!wanted.remove(QUuid::fromString(row[0].toString())))
            changed = show.run(row[0]).changedRows();
    }
    Query hide = replica.query("INSERT INTO hidden VALUES (?, ?)");
    for (const QUuid& item : wanted)
        hide.run(item.toString(QUuid::WithoutBraces), dataset);
    if (changed || !wanted.isEmpty())
        replica.hidingChanged(dataset);
}

void recordImport(Workspace& workspace, const ImportRecord& import, const ImportedItems& items)
{
    ImportRecord named = import;
    named.stamp.uuid = newUuid();
    workspace.write([&] {
        appendImportRow(workspace, named, import.stamp.person, items);
        refreshHidden(*workspaceReplica(workspace), import.dataset);
    });
}

std::vector<ImportRecord> listImports(Workspace& workspace)
{
    std::vector<ImportRecord> imports;
    QHash<QString, std::size_t> known;
    Query row(workspace,
              "SELECT id, dataset, source, count, withdrawn, from_time, to_time, person, station, "
              "recorded_at, subject FROM imports ORDER BY revision, recorded_at, uuid");
    for (row.run(); row.next();) {
        ImportRecord import{row.integer(), row.text(),         row.text(),
                            row.integer(), row.integer() != 0, {row.real(), row.real()},
                            row.stamp()};
        if (const auto first = known.constFind(import.stamp.uuid); first != known.cend()) {
            imports[*first].undone = import.undone;
        } else {
            known[import.stamp.uuid] = imports.size();
            imports.push_back(std::move(import));
        }
    }
    std::ranges::stable_sort(imports, {},
                             [](const ImportRecord& i) { return std::pair(i.stamp.time, i.id); });
    return imports;
}

void setImportUndone(Workspace& workspace, const ImportRecord& import, bool undone,
                     const QString& person)
{
    workspace.write([&] {
        // A later import stored only the rows that were new, so it is now given the others.
        std::vector<std::pair<ImportRecord, Series>> overlaps;
        for (const ImportRecord& other :
             undone ? listImports(workspace) : std::vector<ImportRecord>()) {
            if (other.dataset == import.dataset && !other.undone &&
                other.stamp.time > import.stamp.time && !std::isnan(other.overlap.from))
                overlaps.emplace_back(other, loadHistory(workspace,
                                                         requireDataset(workspace, import.dataset),
                                                         other.overlap));
        }
        ImportRecord changed = import;
        changed.undone = undone;
        appendImportRow(workspace, changed, person, {});
        const auto replica = workspaceReplica(workspace);
        refreshHidden(*replica, import.dataset);

        for (const auto& [other, rows] : overlaps) {
            ImportedItems items;
            for (const QString& block : rows.size() > 0
                                            ? appendHistory(workspace, import.dataset, rows).blocks
                                            : QStringList())
                items.add(block, true);
            if (!items.added.isEmpty()) {
                appendImportRow(workspace, other, person, items);
                refreshHidden(*replica, import.dataset);
            }
        }
    });
}

} // namespace lg
