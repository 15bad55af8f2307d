#include "core/decision/measuring.h"

#include <cmath>
#include <numeric>

namespace lg {
namespace {

/// One signal's readings, without the missing ones, at seconds from the start of the test.
class Readings
{
public:
    Readings(const Series& curve, int signal)
        : m_step(curve.typicalStep()), m_duration(curve.duration()),
          // Seconds since 1970 are exact to about a microsecond only.
          m_slack(std::max(1e-6 * m_step, 4e-16 * std::abs(curve.time.back())))
    {
        for (std::size_t row = 0; row < curve.size(); ++row) {
            if (const double value = curve.values[signal][row]; !std::isnan(value)) {
                m_time.push_back(curve.time[row] - curve.time.front());
                m_values.push_back(value);
            }
        }
    }

    double duration() const { return m_duration; }

    /// Neither beyond the ends, nor across a hole of over a tenth of the test.
    double at(double time) const
    {
        const RowRange near = rowsOf({time, time});
        if (near.size() > 0)
            return m_values[near.begin];
        const bool between = near.begin > 0 && near.begin < m_time.size() &&
                             !isHole(m_time[near.begin] - m_time[near.begin - 1], m_duration / 10);
        return between ? interpolate(m_time, m_values, time) : missing;
    }

    /// Whether they reach to within a step of both ends, with no hole of over a quarter of it.
    bool cover(const Stretch& stretch) const
    {
        if (m_time.empty() || stretch.length() < 0 || stretch.from > m_time.back() + m_slack ||
            m_time.front() > stretch.from + m_step + m_slack ||
            m_time.back() < stretch.to - m_step - m_slack)
            return false;
        const RowRange rows = rowsOf(stretch);
        double last = stretch.from;
        for (std::size_t row = rows.begin; row <= rows.end; ++row) {
            const double time = row < rows.end ? m_time[row] : stretch.to;
            if (isHole(time - std::exchange(last, time), stretch.length() / 4))
                return false;
        }
        return true;
    }

    /// The readings within the stretch; `withEnds`, also the line between them where it ends.
    Series within(const Stretch& stretch, bool withEnds) const
    {
        Series part(Signals(1));
        const auto addEnd = [&](double time) {
            if (const double value = at(time); withEnds && !std::isnan(value))
                part.append(time, {&value, 1});
        };
        const RowRange rows = rowsOf(stretch);
        addEnd(stretch.from);
        for (std::size_t row = rows.begin; row < rows.end; ++row)
            part.append(m_time[row], {&m_values[row], 1});
        addEnd(stretch.to);
        return part;
    }

private:
    RowRange rowsOf(const Stretch& stretch) const
    {
        return rowsIn(m_time, {stretch.from - m_slack, stretch.to + m_slack});
    }
    bool isHole(double seconds, double harmless) const
    {
        return seconds > gapAfter(m_step) && seconds > harmless;
    }

    Column m_time;
    Column m_values;
    double m_step;
    double m_duration;
    double m_slack;
};

/// sum (t - mean t) (y - mean y) / sum (t - mean t)²
double slopeOf(const Column& time, const Column& values)
{
    const double meanTime = mean(time);
    const double meanValue = mean(values);
    double together = 0;
    double spread = 0;
    for (std::size_t i = 0; i < time.size(); ++i) {
        together += (time[i] - meanTime) * (values[i] - meanValue);
        spread += square(time[i] - meanTime);
    }
    return share(together, spread);
}

double areaUnder(const Column& time, const Column& values)
{
    double area = 0;
    for (std::size_t i = 1; i < time.size(); ++i)
        area += (time[i] - time[i - 1]) * std::midpoint(values[i - 1], values[i]);
    return area;
}

/// What comes after the crossing is not needed, so a test may end there.
double timeToReach(const Readings& readings, const Stretch& stretch, double level)
{
    const Series part = readings.within(stretch, true);
    const Column& values = part.values[0];
    for (std::size_t i = 0; i < part.size(); ++i) {
        if (values[i] != level && (values[i] > level) == (values[0] > level))
            continue;
        const double time = i == 0
                                ? part.time[0]
                                : std::lerp(part.time[i - 1], part.time[i],
                                            (level - values[i - 1]) / (values[i] - values[i - 1]));
        return readings.cover({stretch.from, std::max(stretch.from, part.time[i])})
                   ? time - stretch.from
                   : missing;
    }
    return missing;
}

} // namespace

double measure(const Series& curve, const Measurement& measurement)
{
    const int signal = indexOf(curve.signals, measurement.signal.name);
    if (signal < 0 || curve.size() == 0)
        return missing;
    const Readings readings(curve, signal);
    Stretch stretch = measurement.stretch;
    if (std::isinf(stretch.to))
        stretch.to = readings.duration();

    const Measure kind = measurement.measure;
    if (kind == Measure::Value)
        return readings.at(stretch.from);
    if (kind == Measure::Change)
        return stretch.length() < 0 ? missing : readings.at(stretch.to) - readings.at(stretch.from);
    if (kind == Measure::Reach)
        return timeToReach(readings, stretch, measurement.level);

    const Series part = readings.within(stretch, kind == Measure::Area);
    const Column& values = part.values[0];
    if (values.empty() || !readings.cover(stretch))
        return missing;
    switch (kind) {
    case Measure::Min:
        return std::ranges::min(values);
    case Measure::Max:
        return std::ranges::max(values);
    case Measure::Slope:
        return slopeOf(part.time, values);
    case Measure::Area:
        return areaUnder(part.time, values);
    default:
        return mean(values);
    }
}

} // namespace lg
