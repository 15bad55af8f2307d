#include "core/decision/blind_time.h"

#include <cmath>

namespace lg {
namespace {

/// Unseen conditions come and go at their edge, so they need longer, and are joined over longer.
constexpr double unseenPatience = 16;
constexpr std::size_t unseenJoin = 144;

class BlindFinder
{
public:
    BlindFinder(const Outlook& outlook, const HistoryNorms& norms, const Demands& demands)
        : m_outlook(outlook), m_time(outlook.history.time), m_norms(norms), m_demands(demands),
          m_explained(m_time.size())
    {
        for (const HistoryNorms::OfSignal& norm : norms.signals)
            m_columns.push_back(&outlook.history.values[requireSignal(
                outlook.history.signals, norm.signal.name, Tr::tr("The history"))]);
    }

    Coverage find()
    {
        findOutages();
        findFrozenLogger();
        const std::vector<bool> loggerFrozen = m_explained;
        for (std::size_t signal = 0; signal < m_columns.size(); ++signal)
            findSensorFailures(signal, loggerFrozen);
        findUnseen();
        findSilence();

        Coverage coverage{std::vector<Sight>(m_time.size()), joinedAcrossSignals()};
        const Trace& trace = m_outlook.trace;
        for (std::size_t row = 0; row < m_time.size(); ++row) {
            const bool unscored = !m_outlook.scoresCycles && std::isnan(trace.score[row]);
            coverage.rows[row] = m_explained[row]                  ? Sight::Blind
                                 : !runs(row)                      ? Sight::Standstill
                                 : unscored || trace.isUnseen(row) ? Sight::Blind
                                                                   : Sight::Watched;
        }
        return coverage;
    }

private:
    bool runs(std::size_t row) const { return m_outlook.running[row]; }
    bool followsOutage(std::size_t row) const
    {
        return row > 0 && m_time[row] - m_time[row - 1] > m_norms.longestPause;
    }

    /// Adds an event for every run of rows that are `inState`, if at least `patience(first row)` of
    /// them `count`. Events at most `join` rows apart become one. Returns where they begin in the
    /// list.
    template <typename InState, typename Counts, typename Patience>
    std::size_t addRuns(const Event& pattern, InState inState, Counts counts, Patience patience,
                        std::size_t join = std::size_t(HistoryNorms::leastPatience))
    {
        const std::size_t first = m_events.size();
        for (std::size_t row = 0; row < m_time.size();) {
            if (!inState(row)) {
                ++row;
                continue;
            }
            m_run.clear();
            do {
                if (counts(row))
                    m_run.push_back(row);
            } while (++row < m_time.size() && inState(row) && !followsOutage(row));
            if (!m_run.empty() && double(m_run.size()) >= patience(m_run.front()))
                addRun(pattern, m_events.size() > first ? join : 0);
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
        const double step = m_outlook.history.typicalStep();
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
            {.blindness = Blindness::FrozenLogger},
            [this](std::size_t row) { return repeatsRow(m_columns, row); },
            [](std::size_t) { return true; },
            [this](std::size_t row) {
                return runs(row) ? m_norms.loggerPatience : m_norms.standstillPatience;
            });
    }

    void findSensorFailures(std::size_t signal, const std::vector<bool>& loggerFrozen)
    {
        const HistoryNorms::OfSignal& norm = m_norms.signals[signal];
        const Column& values = *m_columns[signal];
        const auto add = [&](Check check, Blindness cause, auto inState, bool alsoAtRest,
                             auto patience) {
            if (m_demands.waiverOf(check, norm.signal.name))
                return;
            const auto counts = [&](std::size_t row) {
                return (alsoAtRest || runs(row)) && !loggerFrozen[row];
            };
            for (std::size_t i = addRuns({.blindness = cause, .blamed = {norm.signal}}, inState,
                                         counts, patience);
                 i < m_events.size(); ++i)
                m_events[i].reading = values[m_events[i].rows.begin];
        };
        // Without the signals of the condition, nobody knows whether the machine stands still.
        const bool tellsRunning = indexOf(m_outlook.conditionSignals, norm.signal.name) >= 0;
        const bool rangeChecked = !m_demands.waiverOf(Check::Range, norm.signal.name);
        // Training may never have seen a standstill, so only a gross reading is doubted there.
        const double gross =
            10 * std::max(std::abs(norm.plausible.from), std::abs(norm.plausible.to));
        const auto implausible = [&](std::size_t row) {
            const double value = values[row];
            return (value < norm.plausible.from || value > norm.plausible.to) && rangeChecked &&
                   (runs(row) || std::abs(value) > gross);
        };
        add(Check::Range, Blindness::Implausible, implausible, tellsRunning,
            [](std::size_t) { return 1; });
        add(
            Check::Coverage, Blindness::Empty,
            [&](std::size_t row) { return std::isnan(values[row]); }, tellsRunning,
            [](std::size_t) { return HistoryNorms::leastPatience; });
        add(
            Check::Frozen, Blindness::Frozen,
            [&](std::size_t row) {
                return row > 0 && values[row] == values[row - 1] && !implausible(row);
            },
            false, [&](std::size_t row) { return norm.patienceAt(values[row]); });
    }

    void findUnseen()
    {
        const Trace& trace = m_outlook.trace;
        if (trace.unseen.empty())
            return;
        const std::size_t first = addRuns(
            {.blindness = Blindness::Unseen},
            [&](std::size_t row) { return trace.isUnseen(row) || std::isnan(trace.score[row]); },
            [&](std::size_t row) { return trace.isUnseen(row) && runs(row) && !m_explained[row]; },
            [](std::size_t) { return unseenPatience; }, unseenJoin);
        for (Event& event : std::span(m_events).subspan(first))
            blameStrangest(event);
    }

    /// The signal that goes furthest beyond its range in training, if any does.
    void blameStrangest(Event& event) const
    {
        double furthest = 0;
        for (std::size_t signal = m_outlook.hasTarget ? 1 : 0; signal < m_columns.size();
             ++signal) {
            const HistoryNorms::OfSignal& norm = m_norms.signals[signal];
            for (std::size_t row = event.rows.begin; row < event.rows.end; ++row) {
                const double value = (*m_columns[signal])[row];
                const double beyond = share(std::max(norm.seen.from - value, value - norm.seen.to),
                                            norm.seen.length());
                if (beyond > furthest && runs(row)) {
                    furthest = beyond;
                    event.blamed = {norm.signal};
                    event.reading = value;
                }
            }
        }
    }

    void findSilence()
    {
        addRuns(
            {.blindness = Blindness::NoScore},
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
    std::vector<const Column*> m_columns;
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
                   ? Tr::tr("Training has not seen these conditions, so no alarm can be raised. If "
                            "the machine is healthy, retrain with this time.")
                   : Tr::tr(
                         "Training has not seen these conditions (%1 reaches %2), so no alarm can "
                         "be raised. Check that sensor; if all is healthy, retrain with this time.")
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
