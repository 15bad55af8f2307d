#pragma once

#include "core/workflow/board.h"
#include "ui/common/signal_plots.h"

namespace lg {

// These index every sample, so call them off the GUI thread.

/// One signal of the board's history on its band, with no shading.
SignalPlots historySignalPlots(const Board& board, const QString& signal);
/// The score that the threshold acts on, with no shading.
PlotContent historyScorePlot(const Board& board, const Alarms& alarms, double threshold);
/// The training periods, unseen conditions, events and labels.
std::vector<PlotShade> historyShades(const Board& board, const Alarms& alarms,
                                     bool withEvents = true);
/// Binary signals in lanes, one above the other: a timing diagram.
PlotContent timingDiagram(const Board& board, const QStringList& signals);

/// The binary ones among the history's signals.
QStringList binarySignals(const Series& history);
/// The lanes to draw if the first of `wanted` is one of several binary signals; else none.
QStringList lanesFor(const QStringList& wanted, const QStringList& binary);
/// The signal to show first: the event's main driver, the model's first signal, or the history's.
QString leadingSignal(const Board& board, const Event* event);
/// The stretch with enough time around it to see what is normal.
Stretch surroundingsOf(const Stretch& stretch, const ScoredHistory& history);

} // namespace lg
