#include "core/detectors/histories/ladder.h"

#include "core/decision/calibration.h"

#include <numbers>

namespace lg {
namespace {

constexpr double mostFreedom = 30;

/// How many independent values a series is worth: its length over its integrated autocorrelation
/// time, summed up to the first lag with no correlation left.
double effectiveCount(const Column& values)
{
    const double centre = mean(values);
    const double variance = square(standardDeviation(values));
    const std::size_t stride = values.size() / 50'000 + 1;
    double time = 0;
    double before = 1;
    for (std::size_t lag = 1, last = 0; before > 0 && variance > 0 && lag < values.size();
         last = std::exchange(lag, lag + 1 + lag / 3)) {
        double sum = 0;
        for (std::size_t i = lag; i < values.size(); i += stride)
            sum += (values[i] - centre) * (values[i - lag] - centre);
        const double correlation =
            std::max(0.0, sum * double(stride) / double(values.size()) / variance);
        time += (before + correlation) * double(lag - last);
        before = correlation;
    }
    return double(values.size()) / std::max(1.0, time);
}

/// Missing until the window is half full. One that is not full is noisier, and counts for less.
double departureAt(const MovingSums& sums, std::size_t row, double centre)
{
    const double filled = sums.countAt(row) / double(sums.window());
    if (filled < 0.5)
        return missing;
    return (sums.meanAt(row) - centre) * (filled < 1 ? std::sqrt(filled) : 1);
}

double towards(Ladder::Side side, double departure)
{
    return side == Ladder::Side::Both    ? std::abs(departure)
           : side == Ladder::Side::Upper ? departure
                                         : -departure;
}

} // namespace

Rows agesOf(const Column& time, double step)
{
    Rows ages(time.size());
    for (std::size_t row = 1; row < ages.size(); ++row)
        ages[row] = time[row] - time[row - 1] > gapAfter(step) ? 0 : ages[row - 1] + 1;
    return ages;
}

MovingSums::MovingSums(const Column& values, const Rows& ages)
    : m_ages(ages), m_sums(columnOf(values, [](double v) { return std::isnan(v) ? 0 : v; })),
      m_counts(columnOf(values, [](double v) { return !std::isnan(v); }))
{}

void MovingSums::widen()
{
    for (int doubling = 0; doubling < 2; ++doubling, m_window *= 2) {
        for (std::size_t row = m_sums.size(); row-- > m_window;) {
            if (m_ages[row] >= m_window) {
                m_sums[row] += m_sums[row - m_window];
                m_counts[row] += m_counts[row - m_window];
            }
        }
    }
}

Column heldUp(const Column& values, const Rows& ages, double part, std::size_t longest)
{
    Column held = values;
    // The first row that the present one can look back to.
    std::size_t start = 0;
    for (std::size_t row = 1; row < held.size(); ++row) {
        if (std::isnan(values[row - 1]) || ages[row] == 0)
            start = row;
        double height = values[row];
        double ceiling = height / part;
        const std::size_t first = std::max(start, row - std::min(row, longest));
        for (std::size_t past = row; past > first && ceiling > height; --past) {
            height = std::max(height, std::min(values[past - 1], ceiling));
            ceiling = std::min(ceiling, values[past - 1] / part);
        }
        held[row] = height;
    }
    return held;
}

Ladder::Ladder(const Column& heldOut, const Rows& ages, const Plan& plan) : m_side(plan.side)
{
    const double centre = mean(heldOut);
    const Rows present =
        rowsWhere(heldOut.size(), [&](std::size_t row) { return !std::isnan(heldOut[row]); });
    std::vector<Column> departures;
    for (MovingSums sums(heldOut, ages); departures.size() < plan.mostRungs; sums.widen()) {
        Column found =
            columnOf(present, [&](std::size_t row) { return departureAt(sums, row, centre); });
        std::erase_if(found, [](double departure) { return std::isnan(departure); });
        if (found.size() < std::max<std::size_t>(10, 5 * sums.window()))
            break;
        departures.push_back(std::move(found));
    }
    for (const Column& found : departures) {
        const double chance =
            plan.alpha * std::exp2(m_rungs.size()) / (std::exp2(departures.size()) - 1);
        const double freedom =
            std::clamp(effectiveCount(found) - plan.seemingCount, 1.0, mostFreedom);
        const double spread = std::max(standardDeviation(found), 1e-3);
        const double reached =
            quantile(columnOf(found, [this](double d) { return towards(m_side, d); }),
                     1 - std::max(chance, 1e-4));
        double limit =
            std::max(spread * std::sqrt(1 + 2 / freedom) *
                         -tailQuantile(m_side == Side::Both ? chance / 2 : chance, freedom),
                     1.3 * reached);
        // A longer mean cannot wander further, and over weeks it wanders more than training shows.
        if (!m_rungs.empty())
            limit = std::clamp(limit, m_rungs.size() < 5 ? 0 : 0.75 * m_rungs.back().limit,
                               m_rungs.back().limit);
        m_rungs.push_back({centre, spread, limit});
    }
}

void Ladder::addLoads(const Column& residual, const Rows& ages, Loads& loads) const
{
    // What the shorter windows allow the present departure to be.
    Column lowest(residual.size(), -infinity);
    Column highest(residual.size(), infinity);
    loads.resize(std::max(loads.size(), m_rungs.size()), std::vector<float>(residual.size()));
    MovingSums sums(residual, ages);
    for (std::size_t index = 0; index < m_rungs.size(); ++index) {
        if (index > 0)
            sums.widen();
        const Rung& rung = m_rungs[index];
        for (std::size_t row = 0; row < residual.size(); ++row) {
            const double departure = departureAt(sums, row, rung.centre);
            if (std::isnan(departure) || std::isnan(residual[row]))
                continue;
            const double size = towards(m_side, departure);
            const double borneOut = std::min(size, departure > 0 ? highest[row] : -lowest[row]);
            if (borneOut >= 0.7 * size)
                loads[index][row] = std::max(loads[index][row], float(borneOut / rung.limit));
            lowest[row] = std::max(lowest[row], departure - 2 * rung.spread);
            highest[row] = std::min(highest[row], departure + 2 * rung.spread);
        }
    }
}

std::vector<std::vector<float>> joinedLoads(const std::vector<Ladder::Loads>& signals,
                                            const Rows& ages)
{
    std::vector joined(signals.size(), std::vector<float>(ages.size()));
    std::vector<float> highest(ages.size());
    std::size_t rungs = 0;
    for (const Ladder::Loads& loads : signals)
        rungs = std::max(rungs, loads.size());
    for (std::size_t rung = 0; rung < rungs; ++rung) {
        std::vector<float> counts(ages.size(), 1);
        for (std::size_t row = 0, spoilt = 0; row < ages.size() && rung > 1; ++row) {
            spoilt = highest[row] > 2 ? Ladder::windowOf(rung) : ages[row] == 0 ? 0 : spoilt;
            if (spoilt > 0) {
                counts[row] = 0;
                --spoilt;
            }
        }
        for (std::size_t s = 0; s < signals.size(); ++s) {
            for (std::size_t row = 0; row < ages.size() && rung < signals[s].size(); ++row) {
                joined[s][row] = std::max(joined[s][row], counts[row] * signals[s][rung][row]);
                highest[row] = std::max(highest[row], joined[s][row]);
            }
        }
    }
    return joined;
}

LoadScale::LoadScale(double alpha, std::size_t checks) : m_checks(double(checks) + 2)
{
    m_reach = loadOf(-std::log10(alpha));
}

// Bonferroni's correction, softened at zero so that healthy rows keep their order.
double LoadScale::scoreOf(double load) const
{
    const double excess = tailScore(load * m_reach, mostFreedom) - std::log10(m_checks);
    return excess > 15 ? excess : std::log1p(std::pow(10, excess)) / std::numbers::ln10;
}

double LoadScale::loadOf(double score) const
{
    const double chance = 1 / (m_checks * std::expm1(std::min(score, 250.0) * std::numbers::ln10));
    if (std::isnan(chance))
        return missing;
    return chance > 0 && chance < 0.5 ? -tailQuantile(chance, mostFreedom) / m_reach : 0;
}

} // namespace lg
