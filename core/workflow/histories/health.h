#pragma once

#include "core/decision/health_trend.h"
#include "core/workflow/histories/history_board.h"

namespace lg {

/// How a machine is doing by the board's model: the residual of a `predictor`'s target, or else the
/// score as a share of what raises an alarm.
struct Health
{
    /// What is trended, with its unit.
    Signal measure;
    /// The target, or the signal that has driven the score most of late.
    QString signal;
    HealthTrend trend;

    /// In one or two sentences.
    QString text(bool dated) const;
    /// It clearly gets worse, or is more than half way to its limit.
    bool isWearing() const { return trend.clear || trend.used > 0.5; }
};

/// Row by row: measured less expected where the model has a target, and else the score.
Series healthCourseOf(const HistoryBoard& board);

/// Goes through the latest rows, so call it off the GUI thread.
Health healthOf(const HistoryBoard& board);

} // namespace lg
