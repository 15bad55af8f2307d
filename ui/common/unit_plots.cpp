#include "ui/common/unit_plots.h"

#include "ui/kit/widgets.h"

#include <cmath>

namespace lg {
namespace {

Axis testTimeAxis(const UnitView& view)
{
    return {Tr::tr("Time into the test (s)"),
            Axis::Scale::Linear,
            {0, std::fmax(view.curve.duration(), view.explanation.usualDuration)}};
}

PlotShade oddStretch(const UnitView& view)
{
    PlotShade shade{inkOf(view.verdict)};
    if (const auto& stretch = view.reason.stretch) {
        const double half = view.curve.typicalStep() / 2;
        shade.stretches = {{stretch->from - half, stretch->to + half}};
    }
    return shade;
}

} // namespace

SignalPlots unitPlots(const UnitView& view, int signal)
{
    const Column& values = view.curve.values[signal];
    const Band band = view.explanation.bands.empty() ? Band() : view.explanation.bands[signal];
    const bool log = spansDecades(band.lower.empty() ? values : band.lower) &&
                     std::ranges::none_of(values, [](double v) { return v <= 0; });
    SignalPlots plots = plotsOf(
        {view.curve.signals[signal], shared(view.curve.time), shared(values), testTimeAxis(view)},
        band, log);
    if (signal == view.reason.signal) {
        plots.residual.shades = plots.measured.shades = {oddStretch(view)};
        plots.measured.shades.front().name = Tr::tr("Furthest off");
    }
    return plots;
}

PlotContent scoreAlongPlot(const UnitView& view)
{
    PlotContent content{testTimeAxis(view),
                        {Tr::tr("Score along the curve"), Axis::Scale::Linear, {0, infinity}},
                        {},
                        {oddStretch(view)}};
    if (!view.explanation.scoreAlong.empty())
        content.layers = {{PlotLayer::Style::Line, Ink::Text, Tr::tr("All signals"),
                           lineOf(view.curve.time, view.explanation.scoreAlong)}};
    return content;
}

void addTypicalCurves(PlotContent& content, const std::vector<Series>& curves, const Signal& signal)
{
    QString name = Tr::tr("Typical good ones");
    for (const Series& curve : curves) {
        if (const int column = indexOf(curve.signals, signal.name); column >= 0) {
            const Column time =
                columnOf(curve.time, [&](double t) { return t - curve.time.front(); });
            content.layers.insert(content.layers.end() - 1,
                                  {PlotLayer::Style::Line, Ink::Faint, std::exchange(name, {}),
                                   lineOf(time, curve.values[column])});
        }
    }
}

void offerSignals(QComboBox* box, const UnitView& view)
{
    QList<std::pair<QString, QVariant>> items{{Tr::tr("The signal furthest off"), QString()}};
    for (const Signal& signal : view.curve.signals)
        items.emplace_back(signal.name, signal.name);
    fillCombo(box, items);
    box->setVisible(view.curve.signals.size() > 1);
}

int chosenSignal(const QComboBox* box, const UnitView& view)
{
    const int chosen = indexOf(view.curve.signals, box->currentData().toString());
    return chosen < 0 ? view.reason.signal : chosen;
}

QString scoreText(const UnitScore& score, const Threshold& threshold)
{
    if (std::isnan(score.value))
        return {};
    const QString text = Tr::tr("Score %1, threshold %2")
                             .arg(shownNumber(score.value), shownNumber(threshold.value));
    return std::isnan(score.probability)
               ? text
               : Tr::tr("%1, chance of being bad %2").arg(text, shownPercent(score.probability));
}

} // namespace lg
