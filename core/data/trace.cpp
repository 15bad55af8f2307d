#include "core/data/trace.h"

#include <array>

namespace lg {
namespace {

constexpr std::array traceColumnNames{"score",  "expected", "lower", "upper",
                                      "unseen", "driver",   "second"};

auto columnsOf(auto& trace)
{
    return std::array{&trace.score,  &trace.band.expected, &trace.band.lower,  &trace.band.upper,
                      &trace.unseen, &trace.driver,        &trace.secondDriver};
}

} // namespace

void Trace::setDrivers(std::size_t row, std::span<const double> parts)
{
    std::array<double, 2> best{0, 0};
    std::array<double, 2> which{missing, missing};
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts[i] > best[0]) {
            best = {parts[i], best[0]};
            which = {double(i), which[0]};
        } else if (parts[i] > best[1]) {
            best[1] = parts[i];
            which[1] = double(i);
        }
    }
    driver[row] = which[0];
    secondDriver[row] = best[1] > best[0] / 3 ? which[1] : missing;
}

void Trace::append(const Trace& more, RowRange rows)
{
    const auto from = columnsOf(more);
    const auto to = columnsOf(*this);
    for (std::size_t i = 0; i < from.size(); ++i) {
        if (!from[i]->empty())
            to[i]->insert(to[i]->end(), from[i]->begin() + rows.begin, from[i]->begin() + rows.end);
    }
}

Series Trace::toSeries(const Column& time, RowRange rows) const
{
    Trace part;
    part.append(*this, rows);
    Series series;
    series.time.assign(time.begin() + rows.begin, time.begin() + rows.end);
    const auto columns = columnsOf(part);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (!columns[i]->empty()) {
            series.signals.push_back({traceColumnNames[i]});
            series.values.push_back(std::move(*columns[i]));
        }
    }
    return series;
}

Trace Trace::fromSeries(Series series)
{
    Trace trace;
    const auto columns = columnsOf(trace);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (const int stored = indexOf(series.signals, traceColumnNames[i]); stored >= 0)
            *columns[i] = std::move(series.values[stored]);
    }
    return trace;
}

} // namespace lg
