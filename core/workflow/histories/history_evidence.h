#pragma once

#include "core/workflow/histories/history_board.h"
#include "core/workflow/models/evaluating.h"

namespace lg {

/// The training periods of a model: all of time if none were given.
std::vector<Stretch> trainingPeriods(const ModelInfo& model);

/// The labels that may judge this model: not those of the time that it was taught labels on.
Truth judgingTruth(const Column& time, const LabelBook& labels, const Model& model,
                   const QString& dataset);
inline Truth judgingTruth(const HistoryBoard& board)
{
    return judgingTruth(board.history->time, *board.labels, *board.judge.model, board.dataset.name);
}

/// Samples count as cases. The reference is the model's scores on its training periods.
Evidence historyEvidence(const ScoredHistory& history, const Model& model, const QString& dataset,
                         const LabelBook& labels, const Threshold& threshold, RowRange rows,
                         const Progress& progress = {});

/// What these alarms come to within `rows`, by event and by sample.
Evaluation historyFigures(const ScoredHistory& history, const Alarms& alarms, const Truth& truth,
                          const Threshold& threshold, RowRange rows);

/// The second threshold of the `post` filter: the one with the best F1, or 0.5 without labels.
double bestPostLevel(const HistoryBoard& board, Threshold threshold, RowRange rows);

} // namespace lg
