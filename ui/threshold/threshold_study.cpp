#include "ui/threshold/threshold_study.h"

#include <cmath>

namespace lg {
namespace {

constexpr std::size_t mostStops = 2000;

Column stopsFor(const Column& sorted)
{
    Column stops{std::nextafter(sorted.front(), -infinity)};
    const std::size_t count = std::min(sorted.size(), mostStops);
    for (std::size_t i = 1; i <= count; ++i) {
        // Closer together among the high scores, where thresholds usually lie.
        const double place = count == sorted.size() ? double(i) / double(count)
                                                    : 1 - square(1 - double(i) / double(count));
        const double score =
            sorted[std::max<std::size_t>(1, std::llround(place * double(sorted.size()))) - 1];
        if (score > stops.back())
            stops.push_back(score);
    }
    return stops;
}

PlotContent histogramOf(const Evidence& evidence)
{
    constexpr int bins = 48;
    const Column& scores = evidence.scores;
    const AxisMap map{
        scaleForScores(scores),
        {scores.front(), scores.back() > scores.front() ? scores.back() : scores.front() + 1},
        0,
        bins};
    Column edges;
    Column all;
    Column bad;
    for (int bin = 0; bin <= bins; ++bin) {
        edges.push_back(map.valueAt(bin));
        const double from = bin == 0 ? -infinity : edges.back();
        const double to = bin + 1 >= bins ? infinity : map.valueAt(bin + 1);
        all.push_back(bin == bins ? 0 : evidence.shareAbove(from) - evidence.shareAbove(to));
        bad.push_back(bin == bins
                          ? 0
                          : share(evidence.sweep.at(from).caught - evidence.sweep.at(to).caught,
                                  evidence.population()));
    }
    PlotContent content{{Tr::tr("Score"), map.scale},
                        {Tr::tr("Spread of scores"), Axis::Scale::Percent, {0, infinity}},
                        {{PlotLayer::Style::Bars, Ink::Faint, Tr::tr("All"), lineOf(edges, all)}}};
    if (evidence.sweep.bad() > 0)
        content.layers.push_back(
            {PlotLayer::Style::Bars, Ink::Alarm, Tr::tr("Bad"), lineOf(edges, bad)});
    return content;
}

} // namespace

SharedLine precisionRecallLine(const Sweep& sweep)
{
    Column recall;
    Column precision;
    for (std::size_t cut = 1; cut < sweep.cuts(); ++cut) {
        const Confusion counts = sweep.confusion(cut);
        if (recall.empty() || cut + 1 == sweep.cuts() ||
            counts.recall() - recall.back() + std::abs(counts.precision() - precision.back()) >
                0.012) {
            recall.push_back(counts.recall());
            precision.push_back(counts.precision());
        }
    }
    return lineOf(recall, precision);
}

PlotContent precisionRecallFrame()
{
    return {.x = {Tr::tr("Defects caught (recall)"), Axis::Scale::Percent, {0, 1.01}},
            .y = {Tr::tr("Alarms that are real (precision)"), Axis::Scale::Percent, {0, 1.02}},
            .emptyText = Tr::tr("With good and bad labels, this shows how many alarms are real.")};
}

ThresholdStudy::ThresholdStudy(Evidence found)
    : evidence(std::move(found)), precisionRecall(precisionRecallFrame())
{
    if (evidence.scores.empty())
        return;
    stops = stopsFor(evidence.scores);
    histogram = histogramOf(evidence);
    if (evidence.sweep.hasBothClasses())
        precisionRecall.layers = {
            {PlotLayer::Style::Line, Ink::Text, {}, precisionRecallLine(evidence.sweep)}};
}

int ThresholdStudy::stopOf(double threshold) const
{
    return std::max(0, int(std::ranges::upper_bound(stops, threshold) - stops.begin()) - 1);
}

PlotContent ThresholdStudy::costCurve(const Threshold& threshold) const
{
    PlotContent content{
        .x = {Tr::tr("Threshold"), histogram.x.scale},
        .y = {Signal{Tr::tr("Cost per 1,000"), threshold.costs.currency}.title(),
              Axis::Scale::Linear,
              {0, infinity}},
        .emptyText = Tr::tr("With good and bad labels, this shows what each threshold costs.")};
    if (evidence.sweep.hasBothClasses()) {
        content.layers = {{PlotLayer::Style::Line,
                           Ink::Text,
                           {},
                           lineOf(stops, columnOf(stops, [&](double stop) {
                                      return evidence.sweep.at(stop, threshold.checkFrom)
                                          .costPerThousand(threshold.costs);
                                  }))}};
    }
    return content;
}

} // namespace lg
