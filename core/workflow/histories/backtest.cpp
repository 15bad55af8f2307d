#include "core/workflow/histories/backtest.h"

#include "core/workflow/board_kinds.h"
#include "core/workflow/histories/history_samples.h"
#include "core/workflow/histories/history_training.h"
#include "core/workflow/models/training.h"

#include <array>
#include <cmath>

namespace lg {
namespace {

constexpr std::array backtestRules{Rule::Box, Rule::Max, Rule::Percentile};

class Backtester
{
public:
    Backtester(const HistoryBoard& board, const Series& series, const BacktestPlan& plan)
        : m_board(board), m_series(series), m_plan(plan), m_truth(m_series.time, *board.labels),
          m_suspect(m_series.size())
    {
        m_result.scores.assign(m_series.size(), missing);
        m_thresholds.fill(m_result.scores);
        m_coverage.rows.assign(m_series.size(), Sight::Blind);
    }

    Backtest run(const Progress& progress)
    {
        const double weeks = std::ceil(m_series.duration() / m_plan.weekSeconds) - 4;
        if (weeks < 1 || weeks > 1000)
            throw Error(Tr::tr("A back-test needs a history of 5 to 1,000 periods, and this one "
                               "has %1. Change the length of a period.")
                            .arg(shownNumber(m_series.duration() / m_plan.weekSeconds)));
        for (int week = 0; week < int(weeks); ++week) {
            try {
                testWeek(week,
                         progress.part(week / weeks, (week + 1) / weeks, Tr::tr("Back-test")));
            } catch (const Error& error) {
                m_result.warnings << Tr::tr("Period %1 was skipped: %2")
                                         .arg(QString::number(week + 5), error.message());
            }
        }
        if (m_result.weeks == 0)
            throw Error(
                m_result.warnings.value(0, Tr::tr("No period after the first four has any data.")));
        for (std::size_t rule = 0; rule < backtestRules.size(); ++rule)
            judge(rule);
        m_result.watchedShare = m_coverage.watchedShare({this->weeks(4, 1).begin, m_series.size()},
                                                        m_board.history->step);
        return m_result;
    }

private:
    RowRange weeks(int first, int count) const
    {
        const double start = m_series.time.front() + first * m_plan.weekSeconds;
        return m_series.rowsIn(
            {start, std::nextafter(start + count * m_plan.weekSeconds, -infinity)});
    }

    void testWeek(int first, const Progress& progress)
    {
        const RowRange trained = weeks(first, 3);
        const RowRange tested = weeks(first + 4, 1);
        if (tested.size() == 0)
            return;
        std::vector<bool> chosen(m_series.size());
        for (std::size_t row = trained.begin; row < trained.end; ++row)
            chosen[row] = !m_suspect[row];
        const Model& current = *m_board.judge.model;
        const std::vector<Quality> labels = current.historyDetector().usesLabels()
                                                ? m_truth.rows
                                                : std::vector(m_series.size(), Quality::None);
        QStringList warnings;
        const Model model = Model::fitHistory(current.info(), m_series, chosen, labels,
                                              requestOf(current.info()).seed, warnings, progress);
        const Trace trace = model.trace(m_series, {trained.begin, tested.end});

        const auto thresholdsFrom = [&](RowRange rows) {
            Column scores;
            for (std::size_t row = rows.begin; row < rows.end; ++row)
                scores.push_back(m_suspect[row] ? missing : trace.alarmScore(row - trained.begin));
            const Evidence evidence{.scores = sortedPresent(scores)};
            return evidence.scores.empty() ? Column() : columnOf(backtestRules, [&](Rule rule) {
                return applyRule(rule, 95, evidence, {}).value;
            });
        };
        Column values = thresholdsFrom(trained);
        if (values.empty())
            throw periodTooShort(0, 1);
        const RowRange validated{trained.end, tested.begin};
        // A score stands for the rows since the one before it, which for a cycle is all of it.
        for (std::size_t row = validated.begin, since = row; row < validated.end; ++row) {
            const double score = trace.alarmScore(row - trained.begin);
            if (!std::isnan(score))
                std::fill(m_suspect.begin() + std::exchange(since, row + 1),
                          m_suspect.begin() + row + 1, score > values[0]);
        }
        // A week that is flagged throughout has nothing to set them by.
        if (Column heldOut = thresholdsFrom(validated); !m_plan.inSample && !heldOut.empty())
            values = std::move(heldOut);
        for (std::size_t row = tested.begin; row < tested.end; ++row) {
            m_result.scores[row] = trace.alarmScore(row - trained.begin);
            for (std::size_t rule = 0; rule < values.size(); ++rule)
                m_thresholds[rule][row] = values[rule];
        }
        const Coverage seen = model.coverage(m_series.slice({trained.begin, tested.end}), trace,
                                             *m_board.judge.demands);
        std::copy(seen.rows.end() - std::ptrdiff_t(tested.size()), seen.rows.end(),
                  m_coverage.rows.begin() + tested.begin);
        ++m_result.weeks;
    }

    std::vector<Threshold> filtersToTry() const
    {
        Threshold tried = m_board.judge.threshold;
        tried.value = 0;
        tried.filter = Filter::None;
        std::vector all{tried};
        const Column speeds =
            m_plan.sweep ? Column{0.02, 0.05, 0.1, 0.2, 0.5} : Column{tried.smoothing};
        const Column levels = m_plan.sweep ? Column{0.3, 0.5, 0.7} : Column{tried.postLevel};
        for (const Filter filter : {Filter::Pre, Filter::Post}) {
            for (const double speed : speeds) {
                for (const double level :
                     std::span(levels).first(filter == Filter::Post ? levels.size() : 1)) {
                    std::tie(tried.filter, tried.smoothing, tried.postLevel) =
                        std::tie(filter, speed, level);
                    all.push_back(tried);
                }
            }
        }
        return all;
    }

    void judge(std::size_t rule)
    {
        // The excess over a moving threshold can be filtered and flagged like a score over 0.
        Trace excess;
        excess.score = columnOf(allRows(m_series.size()), [&](std::size_t row) {
            return m_result.scores[row] - m_thresholds[rule][row];
        });
        const auto thresholds = std::make_shared<const Column>(std::move(m_thresholds[rule]));
        const RowRange rows{weeks(4, 1).begin, m_series.size()};
        for (const Threshold& tried : filtersToTry()) {
            const Alarms alarms = raiseAlarms(m_series.time, excess, tried);
            const EventCounts events = countEvents(m_series.time, alarms, m_truth, rows);
            const double warning =
                median(columnOf(allRows(events.delays.size()), [&](std::size_t i) {
                    return events.warnings[i] > 0 ? events.warnings[i] : 0 - events.delays[i];
                }));
            BacktestResult& result = m_result.results.emplace_back(
                BacktestResult{backtestRules[rule], tried.filter,
                               tried.filter == Filter::None ? missing : tried.smoothing,
                               tried.filter == Filter::Post ? tried.postLevel : missing,
                               countSamples(excess, alarms, m_truth, rows), warning, thresholds});
            for (const Event& event : alarms.events)
                result.events.push_back(event.stretch);
        }
    }

    const HistoryBoard& m_board;
    const Series& m_series;
    BacktestPlan m_plan;
    Truth m_truth;
    std::vector<bool> m_suspect;
    std::array<Column, backtestRules.size()> m_thresholds;
    Coverage m_coverage;
    Backtest m_result;
};

} // namespace

Sheet Backtest::sheet(bool forPeople) const
{
    Sheet table{
        forPeople
            ? QStringList{Tr::tr("Rule"), Tr::tr("Filter"), Tr::tr("Caught"),
                          Tr::tr("False alarms"), Tr::tr("Real alarms"), Tr::tr("Balance (F1)"),
                          Tr::tr("Warning (h)"), Tr::tr("Events"), Tr::tr("Watched"),
                          Tr::tr("Filter speed"), Tr::tr("Second threshold")}
            : QStringList{"rule", "filter", "tpr", "fpr", "precision", "f1", "warning_seconds",
                          "events", "watched_share", "smoothing", "post_level"}};
    for (const BacktestResult& r : results)
        table.rows.push_back({keyOf(r.rule), keyOf(r.filter), r.counts.recall(),
                              r.counts.falseAlarmRate(), r.counts.precision(), r.counts.f1(),
                              r.warning / (forPeople ? 3600 : 1), double(r.events.size()),
                              watchedShare, r.smoothing, r.postLevel});
    return table;
}

Backtest runBacktest(Workspace& workspace, const Board& board, const BacktestPlan& plan,
                     const Progress& progress)
{
    const QString needs = Tr::tr("A back-test needs a history and a model whose detector and "
                                 "settings it can use. Train one first.");
    const auto& history = requireKind<HistoryBoard>(board, needs);
    if (!board.judge.model)
        throw Error(needs);
    const Series samples =
        loadSamples(workspace, history, signalsToTrain(board.dataset, board.judge.model->info()),
                    {-infinity, history.history->time.empty() ? 0 : history.history->time.back()});
    return Backtester(history, samples, plan).run(progress);
}

} // namespace lg
