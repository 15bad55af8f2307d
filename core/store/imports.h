#pragma once

#include "core/data/records.h"
#include "core/store/workspace.h"

namespace lg {

/// The UUIDs of tests, blocks and labels. Those that an undone import has `added` are hidden,
/// unless an import that stands has them too.
struct ImportedItems
{
    QByteArray added;
    QByteArray shared;

    void add(const QString& uuid, bool isNew);
};

void recordImport(Workspace& workspace, const ImportRecord& import, const ImportedItems& items);
/// Oldest first.
std::vector<ImportRecord> listImports(Workspace& workspace);
void setImportUndone(Workspace& workspace, const ImportRecord& import, bool undone,
                     const QString& person);

class Replica;
/// Works out afresh what the dataset's undone imports hide. Only for core/store.
void refreshHidden(Replica& replica, const QString& dataset);

} // namespace lg
