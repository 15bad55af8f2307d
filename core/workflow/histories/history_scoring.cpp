#include "core/workflow/histories/history_scoring.h"

#include "core/store/datasets.h"
#include "core/store/models.h"
#include "core/store/traces.h"

#include <cmath>

namespace lg {
namespace {

/// Whether the blocks after `block` only add rows later than the first `rows`.
bool onlyAppended(Workspace& workspace, const Dataset& dataset, qint64 block, const Column& time,
                  std::size_t rows)
{
    return rows > 0 && firstTimeAfter(workspace, dataset.name, block) > time[rows - 1];
}

QString reasonByModel(const Event& event, const ScoredHistory& history, const Judge& judge,
                      bool dated)
{
    if (std::isnan(event.peak))
        return Tr::tr("Nothing in this stretch could be scored.");
    const Series& series = *history.series;
    const std::size_t peak = series.rowsIn({event.peakTime, event.peakTime}).begin;
    const QStringList drivers = driversOf(event, judge);
    if (drivers.isEmpty())
        return history.trace.isUnseen(peak)
                   ? Tr::tr("The conditions were not seen in training, so no fault is called here.")
                   : Tr::tr("The model raises no alarm in this stretch.");

    QStringList sentences;
    const Model& model = *judge.model;
    if (const int signal = indexOf(series.signals, drivers.first());
        signal >= 0 && !isBinary(series.values[signal])) {
        // A window is flagged some samples after what set it off, so the worst of those is named.
        const RowRange recent{peak - std::min<std::size_t>(peak, model.targetIndex() < 0 ? 8 : 0),
                              peak + 1};
        Trace part;
        part.append(history.trace, recent);
        const Band band = model.bandFor(series.signals[signal], part);
        const Column& values = series.values[signal];
        const std::size_t worst =
            descendingOrder(columnOf(allRows(recent.size()), [&](std::size_t i) {
                return std::abs(values[recent.begin + i] - band.expected[i]);
            })).front();
        if (const double actual = values[recent.begin + worst];
            actual < band.lower[worst] || actual > band.upper[worst])
            sentences << departureOf(series.signals[signal], actual, band.expected[worst],
                                     (dated ? Tr::tr("on %1") : Tr::tr("at %1"))
                                         .arg(shownTime(series.time[recent.begin + worst], dated)));
    }
    if (sentences.isEmpty() || drivers.size() > 1)
        sentences << Tr::tr("Behaving unusually: %1.").arg(drivers.join(", "));

    const std::size_t context = std::min(event.rows.begin, model.historyDetector().memory());
    const std::size_t length = std::min<std::size_t>(event.rows.size(), 20'000);
    const Series around = model.preparedHistory(
        series.slice({event.rows.begin - context, event.rows.begin + length}));
    return (sentences + model.historyDetector().remarks(around, {context, around.size()}))
        .join(' ');
}

} // namespace

std::shared_ptr<const ScoredHistory>
scoreHistory(Workspace& workspace, const Dataset& dataset, const Judge& judge,
             const std::shared_ptr<const ScoredHistory>& previous, const Progress& progress)
{
    const qint64 newest = lastBlock(workspace, dataset.name);
    if (newest == previous->lastBlock && judge.uuid() == previous->model &&
        judge.demands == previous->demands)
        return previous;
    const auto scored =
        std::make_shared<ScoredHistory>(ScoredHistory{previous->series, {}, newest, judge.uuid()});
    const bool grown = dataset.signals == previous->series->signals &&
                       onlyAppended(workspace, dataset, previous->lastBlock, previous->time(),
                                    previous->series->size());
    if (newest != previous->lastBlock) {
        progress.part(0, 1, Tr::tr("Loading")).report(0);
        Series more = loadHistory(workspace, dataset, {}, grown ? previous->lastBlock : 0);
        if (grown) {
            Series whole = *previous->series;
            whole.append(more);
            whole.sortAndJoin();
            more = std::move(whole);
        }
        scored->series = std::make_shared<Series>(std::move(more));
    }
    scored->step = scored->series->typicalStep();
    scored->demands = judge.demands;
    if (!judge.model) {
        scored->trace.score.assign(scored->series->size(), missing);
        scored->coverage.rows.assign(scored->series->size(), Sight::Blind);
        return scored;
    }

    const ModelInfo& info = judge.model->info();
    KeptTrace kept = grown && previous->model == judge.uuid()
                         ? KeptTrace{previous->trace, previous->lastBlock}
                         : loadTrace(workspace, info, dataset.name, scored->time());
    if (!onlyAppended(workspace, dataset, kept.lastBlock, scored->time(), kept.trace.size()))
        kept = {};
    if (const RowRange open{kept.trace.size(), scored->series->size()}; open.size() > 0) {
        kept.trace.append(
            judge.model->trace(*scored->series, open, progress.part(0, 1, Tr::tr("Scoring"))),
            {0, open.size()});
        kept.lastBlock = newest;
        keepIfPossible(
            [&] { saveTrace(workspace, info, dataset.name, scored->time(), kept, open); });
    }
    scored->trace = std::move(kept.trace);
    scored->coverage = judge.model->coverage(*scored->series, scored->trace, *judge.demands);
    return scored;
}

QStringList driversOf(const Event& event, const Judge& judge)
{
    if (event.isBlind())
        return namesOf(event.blamed);
    const QStringList all = judge.model
                                ? judge.model->historyDetector().driverNames(judge.model->signals())
                                : QStringList();
    QStringList names;
    for (const int driver : event.drivers)
        names << all.value(driver);
    return names;
}

QString reasonFor(const Event& event, const ScoredHistory& history, const Judge& judge, bool dated)
{
    if (event.isBlind())
        return blindReason(event);
    const auto blind = std::ranges::find_if(history.coverage.events, [&](const Event& e) {
        return e.stretch.overlaps(event.stretch) &&
               (e.blindness != Blindness::Unseen || event.drivers.empty());
    });
    if (blind == history.coverage.events.end())
        return reasonByModel(event, history, judge, dated);
    return event.drivers.empty()
               ? blindReason(*blind)
               : reasonByModel(event, history, judge, dated) + ' ' + blindReason(*blind);
}

Event eventOver(const Stretch& stretch, const ScoredHistory& history, const Alarms& alarms)
{
    Event over{history.series->rowsIn(stretch), stretch};
    const Column& scores = alarms.filtered.empty() ? history.trace.score : alarms.filtered;
    const Event* worst = nullptr;
    for (const Event& event : alarms.events) {

        if (event.stretch.overlaps(stretch) && (!worst || event.peak > worst->peak))
            worst = &event;
    }
    if (worst)
        over.drivers = worst->drivers;
    for (std::size_t row = over.rows.begin; row < over.rows.end; ++row) {
        if (!std::isnan(scores[row]) && !(scores[row] <= over.peak)) {
            over.peak = scores[row];
            over.peakTime = history.time()[row];
        }
    }
    return over;
}

QString stretchTitle(const Stretch& stretch, bool dated)
{
    return stretch.length() == 0
               ? shownTime(stretch.from, dated)
               : shownTime(stretch.from, dated) + " – " + shownTime(stretch.to, dated);
}

} // namespace lg
