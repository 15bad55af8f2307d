#pragma once

#include "core/workflow/scoring.h"
#include "ui/common/signal_plots.h"

class QComboBox;

namespace lg {

/// One of the unit's signals on its band, with the odd stretch marked.
SignalPlots unitPlots(const UnitView& view, int signal);
PlotContent scoreAlongPlot(const UnitView& view);

/// Puts other units' curves of this signal behind the unit's own.
void addTypicalCurves(PlotContent& content, const std::vector<Series>& curves,
                      const Signal& signal);

/// Offers the unit's signals after "the one that is furthest off"; hidden if there is only one.
void offerSignals(QComboBox* box, const UnitView& view);
int chosenSignal(const QComboBox* box, const UnitView& view);

/// "Score 3.2, threshold 1.5", with the chance of being bad where the model gives one.
QString scoreText(const UnitScore& score, const Threshold& threshold);

} // namespace lg
