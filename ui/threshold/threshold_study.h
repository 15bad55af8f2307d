#pragma once

#include "core/workflow/models/thresholding.h"
#include "ui/charts/plot_content.h"

namespace lg {

/// All that the Threshold page needs for any position of its slider, worked out beforehand.
struct ThresholdStudy
{
    Evidence evidence;
    /// The thresholds at which the slider stops, ascending. Equal scores share a stop.
    Column stops;
    PlotContent histogram;
    PlotContent precisionRecall;

    ThresholdStudy() = default;
    explicit ThresholdStudy(Evidence found);

    /// The stop that flags the same as `threshold`, or nearly.
    int stopOf(double threshold) const;
    /// The cost per 1,000 at every stop.
    PlotContent costCurve(const Threshold& threshold) const;
};

/// Precision over recall, thinned to what a chart can show.
SharedLine precisionRecallLine(const Sweep& sweep);
PlotContent precisionRecallFrame();

} // namespace lg
