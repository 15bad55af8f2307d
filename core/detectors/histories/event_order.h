#pragma once

#include "core/detectors/archive.h"

namespace lg {

/// A signal's change of level, numbered 2 × signal + (1 if it rose).
struct LevelChange
{
    std::size_t row = 0;
    int event = 0;

    int signal() const { return event / 2; }
    bool rose() const { return event % 2 == 1; }
};

/// The changes at one row, which count as simultaneous.
struct ChangeGroup
{
    std::vector<LevelChange> changes;
    bool afterGap = false;
};

/// `levelOf` quantises a signal's value; a missing level makes no event.
std::vector<ChangeGroup>
levelChanges(const Series& history, double step,
             const std::function<double(std::size_t signal, double value)>& levelOf);

/// How often each event directly follows each other one (Liu et al. 2018).
class EventOrder
{
public:
    EventOrder() = default;
    /// Events of one group follow each other by a half, both ways.
    EventOrder(const std::vector<ChangeGroup>& groups, std::size_t signals);

    double count(int first, int then) const { return m_counts[first * 2 * m_signals + then]; }
    /// The signal connection matrix, row by row: the identity, plus the counts summed by signal.
    Column connections() const;

    struct Surprise
    {
        LevelChange first;
        LevelChange then;
        /// How often training saw them the other way round.
        double reversed = 0;
    };
    /// Orders from `fromRow` on that training never saw, the most often reversed first.
    std::vector<Surprise> surprises(const std::vector<ChangeGroup>& groups,
                                    std::size_t fromRow) const;

    void serialize(Archive& archive)
    {
        archive("signals", m_signals)("counts", m_counts)("occurrences", m_occurrences);
    }

private:
    std::size_t m_signals = 0;
    Column m_counts;
    Column m_occurrences;
};

} // namespace lg
