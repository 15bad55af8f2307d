#include "core/workflow/histories/history_evidence.h"

#include "core/workflow/models/training.h"

#include <QJsonArray>

#include <cmath>

namespace lg {
namespace {

constexpr double monthSeconds = 30.44 * 86'400;

Column referenceScores(const ScoredHistory& history, const Truth& truth, const ModelInfo& model,
                       const QString& dataset)
{
    if (model.dataset != dataset && model.summary.contains("percentiles"))
        return trainingPercentiles(model);
    Column scores;
    for (const Stretch& period : trainingPeriods(model)) {
        const RowRange rows = history.rowsIn(period);
        for (std::size_t row = rows.begin; row < rows.end; ++row)
            scores.push_back(truth.isBad(row) ? missing : history.trace.alarmScore(row));
    }
    // The training periods may have been archived.
    return scores.empty() ? trainingPercentiles(model) : sortedPresent(scores);
}

/// Event counts for thresholds from the median score up, closer together towards the top.
std::vector<EventCut> eventCuts(const ScoredHistory& history, const Truth& truth,
                                const Threshold& threshold, const Column& sorted, RowRange rows,
                                const Progress& progress)
{
    const auto count = std::clamp<std::size_t>(30'000'000 / history.size(), 12, 80);
    Column values{sorted.back()};
    for (std::size_t i = 0; i < count; ++i) {
        const double step = double(i) / double(count);
        values.push_back(quantileOfSorted(
            sorted, i % 2 == 0 ? step : 1 - 0.2 * std::pow(5 / double(sorted.size()), step)));
    }
    values = sortedPresent(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    std::vector<EventCut> cuts(values.size());
    parallelFor(
        values.size(),
        [&](std::size_t i) {
            Threshold tried = threshold;
            tried.value = values[i];
            const EventCounts counts = countEvents(
                history.time, raiseAlarms(history.time, history.trace, tried), truth, rows);
            cuts[i] = {values[i], counts.chargedAlarms, counts.missed};
        },
        progress);
    return cuts;
}

} // namespace

std::vector<Stretch> trainingPeriods(const ModelInfo& model)
{
    const std::vector<Stretch> periods = requestOf(model).periods;
    return periods.empty() ? std::vector{Stretch()} : periods;
}

Truth judgingTruth(const Column& time, const LabelBook& labels, const Model& model,
                   const QString& dataset)
{
    const bool taught = model.historyDetector().usesLabels() && model.info().dataset == dataset;
    return {time, labels, taught ? trainingPeriods(model.info()) : std::vector<Stretch>()};
}

Evidence historyEvidence(const ScoredHistory& history, const Model& model, const QString& dataset,
                         const LabelBook& labels, const Threshold& threshold, RowRange rows,
                         const Progress& progress)
{
    const Truth truth = judgingTruth(history.time, labels, model, dataset);
    const Column scores = alarmScores(history.time, history.trace, threshold);
    Evidence evidence{.scores = sortedPresent(std::span(scores).subspan(rows.begin, rows.size())),
                      .reference =
                          referenceScores(history, {history.time, labels}, model.info(), dataset),
                      .tailScores = model.historyDetector().givesTailScores()};
    Cases cases = casesOf(history.trace, scores, truth, rows);
    for (const Case& c : cases) {
        if (!c.bad && std::isfinite(c.score))
            evidence.goodScores.push_back(c.score);
    }
    std::ranges::sort(evidence.goodScores);
    evidence.sweep = Sweep(std::move(cases));
    if (evidence.sweep.hasBothClasses() && !evidence.scores.empty())
        evidence.eventCuts = eventCuts(history, truth, threshold, evidence.scores, rows, progress);
    return evidence;
}

Evaluation historyFigures(const ScoredHistory& history, const Alarms& alarms, const Truth& truth,
                          const Threshold& threshold, RowRange rows)
{
    using Form = Figure::Form;
    double scored = 0;
    double flagged = 0;
    double unseen = 0;
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        scored += std::isnan(history.trace.score[row]) ? 0 : 1;
        flagged += alarms.flags[row] ? 1 : 0;
        unseen += !std::isnan(history.trace.score[row]) && history.trace.isUnseen(row) ? 1 : 0;
    }
    const Confusion samples = countSamples(history.trace, alarms, truth, rows);
    Evaluation result = confusionFigures(samples, share(flagged, scored), threshold);
    const EventCounts counts = countEvents(history.time, alarms, truth, rows);
    const double months = scored * scoredStep(history.time, history.trace) / monthSeconds;
    const auto blind = std::ranges::count_if(history.coverage.events, [rows](const Event& event) {
        return event.rows.end > rows.begin && event.rows.begin < rows.end;
    });
    const double known = truth.labelled ? 1 : missing;
    result.figures.insert(
        result.figures.end(),
        {
            {"unseen_share", Tr::tr("Conditions not seen in training"), share(unseen, scored),
             Form::Share},
            {"watched_share", Tr::tr("Share of the time watched"), history.watchedShare(rows),
             Form::Share},
            {"blind_events", Tr::tr("Blind events"), double(blind), Form::Count},
            {"events", Tr::tr("Events"), counts.events, Form::Count},
            {"events_per_month", Tr::tr("Events per month"), share(counts.events, months)},
            {"false_events", Tr::tr("False events"), known * counts.falseEvents, Form::Count},
            {"false_events_per_month", Tr::tr("False alarms per month"),
             known * share(counts.chargedAlarms, months)},
            {"false_alarm_time", Tr::tr("Healthy time in alarm"),
             known * share(samples.falseAlarms, samples.good()), Form::Share},
            {"faults_found", Tr::tr("Faults found"), known * counts.found, Form::Count},
            {"faults_missed", Tr::tr("Faults missed"), known * counts.missed, Form::Count},
            {"delay_seconds", Tr::tr("Delay to detection (median)"), median(counts.delays),
             Form::Duration},
            {"event_cost", Tr::tr("Cost by events, in all"), known * counts.cost(threshold.costs),
             Form::Money},
        });
    return result;
}

double bestPostLevel(const HistoryBoard& board, Threshold threshold, RowRange rows)
{
    const ScoredHistory& history = *board.history;
    const Truth truth = judgingTruth(board);
    // 0.5 comes first, so that it stands unless another level is better.
    return std::ranges::max(
        Column{0.5, 0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9}, {}, [&](double level) {
            threshold.postLevel = level;
            return truth.faults.empty()
                       ? 0
                       : countSamples(history.trace,
                                      raiseAlarms(history.time, history.trace, threshold), truth,
                                      rows)
                             .f1();
        });
}

} // namespace lg
