#include "core/data/trace.h"

#include <array>

namespace lg {
namespace {

auto columnsOf(auto& trace)
{
    return std::array{&trace.score,      &trace.band.expected, &trace.band.lower,
                      &trace.band.upper, &trace.actual,        &trace.unseen,
                      &trace.driver,     &trace.secondDriver,  &trace.driverShare,
                      &trace.secondShare};
}

} // namespace

void Trace::setDrivers(std::size_t row, std::span<const double> parts)
{
    std::array<double, 2> best{0, 0};
    std::array<double, 2> which{missing, missing};
    double sum = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        sum += positiveOr(parts[i], 0);
        if (parts[i] > best[0]) {
            best = {parts[i], best[0]};
            which = {double(i), which[0]};
        } else if (parts[i] > best[1]) {
            best[1] = parts[i];
            which[1] = double(i);
        }
    }
    driver[row] = which[0];
    secondDriver[row] = which[1];
    driverShare[row] = positiveOr(share(best[0], sum), 0);
    secondShare[row] = positiveOr(share(best[1], sum), 0);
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

} // namespace lg
