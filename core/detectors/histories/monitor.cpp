#include "core/detectors/classic/outlier_method.h"
#include "core/detectors/histories/expectations.h"
#include "core/detectors/histories/ladder.h"
#include "core/detectors/histories/segments.h"
#include "core/detectors/history_detector.h"

namespace lg {

std::unique_ptr<Detector> formerMonitor(const QCborMap& stored);

namespace {

constexpr std::size_t monitorRungs = 5;
constexpr std::size_t monitorFolds = 5;
constexpr std::size_t longestHold = 128;

/// At most so many, evenly spread.
Rows thinned(const Rows& rows, std::size_t most)
{
    const std::size_t stride = rows.size() / most + 1;
    return pick(rows, rowsWhere(rows.size(), [=](std::size_t i) { return i % stride == 0; }));
}

/// Watches all signals together. Each is looked at in up to four ways: its level, the size of its
/// steps, what the other signals leave unexplained, and its level within the machine's operating
/// state. Wear moves many signals a little, so their first principal component is watched too. Each
/// of these has a Ladder, and the highest load makes the score.
class Monitor : public HistoryDetector
{
public:
    explicit Monitor(const Settings& settings) : m_alpha(settings.real("alpha")) {}

    bool givesTailScores() const override { return true; }
    double ownThreshold() const override { return -std::log10(m_alpha); }
    std::size_t memory() const override { return 2 * m_longest + longestHold; }
    std::size_t silence() const override { return 0; }
    double loadOf(double score) const override { return m_scale.loadOf(score); }

    void fit(const HistoryTraining& training, const Progress& progress) override
    {
        const Series& history = training.history;
        m_step = history.typicalStep();
        m_centre = columnOf(history.values, mean);
        m_spread = columnOf(history.values, spreadOf);
        Views views{standardised(history), agesOf(history.time, m_step)};
        fitExpectations(views, training.seed, progress.part(0, 0.3));

        for (std::size_t signal = 0; signal < m_centre.size(); ++signal) {
            m_watches.push_back({signal, View::Level});
            m_watches.push_back({signal, View::Steps});
            // A relation that explains next to nothing only adds the other signals' drift.
            if (m_explained[signal] >= 0.2)
                m_watches.push_back({signal, View::Relation});
            if (m_states.count() > 0)
                m_watches.push_back({signal, View::State});
        }
        const double each = m_alpha / 2 / double(m_watches.size());
        if (m_centre.size() > 2)
            m_watches.push_back({m_centre.size(), View::Common});
        parallelFor(
            m_watches.size(),
            [&](std::size_t i) {
                Watch& watch = m_watches[i];
                const Column values = viewOf(views, watch);
                watch.ladder =
                    Ladder(values, views.ages,
                           {Ladder::Side::Both, watch.view == View::Common ? m_alpha / 2 : each,
                            monitorRungs, 8});
                watch.reach =
                    quantile(columnOf(values, [](double v) { return std::abs(v); }), 0.95);
            },
            progress.part(0.3, 1));
        std::erase_if(m_watches, [](const Watch& watch) { return watch.ladder.rungs().empty(); });
        if (m_watches.empty())
            throw periodTooShort(0, 30);
        for (const Watch& watch : m_watches) {
            m_longest = std::max(m_longest, Ladder::windowOf(watch.ladder.rungs().size() - 1));
            if (watch.view == View::Relation)
                m_usual[watch.signal] = watch.ladder.rungs().back().spread;
        }
        m_scale = LoadScale(m_alpha, m_watches.size());
    }

    Trace score(const Series& history) const override
    {
        const Views views = viewsOf(history);
        std::vector<Ladder::Loads> rungs(m_centre.size() + 1);
        const auto loadsWith = [&](bool relations) {
            for (const Watch& watch : m_watches) {
                if ((watch.view == View::Relation) == relations)
                    watch.ladder.addLoads(viewOf(views, watch), views.ages, rungs[watch.signal]);
            }
            return joinedLoads(rungs, views.ages);
        };
        const auto alone = loadsWith(false);
        const auto loads = loadsWith(true);

        Trace trace(history.size());
        Column parts(m_centre.size());
        for (std::size_t row = 0; row < history.size(); ++row) {
            if (views.levels.row(row).array().isNaN().all())
                continue;
            const float common = loads.back()[row];
            trace.score[row] = common;
            for (std::size_t s = 0; s < parts.size(); ++s) {
                trace.score[row] = std::max<double>(trace.score[row], loads[s][row]);
                // The fourth power leaves little to the many signals that are only noisy. Of two
                // whose relation is broken, the one that has moved is more to blame.
                parts[s] = (square(square(loads[s][row])) + square(square(common) * m_axis[s])) *
                           square(std::clamp(alone[s][row], 0.2F, 1.0F));
            }
            trace.setDrivers(row, parts);
        }
        trace.score = columnOf(heldUp(trace.score, views.ages, 0.75, longestHold),
                               [this](double load) { return m_scale.scoreOf(load); });
        return trace;
    }

    /// By the view whose band is the narrowest.
    Band bandOf(const Series& history, std::size_t signal) const override
    {
        const Watch* best = nullptr;
        double usual = infinity;
        for (const Watch& watch : m_watches) {
            if (watch.signal != signal || watch.view == View::Steps)
                continue;
            usual = watch.view == View::Level ? watch.reach : usual;
            if (!best || widthOf(watch) < widthOf(*best))
                best = &watch;
        }
        if (!best)
            return {};
        const Views views = viewsOf(history);
        const Column residuals = viewOf(views, *best);
        Band band(history.size());
        for (std::size_t row = 0; row < history.size(); ++row) {
            const double unit =
                best->view == View::State ? m_states.spreadOf(views.states[row], signal) : 1;
            // The others may have left their range too, which makes nothing normal.
            const double expected = std::clamp(views.levels(row, signal) - residuals[row] * unit,
                                               -2 * usual, 2 * usual);
            band.expected[row] = m_centre[signal] + m_spread[signal] * expected;
            const double reach = m_spread[signal] * unit * std::max(best->reach, 1e-3);
            band.lower[row] = band.expected[row] - reach;
            band.upper[row] = band.expected[row] + reach;
        }
        return band;
    }

    Findings findings(const Signals& signals) const override
    {
        Finding found{Tr::tr("How each signal is watched"),
                      Tr::tr("Means over up to %1 are watched. Operating states found: %2.")
                          .arg(shownDuration(double(m_longest) * m_step),
                               shownCount(std::max(1.0, double(m_states.count())))),
                      {{Tr::tr("Signal"), Tr::tr("Explained by the others"), Tr::tr("Watched")}}};
        for (std::size_t signal = 0; signal < m_explained.size(); ++signal) {
            const bool related = std::ranges::any_of(m_watches, [&](const Watch& watch) {
                return watch.signal == signal && watch.view == View::Relation;
            });
            found.table.rows.push_back(
                {signals[signal].name, shownPercent(m_explained[signal]),
                 related ? Tr::tr("By itself and against the others") : Tr::tr("By itself")});
        }
        return {found};
    }

    void serialize(Archive& archive) override
    {
        archive("step", m_step)("centre", m_centre)("spread", m_spread)("relations", m_relations);
        archive("explained", m_explained)("usual", m_usual)("states", m_states)("axis", m_axis);
        archive("watches", m_watches)("longest", m_longest)("scale", m_scale);
    }

private:
    enum class View { Level, Steps, Relation, State, Common };

    struct Watch
    {
        std::size_t signal = 0;
        View view = View::Level;
        Ladder ladder;
        /// 95% of held-out time is nearer to 0.
        double reach = 0;

        void serialize(Archive& archive)
        {
            archive("signal", signal)("view", view)("ladder", ladder)("reach", reach);
        }
    };

    /// Signal by signal in memory, as they are watched.
    struct Views
    {
        Eigen::MatrixXf levels;
        Rows ages;
        Eigen::MatrixXf relations;
        Rows states;
    };

    Eigen::MatrixXf standardised(const Series& history) const
    {
        return Eigen::MatrixXf::NullaryExpr(
            history.size(), m_centre.size(), [&](Eigen::Index row, Eigen::Index s) {
                return float(
                    std::clamp((history.values[s][row] - m_centre[s]) / m_spread[s], -1e9, 1e9));
            });
    }

    Views viewsOf(const Series& history) const
    {
        Views views{standardised(history), agesOf(history.time, m_step)};
        const Matrix samples = views.levels;
        views.relations = m_relations.residualsOf(samples, m_usual);
        views.states = m_states.statesOf(samples);
        return views;
    }

    Column commonOf(const Views& views) const
    {
        Column sums(views.ages.size());
        std::vector<bool> any(sums.size());
        for (std::size_t s = 0; s < m_axis.size(); ++s) {
            for (std::size_t row = 0; row < sums.size(); ++row) {
                if (const float level = views.levels(row, s); !std::isnan(level)) {
                    sums[row] += m_axis[s] * level;
                    any[row] = true;
                }
            }
        }
        return columnOf(allRows(sums.size()),
                        [&](std::size_t row) { return any[row] ? sums[row] : missing; });
    }

    Column viewOf(const Views& views, const Watch& watch) const
    {
        if (watch.view == View::Common)
            return commonOf(views);
        const auto values = (watch.view == View::Relation ? views.relations : views.levels)
                                .col(Eigen::Index(watch.signal));
        Column view(values.begin(), values.end());
        // Steps vary by factors, and their roots are nearer to a normal distribution.
        for (std::size_t row = 0; row < view.size() && watch.view == View::Steps; ++row)
            view[row] =
                views.ages[row] > 0 ? std::sqrt(std::abs(view[row] - values[row - 1])) : missing;
        for (std::size_t row = 0; row < view.size() && watch.view == View::State; ++row)
            view[row] = (view[row] - m_states.centreOf(views.states[row], watch.signal)) /
                        m_states.spreadOf(views.states[row], watch.signal);
        return view;
    }

    double widthOf(const Watch& watch) const
    {
        if (watch.view != View::State)
            return watch.reach;
        return watch.reach * mean(columnOf(allRows(m_states.count()), [&](std::size_t state) {
                   return m_states.spreadOf(state, watch.signal);
               }));
    }

    /// Fills in the relations of each block of time by a fit that has not seen it.
    void fitExpectations(Views& views, std::uint64_t seed, const Progress& progress)
    {
        const auto absent = views.levels.array().isNaN().rowwise();
        const Eigen::ArrayX<Eigen::Index> lacking = absent.count();
        const Rows used = rowsWhere(lacking.size(), [&](std::size_t row) {
            return lacking[Eigen::Index(row)] < views.levels.cols();
        });
        Rows whole = used;
        std::erase_if(whole, [&](std::size_t row) { return lacking[Eigen::Index(row)] > 0; });
        // Where few rows are complete, the holes in the others are bridged.
        const Rows taught = thinned(4 * whole.size() >= used.size() ? whole : used, 20'000);
        Matrix samples = views.levels(taught, Eigen::all);
        for (auto column : samples.colwise()) {
            Column values(column.begin(), column.end());
            if (!fillMissing(values))
                values.assign(values.size(), 0);
            std::ranges::copy(values, column.begin());
        }

        m_usual.assign(m_centre.size(), 1);
        views.relations = views.levels;
        parallelFor(
            monitorFolds,
            [&](std::size_t fold) {
                const Rows block(used.begin() + std::ptrdiff_t(used.size() * fold / monitorFolds),
                                 used.begin() +
                                     std::ptrdiff_t(used.size() * (fold + 1) / monitorFolds));
                const Rows others = rowsWhere(taught.size(), [&](std::size_t i) {
                    return !std::ranges::binary_search(block, taught[i]);
                });
                if (others.size() > 1)
                    views.relations(block, Eigen::all) =
                        Relations(samples(others, Eigen::all))
                            .residualsOf(views.levels(block, Eigen::all), m_usual);
            },
            progress);
        m_relations = Relations(samples);
        m_axis.resize(m_centre.size());
        if (const Matrix axes = PrincipalAxes(samples).axes; axes.cols() > 0)
            std::ranges::copy(axes.col(0), m_axis.begin());
        for (std::size_t signal = 0; signal < m_centre.size(); ++signal) {
            const double left = share(standardDeviation(viewOf(views, {signal, View::Relation})),
                                      standardDeviation(viewOf(views, {signal, View::Level})));
            m_explained.push_back(std::fmax(0, 1 - square(left)));
        }

        Rng random(seed);
        m_states =
            OperatingStates(samples(thinned(allRows(taught.size()), 2000), Eigen::all), random);
        if (m_states.count() > 0)
            views.states = m_states.statesOf(views.levels);
    }

    double m_alpha;
    double m_step = 1;
    Column m_centre;
    Column m_spread;
    Relations m_relations;
    /// For each signal, the share of its held-out variance that the others explain, and the spread
    /// of the longest mean of what is left.
    Column m_explained;
    Column m_usual;
    OperatingStates m_states;
    /// Of the first principal component.
    Column m_axis;
    std::vector<Watch> m_watches;
    std::size_t m_longest = 1;
    LoadScale m_scale;
};

} // namespace

DetectorSpec monitorSpec()
{
    return {.name = "monitor",
            .kind = DataKind::History,
            .suits = Tr::tr("For any machine: watches all signals together, and names those behind "
                            "each alarm."),
            .settings = {alphaSetting(0.001)},
            .create = createDetector<Monitor>,
            .former = formerMonitor};
}

} // namespace lg
