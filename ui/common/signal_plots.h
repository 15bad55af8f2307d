#pragma once

#include "core/data/scores.h"
#include "ui/charts/plot_content.h"

namespace lg {

/// One signal against what was expected of it.
struct SignalPlots
{
    PlotContent measured;
    /// Measured less expected, with the band around zero. On a log scale, as a ratio.
    PlotContent residual;
};

struct SignalSamples
{
    Signal signal;
    SharedColumn time;
    SharedColumn values;
    Axis timeAxis;
    double longestStep = infinity;
};

/// `band` may be empty. Slow for long signals, so call it off the GUI thread.
SignalPlots plotsOf(const SignalSamples& samples, Band band, bool logScale);

} // namespace lg
