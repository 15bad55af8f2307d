#include "core/detectors/histories/event_order.h"

#include <cmath>

namespace lg {

std::vector<ChangeGroup> levelChanges(const Series& history, double step,
                                      const std::function<double(std::size_t, double)>& levelOf)
{
    const auto gapBefore = [&](std::size_t row) {
        return history.time[row] - history.time[row - 1] > gapAfter(step) ||
               std::isnan(history.values[0][row - 1]);
    };
    std::vector<LevelChange> changes;
    for (std::size_t s = 0; s < history.values.size(); ++s) {
        const Column& values = history.values[s];
        for (std::size_t row = 1; row < values.size(); ++row) {
            const double change = values[row] == values[row - 1]
                                      ? 0
                                      : levelOf(s, values[row]) - levelOf(s, values[row - 1]);
            if (std::abs(change) > 0 && !gapBefore(row))
                changes.push_back({row, int(2 * s) + (change > 0 ? 1 : 0)});
        }
    }
    std::ranges::stable_sort(changes, {}, &LevelChange::row);

    std::vector<ChangeGroup> groups;
    std::size_t row = 0;
    for (const LevelChange& change : changes) {
        if (change.row != row)
            groups.emplace_back();
        while (row < change.row)
            groups.back().afterGap = gapBefore(++row) || groups.back().afterGap;
        groups.back().changes.push_back(change);
    }
    return groups;
}

EventOrder::EventOrder(const std::vector<ChangeGroup>& groups, std::size_t signals)
    : m_signals(signals), m_counts(4 * signals * signals), m_occurrences(2 * signals)
{
    const auto add = [this](const ChangeGroup& firsts, const LevelChange& then, double amount) {
        for (const LevelChange& first : firsts.changes)
            m_counts[first.event * 2 * m_signals + then.event] +=
                first.event == then.event ? 0 : amount;
    };
    for (std::size_t i = 0; i < groups.size(); ++i) {
        for (const LevelChange& then : groups[i].changes) {
            ++m_occurrences[then.event];
            add(groups[i], then, 0.5);
            if (i > 0 && !groups[i].afterGap)
                add(groups[i - 1], then, 1);
        }
    }
}

Column EventOrder::connections() const
{
    Column matrix(m_signals * m_signals);
    for (int first = 0; first < int(2 * m_signals); ++first) {
        for (int then = 0; then < int(2 * m_signals); ++then) {
            double& entry = matrix[first / 2 * m_signals + then / 2];
            entry = first / 2 == then / 2 ? 1 : entry + count(first, then);
        }
    }
    return matrix;
}

std::vector<EventOrder::Surprise> EventOrder::surprises(const std::vector<ChangeGroup>& groups,
                                                        std::size_t fromRow) const
{
    // Stations that work side by side put their events between two that belong together.
    constexpr std::size_t reach = 6;
    std::vector<Surprise> found;
    for (std::size_t later = 1; later < groups.size(); ++later) {
        for (const LevelChange& then : groups[later].changes) {
            for (std::size_t back = 1; then.row >= fromRow && back <= std::min(reach, later) &&
                                       !groups[later - back + 1].afterGap;
                 ++back) {
                const auto earlier = std::span(groups)
                                         .first(later - back + 1)
                                         .last(std::min(reach, later - back + 1));
                const bool cameBefore = std::ranges::any_of(earlier, [&](const ChangeGroup& g) {
                    return std::ranges::count(g.changes, then.event, &LevelChange::event) > 0;
                });
                for (const LevelChange& first : groups[later - back].changes) {
                    const double reversed = count(then.event, first.event);
                    const bool habit =
                        reversed >= std::max(3.0, 0.2 * m_occurrences[then.event]) && !cameBefore;
                    if (first.event != then.event && count(first.event, then.event) == 0 &&
                        (back == 1 || habit))
                        found.push_back({first, then, habit ? reversed : 0});
                }
            }
        }
    }
    std::ranges::stable_sort(found, std::greater(), &Surprise::reversed);
    return found;
}

} // namespace lg
