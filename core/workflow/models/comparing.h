#pragma once

#include "core/decision/sweep.h"
#include "core/workflow/board.h"

namespace lg {

/// One model or detector, judged on the same labels as the others. Columns have a value for each
/// split.
struct Contender
{
    QString name;
    Column averagePrecision;
    /// Per 1,000, at the best threshold.
    Column lowestCost;
    Column seconds;
    /// The share of the tests that were usable, or of the time that was watched.
    Column judgedShare;
    Column rocArea;
    /// At a stored model's threshold, or else at the one that the detector would start with.
    Column precision;
    Column recall;
    Column f1;
    /// Of the first split.
    Sweep sweep;
    /// Why it could not take part.
    QString problem;
};

/// The current version of every stored model that fits the board's dataset.
std::vector<Contender> compareModels(Workspace& workspace, const Board& board,
                                     const Progress& progress = {});

/// Trains each detector `splits` times and stores nothing. An entry is a name, or "name:key=value".
/// Test curves are split at random, 70% to train and 30% to judge. A history is trained on the
/// periods of the board's model, with a new seed each time, and judged on the rest.
std::vector<Contender> compareDetectors(Workspace& workspace, const Board& board,
                                        const QStringList& detectors, int splits,
                                        const Progress& progress = {});

/// The entries that compareDetectors() can run on this board with no further settings.
QStringList comparableDetectors(const Board& board);

} // namespace lg
