#pragma once

#include "core/detectors/model.h"
#include "core/workflow/open_workspace.h"

namespace lg {

/// The stored model, with its norms. One from format 1 has none, and learns them from the data and
/// the labels that it was trained on; its scores stay as they are.
std::shared_ptr<const Model> loadModel(Workspace& workspace, const ModelInfo& info);

} // namespace lg
