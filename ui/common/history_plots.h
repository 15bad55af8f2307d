#pragma once

#include "core/workflow/histories/history_board.h"
#include "core/workflow/histories/history_samples.h"
#include "ui/common/signal_plots.h"

namespace lg {

// These go through every row, so call them off the GUI thread. `detail` is as for loadLines().

/// One signal of the board's history on its band, with no shading. Around `focus` that is what the
/// model expects row by row, and elsewhere the range of training.
SignalPlots historySignalPlots(Workspace& workspace, const HistoryBoard& board,
                               const QString& signal, const std::optional<Stretch>& detail,
                               const std::optional<Stretch>& focus = {},
                               const Progress& progress = {});
/// The score that the threshold acts on, with no shading.
PlotContent historyScorePlot(const HistoryBoard& board, const Alarms& alarms, double threshold);
/// The training periods, unseen conditions, events and labels.
std::vector<PlotShade> historyShades(const HistoryBoard& board, const Alarms& alarms,
                                     bool withEvents = true);
/// Binary signals in lanes, one above the other: a timing diagram.
PlotContent timingDiagram(Workspace& workspace, const HistoryBoard& board,
                          const QStringList& signals, const std::optional<Stretch>& detail,
                          const Progress& progress = {});

/// The lanes to draw if the first of `wanted` is one of several binary signals; else none.
QStringList lanesFor(Workspace& workspace, const HistoryBoard& board, const QStringList& wanted);
/// The signal to show first: the event's main driver, the model's first signal, or the history's.
QString leadingSignal(const HistoryBoard& board, const Event* event);
/// The stretch with enough time around it to see what is normal.
Stretch surroundingsOf(const Stretch& stretch, const ScoredHistory& history);

} // namespace lg
