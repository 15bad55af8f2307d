#pragma once

#include "core/data/records.h"
#include "core/workflow/open_workspace.h"

#include <QHash>

namespace lg {

/// The decision that stands on each Subject::key().
using DecisionBook = QHash<QString, Decision>;
DecisionBook loadDecisionBook(Workspace& workspace, const QString& dataset);

} // namespace lg
