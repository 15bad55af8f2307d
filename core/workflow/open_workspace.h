#pragma once

#include "core/data/revisions.h"

#include <QString>
#include <memory>

namespace lg {

/// Belongs to core/store. Code that cannot see that folder only passes it on.
class Workspace;

/// A connection to an existing workspace, for the thread that opens it; opening is cheap.
class OpenWorkspace
{
public:
    explicit OpenWorkspace(const QString& path);
    ~OpenWorkspace();
    Q_DISABLE_COPY_MOVE(OpenWorkspace)

    operator Workspace&() const { return *m_workspace; }

    /// Tells cheaply whether anything has been added.
    Revisions revisions() const;
    bool hasDataset(const QString& name) const;

private:
    std::unique_ptr<Workspace> m_workspace;
};

} // namespace lg
