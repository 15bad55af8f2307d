#pragma once

#include "core/workflow/board.h"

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
};

/// A fitted model that is not stored yet.
struct Candidate
{
    Model model;
    Threshold threshold;
    QStringList warnings;
    /// The test curves that it was offered, and its scores for them.
    std::vector<Unit> units;
    std::vector<UnitScore> scores;
    /// Or the history, and its trace over all of it.
    ScoredHistory history;
};

/// Fits on the data and the labels that the dataset has now, and changes nothing. The threshold
/// follows the rule and costs of the model's last version, where there is one and they apply.
Candidate fitCandidate(Workspace& workspace, const TrainRequest& request,
                       const Progress& progress = {});
/// The board's hybrid model, refitted to a stretch of known-good running. Weights and threshold
/// stay.
Candidate recalibrate(const Board& board, const Stretch& good, const Progress& progress = {});
/// Stores the model as the current version of its name, whole or not at all. A dataset's first
/// model goes into service.
ModelInfo storeCandidate(Workspace& workspace, const Candidate& candidate, const QString& person);

/// Stores a further version of a model, and leaves the current one as it is.
ModelInfo storeProposal(Workspace& workspace, const Candidate& candidate, const QString& person);

/// Makes this version current, and the one that judges the dataset, or its product type there.
void putIntoService(Workspace& workspace, const ModelInfo& model, const QString& dataset,
                    const QString& person);

/// The request that would train this model again.
TrainRequest requestOf(const ModelInfo& model);

} // namespace lg
