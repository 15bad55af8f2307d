#pragma once

#include "core/decision/events.h"
#include "core/workflow/scoring.h"

namespace lg {

/// A machine's history with a model's trace over it. With no model, every score is missing.
struct ScoredHistory
{
    std::shared_ptr<const Series> series = std::make_shared<Series>();
    Trace trace;
    qint64 lastBlock = 0;
    QString model; ///< Its UUID.
    double step = 1;
    Coverage coverage;
    /// Those that the coverage goes by.
    std::shared_ptr<const Demands> demands;

    const Column& time() const { return series->time; }
    RowRange allRows() const { return {0, series->size()}; }
    double watchedShare(RowRange rows) const { return coverage.watchedShare(rows, step); }
};

/// Loads and scores only what `previous`, of the same dataset, and the workspace do not have yet.
/// Returns `previous` itself if nothing has changed.
std::shared_ptr<const ScoredHistory>
scoreHistory(Workspace& workspace, const Dataset& dataset, const Judge& judge,
             const std::shared_ptr<const ScoredHistory>& previous, const Progress& progress = {});

/// The names of what drives the event, the strongest first.
QStringList driversOf(const Event& event, const Judge& judge);
/// What is wrong in this stretch, in a sentence or a few, for the operator.
QString reasonFor(const Event& event, const ScoredHistory& history, const Judge& judge, bool dated);
/// The stretch with its peak and drivers, whether or not anything in it is flagged.
Event eventOver(const Stretch& stretch, const ScoredHistory& history, const Alarms& alarms);
/// "2025-03-13 07:00 – 2025-03-13 09:10".
QString stretchTitle(const Stretch& stretch, bool dated);

} // namespace lg
