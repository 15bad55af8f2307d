#include "core/store/replica.h"

#include "core/store/caches.h"

#include <QFileInfo>

namespace lg {
namespace {

class WorkspaceReplica : public Replica
{
public:
    explicit WorkspaceReplica(Workspace& workspace) : m_workspace(workspace) {}

    QString name() const override { return m_workspace.path(); }
    Query query(const QString& sql) override { return {m_workspace, sql}; }
    void write(const std::function<void()>& work) override { m_workspace.write(work); }

    void hidingChanged(const QString& dataset) override { outdateCaches(m_workspace, dataset); }

    QString identity() override
    {
        if (m_workspace.preferences("identity").isEmpty())
            m_workspace.setPreferences("identity", {{"uuid", newUuid()}});
        // Stations are often set up from copies of one file.
        return QStringList{m_workspace.preferences("identity").value("uuid"), stationName(),
                           QFileInfo(name()).canonicalFilePath()}
            .join(' ');
    }

private:
    Workspace& m_workspace;
};

} // namespace

SharedTable describeTable(Workspace& workspace, const QString& name)
{
    SharedTable table{name};
    Query column(workspace,
                 "SELECT name, type FROM pragma_table_info(?) WHERE name <> 'id' ORDER BY cid");
    for (column.run(name); column.next();) {
        table.columns << column.text();
        table.types << column.text();
    }
    return table;
}

bool governs(const QString& table)
{
    return QStringList{"thresholds", "choices", "limits", "waivers", "settings", "imports"}
        .contains(table);
}

QStringList recordTables()
{
    return {"units",   "blocks",   "models", "thresholds", "choices", "limits",
            "waivers", "settings", "labels", "decisions",  "imports", "refusals"};
}

std::unique_ptr<Replica> workspaceReplica(Workspace& workspace)
{
    return std::make_unique<WorkspaceReplica>(workspace);
}

} // namespace lg
