#include "core/data/products.h"
#include "core/decision/calibration.h"
#include "core/detectors/histories/ladder.h"
#include "core/detectors/histories/segments.h"
#include "core/detectors/history_detector.h"

#include <map>
#include <mutex>

namespace lg {
namespace {

constexpr std::size_t longestMonitorWindow = 32;
constexpr std::size_t formerHold = 256;
/// So many signals' relations are worked out in one go.
constexpr std::size_t relationsTogether = 16;

/// The mean of the last `window` values; missing until a segment has that many.
Column movingMean(const Column& time, const Column& values, std::size_t window, double step)
{
    const Segments segments(time, {&values, 1}, step);
    const Column present = pick(values, segments.rows);
    Column means(values.size(), missing);
    for (std::size_t i = 0; i < segments.size(); ++i) {
        // Summed afresh: a running sum would make a score depend on where scoring began.
        if (segments.age[i] + 1 >= window)
            means[segments.rows[i]] =
                std::reduce(present.begin() + (i + 1 - window), present.begin() + (i + 1)) /
                double(window);
    }
    return means;
}

/// Scores the `monitor` models of format 1 as they did. Each signal is looked at in three ways: its
/// level, what is left of it once the other signals have explained what they can, and the size of
/// its steps. Each of these is averaged over 1, 8 and 32 samples and compared with its spread in
/// training.
///
/// A signal that drifts slowly shows little of its range in training. So each comparison is a
/// prediction interval of Student's t, with the degrees of freedom that the signal's
/// autocorrelation leaves. The score is -log10 of the smallest tail probability, times the number
/// of comparisons (Bonferroni).
class FormerMonitor : public HistoryDetector
{
public:
    bool givesTailScores() const override { return true; }
    std::size_t memory() const override { return 4 * (longestMonitorWindow + 1) + formerHold; }

    void fit(const HistoryTraining& /*training*/, const Progress& /*progress*/) override
    {
        throw std::logic_error("A former monitor is only ever loaded.");
    }

    Trace score(const Series& history) const override
    {
        std::call_once(m_tabulated, [this] { tabulate(); });
        std::vector<Column> bySignal(m_centre.size(), Column(history.size(), missing));
        std::vector<Column> relations;
        std::size_t firstRelation = m_centre.size();
        const Rows ages = agesOf(history.time, m_step);
        Column values;
        for (std::size_t i = 0; i < m_checks.size(); ++i) {
            const Check& check = m_checks[i];
            if (const std::size_t first = check.signal - check.signal % relationsTogether;
                check.view == View::Relation && std::exchange(firstRelation, first) != first)
                relations = relationsFrom(history, first);
            if (i == 0 || check.signal != m_checks[i - 1].signal ||
                check.view != m_checks[i - 1].view)
                values = check.view == View::Relation
                             ? std::move(relations[check.signal - firstRelation])
                             : viewOf(history, check.signal, check.view);
            const Column means =
                check.window == 1 ? values : movingMean(history.time, values, check.window, m_step);
            const Column departures = heldUp(
                columnOf(means, [&](double v) { return std::abs(v - check.centre) / check.scale; }),
                ages, 0.5, formerHold);
            Column& worst = bySignal[check.signal];
            const Column& table = m_tables.at(check.freedom);
            for (std::size_t row = 0; row < means.size(); ++row) {
                const double score = check.score(departures[row], table);
                worst[row] = std::isnan(worst[row]) ? score : std::max(worst[row], score);
            }
        }
        Trace trace(history.size());
        const double correction = std::log10(double(m_checks.size()));
        Column parts(m_centre.size());
        for (std::size_t row = 0; row < history.size(); ++row) {
            std::ranges::transform(bySignal, parts.begin(),
                                   [row](const Column& scores) { return scores[row]; });
            const double worst = std::reduce(parts.begin(), parts.end(), missing,
                                             [](double a, double b) { return std::fmax(a, b); });
            // Softened at zero, so that healthy samples keep their order.
            const double excess = worst - correction;
            trace.score[row] = excess > 15 ? excess : std::log10(1 + std::pow(10, excess));
            trace.setDrivers(row, parts);
        }
        return trace;
    }

    void serialize(Archive& archive) override
    {
        archive("step", m_step)("centre", m_centre)("spread", m_spread)("relations", m_relations)(
            "checks", m_checks);
    }

private:
    enum class View { Level, Relation, Steps };

    struct Check
    {
        std::size_t signal = 0;
        View view = View::Level;
        std::size_t window = 1;
        double centre = 0;
        double scale = 1;
        double freedom = 1;

        double exactScore(double t) const { return tailScore(t, freedom) - std::log10(2); }
        /// exactScore() at sqrt(|t|) = 0, 1/16, 2/16, ..
        Column table() const
        {
            return columnOf(allRows(257),
                            [this](std::size_t i) { return exactScore(square(double(i) / 16)); });
        }
        double score(double t, const Column& table) const
        {
            const double place = 16 * std::sqrt(t);
            if (!(place < 256))
                return exactScore(t);
            const auto left = std::size_t(place);
            return table[left] + (table[left + 1] - table[left]) * (place - double(left));
        }
        void serialize(Archive& archive)
        {
            archive("signal", signal)("view", view)("window", window)("centre", centre)(
                "scale", scale)("freedom", freedom);
        }
    };

    /// Not on loading: for hundreds of signals it takes longer than a job that finds its scores
    /// stored.
    void tabulate() const
    {
        for (const Check& check : m_checks) {
            if (Column& table = m_tables[check.freedom]; table.empty())
                table = check.table();
        }
    }

    double standardised(const Series& history, std::size_t signal, std::size_t row) const
    {
        return (history.values[signal][row] - m_centre[signal]) / m_spread[signal];
    }

    /// View::Relation of the signals from `first` on; missing for one that has no relation.
    std::vector<Column> relationsFrom(const Series& history, std::size_t first) const
    {
        constexpr std::size_t rowsTogether = 128;
        const std::size_t all = m_centre.size();
        const std::size_t count = std::min(relationsTogether, all - first);
        std::vector<Column> views(count, Column(history.size(), missing));
        const Rows related =
            rowsWhere(count, [&](std::size_t i) { return m_relations(first + i, first + i) != 0; });
        Column weights;
        for (const std::size_t i : related)
            for (std::size_t other = 0; other < all; ++other)
                weights.push_back(m_relations(first + i, other));
        Column inputs(all * rowsTogether);
        Column outputs(count * rowsTogether);
        for (std::size_t top = 0; top < history.size() && !related.empty(); top += rowsTogether) {
            const std::size_t rows = std::min(rowsTogether, history.size() - top);
            for (std::size_t s = 0; s < all; ++s) {
                for (std::size_t row = 0; row < rows; ++row)
                    inputs[s * rows + row] = standardised(history, s, top + row);
            }
            multiply({weights.data(), related.size(), all}, {inputs.data(), all, rows},
                     Grid<double>{outputs.data(), related.size(), rows});
            for (std::size_t i = 0; i < related.size(); ++i)
                std::copy_n(outputs.begin() + i * rows, rows, views[related[i]].begin() + top);
        }
        return views;
    }

    /// View::Level or View::Steps.
    Column viewOf(const Series& history, std::size_t signal, View view) const
    {
        Column values(history.size(), missing);
        for (std::size_t row = 0; row < values.size(); ++row) {
            if (view == View::Level)
                values[row] = standardised(history, signal, row);
            else if (row > 0 && history.time[row] - history.time[row - 1] <= gapAfter(m_step))
                values[row] = std::abs(standardised(history, signal, row) -
                                       standardised(history, signal, row - 1));
        }
        return values;
    }

    double m_step = 1;
    Column m_centre;
    Column m_spread;
    /// Row s turns the standardised signals into signal s less its regression on the others.
    Eigen::MatrixXd m_relations;
    std::vector<Check> m_checks; ///< Ordered by signal and view.
    mutable std::once_flag m_tabulated;
    /// By Check::freedom.
    mutable std::map<double, Column> m_tables;
};

} // namespace

std::unique_ptr<Detector> formerMonitor(const QCborMap& stored)
{
    return stored.contains(QLatin1String("checks")) ? std::make_unique<FormerMonitor>() : nullptr;
}

} // namespace lg
