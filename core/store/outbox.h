#pragma once

#include "core/data/outgoing.h"
#include "core/data/series.h"
#include "core/store/workspace.h"

/// Verdicts wait here, from the transaction that stores their test until their receiver has them.
/// `dataset` is the one that is watched, and `outlet` names the way out.
namespace lg {

void queueVerdict(Workspace& workspace, const QString& dataset, const QString& outlet,
                  const QByteArray& message, double madeAt);
/// Oldest first.
std::vector<Outgoing> waitingVerdicts(Workspace& workspace, const QString& dataset,
                                      const QString& outlet, qint64 after, int most);
void removeVerdicts(Workspace& workspace, const std::vector<qint64>& ids);

/// Records that a test came and could not be stored. False if that was known.
bool recordRefusal(Workspace& workspace, const QString& uuid, const QString& dataset,
                   const QString& unit, const QString& problem);
qint64 countRefusals(Workspace& workspace, const QString& dataset, const Stretch& period);

} // namespace lg
