#pragma once

#include "core/workflow/units/unit_view.h"
#include "ui/common/signal_plots.h"

class QComboBox;

namespace lg {

/// One of the unit's signals on its band, with its limits and the odd stretch marked.
SignalPlots unitPlots(const UnitView& view, int signal);
/// Draws a limit's stretch along the top and, where they are levels of the signal, its bounds.
void addLimit(PlotContent& content, const Limit& limit, const Series& curve, Ink ink,
              const QString& name);
PlotContent scoreAlongPlot(const UnitView& view);

/// Puts other units' curves of this signal behind the unit's own.
void addCurvesBehind(PlotContent& content, const std::vector<Series>& curves, const Signal& signal,
                     QString name);

/// Offers the unit's signals after the one that the reason names; hidden if there is only one.
void offerSignals(QComboBox* box, const UnitView& view);
int chosenSignal(const QComboBox* box, const UnitView& view);

/// The fault code to offer; empty if the unit is like no known fault.
QString presetFault(const UnitView& view);
/// The reason with the likely fault, and on a second line what else has happened to the unit, if
/// anything has.
QString reasonWithPast(const UnitView& view);
/// "Score 3.2, threshold 1.5", with the mode and the chance of being bad where the model gives
/// them. If `brief`, a chance of being bad takes the place of score and threshold.
QString scoreText(const UnitView& view, bool brief = false);

} // namespace lg
