#pragma once

#include "core/workflow/board.h"
#include "core/workflow/board_kinds.h"

namespace lg {

struct TrainRequest
{
    QString dataset;
    QString model;
    QString detector = "auto";
    SettingValues settings;
    std::uint64_t seed = 1;
    /// Train only on this product type, and score only it.
    QString product;
    /// Train only on these; empty for all of the data.
    std::vector<Stretch> periods;
    QString person;
    /// Of test curves: only so many of the latest, less the unlabelled ones that were scrapped or
    /// reworked; 0 for all.
    std::size_t recent = 0;
    /// With `recent`: and the older ones that have a label, so that their lessons are not lost.
    bool withLabelled = false;
    /// Of test curves: learn from a smaller sample, and score only that, since somebody is waiting.
    bool quick = false;
};

/// A fitted model that is not stored yet.
struct Candidate
{
    Model model;
    Threshold threshold;
    QStringList warnings;
    /// What the workspace held when its data was read.
    Revisions seen;
    /// The dataset's tests, and which of them it has scored.
    ScoredUnits units;
    std::vector<bool> scoredRows;
    /// Or the history, with its trace over all of it.
    SharedHistory history = std::make_shared<ScoredHistory>();

    /// Whether it has learnt from labels enough for its scores to be chances.
    bool statesChances() const;
    /// The costs could set its threshold now, and nobody has entered them.
    bool wantsCosts() const { return statesChances() && !threshold.hasEnteredCosts(); }
    /// Of the usable tests that it has scored, at a threshold of this value.
    double flaggedShare(double value) const;
};

/// Fits on the data and the labels that the dataset has now, and changes nothing. Costs, rule
/// and check zone carry over from the model's last version, or else from the model in service. What
/// `known` has of the dataset is not read again.
Candidate fitCandidate(Workspace& workspace, const TrainRequest& request,
                       const Progress& progress = {}, const Board& known = {});
/// The board's hybrid model, refitted to a stretch of known-good running. Weights and threshold
/// stay.
Candidate recalibrate(Workspace& workspace, const Board& board, const Stretch& good,
                      const Progress& progress = {});
/// Stores a further version of a model, and leaves what is current and in service as it is.
ModelInfo storeProposal(Workspace& workspace, const Candidate& candidate, const QString& person);

/// The same in two steps, for a caller with more to store: the first inside Workspace::write(), and
/// the second, which keeps the scores, after it.
ModelInfo storeVersion(Workspace& workspace, const Candidate& candidate, const QString& person);
void keepResults(Workspace& workspace, const Candidate& candidate, const ModelInfo& stored);

/// Of the scores that it gave its training data, 0 to 100.
Column trainingPercentiles(const ModelInfo& model);

/// The request that would train this model again.
TrainRequest requestOf(const ModelInfo& model);

} // namespace lg
