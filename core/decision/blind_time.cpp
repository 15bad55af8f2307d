#include "core/decision/blind_time.h"

#include <cmath>
#include <map>

namespace lg {
namespace {

/// Unseen conditions come and go at their edge, so they need longer, and are joined over longer.
constexpr double unseenPatience = 16;
constexpr std::size_t unseenJoin = 144;

std::vector<RowRange> joinedRows(const std::vector<Vitals::Spell>& spells)
{
    std::vector<RowRange> joined;
    for (const Vitals::Spell& spell : spells) {
        if (joined.empty() || joined.back().end != spell.rows.begin)
            joined.push_back(spell.rows);
        joined.back().end = spell.rows.end;
    }
    return joined;
}

class BlindFinder
{
public:
    BlindFinder(const Outlook& outlook, const HistoryNorms& norms, const Demands& demands)
        : m_outlook(outlook), m_time(outlook.time), m_norms(norms), m_demands(demands),
          m_explained(m_time.size())
    {
        for (const Vitals::Spell& spell : outlook.vitals.spells)
            m_spells[{spell.signal, spell.cause}].push_back(spell);
    }

    Coverage find()
    {
        findOutages();
        findFrozenLogger();
        const std::vector<bool> loggerFrozen = m_explained;
        for (std::size_t signal = 0; signal < m_norms.signals.size(); ++signal)
            findSensorFailures(signal, loggerFrozen);
        findUnseen();
        findSilence();

        Coverage coverage{std::vector<Sight>(m_time.size()), joinedAcrossSignals(), m_undecided};
        const Trace& trace = m_outlook.trace;
        for (std::size_t row = 0; row < m_time.size(); ++row) {
            const bool unscored = !m_outlook.scoresCycles && std::isnan(trace.score[row]);
            coverage.rows[row] = m_explained[row]                  ? Sight::Blind
                                 : !runs(row)                      ? Sight::Standstill
                                 : unscored || trace.isTooNew(row) ? Sight::Blind
                                                                   : Sight::Watched;
        }
        return coverage;
    }

private:
    bool runs(std::size_t row) const { return m_outlook.vitals.rows[row].running; }
    bool followsOutage(std::size_t row) const
    {
        return row > 0 && m_time[row] - m_time[row - 1] > m_norms.longestPause;
    }

    std::vector<RowRange> everywhere() const { return {{0, m_time.size()}}; }

    /// Adds an event for every run of rows `within` that are `inState`, if at least
    /// `patience(first row)` of them `count`. Events at most `join` rows apart become one. Returns
    /// where they begin in the list.
    template <typename InState, typename Counts, typename Patience>
    std::size_t addRuns(const Event& pattern, const std::vector<RowRange>& within, InState inState,
                        Counts counts, Patience patience,
                        std::size_t join = std::size_t(HistoryNorms::leastPatience))
    {
        const std::size_t first = m_events.size();
        for (const RowRange rows : within) {
            for (std::size_t row = rows.begin; row < rows.end;) {
                if (!inState(row)) {
                    ++row;
                    continue;
                }
                const std::size_t start = row;
                m_run.clear();
                do {
                    if (counts(row))
                        m_run.push_back(row);
                } while (++row < rows.end && inState(row) && !followsOutage(row));
                const double needed = m_run.empty() ? infinity : patience(m_run.front());
                if (double(m_run.size()) >= needed)
                    addRun(pattern, m_events.size() > first ? join : 0);
                // Twice, as another run at the same end may yet take some of these rows.
                if ((start == 0 || row == m_time.size()) && std::isfinite(needed) &&
                    double(m_run.size()) < 2 * needed)
                    m_undecided.push_back({start, row});
            }
        }
        return first;
    }

    void addRun(const Event& pattern, std::size_t join)
    {
        bool joins = join > 0 && m_run.front() - m_events.back().rows.end <= join;
        for (std::size_t row = m_run.front(); joins && row >= m_events.back().rows.end; --row)
            joins = !followsOutage(row);
        if (!joins) {
            m_events.push_back(pattern);
            m_events.back().rows.begin = m_run.front();
            m_events.back().stretch.from = m_time[m_run.front()];
        }
        m_events.back().rows.end = m_run.back() + 1;
        m_events.back().stretch.to = m_time[m_run.back()];
        for (const std::size_t row : m_run)
            m_explained[row] = true;
    }

    void findOutages()
    {
        const double step = typicalStep(m_time);
        for (std::size_t row = 1; row < m_time.size(); ++row) {
            // Some loggers write little while their machine stands.
            if (followsOutage(row) && (runs(row - 1) || runs(row)))
                m_events.push_back({.rows = {row, row},
                                    .stretch = {m_time[row - 1] + step, m_time[row] - step},
                                    .blindness = Blindness::NoData});
        }
    }

    void findFrozenLogger()
    {
        const bool relaxed = std::ranges::all_of(m_norms.signals, [this](const auto& norm) {
            return m_demands.waiverOf(Check::Frozen, norm.signal.name) != nullptr;
        });
        if (relaxed)
            return;
        addRuns(
            {.blindness = Blindness::FrozenLogger}, everywhere(),
            [this](std::size_t row) { return m_outlook.vitals.rows[row].repeats; },
            [](std::size_t) { return true; },
            [this](std::size_t row) {
                return runs(row) ? m_norms.loggerPatience : m_norms.standstillPatience;
            });
    }

    void findSensorFailures(std::size_t signal, const std::vector<bool>& loggerFrozen)
    {
        const HistoryNorms::OfSignal& norm = m_norms.signals[signal];
        // `inState` and `patience` go by a row's reading.
        const auto add = [&](Check check, Blindness cause, auto inState, bool alsoAtRest,
                             auto patience) {
            const auto found = m_spells.find({int(signal), cause});
            if (found == m_spells.end() || m_demands.waiverOf(check, norm.signal.name))
                return;
            const auto readingAt = [&spells = found->second](std::size_t row) {
                return std::ranges::upper_bound(
                           spells, row, {},
                           [](const Vitals::Spell& spell) { return spell.rows.end; })
                    ->reading;
            };
            const std::size_t first = addRuns(
                {.blindness = cause, .blamed = {norm.signal}}, joinedRows(found->second),
                [&](std::size_t row) { return inState(row, readingAt(row)); },
                [&](std::size_t row) { return (alsoAtRest || runs(row)) && !loggerFrozen[row]; },
                [&](std::size_t row) { return patience(readingAt(row)); });
            for (Event& event : std::span(m_events).subspan(first))
                event.reading = readingAt(event.rows.begin);
        };
        // Without the signals of the condition, nobody knows whether the machine stands still.
        const bool tellsRunning = indexOf(m_outlook.conditionSignals, norm.signal.name) >= 0;
        const bool rangeChecked = !m_demands.waiverOf(Check::Range, norm.signal.name);
        // Training may never have seen a standstill, so only a gross reading is doubted there.
        const auto implausible = [&](std::size_t row, double reading) {
            return rangeChecked && norm.isOutOfRange(reading) &&
                   (runs(row) || norm.isGross(reading));
        };
        add(Check::Range, Blindness::Implausible, implausible, tellsRunning,
            [](double) { return 1.0; });
        add(
            Check::Coverage, Blindness::Empty, [](std::size_t, double) { return true; },
            tellsRunning, [](double) { return HistoryNorms::leastPatience; });
        add(Check::Frozen, Blindness::Frozen, std::not_fn(implausible), false,
            [&](double reading) { return norm.patienceAt(reading); });
    }

    void findUnseen()
    {
        const Trace& trace = m_outlook.trace;
        if (trace.unseen.empty())
            return;
        const std::size_t first = addRuns(
            {.blindness = Blindness::Unseen}, everywhere(),
            [&](std::size_t row) { return trace.isTooNew(row) || std::isnan(trace.score[row]); },
            [&](std::size_t row) { return trace.isTooNew(row) && runs(row) && !m_explained[row]; },
            [](std::size_t) { return unseenPatience; }, unseenJoin);
        for (Event& event : std::span(m_events).subspan(first))
            blameStrangest(event);
    }

    /// The signal that goes furthest beyond its range in training, if any does.
    void blameStrangest(Event& event) const
    {
        double furthest = 0;
        for (std::size_t row = event.rows.begin; row < event.rows.end; ++row) {
            const auto& [reading, signal] = m_outlook.vitals.strangers[row];
            if (signal >= 0 && runs(row) &&
                strangenessOf(reading, m_norms.signals[signal]) > furthest) {
                furthest = strangenessOf(reading, m_norms.signals[signal]);
                event.blamed = {m_norms.signals[signal].signal};
                event.reading = reading;
            }
        }
    }

    void findSilence()
    {
        addRuns(
            {.blindness = Blindness::NoScore}, everywhere(),
            [this](std::size_t row) {
                return std::isnan(m_outlook.trace.score[row]) && runs(row) && !m_explained[row];
            },
            [](std::size_t) { return true; },
            [this](std::size_t) {
                return double(m_outlook.silence) + HistoryNorms::leastPatience;
            });
    }

    /// Signals that fail together, and in the same way, are one event.
    std::vector<Event> joinedAcrossSignals()
    {
        const auto identity = [](const Event& e) {
            return std::tuple(e.stretch.from, e.blindness, e.stretch.to);
        };
        std::ranges::stable_sort(m_events, {}, identity);
        std::vector<Event> joined;
        for (Event& event : m_events) {
            if (joined.empty() || identity(joined.back()) != identity(event))
                joined.push_back(std::move(event));
            else
                std::ranges::copy(event.blamed, std::back_inserter(joined.back().blamed));
        }
        return joined;
    }

    const Outlook& m_outlook;
    const Column& m_time;
    const HistoryNorms& m_norms;
    const Demands& m_demands;
    std::map<std::pair<int, Blindness>, std::vector<Vitals::Spell>> m_spells;
    std::vector<RowRange> m_undecided;
    std::vector<Event> m_events;
    /// The rows that an event accounts for.
    std::vector<bool> m_explained;
    Rows m_run;
};

} // namespace

double Coverage::watchedShare(RowRange within, double step) const
{
    const auto count = [&](Sight sight) {
        return double(std::count(rows.begin() + within.begin, rows.begin() + within.end, sight));
    };
    double lost = count(Sight::Blind);
    for (const Event& event : events) {
        if (event.blindness == Blindness::NoData && event.rows.begin > within.begin &&
            event.rows.begin < within.end)
            lost += event.stretch.length() / step + 1;
    }
    const double watched = count(Sight::Watched);
    return watched > 0 ? watched / (watched + lost) : 0;
}

const Event* Coverage::eventAt(std::size_t row) const
{
    if (rows[row] != Sight::Blind)
        return nullptr;
    const auto found = std::find_if(events.rbegin(), events.rend(), [row](const Event& event) {
        return event.rows.begin <= row && row < event.rows.end;
    });
    return found == events.rend() ? nullptr : &*found;
}

Coverage coverageOf(const Outlook& outlook, const HistoryNorms& norms, const Demands& demands)
{
    return BlindFinder(outlook, norms, demands).find();
}

Verdict judgeSample(bool flagged, double score, Sight sight)
{
    if (flagged)
        return Verdict::Fail;
    return sight == Sight::Watched && !std::isnan(score) ? Verdict::Pass : Verdict::Unscored;
}

QString blindReason(const Event& event)
{
    const Signal first = event.blamed.empty() ? Signal() : event.blamed.front();
    const QString reading = shownQuantity(event.reading, event.reading, first.unit);
    const QString others =
        event.blamed.size() < 2
            ? QString()
            : ' ' + Tr::tr("Also in doubt: %1.").arg(namesOf(event.blamed).mid(1, 5).join(", "));
    switch (event.blindness) {
    case Blindness::NoData:
        return Tr::tr("No data was logged: check the logger and its connection.");
    case Blindness::FrozenLogger:
        return Tr::tr("Every signal repeats its last reading: check the logger, and whether the "
                      "machine has stopped.");
    case Blindness::Implausible:
        return Tr::tr("%1 reads %2, far outside its usual range: check the sensor.")
                   .arg(first.name, reading) +
               others;
    case Blindness::Empty:
        return Tr::tr("%1 has no readings: check the sensor and its connection.").arg(first.name) +
               others;
    case Blindness::Frozen:
        return Tr::tr("%1 stays at %2: check the sensor.").arg(first.name, reading) + others;
    case Blindness::Unseen:
        return event.blamed.empty()
                   ? Tr::tr("Training has not seen these conditions, so a fault may go unnoticed. "
                            "If the machine is healthy, extend the training with this time.")
                   : Tr::tr("Training has not seen these conditions (%1 reaches %2), so a fault "
                            "may go unnoticed. Check that sensor; if all is healthy, extend the "
                            "training with this time.")
                         .arg(first.name, reading);
    case Blindness::NoScore:
        return Tr::tr("The model finds nothing to score: check that the machine still cycles, and "
                      "that its readings are complete.");
    case Blindness::None:
        break;
    }
    return {};
}

} // namespace lg
