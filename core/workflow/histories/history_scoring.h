#pragma once

#include "core/data/revisions.h"
#include "core/decision/blind_time.h"
#include "core/workflow/judge.h"

namespace lg {

/// Rows of a history as a model sees them, without their samples. With no model, every score is
/// missing.
struct ScoredRows
{
    Column time;
    Trace trace;
    Vitals vitals;

    std::size_t size() const { return time.size(); }
    RowRange allRows() const { return {0, size()}; }
    RowRange rowsIn(const Stretch& stretch) const { return lg::rowsIn(time, stretch); }
    void append(const ScoredRows& more, RowRange rows);
    void serialize(auto& archive) { archive(time)(trace)(vitals); }
};

struct ScoredHistory : ScoredRows
{
    /// It has every row in this.
    Stretch covered{infinity, -infinity};
    qint64 lastBlock = 0;
    QString model; ///< Its UUID.
    double step = 1;
    /// Of the whole history, where these rows are a part of it and a filter needs it; else missing.
    double scoredStep = missing;
    Coverage coverage;
    /// Those that the coverage goes by.
    std::shared_ptr<const Demands> demands;

    double duration() const { return time.empty() ? 0 : time.back() - time.front(); }
    double watchedShare(RowRange rows) const { return coverage.watchedShare(rows, step); }
};

using SharedHistory = std::shared_ptr<const ScoredHistory>;

/// The rows in `period`, and as many around them as it takes for their flags and blindness to be as
/// in the whole history. Scores only what neither `previous`, an earlier state of the same dataset,
/// nor the workspace has, and keeps that there, unless the model is not stored. Holds a few
/// megabytes of samples at a time. Returns `previous` itself if nothing has changed.
SharedHistory scoreHistory(Workspace& workspace, const Dataset& dataset, const Judge& judge,
                           const Stretch& period = {}, const SharedHistory& previous = {},
                           const Progress& progress = {});

/// Keeps the trace of a model that was not stored when it was made. `seen` is from before then.
void keepTrace(Workspace& workspace, const ScoredHistory& history, const ModelInfo& model,
               const Revisions& seen);

/// The dataset with only these of its signals.
Dataset withSignals(Dataset dataset, const QStringList& names);

} // namespace lg
