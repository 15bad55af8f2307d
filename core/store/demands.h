#pragma once

#include "core/data/demands.h"
#include "core/store/workspace.h"

#include <QHash>

namespace lg {

Demands loadDemands(Workspace& workspace, const QString& dataset);
void appendLimit(Workspace& workspace, const QString& dataset, const Limit& limit);
void appendWaiver(Workspace& workspace, const QString& dataset, const Waiver& waiver);

} // namespace lg
