#pragma once

#include "core/workflow/histories/history_board.h"

namespace lg {

// A board has no samples. They are read by signal and stretch, as they are looked at.

/// Signals that the dataset lacks are left out.
Series loadSamples(Workspace& workspace, const HistoryBoard& board, const QStringList& signals,
                   const Stretch& stretch = {}, const Progress& progress = {});

/// Those of the `signals` whose values are all 0 or 1.
QStringList binarySignals(Workspace& workspace, const HistoryBoard& board,
                          const QStringList& signals);

/// One signal over all of the history, to be drawn.
struct SignalLine
{
    Signal signal;
    Column time;
    /// The line breaks at a missing value, and at a step in time longer than `longestStep`.
    Column values;
    double longestStep = infinity;
};

/// The stretch whose samples are worth reading for this view: all of time if the history is small,
/// the view with some margin if that is, and else nothing, as a pixel is then wider than an
/// outline's bucket.
std::optional<Stretch> detailFor(const HistoryBoard& board, const Stretch& view);

/// Every sample within `detail`. Elsewhere the line swings between the lowest and the highest of
/// each few, which from afar looks the same.
std::vector<SignalLine> loadLines(Workspace& workspace, const HistoryBoard& board,
                                  const QStringList& signals, const std::optional<Stretch>& detail,
                                  const Progress& progress = {});

} // namespace lg
