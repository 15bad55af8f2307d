#pragma once

#include "core/data/demands.h"
#include "core/store/workspace.h"

#include <QHash>

namespace lg {

Demands loadDemands(Workspace& workspace, const QString& dataset);
void appendLimit(Workspace& workspace, const QString& dataset, const Limit& limit);
void appendWaiver(Workspace& workspace, const QString& dataset, const Waiver& waiver);

/// Measured values follow from the samples, so they are a cache. Keys are Unit::id.
QHash<qint64, double> loadMeasured(Workspace& workspace, const Measurement& measurement,
                                   qint64 firstUnit, qint64 lastUnit);
void saveMeasured(Workspace& workspace, const Measurement& measurement, std::span<const Unit> units,
                  const Column& values);

} // namespace lg
