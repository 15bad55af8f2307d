#pragma once

#include "core/data/catalog.h"
#include "core/store/workspace.h"

namespace lg {

ModelCatalog loadModelCatalog(Workspace& workspace);

/// Makes this version the current one of its name.
void makeCurrent(Workspace& workspace, const ModelInfo& model, const QString& person,
                 Rivals rivals);
void serve(Workspace& workspace, const ModelInfo& model, const Service& service,
           const QString& person, Rivals rivals);

} // namespace lg
