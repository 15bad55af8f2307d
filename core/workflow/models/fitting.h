#pragma once

#include "core/decision/rules.h"
#include "core/workflow/models/training.h"

#include <QJsonArray>

namespace lg {

/// What fitCandidate() hands to the code for one kind of data.
struct Fitting
{
    Workspace& workspace;
    const Dataset& dataset;
    const TrainRequest& request;
    Revisions seen;
    ModelInfo info;
    const LabelBook& labels;
    std::shared_ptr<const Demands> demands;
    /// Of the version before.
    Threshold earlier;
    const Board& known;
};

/// A candidate that has no threshold yet, and what that can be chosen by.
struct Fitted
{
    Candidate candidate;
    Evidence evidence;
};

/// For a model's summary.
QJsonArray jsonOf(const std::vector<Stretch>& periods);

} // namespace lg
