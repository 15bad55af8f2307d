#pragma once

#include "core/data/records.h"
#include "core/data/scores.h"
#include "core/store/catalog.h"
#include "core/store/workspace.h"

#include <QHash>

namespace lg {

/// Adds the next version under the model's name. Returns it as stored.
ModelInfo saveModel(Workspace& workspace, ModelInfo model, const QByteArray& parameters);
/// Throws a StorageError if they, or the settings that go with them, are damaged.
QByteArray loadModelParameters(Workspace& workspace, const ModelInfo& model);

/// The norms of a model that was stored without any follow from its training data, so they are a
/// cache. Empty if they are not there.
QByteArray loadNorms(Workspace& workspace, const ModelInfo& model);
void saveNorms(Workspace& workspace, const ModelInfo& model, const QByteArray& norms);

} // namespace lg
