#pragma once

#include "core/data/records.h"
#include "core/data/trace.h"
#include "core/store/workspace.h"

namespace lg {

/// A model's trace over the first rows of a history. It follows from both, so it is a cache.
struct KeptTrace
{
    Trace trace;
    /// The newest block of the history when the trace was made.
    qint64 lastBlock = 0;
};

/// As much of the stored trace as still lines up with `time`.
KeptTrace loadTrace(Workspace& workspace, const ModelInfo& model, const QString& dataset,
                    const Column& time);
/// Stores these rows of the trace. Rows from 0 on replace what was stored.
void saveTrace(Workspace& workspace, const ModelInfo& model, const QString& dataset,
               const Column& time, const KeptTrace& kept, RowRange rows);

} // namespace lg
