#pragma once

#include "core/data/records.h"
#include "core/workflow/open_workspace.h"

#include <QHash>

namespace lg {

/// The decision that stands on each Subject::key().
using DecisionBook = QHash<QString, Decision>;
DecisionBook loadDecisionBook(Workspace& workspace, const QString& dataset);
/// By the test's UUID: the fault codes of the decisions that stand.
QHash<QString, QString> decidedFaultsOf(Workspace& workspace, const QString& dataset);

} // namespace lg
