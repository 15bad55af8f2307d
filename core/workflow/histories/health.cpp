#include "core/workflow/histories/health.h"

#include "core/workflow/models/training.h"

namespace lg {
namespace {

QString commonestDriver(const HistoryBoard& board, double from)
{
    const QStringList names = board.judge.model->driverNames();
    const Trace& trace = board.history->trace;
    Column counts(names.size());
    for (std::size_t row = board.history->rowsIn({from}).begin; row < trace.driver.size(); ++row) {
        if (!std::isnan(trace.driver[row]))
            counts[std::size_t(trace.driver[row])] += trace.driverShare[row];
    }
    return names.value(std::ranges::max_element(counts) - counts.begin());
}

} // namespace

QString Health::text(bool dated) const
{
    if (std::isnan(trend.slope))
        return Tr::tr("There is too little recent data for a trend.");
    const auto amount = [this](double value) { return shownQuantity(value, value, measure.unit); };
    const double length = trend.fitted.length();
    const QString course = Tr::tr("In %1 the trend has moved by %2, to %3; the limit is %4.")
                               .arg(shownDuration(length), amount(trend.slope * length),
                                    amount(trend.level), amount(trend.limit));
    if (trend.leapt)
        return Tr::tr("%1 has jumped beyond its limit. That is a sudden change, not slow wear.")
            .arg(signal);
    if (trend.used >= 1)
        return Tr::tr("%1 is beyond its limit.").arg(signal) + ' ' + course;
    if (!trend.clear)
        return Tr::tr("No clear trend towards the limit.") + ' ' + course;
    const bool days = dated && length > 7 * 86'400;
    const auto when = [&](double time) {
        return days ? shownTime(time, true).section(' ', 0, 0) : shownTime(time, dated);
    };
    return Tr::tr("%1 is getting worse, and at this pace reaches its limit between %2 and %3.")
               .arg(signal, when(trend.reaches.from), when(trend.reaches.to)) +
           ' ' + course;
}

Series healthCourseOf(const HistoryBoard& board)
{
    const ScoredHistory& history = *board.history;
    const Trace& trace = history.trace;
    Series course(Signals{{Tr::tr("Score")}});
    if (!trace.actual.empty()) {
        const Signals& signals = board.dataset.signals;
        const Signal& target = signals[indexOf(signals, board.judge.model->signals()[0].name)];
        course.signals = {{target.name + ": " + Tr::tr("Measured − expected"), target.unit}};
    }
    course.time = history.time;
    course.values[0] = columnOf(allRows(history.size()), [&](std::size_t row) {
        return history.coverage.rows[row] != Sight::Watched ? missing
               : trace.actual.empty()                       ? trace.score[row]
                                      : trace.actual[row] - trace.band.expected[row];
    });
    return course;
}

Health healthOf(const HistoryBoard& board)
{
    if (!board.judge.model)
        throw Error(Tr::tr("No model fits this dataset yet. Train one."));
    const Model& model = *board.judge.model;
    const HistoryDetector& detector = model.historyDetector();
    const ScoredHistory& history = *board.history;
    const Trace& trace = history.trace;
    // In new conditions, the model's own bias would look like wear.
    const auto watched = [&](std::size_t row) {
        return history.coverage.rows[row] == Sight::Watched && !trace.isUnseen(row);
    };
    const double alarm = detector.loadOf(board.judge.threshold.value);

    Health health;
    if (detector.wearLimits() != Stretch()) {
        const Signals& signals = board.dataset.signals;
        const Signal& target = signals[indexOf(signals, model.signals()[0].name)];
        const Stretch limits = model.wearLimits(target);
        health.measure = {Tr::tr("Measured − expected"), target.unit};
        health.signal = target.name;
        health.trend = healthTrendOf(history.time,
                                     [&](std::size_t row) {
                                         return watched(row)
                                                    ? trace.actual[row] - trace.band.expected[row]
                                                    : missing;
                                     },
                                     std::identity(), 0, {limits.from * alarm, limits.to * alarm});
        return health;
    }
    const double healthy = detector.loadOf(median(trainingPercentiles(model.info())));
    // Scores stand for whole cycles in some models, and fill only a few of a day's rows.
    const Rows scored = rowsWhere(history.size(), [&](std::size_t row) {
        return watched(row) && !std::isnan(trace.score[row]);
    });
    health.measure = {Tr::tr("Share of the way to an alarm"), "%"};
    health.trend = healthTrendOf(
        pick(history.time, scored), [&](std::size_t i) { return trace.score[scored[i]]; },
        [&](double score) {
            return 100 * share(detector.loadOf(score) - healthy, alarm - healthy);
        },
        0, {-infinity, 100});
    if (const Stretch fitted = health.trend.fitted; !std::isnan(fitted.to))
        health.signal = commonestDriver(board, fitted.to - fitted.length() / 4);
    return health;
}

} // namespace lg
