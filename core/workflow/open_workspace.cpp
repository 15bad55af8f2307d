#include "core/workflow/open_workspace.h"

#include "core/store/datasets.h"

namespace lg {

OpenWorkspace::OpenWorkspace(const QString& path) : m_workspace(std::make_unique<Workspace>(path))
{}

OpenWorkspace::~OpenWorkspace() = default;

Revisions OpenWorkspace::revisions() const
{
    return revisionsOf(*m_workspace);
}

bool OpenWorkspace::hasDataset(const QString& name) const
{
    return findDataset(*m_workspace, name).has_value();
}

} // namespace lg
