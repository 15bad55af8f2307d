#include "core/detectors/classic/forest.h"
#include "core/detectors/histories/ladder.h"
#include "core/detectors/histories/segments.h"
#include "core/detectors/history_detector.h"

#include <Eigen/Cholesky>

namespace lg {
namespace {

/// Each input is averaged over 1, 4, 16 and 64 rows.
constexpr std::size_t meansPerInput = 4;
constexpr std::size_t settlingRows = 16;
constexpr std::size_t predictorFolds = 5;
constexpr std::size_t predictorRungs = 6;

/// A ridge regression, which carries on beyond training, and trees for what it leaves.
struct Regression
{
    RowVector weights;
    double offset = 0;
    Forest rest;
    /// The size of the error to expect.
    Forest error;

    void fit(const Matrix& features, Rows rows, const Column& targets, Rng& random)
    {
        rows = pick(rows, sampleRows(rows.size(), 8000, random));
        const Column taught = pick(targets, rows);
        Eigen::MatrixXd design = features(rows, Eigen::all).cast<double>();
        const Eigen::RowVectorXd centre = design.colwise().mean();
        design.rowwise() -= centre;
        Eigen::MatrixXd products = design.transpose() * design;
        products.diagonal().array() += 0.01 * double(rows.size()) + double(design.cols()) / 4;
        const Eigen::VectorXd solved = products.ldlt().solve(
            design.transpose() * Eigen::VectorXd::Map(taught.data(), std::ssize(taught)));
        weights = solved.transpose().cast<float>();
        offset = mean(taught) - centre.dot(solved);

        Column left(targets.size());
        for (const std::size_t row : rows)
            left[row] = targets[row] - lineAt(features, row);
        rest = growRegressionTrees(features, rows, left, 12, 5, random);
    }

    double lineAt(const Matrix& features, std::size_t row) const
    {
        return offset + sumOf(features.row(row).cwiseProduct(weights));
    }
    double valueAt(const Matrix& features, std::size_t row) const
    {
        return lineAt(features, row) + rest.meanLeaf(features.row(row).data());
    }

    void serialize(Archive& archive)
    {
        archive("weights", weights)("offset", offset)("rest", rest)("error", error);
    }
};

/// Blanks up to two twentieths of these rows whose errors are over three times the usual, and
/// returns their share. They are a fault, or something that happened only once, which the fits that
/// saw it have learnt. Either way they would set limits that nothing reaches.
double leaveOutEpisodes(Column& residuals, const Rows& rows)
{
    constexpr int blocks = 20;
    const Column squares = columnOf(rows, [&](std::size_t row) { return square(residuals[row]); });
    const Column sizes = columnOf(allRows(blocks), [&](std::size_t block) {
        return std::sqrt(mean(partOf(squares, int(block), blocks)));
    });
    const Rows worst = descendingOrder(sizes);
    std::size_t count = 0;
    for (; count < 2 && sizes[worst[count]] > 3 * median(sizes); ++count) {
        const auto part = partOf(squares, int(worst[count]), blocks);
        for (const std::size_t row :
             std::span(rows).subspan(part.data() - squares.data(), part.size()))
            residuals[row] = missing;
    }
    return double(count) / blocks;
}

/// Predicts a target from its inputs' recent means, and watches the residual with a Ladder: from
/// single samples to weeks. Each of five regressions leaves out other blocks of time, and its
/// errors there give the band and the limits.
///
/// Beyond the range of training, the prediction may be off by a bias that does not average out.
/// This doubt is the usual error for each standard deviation by which an input lies beyond.
/// It is added to the band, and only what exceeds it counts towards an alarm.
class Predictor : public HistoryDetector
{
public:
    explicit Predictor(Settings settings) : m_settings(std::move(settings)) {}

    QString keySignal() const override
    {
        if (m_settings.text("target").isEmpty())
            throw UsageError(
                Tr::tr("The detector \"predictor\" needs a target. Choose the signal to predict."));
        return m_settings.text("target");
    }
    bool hasTarget() const override { return true; }
    bool givesTailScores() const override { return true; }
    double ownThreshold() const override { return -std::log10(m_settings.real("alpha")); }
    std::size_t memory() const override
    {
        return Ladder::windowOf(meansPerInput - 1) +
               Ladder::windowOf(m_ladder.rungs().size()) * 3 / 8;
    }
    std::size_t silence() const override { return settlingRows; }
    double loadOf(double score) const override { return m_scale.loadOf(score); }
    Stretch wearLimits() const override
    {
        const double limit = inTargetUnits(m_ladder.rungs().back().limit);
        return {side() == Ladder::Side::Upper ? -infinity : -limit,
                side() == Ladder::Side::Lower ? infinity : limit};
    }

    void fit(const HistoryTraining& training, const Progress& progress) override
    {
        const Series& history = training.history;
        m_step = history.typicalStep();
        const Rows known = Segments(history.time, history.values, m_step).rows;
        for (const Column& values : history.values) {
            m_centre.push_back(mean(pick(values, known)));
            m_spread.push_back(spreadOf(pick(values, known)));
        }
        const Rows ages = agesOf(history.time, m_step);
        const Matrix features = featuresOf(history, ages);
        const Column targets = standardised(history, 0);
        const Rows usable = rowsWhere(history.size(), [&](std::size_t row) {
            return !std::isnan(targets[row]) && !features.row(row).hasNaN();
        });
        if (constexpr std::size_t fewest = 200; usable.size() < fewest)
            throw periodTooShort(usable.size(), fewest);
        if (const Column seen = pick(targets, usable);
            std::ranges::min(seen) == std::ranges::max(seen))
            throw constantTarget(history.signals[0]);

        fitRanges(features(usable, Eigen::all));
        Column residuals = fitRegressions(features, targets, usable, training.seed, progress);
        m_leftOut = leaveOutEpisodes(residuals, usable);
        // Later time errs a little more than blocks that lie between those of training.
        m_reach = quantile(columnOf(residuals, [](double z) { return std::abs(z); }), 0.96);
        m_ladder = Ladder(residuals, ages, {side(), m_settings.real("alpha"), predictorRungs});
        m_scale = LoadScale(m_settings.real("alpha"), m_ladder.rungs().size());
    }

    QStringList warnings() const override
    {
        if (m_leftOut == 0)
            return {};
        return {
            Tr::tr("%1 of the training time is unlike the rest, and was left out of the limits. "
                   "If that was a fault, label it bad and train again.")
                .arg(shownRoughPercent(m_leftOut))};
    }

    Trace score(const Series& history) const override
    {
        const Rows ages = agesOf(history.time, m_step);
        const Matrix features = featuresOf(history, ages);
        Column residuals = standardised(history, 0);
        Trace trace(history.size());
        trace.band = Band(history.size());
        trace.unseen.resize(history.size());
        for (std::size_t row = 0; row < history.size(); ++row) {
            if (features.row(row).hasNaN()) {
                residuals[row] = missing;
                continue;
            }
            double expected = 0;
            double error = 0;
            for (const Regression& regression : m_regressions) {
                expected += regression.valueAt(features, row) / predictorFolds;
                error += errorBy(regression, features, row) / predictorFolds;
            }
            const auto [novelty, conditions] = noveltyAt(features, row);
            const double doubt = m_usualError * novelty;
            const double reach = m_spread[0] * (m_reach * error + doubt);
            trace.band.expected[row] = m_centre[0] + m_spread[0] * expected;
            trace.band.lower[row] = trace.band.expected[row] - reach;
            trace.band.upper[row] = trace.band.expected[row] + reach;
            trace.setConditions(row, conditions);
            trace.driver[row] = 0;
            const double off = residuals[row] - expected;
            residuals[row] = (off - std::clamp(off, -doubt, doubt)) / error;
        }
        std::vector<Ladder::Loads> rungs(1);
        m_ladder.addLoads(residuals, ages, rungs[0]);
        const std::vector<float> loads = std::move(joinedLoads(rungs, ages)[0]);
        for (std::size_t row = 0; row < history.size(); ++row)
            trace.score[row] = std::isnan(residuals[row]) ? missing : m_scale.scoreOf(loads[row]);
        return trace;
    }

    Findings findings(const Signals& signals) const override
    {
        Finding limits{
            Tr::tr("What raises an alarm"),
            Tr::tr("On blocks of time that it had not seen, the prediction was off by %1 on "
                   "average. The longer a departure lasts, the smaller it may be.")
                .arg(shownQuantity(m_usualError * m_spread[0], m_usualError * m_spread[0],
                                   signals[0].unit)),
            {{Tr::tr("Mean over"), Signal{Tr::tr("Typical limit"), signals[0].unit}.title()}}};
        for (std::size_t rung = 0; rung < m_ladder.rungs().size(); ++rung)
            limits.table.rows.push_back({shownDuration(double(Ladder::windowOf(rung)) * m_step),
                                         shownNumber(inTargetUnits(m_ladder.rungs()[rung].limit))});
        return {limits};
    }

    void serialize(Archive& archive) override
    {
        archive("step", m_step)("centre", m_centre)("spread", m_spread)("ranges", m_ranges);
        archive("regressions", m_regressions)("usualError", m_usualError)("weight", m_weight);
        archive("reach", m_reach)("ladder", m_ladder)("scale", m_scale);
    }

private:
    /// Of one input in training.
    struct Range
    {
        Stretch samples;
        /// Of its longest means: all, and nine in ten.
        Stretch means;
        Stretch usualMeans;

        void serialize(Archive& archive)
        {
            archive("samples", samples)("means", means)("usualMeans", usualMeans);
        }
    };

    Ladder::Side side() const
    {
        const QString tail = m_settings.text("tail");
        return tail == "upper"   ? Ladder::Side::Upper
               : tail == "lower" ? Ladder::Side::Lower
                                 : Ladder::Side::Both;
    }
    double inTargetUnits(double residual) const { return residual / m_weight * m_spread[0]; }

    Column standardised(const Series& history, std::size_t signal) const
    {
        return columnOf(history.values[signal], [&](double value) {
            return std::clamp((value - m_centre[signal]) / m_spread[signal], -1e9, 1e9);
        });
    }

    /// Missing until the means have settled after a gap.
    Matrix featuresOf(const Series& history, const Rows& ages) const
    {
        Matrix features(history.size(), meansPerInput * (m_centre.size() - 1));
        for (std::size_t input = 0; input + 1 < m_centre.size(); ++input) {
            MovingSums sums(standardised(history, input + 1), ages);
            for (std::size_t k = 0; k < meansPerInput; ++k, sums.widen()) {
                for (std::size_t row = 0; row < history.size(); ++row)
                    features(row, input * meansPerInput + k) =
                        float(ages[row] + 1 < settlingRows ? missing : sums.meanAt(row));
            }
        }
        return features;
    }

    void fitRanges(const Matrix& features)
    {
        const auto sorted = [&](std::size_t index) {
            const auto column = features.col(Eigen::Index(index));
            return sortedPresent(Column(column.begin(), column.end()));
        };
        for (std::size_t input = 0; input + 1 < m_centre.size(); ++input) {
            const Column samples = sorted(input * meansPerInput);
            const Column means = sorted((input + 1) * meansPerInput - 1);
            m_ranges.push_back({{samples.front(), samples.back()},
                                {means.front(), means.back()},
                                {quantileOfSorted(means, 0.05), quantileOfSorted(means, 0.95)}});
        }
    }

    /// How many standard deviations the furthest input lies beyond its usual range.
    std::pair<double, Conditions> noveltyAt(const Matrix& features, std::size_t row) const
    {
        const auto beyond = [](const Stretch& range, double value) {
            return std::max(range.from - value, value - range.to);
        };
        double novelty = 0;
        double unseen = 0;
        for (std::size_t input = 0; input < m_ranges.size(); ++input) {
            const Range& range = m_ranges[input];
            const double now = beyond(range.samples, features(row, input * meansPerInput));
            const double longest = features(row, (input + 1) * meansPerInput - 1);
            novelty = std::max({novelty, now, beyond(range.usualMeans, longest)});
            unseen = std::max({unseen, now, beyond(range.means, longest)});
        }
        // From there on, the band is about three times as wide as usual.
        constexpr double tooFar = 5;
        return {novelty, unseen < 0.1       ? Conditions::Seen
                         : novelty < tooFar ? Conditions::New
                                            : Conditions::Strange};
    }

    double errorBy(const Regression& regression, const Matrix& features, std::size_t row) const
    {
        return 0.8 * regression.error.meanLeaf(features.row(row).data()) + 0.2 * m_usualError;
    }

    /// Returns each row's held-out residual, over the error to expect there.
    Column fitRegressions(const Matrix& features, const Column& targets, const Rows& usable,
                          std::uint64_t seed, const Progress& progress)
    {
        const auto rowsOf = [&](std::size_t fold, bool inside) {
            return pick(usable, rowsWhere(usable.size(), [&](std::size_t i) {
                            return (i * 2 * predictorFolds / usable.size() % predictorFolds ==
                                    fold) == inside;
                        }));
        };
        m_regressions.resize(predictorFolds);
        Column residuals(targets.size(), missing);
        parallelFor(
            predictorFolds,
            [&](std::size_t fold) {
                Rng random(seed * 100 + fold);
                m_regressions[fold].fit(features, rowsOf(fold, false), targets, random);
                for (const std::size_t row : rowsOf(fold, true))
                    residuals[row] = targets[row] - m_regressions[fold].valueAt(features, row);
            },
            progress.part(0, 0.7));
        const Column sizes = columnOf(residuals, [](double off) { return std::abs(off); });
        m_usualError = std::max(mean(sizes), 1e-3);
        Column weights(targets.size(), missing);
        parallelFor(
            predictorFolds,
            [&](std::size_t fold) {
                Rng random(seed * 100 + predictorFolds + fold);
                const Rows others = rowsOf(fold, false);
                m_regressions[fold].error = growRegressionTrees(
                    features, pick(others, sampleRows(others.size(), 20'000, random)), sizes, 8, 40,
                    random);
                for (const std::size_t row : rowsOf(fold, true)) {
                    weights[row] = 1 / errorBy(m_regressions[fold], features, row);
                    residuals[row] *= weights[row];
                }
            },
            progress.part(0.7, 1));
        m_weight = mean(weights);
        return residuals;
    }

    Settings m_settings;
    double m_step = 1;
    /// The target's come first.
    Column m_centre;
    Column m_spread;
    std::vector<Range> m_ranges;
    std::vector<Regression> m_regressions;
    /// The mean size of a held-out error, and the mean of 1 / the size to expect.
    double m_usualError = 1;
    double m_weight = 1;
    double m_reach = z95;
    /// Of the last fit; not stored.
    double m_leftOut = 0;
    Ladder m_ladder;
    LoadScale m_scale;
};

} // namespace

DetectorSpec predictorSpec()
{
    return {"predictor",
            DataKind::History,
            Tr::tr("For one signal that follows from others, such as a bearing's temperature: sees "
                   "sudden faults and slow wear, also in a new season."),
            {targetSetting(), tailSetting(), alphaSetting(0.005)},
            createDetector<Predictor>};
}

} // namespace lg
