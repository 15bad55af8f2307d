#include "core/workflow/histories/event_reasons.h"

#include "core/decision/reason.h"
#include "core/workflow/histories/history_samples.h"

#include <cmath>

namespace lg {
namespace {

/// The model's signals in these rows.
Series samplesIn(Workspace& workspace, const HistoryBoard& board, RowRange rows)
{
    const Column& time = board.history->time;
    return loadSamples(workspace, board, namesOf(board.judge.model->neededSignals()),
                       {time[rows.begin], time[rows.end - 1]});
}

/// Empty if the signal stays within its band.
QString departureNear(Workspace& workspace, const HistoryBoard& board, const Signal& signal,
                      std::size_t peak)
{
    const Model& model = *board.judge.model;
    // A window is flagged some samples after what set it off, so the worst of those is named.
    const RowRange recent{peak - std::min<std::size_t>(peak, model.targetIndex() < 0 ? 8 : 0),
                          peak + 1};
    const Series samples = samplesIn(workspace, board, recent);
    const int index = indexOf(samples.signals, signal.name);
    if (index < 0 || samples.size() != recent.size())
        return {};
    Trace part;
    part.append(board.history->trace, recent);
    const Band band = model.isTarget(signal) ? part.band : model.bandOf(signal, samples);
    if (band.expected.empty())
        return {};
    const Column& values = samples.values[index];
    const std::size_t worst = descendingOrder(columnOf(allRows(recent.size()), [&](std::size_t i) {
                                  return std::abs(values[i] - band.expected[i]);
                              })).front();
    if (!(values[worst] < band.lower[worst] || values[worst] > band.upper[worst]))
        return {};
    const bool dated = board.dataset.dated;
    return departureOf(
        signal, values[worst], band.expected[worst],
        (dated ? Tr::tr("on %1") : Tr::tr("at %1")).arg(shownTime(samples.time[worst], dated)));
}

/// For an alarm of a target that has built up within its band.
QString lastingDeparture(const Trace& trace, const Signal& target, RowRange rows)
{
    const double off = mean(columnOf(allRows(rows.size()), [&](std::size_t i) {
        return trace.actual[rows.begin + i] - trace.band.expected[rows.begin + i];
    }));
    return (off > 0 ? Tr::tr("%1 has been running too high: by %2 on average.")
                    : Tr::tr("%1 has been running too low: by %2 on average."))
        .arg(target.name, shownQuantity(std::abs(off), off, target.unit));
}

QString sharesText(const Event& event, const Judge& judge)
{
    const QStringList names = judge.model->driverNames();
    QStringList parts;
    for (const QString& name : driversOf(event, judge)) {
        double part = 0;
        for (std::size_t i = 0; i < event.shares.size(); ++i)
            part += names.value(event.drivers[i]) == name ? event.shares[i] : 0;
        parts << QString("%1 (%2)").arg(name, shownRoughPercent(part));
    }
    return parts.join(", ");
}

QString reasonByModel(Workspace& workspace, const HistoryBoard& board, const Event& event)
{
    if (std::isnan(event.peak))
        return Tr::tr("Nothing in this stretch could be scored.");
    const ScoredHistory& history = *board.history;
    const std::size_t peak = history.rowsIn({event.peakTime, event.peakTime}).begin;
    const QStringList drivers = driversOf(event, board.judge);
    if (drivers.isEmpty())
        return history.trace.conditionsAt(peak) == Conditions::Muted
                   ? Tr::tr("The conditions were not seen in training, so no fault is called here.")
                   : Tr::tr("The model raises no alarm in this stretch.");
    QStringList sentences;
    const Signals& signals = board.dataset.signals;
    const Model& model = *board.judge.model;
    const int signal = indexOf(signals, drivers.first());
    if (signal >= 0 && binarySignals(workspace, board, {signals[signal].name}).isEmpty())
        sentences << departureNear(workspace, board, signals[signal], peak);
    sentences.removeAll(QString());
    if (sentences.isEmpty() && signal >= 0 && model.isTarget(signals[signal]))
        sentences << lastingDeparture(history.trace, signals[signal], event.rows);
    if (sentences.isEmpty() || drivers.size() > 1)
        sentences
            << Tr::tr("Behind the start of the alarm: %1.").arg(sharesText(event, board.judge));

    if (model.historyDetector().makesRemarks()) {
        const std::size_t context = std::min(event.rows.begin, model.memory());
        const std::size_t length = std::min<std::size_t>(event.rows.size(), 20'000);
        const Series around = model.preparedHistory(
            samplesIn(workspace, board, {event.rows.begin - context, event.rows.begin + length}));
        sentences += model.historyDetector().remarks(
            around, {std::min(context, around.size()), around.size()});
    }
    return sentences.join(' ');
}

} // namespace

QStringList driversOf(const Event& event, const Judge& judge)
{
    if (event.isBlind())
        return namesOf(event.blamed);
    const QStringList all = judge.model ? judge.model->driverNames() : QStringList();
    QStringList names;
    for (const int driver : event.drivers)
        names << all.value(driver);
    // An angle is read twice.
    names.removeDuplicates();
    return names;
}

QString reasonFor(Workspace& workspace, const HistoryBoard& board, const Event& event)
{
    const ScoredHistory& history = *board.history;
    if (event.isBlind())
        return blindReason(event);
    const auto blind = std::ranges::find_if(history.coverage.events, [&](const Event& e) {
        return e.stretch.overlaps(event.stretch) &&
               (e.blindness != Blindness::Unseen || event.drivers.empty());
    });
    if (blind == history.coverage.events.end())
        return reasonByModel(workspace, board, event);
    return event.drivers.empty()
               ? blindReason(*blind)
               : reasonByModel(workspace, board, event) + ' ' + blindReason(*blind);
}

QString stretchTitle(const Stretch& stretch, bool dated)
{
    return stretch.length() == 0
               ? shownTime(stretch.from, dated)
               : shownTime(stretch.from, dated) + " – " + shownTime(stretch.to, dated);
}

} // namespace lg
