#pragma once

#include "core/data/records.h"
#include "core/data/unit_table.h"
#include "core/store/caches.h"
#include "core/store/workspace.h"

namespace lg {

// Records are only ever added. Loading returns each subject's in the order that they were made.

void appendLabels(Workspace& workspace, const QString& dataset, std::span<const Label> labels);
/// Appends the label, and returns the one that would undo it: what its person had said before.
Label replaceLabel(Workspace& workspace, const QString& dataset, const Label& label);
/// With their person and time, but no station or UUID.
std::vector<Label> loadLabels(Workspace& workspace, const QString& dataset);
std::vector<Label> loadLabels(Workspace& workspace, const Unit& test);
/// The UUIDs of those that were stored since Revisions::labels was `id`.
QStringList labelsAfter(Workspace& workspace, qint64 id);

void appendDecision(Workspace& workspace, const QString& dataset, const Decision& decision);
std::vector<Decision> loadDecisions(Workspace& workspace, const QString& dataset);
std::vector<Decision> loadDecisions(Workspace& workspace, const Unit& test);
std::optional<Decision> standingDecision(Workspace& workspace, const Unit& test);

/// By the test's UUID: the fault codes of the decisions that stand.
QHash<QString, QString> loadDecidedFaults(Workspace& workspace, const QString& dataset);

/// Reads only what `known` and the cache lack. `units` are all of them, as of `upTo` or later.
UnitActions loadUnitActions(PageCache& cache, const UnitTable& units, UnitActions known,
                            qint64 upTo);

void appendThreshold(Workspace& workspace, const ModelInfo& model, const Threshold& threshold);
/// The one in force. Every stored model has one.
Threshold loadThreshold(Workspace& workspace, const ModelInfo& model);

} // namespace lg
