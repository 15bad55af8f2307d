#pragma once

#include "core/data/series.h"

#include <memory>

namespace lg {

using SharedColumn = std::shared_ptr<const Column>;
inline SharedColumn shared(Column values)
{
    return std::make_shared<const Column>(std::move(values));
}

/// Points with ascending x, indexed so that the lowest and highest y of any run of them is found in
/// logarithmic time. A line breaks at a missing y, and at a step in x longer than `longestStep`.
/// Build long ones off the GUI thread.
class Polyline
{
public:
    Polyline(SharedColumn x, SharedColumn y, double longestStep = infinity);

    const Column& x() const { return *m_x; }
    const Column& y() const { return *m_y; }
    std::size_t size() const { return m_x->size(); }

    /// Whether a line runs from the point before `row` to it.
    bool joins(std::size_t row) const;
    RowRange rowsIn(const Stretch& range) const { return lg::rowsIn(x(), range); }
    /// Empty (from > to) if all are missing.
    Stretch extent(RowRange rows) const;
    /// The extent of the line between each two neighbouring `edges`.
    std::vector<Stretch> columns(const Column& edges) const;
    /// The y of the point nearest to `at`; missing outside the line or in a gap.
    double valueNear(double at) const;

private:
    /// Missing where the line has a gap.
    double crossing(std::size_t rowAfter, double at) const;

    SharedColumn m_x;
    SharedColumn m_y;
    double m_longestStep;
    std::vector<std::vector<Stretch>> m_levels;
};

using SharedLine = std::shared_ptr<const Polyline>;
inline SharedLine lineOf(Column x, Column y)
{
    return std::make_shared<Polyline>(shared(std::move(x)), shared(std::move(y)));
}

inline constexpr Stretch noExtent{infinity, -infinity};
/// The smallest stretch that covers both. Missing ends change nothing.
constexpr Stretch united(const Stretch& a, const Stretch& b)
{
    return {b.from < a.from ? b.from : a.from, b.to > a.to ? b.to : a.to};
}

} // namespace lg
