#include "core/detectors/histories/input_forms.h"

#include "core/data/error.h"

#include <numbers>

namespace lg {
namespace {

/// 360 or 2 pi, if the readings fill that circle and cross its seam in small steps; else 0.
double turnOf(const Column& readings, const Column& steps)
{
    const auto [lowest, highest] = std::ranges::minmax(readings);
    // A step number that runs from 0 to 6 is not in radians.
    const bool whole = std::ranges::all_of(readings, [](double v) { return v == std::round(v); });
    for (const double turn : {360.0, 2 * std::numbers::pi}) {
        const double start = lowest < -0.01 * turn ? -turn / 2 : 0;
        if (lowest < start - 0.01 * turn || highest > start + 1.01 * turn ||
            highest - lowest < 0.9 * turn || (whole && turn < 360))
            continue;
        const auto stepsWithin = [&](double from, double to) {
            return std::ranges::count_if(steps, [=](double step) {
                return std::abs(step) > from * turn && std::abs(step) <= to * turn;
            });
        };
        // A switch between 0 and 360 has nothing between the two.
        const bool passesThrough = std::ranges::any_of(readings, [&](double reading) {
            return std::abs(reading - start - turn / 2) < 0.35 * turn;
        });
        if (passesThrough && stepsWithin(0.8, 2) > stepsWithin(0.4, 0.6))
            return turn;
    }
    return 0;
}

/// Whether it rises throughout the period, and falls only seldom and far.
bool countsUp(const Column& readings, const Column& steps)
{
    const auto [lowest, highest] = std::ranges::minmax(readings);
    std::array<double, 2> risen{};
    double rises = 0;
    double falls = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (steps[i] < 0 && readings[i + 1] > readings[i] / 2 && -steps[i] < (highest - lowest) / 2)
            return false;
        risen[2 * i / steps.size()] += std::max(0.0, steps[i]);
        rises += steps[i] > 0 ? 1 : 0;
        falls += steps[i] < 0 ? 1 : 0;
    }
    const bool isSigned = lowest < 0 && falls == 0;
    return !isSigned && rises >= 20 && falls <= 0.06 * rises &&
           std::ranges::min(risen) >= 0.1 * std::ranges::max(risen);
}

} // namespace

InputForms::InputForms(const Series& history, const Rows& rows, std::size_t first)
    : m_step(history.typicalStep())
{
    for (std::size_t signal = first; signal < history.values.size(); ++signal) {
        Column readings = pick(history.values[signal], rows);
        std::erase_if(readings, [](double value) { return std::isnan(value); });
        if (readings.size() < 2)
            continue;
        const Column steps = columnOf(allRows(readings.size() - 1),
                                      [&](std::size_t i) { return readings[i + 1] - readings[i]; });
        if (const double turn = turnOf(readings, steps); turn > 0)
            m_forms.push_back({signal, turn});
        else if (countsUp(readings, steps))
            m_forms.push_back({signal, 0, std::max(0.0, median(steps))});
    }
}

bool InputForms::changes(std::size_t signal) const
{
    return std::ranges::find(m_forms, signal, &Form::signal) != m_forms.end();
}

Signals InputForms::applied(Signals signals) const
{
    for (const Form& form : m_forms) {
        if (form.turn > 0)
            signals.push_back(Signal(signals[form.signal]));
    }
    return signals;
}

Series InputForms::applied(Series history) const
{
    history.signals = applied(std::move(history.signals));
    for (const Form& form : m_forms) {
        const Column readings = history.values[form.signal];
        if (form.turn > 0) {
            const double radians = 2 * std::numbers::pi / form.turn;
            history.values[form.signal] =
                columnOf(readings, [=](double angle) { return std::cos(angle * radians); });
            history.values.push_back(
                columnOf(readings, [=](double angle) { return std::sin(angle * radians); }));
            continue;
        }
        const auto rateAt = [&](std::size_t row) {
            if (row == 0 || history.time[row] - history.time[row - 1] > gapAfter(m_step))
                return missing;
            const double step = readings[row] - readings[row - 1];
            return step < -form.fall ? -infinity
                                     : step / (history.time[row] - history.time[row - 1]);
        };
        history.values[form.signal] = columnOf(allRows(readings.size()), [&](std::size_t row) {
            // How far it ran before a reset is not known, so the rate before stands in.
            const double rate = std::isinf(rateAt(row)) ? rateAt(row - 1) : rateAt(row);
            return std::isinf(rate) ? missing : rate;
        });
    }
    return history;
}

QStringList InputForms::notes(const Signals& signals) const
{
    QStringList counters;
    QStringList angles;
    for (const Form& form : m_forms)
        (form.turn > 0 ? angles : counters) << signals[form.signal].name;
    QStringList sentences;
    if (!counters.isEmpty())
        sentences
            << Tr::tr("Taken as a counter, and read as its rate: %1.").arg(counters.join(", "));
    if (!angles.isEmpty())
        sentences << Tr::tr("Taken as an angle, and read as its place on the circle: %1.")
                         .arg(angles.join(", "));
    return sentences;
}

} // namespace lg
