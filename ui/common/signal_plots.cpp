#include "ui/common/signal_plots.h"

namespace lg {

SignalPlots plotsOf(const SignalSamples& samples, Band band, bool logScale)
{
    using Style = PlotLayer::Style;
    const auto line = [&](SharedColumn values) {
        return std::make_shared<Polyline>(samples.time, std::move(values), samples.longestStep);
    };
    const auto scale = logScale ? Axis::Scale::Log : Axis::Scale::Linear;
    const QString residualTitle =
        logScale ? Tr::tr("Measured ÷ expected")
                 : Signal{Tr::tr("Measured − expected"), samples.signal.unit}.title();
    SignalPlots plots{{samples.timeAxis, {samples.signal.title(), scale}},
                      {.x = samples.timeAxis,
                       .y = {residualTitle, scale},
                       .emptyText = Tr::tr("No model expects anything of this signal.")}};

    if (!band.expected.empty()) {
        const auto departure = [&](const Column& values) {
            Column result(values.size());
            for (std::size_t row = 0; row < values.size(); ++row)
                result[row] =
                    logScale ? values[row] / band.expected[row] : values[row] - band.expected[row];
            return line(shared(std::move(result)));
        };
        plots.residual.layers = {
            {Style::Band, Ink::Band, Tr::tr("95% band"), departure(band.lower),
             departure(band.upper)},
            {Style::Line, Ink::Text, Tr::tr("Residual"), departure(*samples.values)}};
        plots.measured.layers = {{Style::Band, Ink::Band, Tr::tr("95% band"),
                                  line(shared(std::move(band.lower))),
                                  line(shared(std::move(band.upper)))},
                                 {Style::Dashed, Ink::Accent, Tr::tr("Expected"),
                                  line(shared(std::move(band.expected)))}};
    }
    plots.measured.layers.push_back(
        {Style::Line, Ink::Text, Tr::tr("Measured"), line(samples.values)});
    return plots;
}

} // namespace lg
