#pragma once

#include "core/workflow/evaluating.h"

namespace lg {

/// The training periods of a model: all of time if none were given.
std::vector<Stretch> trainingPeriods(const ModelInfo& model);

/// Samples count as cases. The reference is the model's scores on its training periods.
Evidence historyEvidence(const ScoredHistory& history, const Model& model, const QString& dataset,
                         const LabelBook& labels, const Threshold& threshold, RowRange rows,
                         const Progress& progress = {});

/// What these alarms come to within `rows`, by event and by sample.
Evaluation historyFigures(const ScoredHistory& history, const Alarms& alarms, const Truth& truth,
                          const Threshold& threshold, RowRange rows);

/// The second threshold of the `post` filter: the one with the best F1, or 0.5 without labels.
double bestPostLevel(const ScoredHistory& history, const LabelBook& labels, Threshold threshold,
                     RowRange rows);

} // namespace lg
