#include "ui/charts/polyline.h"

#include <cmath>

namespace lg {
namespace {

constexpr std::size_t fanOut = 16;

} // namespace

Polyline::Polyline(SharedColumn x, SharedColumn y, double longestStep)
    : m_x(std::move(x)), m_y(std::move(y)), m_longestStep(longestStep)
{
    for (std::size_t count = size() / fanOut; count > 0; count /= fanOut) {
        std::vector<Stretch> level(count, noExtent);
        for (std::size_t i = 0; i < count * fanOut; ++i)
            level[i / fanOut] =
                united(level[i / fanOut],
                       m_levels.empty() ? Stretch{(*m_y)[i], (*m_y)[i]} : m_levels.back()[i]);
        m_levels.push_back(std::move(level));
    }
}

bool Polyline::joins(std::size_t row) const
{
    return row > 0 && row < size() && !std::isnan(y()[row - 1] + y()[row]) &&
           x()[row] - x()[row - 1] <= m_longestStep;
}

Stretch Polyline::extent(RowRange rows) const
{
    Stretch found = noExtent;
    for (std::size_t level = 0; rows.begin < rows.end; ++level) {
        const auto take = [&](std::size_t i) {
            found = united(found, level == 0 ? Stretch{y()[i], y()[i]} : m_levels[level - 1][i]);
        };
        while (rows.begin < rows.end && rows.begin % fanOut != 0)
            take(rows.begin++);
        while (rows.begin < rows.end && rows.end % fanOut != 0)
            take(--rows.end);
        rows = {rows.begin / fanOut, rows.end / fanOut};
    }
    return found;
}

double Polyline::crossing(std::size_t rowAfter, double at) const
{
    if (!joins(rowAfter))
        return missing;
    return std::lerp(y()[rowAfter - 1], y()[rowAfter],
                     share(at - x()[rowAfter - 1], x()[rowAfter] - x()[rowAfter - 1]));
}

std::vector<Stretch> Polyline::columns(const Column& edges) const
{
    std::vector<Stretch> found;
    found.reserve(edges.size());
    std::size_t begin = rowsIn({edges.front(), edges.front()}).begin;
    const std::size_t last = rowsIn({edges.front(), edges.back()}).end;
    for (std::size_t i = 1; i < edges.size(); ++i) {
        const std::size_t end =
            i + 1 == edges.size()
                ? last
                : std::lower_bound(x().begin() + begin, x().begin() + last, edges[i]) - x().begin();
        const double entry = crossing(begin, edges[i - 1]);
        const double exit = crossing(end, edges[i]);
        found.push_back(united(united(extent({begin, end}), {entry, entry}), {exit, exit}));
        begin = end;
    }
    return found;
}

double Polyline::valueNear(double at) const
{
    const std::size_t after = rowsIn({at, at}).begin;
    if (after < size() && x()[after] == at)
        return y()[after];
    if (after == 0 || after == size() || x()[after] - x()[after - 1] > m_longestStep)
        return missing;
    return y()[at - x()[after - 1] < x()[after] - at ? after - 1 : after];
}

} // namespace lg
