#include "core/detectors/profiles/golden_curve.h"

#include "core/decision/calibration.h"

#include <array>
#include <cmath>

namespace lg {
namespace {

constexpr std::size_t mostCurves = 1500;
constexpr double mostGridPoints = 400;

/// The least spread that a signal is believed to have: half its resolution, or 0.1% of its range.
double spreadFloor(const std::vector<Series>& curves, const Rows& rows, std::size_t signal)
{
    Column values;
    for (std::size_t i = 0; i < rows.size(); i += rows.size() / 50 + 1)
        values.insert(values.end(), curves[rows[i]].values[signal].begin(),
                      curves[rows[i]].values[signal].end());
    std::ranges::sort(values);
    const double range = quantileOfSorted(values, 0.99) - quantileOfSorted(values, 0.01);
    const double level = std::abs(quantileOfSorted(values, 0.5));
    const double floor = std::max(1e-3 * range, resolutionOf(values) / 2);
    return floor > 0 ? floor : std::max(1e-3 * level, 1e-6);
}

} // namespace

double farOutLimit(const Column& scores)
{
    const Column sorted = sortedPresent(scores);
    const double lower = quantileOfSorted(sorted, 0.1);
    const double middle = quantileOfSorted(sorted, 0.5);
    // The upper half may hold bad units, so the spread is taken from the lower one.
    return std::max(middle + 6 * (middle - lower), quantileOfSorted(sorted, 0.8));
}

GoldenCurve::Shape::Shape(const std::vector<Series>& curves, const Rows& rows, bool stretch,
                          double tail)
    : stretched(stretch)
{
    const Column durations =
        columnOf(rows, [&](std::size_t row) { return curves[row].duration(); });
    const double step =
        median(columnOf(rows, [&](std::size_t row) { return curves[row].typicalStep(); }));
    duration = median(durations);
    durationSpread = std::max({robustDeviation(durations), step / 2, 0.005 * duration});

    // Second by second, the grid ends where too few curves are left to set a band.
    const double end = stretched ? duration : quantile(durations, rows.size() < 50 ? 0.5 : 0.85);
    const double intervals = std::clamp(std::round(end / step), 1.0, mostGridPoints);
    for (int i = 0; i <= int(intervals); ++i)
        grid.push_back((stretched ? 1 : end) * i / intervals);

    const double z = tailQuantile(1 - tail);
    for (std::size_t s = 0; s < curves.front().signals.size(); ++s) {
        const double floor = spreadFloor(curves, rows, s);
        for (auto* part : {&centre, &below, &above})
            part->emplace_back();
        Column values;
        for (const double point : grid) {
            values.clear();
            for (const std::size_t row : rows) {
                const Series& curve = curves[row];
                if (stretched || point <= curve.duration() + step / 2)
                    values.push_back(interpolate(curve.time, curve.values[s],
                                                 stretched ? point * curve.duration() : point));
            }
            const double middle = median(values);
            const double down = (middle - quantile(values, tail)) / z;
            const double up = (quantile(values, 1 - tail) - middle) / z;
            centre[s].push_back(middle);
            below[s].push_back(std::max({down, floor, 0.05 * up}));
            above[s].push_back(std::max({up, floor, 0.05 * down}));
        }
    }
}

Explanation GoldenCurve::Shape::explain(const Series& curve) const
{
    Explanation result{std::vector(centre.size(), Band(curve.size())), Column(curve.size()),
                       duration, (curve.duration() - duration) / durationSpread};
    for (std::size_t row = 0; row < curve.size(); ++row) {
        const double point =
            stretched ? curve.time[row] / std::max(curve.duration(), 1e-12) : curve.time[row];
        const double place =
            std::min(1.0, point / std::max(grid.back(), 1e-12)) * double(grid.size() - 1);
        const std::size_t left = std::min(std::size_t(place), grid.size() - 2);
        const auto at = [&](const Column& c) {
            return c[left] + (c[left + 1] - c[left]) * (place - double(left));
        };
        double sum = 0;
        for (std::size_t s = 0; s < centre.size(); ++s) {
            Band& band = result.bands[s];
            band.expected[row] = at(centre[s]);
            band.lower[row] = band.expected[row] - z95 * at(below[s]);
            band.upper[row] = band.expected[row] + z95 * at(above[s]);
            sum += square(band.deviation(row, curve.values[s][row]));
        }
        result.scoreAlong[row] = std::sqrt(sum / double(centre.size()));
    }
    return result;
}

double GoldenCurve::Shape::score(const Series& curve) const
{
    const Explanation found = explain(curve);
    return std::sqrt(mean(columnOf(found.scoreAlong, square)) +
                     square(found.durationDeviation) / 4);
}

double GoldenCurve::Shape::meanLogWidth() const
{
    double sum = 0;
    for (std::size_t s = 0; s < centre.size(); ++s) {
        for (std::size_t i = 0; i < grid.size(); ++i)
            sum += std::log(below[s][i] + above[s][i]);
    }
    return sum / double(centre.size() * grid.size());
}

void GoldenCurve::Shape::serialize(Archive& archive)
{
    archive("stretched", stretched)("grid", grid)("centre", centre)("below", below)("above", above)(
        "duration", duration)("durationSpread", durationSpread);
}

SettingList GoldenCurve::settings()
{
    return {CurveScale::setting(),
            Setting::choice("align", Tr::tr("Alignment"),
                            Tr::tr("Compare curves second by second (time), or stretched to equal "
                                   "length. auto takes what gives the tighter band."),
                            {"auto", "time", "stretch"})};
}

void GoldenCurve::fit(const std::vector<Series>& training, const std::vector<Quality>& labels,
                      const CurveScale& scale, std::uint64_t seed, const Settings& settings,
                      const Progress& progress)
{
    Rng random(seed);
    Rows candidates =
        rowsWhere(training.size(), [&](std::size_t i) { return labels[i] != Quality::Bad; });
    if (candidates.size() < 3)
        candidates = allRows(training.size());
    Rows rows = pick(candidates, sampleRows(candidates.size(), mostCurves, random));
    std::ranges::sort(rows);
    m_scale = scale;
    const std::vector<Series> curves = m_scale.apply(training, rows);
    const Rows all = allRows(curves.size());

    constexpr double robustTail = 0.2;
    std::array<Shape, 2> rough;
    parallelFor(
        2, [&](std::size_t i) { rough[i] = Shape(curves, all, i == 1, robustTail); },
        progress.part(0, 0.4));
    const QString align = settings.text("align");
    const bool stretch = align == "auto" ? rough[1].meanLogWidth() < rough[0].meanLogWidth() - 0.02
                                         : align == "stretch";

    const Column scores =
        columnOf(curves, [&](const Series& curve) { return rough[stretch ? 1 : 0].score(curve); });
    const double limit = farOutLimit(scores);
    const Rows typical = rowsWhere(curves.size(), [&](std::size_t i) {
        return scores[i] <= limit || labels[rows[i]] == Quality::Good;
    });
    progress.report(0.5);
    m_shape = Shape(curves, typical, stretch, 0.05);
    progress.report(0.7);
    calibrate(curves, typical);
}

void GoldenCurve::calibrate(const std::vector<Series>& curves, const Rows& typical)
{
    // Units made one after another are alike, so whole runs of them are held out.
    const std::size_t runLength = curves.size() / 20 + 1;
    const auto foldOf = [runLength](std::size_t row) { return row / runLength % 2; };
    std::vector<Column> deviations(curves.size());
    Column scores(curves.size(), missing);
    parallelFor(2, [&](std::size_t fold) {
        Rows others = typical;
        std::erase_if(others, [&](std::size_t row) { return foldOf(row) == fold; });
        if (others.size() < 2)
            return;
        const Shape shape(curves, others, m_shape.stretched, 0.05);
        for (std::size_t row = 0; row < curves.size(); ++row) {
            if (foldOf(row) != fold)
                continue;
            const Explanation found = shape.explain(curves[row]);
            scores[row] = mean(found.scoreAlong);
            for (std::size_t s = 0; s < found.bands.size(); ++s) {
                for (std::size_t i = 0; i < curves[row].size(); ++i)
                    deviations[row].push_back(
                        std::abs(found.bands[s].deviation(i, curves[row].values[s][i])));
            }
        }
    });
    Column heldOut;
    const double limit = farOutLimit(scores);
    for (std::size_t row = 0; row < curves.size(); ++row) {
        if (scores[row] <= limit)
            heldOut.insert(heldOut.end(), deviations[row].begin(), deviations[row].end());
    }
    const double factor = heldOut.empty() ? 1 : std::max(0.5, quantile(heldOut, 0.95) / z95);
    for (auto* side : {&m_shape.below, &m_shape.above}) {
        for (Column& widths : *side)
            std::ranges::transform(widths, widths.begin(),
                                   [factor](double w) { return w * factor; });
    }
}

double GoldenCurve::score(const Series& curve) const
{
    return m_shape.score(m_scale.apply(curve));
}

Explanation GoldenCurve::explain(const Series& curve) const
{
    Explanation found = m_shape.explain(m_scale.apply(curve));
    m_scale.undo(found.bands);
    return found;
}

} // namespace lg
