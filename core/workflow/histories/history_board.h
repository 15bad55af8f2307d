#pragma once

#include "core/workflow/board.h"
#include "core/workflow/histories/history_scoring.h"
#include "core/workflow/records/decision_book.h"

namespace lg {

/// The board of a machine's history. It has no samples; see history_samples.h for those.
struct HistoryBoard : Board
{
    SharedHistory history = std::make_shared<ScoredHistory>();
    std::shared_ptr<const Alarms> alarms = std::make_shared<Alarms>();
    /// The alarms and the blind events, by their start.
    std::shared_ptr<const std::vector<Event>> events = std::make_shared<std::vector<Event>>();
    std::shared_ptr<const DecisionBook> decisions = std::make_shared<DecisionBook>();

    HistoryBoard() = default;
    explicit HistoryBoard(const Board& common) : Board(common) {}

    bool isEmpty() const override { return history->size() == 0; }

    /// The score in this row, after any filter that the threshold acts on.
    double sampleScore(std::size_t row) const;
    Verdict sampleVerdict(std::size_t row) const;
    /// The stretch with its peak and drivers, whether or not it is an event.
    Event eventOver(const Stretch& stretch) const;
    // An event moves with the threshold, so it takes the newest record on a stretch that overlaps
    // it. Seeing to a sensor does not settle an alarm, nor the other way round.
    const Decision* decisionOn(const Event& event) const;
    const Opinions* opinionsOn(const Stretch& stretch) const;
};

class BoardLoader;
HistoryBoard loadHistoryBoard(BoardLoader& loader, const Progress& progress);

} // namespace lg
