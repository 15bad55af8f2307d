#include "core/decision/vitals.h"

#include "core/data/error.h"

namespace lg {
namespace {

/// Adds the runs of rows that are `inState`, unless one is over before its `patience` is.
/// A run is cut wherever `cuts` says that a blind event might begin there.
void addSpells(Vitals& vitals, const Vitals::Spell& pattern, const Column& values, RowRange rows,
               auto inState, auto patience, auto cuts)
{
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        const std::size_t first = row;
        while (row < rows.end && inState(row))
            ++row;
        if (row == first)
            continue;
        const double needed = patience(values[first]);
        const bool mayGoOn = first == rows.begin || row == rows.end;
        if (std::isinf(needed) || (double(row - first) < needed && !mayGoOn))
            continue;
        for (std::size_t at = first; at < row; ++at) {
            if (at == first || cuts(at))
                vitals.spells.push_back(
                    {{at - rows.begin}, values[at], pattern.signal, pattern.cause});
            vitals.spells.back().rows.end = at + 1 - rows.begin;
        }
    }
}

void findStrangers(Vitals& vitals, const std::vector<const Column*>& columns, RowRange rows,
                   const HistoryNorms& norms, std::size_t firstInput)
{
    vitals.strangers.resize(rows.size());
    Column furthest(rows.size());
    for (std::size_t signal = firstInput; signal < columns.size(); ++signal) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const double reading = (*columns[signal])[rows.begin + i];
            if (const double beyond = strangenessOf(reading, norms.signals[signal]);
                beyond > furthest[i]) {
                furthest[i] = beyond;
                vitals.strangers[i] = {reading, qint64(signal)};
            }
        }
    }
}

} // namespace

void Vitals::append(const Vitals& more, RowRange within)
{
    for (Spell spell : more.spells) {
        const std::size_t begin = std::max(spell.rows.begin, within.begin);
        const std::size_t end = std::min(spell.rows.end, within.end);
        spell.rows = {begin - within.begin + rows.size(), end - within.begin + rows.size()};
        if (begin < end)
            spells.push_back(spell);
    }
    if (!more.rows.empty())
        rows.insert(rows.end(), more.rows.begin() + within.begin, more.rows.begin() + within.end);
    if (!more.strangers.empty())
        strangers.insert(strangers.end(), more.strangers.begin() + within.begin,
                         more.strangers.begin() + within.end);
}

Vitals vitalsOf(const Series& history, RowRange rows, const HistoryNorms& norms,
                const std::vector<bool>& running, std::optional<std::size_t> firstInput)
{
    std::vector<const Column*> columns;
    columns.reserve(norms.signals.size());
    for (const HistoryNorms::OfSignal& norm : norms.signals)
        columns.push_back(&history.values[requireSignal(history.signals, norm.signal.name,
                                                        Tr::tr("The history"))]);
    Vitals vitals;
    for (std::size_t row = rows.begin; row < rows.end; ++row)
        vitals.rows.push_back({running[row], repeatsRow(columns, row)});

    const auto never = [](std::size_t) { return false; };
    for (int signal = 0; signal < std::ssize(columns); ++signal) {
        const HistoryNorms::OfSignal& norm = norms.signals[signal];
        const Column& values = *columns[signal];
        const auto stateAt = [&](std::size_t row) {
            return std::tuple(running[row], vitals.rows[row - rows.begin].repeats,
                              norm.isGross(values[row]));
        };
        addSpells(
            vitals, {.signal = signal, .cause = Blindness::Implausible}, values, rows,
            [&](std::size_t row) { return norm.isOutOfRange(values[row]); },
            [](double) { return 1.0; },
            [&](std::size_t row) {
                return stateAt(row) != stateAt(row - 1) ||
                       history.time[row] - history.time[row - 1] > norms.longestPause;
            });
        addSpells(
            vitals, {.signal = signal, .cause = Blindness::Empty}, values, rows,
            [&](std::size_t row) { return std::isnan(values[row]); },
            [](double) { return HistoryNorms::leastPatience; }, never);
        addSpells(
            vitals, {.signal = signal, .cause = Blindness::Frozen}, values, rows,
            [&](std::size_t row) { return row > 0 && values[row] == values[row - 1]; },
            [&](double reading) { return norm.patienceAt(reading); }, never);
    }
    if (firstInput)
        findStrangers(vitals, columns, rows, norms, *firstInput);
    return vitals;
}

double strangenessOf(double reading, const HistoryNorms::OfSignal& norm)
{
    return share(std::max(norm.seen.from - reading, reading - norm.seen.to), norm.seen.length());
}

} // namespace lg
