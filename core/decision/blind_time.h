#pragma once

#include "core/data/demands.h"
#include "core/decision/events.h"
#include "core/decision/history_norms.h"
#include "core/decision/vitals.h"

namespace lg {

/// What a model had of one row.
enum class Sight : std::uint8_t { Watched, Standstill, Blind };

/// Where a model could watch a history, and why not elsewhere.
struct Coverage
{
    /// Rows can be blind without an event: a window that is filling, a brief unseen condition.
    std::vector<Sight> rows;
    /// The blind events, by their start. They may overlap.
    std::vector<Event> events;
    /// Runs at the first or last row that more rows there could turn into an event.
    std::vector<RowRange> undecided;

    /// Of the time within these rows, standstills aside and outages of the data included.
    double watchedShare(RowRange within, double step) const;
    /// The event that this row belongs to, or null.
    const Event* eventAt(std::size_t row) const;
};

/// A model's view of a history.
struct Outlook
{
    const Column& time;
    const Trace& trace;
    const Vitals& vitals;
    /// Those that the model's condition reads.

    Signals conditionSignals;
    /// Whether a score stands for the rows since the one before, as for a cycle.
    bool scoresCycles = false;
    /// How many rows in a row the detector may leave without a score while all is well.
    std::size_t silence = 0;
};

/// An event is found once its cause has outlasted the norms' patience, and then dates from where
/// that began. Neither scores nor thresholds are touched.
Coverage coverageOf(const Outlook& outlook, const HistoryNorms& norms, const Demands& demands);

/// Blindness only takes a pass away: an alarm stands.
Verdict judgeSample(bool flagged, double score, Sight sight);

/// The signal and the cause of a blind event, and what to do.
QString blindReason(const Event& event);

} // namespace lg
