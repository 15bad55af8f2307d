#include "ui/common/unit_plots.h"

#include "core/decision/measuring.h"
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

PlotShade oddStretch(const UnitView& view, int signal)
{
    PlotShade shade{inkOf(view.judgement.verdict)};
    if (const auto found = view.reason.stretches.find(signal);
        found != view.reason.stretches.end()) {
        const double half = view.curve.typicalStep() / 2;
        shade.stretches = {{found->second.from - half, found->second.to + half}};
    }
    return shade;
}

} // namespace

SignalPlots unitPlots(const UnitView& view, int signal)
{
    if (view.curve.signals.empty())
        return {{.emptyText = Tr::tr("This workspace has no samples of the test.")}};
    const Column& values = view.curve.values[signal];
    const Band band =
        signal >= std::ssize(view.explanation.bands) ? Band() : view.explanation.bands[signal];
    const bool log = spansDecades(band.lower.empty() ? values : band.lower) &&
                     std::ranges::none_of(values, [](double v) { return v <= 0; });
    SignalPlots plots = plotsOf(
        {view.curve.signals[signal], shared(view.curve.time), shared(values), testTimeAxis(view)},
        band, log);
    if (view.reason.stretches.contains(signal)) {
        plots.residual.shades = plots.measured.shades = {oddStretch(view, signal)};
        plots.measured.shades.front().name = Tr::tr("Raises the score most");
    }
    for (const Reading& reading : view.judgement.readings) {
        const Limit& limit = *reading.limit;
        if (indexOf(view.curve.signals, limit.measurement.signal.name) == signal)
            addLimit(plots.measured, limit, view.curve,
                     reading.isOutside()   ? Ink::Alarm
                     : reading.isLacking() ? Ink::Warning
                                           : Ink::Muted,
                     limit.name + ' ' + reading.shownValue());
    }
    return plots;
}

void addLimit(PlotContent& content, const Limit& limit, const Series& curve, Ink ink,
              const QString& name)
{
    const Measurement& how = limit.measurement;
    const double reach = curve.duration() / 60;
    const Stretch drawn =
        how.measure == Measure::Value
            ? Stretch{how.stretch.from - reach, how.stretch.from + reach}
            : Stretch{how.stretch.from,
                      std::isinf(how.stretch.to) ? curve.duration() : how.stretch.to};
    content.shades.push_back({.ink = ink, .name = name, .stretches = {drawn}, .ribbon = true});

    // A slope or a change is drawn as the line that the curve would follow from where it starts.
    const double start = measure(curve, {how.signal, Measure::Value, how.stretch});
    for (const double bound :
         how.measure == Measure::Reach ? Column{how.level} : Column{limit.lower, limit.upper}) {
        const Column y =
            how.measure == Measure::Slope ? Column{start, start + bound * drawn.length()}
            : how.measure == Measure::Change
                ? Column{start, start + bound}
                : Column(2, how.measure == Measure::Area ? bound / drawn.length() : bound);
        if (std::isfinite(y.back()) && drawn.length() > 0)
            content.layers.insert(
                content.layers.end() - 1,
                {PlotLayer::Style::Line, ink, {}, lineOf({drawn.from, drawn.to}, y)});
    }
}

PlotContent scoreAlongPlot(const UnitView& view)
{
    PlotContent content{testTimeAxis(view),
                        {Tr::tr("Score along the curve"), Axis::Scale::Linear, {0, infinity}},
                        {},
                        {oddStretch(view, view.reason.signal)}};
    if (!view.explanation.scoreAlong.empty())
        content.layers = {{PlotLayer::Style::Line, Ink::Text, Tr::tr("All signals"),
                           lineOf(view.curve.time, view.explanation.scoreAlong)}};
    return content;
}

void addCurvesBehind(PlotContent& content, const std::vector<Series>& curves, const Signal& signal,
                     QString name)
{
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

QString presetFault(const UnitView& view)
{
    return view.explanation.fault.isKnown() ? view.explanation.fault.code : QString();
}

void offerSignals(QComboBox* box, const UnitView& view)
{
    QList<std::pair<QString, QVariant>> items{{Tr::tr("The signal in the reason"), QString()}};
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

QString reasonWithPast(const UnitView& view)
{
    return ((view.reason.sentence + ' ' + faultText(view.explanation.fault)).trimmed() + '\n' +
            (view.past.warning() + ' ' + view.past.text()).trimmed())
        .trimmed();
}

QString scoreText(const UnitView& view, bool brief)
{
    const UnitScore& score = view.score;
    const Threshold& threshold = view.judge.threshold;
    if (std::isnan(view.judgement.score) || view.unit.archived)
        return {};
    const QString text =
        Tr::tr("Score %1, threshold %2").arg(shownScore(score.value), shownScore(threshold.value));
    const QString chance = shownPercent(score.probability);
    return (view.mode.isEmpty() ? QString() : view.mode + "  ·  ") +
           (std::isnan(score.probability) ? text
            : brief                       ? Tr::tr("Chance of being bad: %1").arg(chance)
                                          : Tr::tr("%1, chance of being bad %2").arg(text, chance));
}

} // namespace lg
