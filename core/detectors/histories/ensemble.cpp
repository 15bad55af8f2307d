#include "core/decision/calibration.h"
#include "core/detectors/histories/input_windows.h"
#include "core/detectors/history_detector.h"
#include "core/neural/training.h"

#include <numbers>

namespace lg {
namespace {

/// The novelty from which conditions count as not seen in training.
constexpr double unseenNovelty = 0.5;

/// An ensemble's predictive distribution for some windows, in standard deviations of the target.
struct Mixture
{
    Column mean;
    Column variance;
    /// The part of the variance that is the members' disagreement.
    Column between;

    /// The exact moments of the members' mixture. MSE members predict no variance of their own.
    Mixture(std::span<const Network> members, const Matrix& windows)
        : mean(windows.rows()), variance(mean)
    {
        Column squares(mean.size());
        const auto count = double(members.size());
        for (const Network& member : members) {
            const Matrix outputs = member.run(windows);
            for (std::size_t row = 0; row < mean.size(); ++row) {
                mean[row] += outputs(row, 0) / count;
                squares[row] += square(outputs(row, 0)) / count;
                variance[row] += outputs.cols() > 1 ? varianceOf(outputs(row, 1)) / count : 0;
            }
        }
        for (std::size_t row = 0; row < mean.size(); ++row) {
            between.push_back(squares[row] - square(mean[row]));
            variance[row] = std::max<double>(variance[row] + between[row], leastVariance);
        }
    }
};

/// Zgraggen et al. 2022. CNNs with dropout predict the target's mean and variance from a window of
/// the other signals. The score is -log10 of the tail probability of the measured value.
///
/// Each group of members is trained without one set of blocks of time, and the errors that it makes
/// there recalibrate the ensemble: they set the band's width and how heavy its tails are. The
/// band also grows with the novelty of the inputs, by one standard deviation of the target for each
/// one that the inputs lie beyond what training has seen.
class Ensemble : public HistoryDetector
{
public:
    explicit Ensemble(Settings settings)
        : m_settings(std::move(settings)), m_tail(m_settings.text("tail")),
          m_kind(m_settings.text("score"))
    {}

    QString keySignal() const override
    {
        if (m_settings.text("target").isEmpty())
            throw UsageError(
                Tr::tr("The detector \"ensemble\" needs a target. Choose the signal to predict."));
        return m_settings.text("target");
    }
    bool hasTarget() const override { return true; }
    bool givesTailScores() const override { return true; }
    double ownThreshold() const override { return -std::log10(m_settings.real("alpha")); }
    std::size_t memory() const override { return 4 * std::size_t(m_settings.integer("window")); }

    void fit(const HistoryTraining& training, const Progress& progress) override
    {
        const Series& history = training.history;
        m_windows = InputWindows(history, m_settings.integer("window"));
        const InputWindows::Batch all = m_windows.cut(history);
        const Rows usable = rowsWhere(all.rows.size(), [&](std::size_t i) {
            return !std::isnan(history.values[0][all.rows[i]]);
        });
        if (constexpr std::size_t fewest = 200; usable.size() < fewest)
            throw periodTooShort(usable.size(), fewest);
        const Matrix windows = all.windows(std::span(usable), Eigen::all);
        Column targets = pick(history.values[0], pick(all.rows, usable));
        if (std::ranges::min(targets) == std::ranges::max(targets))
            throw constantTarget(history.signals[0]);
        m_centre = mean(targets);
        m_spread = standardDeviation(targets);
        for (double& target : targets)
            target = (target - m_centre) / m_spread;

        const int members = m_settings.integer("members");
        const std::size_t foldCount = std::clamp(members / 5, 2, 6);
        Rows folds(targets.size());
        for (std::size_t i = 0; i < folds.size(); ++i)
            folds[i] = i * 4 * foldCount / folds.size() % foldCount;
        Rng random(training.seed);
        const Column novelty = m_novelty.fit(windows, folds, random);

        std::vector<std::vector<Network>> groups(foldCount);
        Column errors(targets.size());
        Column variances(targets.size());
        parallelParts(
            foldCount,
            [&](std::size_t fold, const Progress& part) {
                const int size = int((members + fold) / foldCount);
                groups[fold] = trainGroup(
                    windows, targets,
                    rowsWhere(folds.size(), [&](std::size_t i) { return folds[i] != fold; }), size,
                    training.seed * 100 + fold, part);
                const Rows heldOut =
                    rowsWhere(folds.size(), [&](std::size_t i) { return folds[i] == fold; });
                const Mixture mixture(groups[fold], windows(heldOut, Eigen::all));
                for (std::size_t i = 0; i < heldOut.size(); ++i) {
                    errors[heldOut[i]] = targets[heldOut[i]] - mixture.mean[i];
                    // A small group understates the disagreement, and its mean is noisier than the
                    // whole's.
                    variances[heldOut[i]] =
                        mixture.variance[i] + mixture.between[i] * 2 / std::max(1, size - 1);
                }
            },
            progress);
        for (const auto& group : groups)
            m_members.insert(m_members.end(), group.begin(), group.end());
        calibrateBand(errors, variances, novelty, folds);
        m_unseen = Conditions::Strange;
    }

    Trace score(const Series& history) const override
    {
        const InputWindows::Batch batch = m_windows.cut(history);
        // The published score (eq. 8) takes the mixture as it is. The aleatoric one (eq. 9) takes
        // one member's own distribution.
        const Mixture mixture({m_members.data(), m_kind == "aleatoric" ? 1 : m_members.size()},
                              batch.windows);
        const Column novelty = m_novelty.of(batch.windows);
        const bool informed = m_kind == "informed";
        const double freedom = informed ? m_freedom : infinity;
        const double reach = tailQuantile(0.975, freedom);

        Trace trace(history.size());
        trace.band = Band(history.size());
        trace.unseen.resize(history.size());
        for (std::size_t i = 0; i < batch.rows.size(); ++i) {
            const std::size_t row = batch.rows[i];
            double centre = mixture.mean[i];
            double scale = std::sqrt(mixture.variance[i]);
            if (informed) {
                scale = std::hypot(m_factor * scale, novelty[i] / reach);
            } else if (m_kind == "conventional") {
                centre += m_meanError;
                scale = m_errorSpread;
            }
            trace.band.expected[row] = m_centre + m_spread * centre;
            trace.band.lower[row] = trace.band.expected[row] - m_spread * reach * scale;
            trace.band.upper[row] = trace.band.expected[row] + m_spread * reach * scale;
            const double z =
                (history.values[0][row] - trace.band.expected[row]) / (m_spread * scale);
            trace.score[row] = m_tail == "both" ? tailScore(std::abs(z), freedom) - std::log10(2)
                                                : tailScore(m_tail == "upper" ? z : -z, freedom);
            if (informed && novelty[i] > unseenNovelty)
                trace.setConditions(row, m_unseen);
            trace.driver[row] = 0;
        }
        return trace;
    }

    Findings findings(const Signals& signals) const override
    {
        const Column levels = Calibration::levels();
        const auto bound = [&](double Stretch::*end) {
            return columnOf(m_after.observed, [&](double p) {
                return wilsonInterval(p * m_after.count, m_after.count).*end;
            });
        };
        const QString rmse = Signal{Tr::tr("Typical error (RMSE)"), signals[0].unit}.title();
        return {
            {.title = Tr::tr("Calibration curve"),
             .text = Tr::tr("On blocks of time that the members had not seen. On the diagonal, the "
                            "bands mean what they say."),
             .xTitle = Tr::tr("Predicted share below a value"),
             .yTitle = Tr::tr("Observed share"),
             .curves = {{Tr::tr("Wilson interval"), levels, bound(&Stretch::from),
                         bound(&Stretch::to)},
                        {Tr::tr("Ideal"), levels, levels},
                        {Tr::tr("As trained"), levels, m_before.observed},
                        {Tr::tr("Recalibrated"), levels, m_after.observed}}},
            {.title = Tr::tr("Fit on held-out time"),
             .text = Tr::tr("Lower is better."),
             .table = {{Tr::tr("Measure"), Tr::tr("As trained"), Tr::tr("Recalibrated")},
                       {{Tr::tr("Calibration error"), m_before.error, m_after.error},
                        {Tr::tr("Negative log-likelihood (NLL)"), m_nllBefore, m_nllAfter},
                        {rmse, m_spread * std::hypot(m_errorSpread, m_meanError), QVariant()}}}}};
    }

    void serialize(Archive& archive) override
    {
        archive("windows", m_windows)("novelty", m_novelty)("members", m_members)(
            "centre", m_centre)("spread", m_spread);
        archive("factor", m_factor)("freedom", m_freedom)("meanError", m_meanError)("errorSpread",
                                                                                    m_errorSpread);
        archive("unseen", m_unseen)("before", m_before)("after", m_after)("nllBefore", m_nllBefore)(
            "nllAfter", m_nllAfter);
    }

private:
    std::vector<Network> trainGroup(const Matrix& windows, const Column& targets, const Rows& rows,
                                    int size, std::uint64_t seed, const Progress& progress) const
    {
        const bool nll = m_settings.text("loss") == "nll";
        const double dropout = m_settings.real("dropout");
        const Network shape{InputWindows::blocks,
                            m_windows.inputs(),
                            {{2, 2, 16, Activation::Relu},
                             {2, 2, 24, Activation::Relu},
                             {3, 1, 32, Activation::Relu, dropout},
                             {1, 1, nll ? 2 : 1}}};
        Examples examples{&windows, rows, Matrix(rows.size(), 1)};
        for (std::size_t i = 0; i < rows.size(); ++i)
            examples.targets(i, 0) = float(targets[rows[i]]);
        // A short period gets more epochs, so that there are always enough steps.
        const int epochs =
            m_settings.integer("epochs") * int(std::clamp<std::size_t>(8000 / rows.size(), 1, 20));
        const TrainingPlan plan{.shape = shape,
                                .loss = nll ? Loss::GaussianNll : Loss::Squared,
                                .members = size,
                                .epochs = epochs,
                                .batch = 128,
                                .epochLimit = 12'000,
                                .learningRate = 5e-3,
                                .anneal = true,
                                .weightDecay = 1e-4,
                                .seed = seed};
        std::vector<Network> group = trainNetworks(plan, examples, {}, progress);
        // Dropout stays on in use, with one fixed mask for each member.
        Rng random(seed);
        for (Network& member : group)
            member = member.folded(member.drawMasks(random));
        return group;
    }

    struct Tails
    {
        double factor = 1;
        double freedom = infinity;
    };

    /// The scaled t distribution that matches these sizes of errors at their 95% and 99.9% points.
    Tails tailsOf(const Column& errors) const
    {
        if (m_settings.text("recalibrate") == "no")
            return {};
        const Column sizes = sortedPresent(errors);
        const double wanted = quantileOfSorted(sizes, 0.999) / quantileOfSorted(sizes, 0.95);
        const double best = std::ranges::min(
            Column{5., 6., 7., 8., 10., 14., 20., 40., 100.}, {}, [&](double freedom) {
                return std::abs(tailQuantile(0.9995, freedom) / tailQuantile(0.975, freedom) -
                                wanted);
            });
        return {positiveOr(quantileOfSorted(sizes, 0.95), 1) / tailQuantile(0.975, best), best};
    }

    void calibrateBand(const Column& errors, const Column& variances, const Column& novelty,
                       const Rows& folds)
    {
        m_meanError = mean(errors);
        m_errorSpread = positiveOr(standardDeviation(errors), 1e-3);
        const Rows all = allRows(errors.size());
        // Of each error, only the part that the widening for novelty does not cover.
        const Column sizes = columnOf(all, [&](std::size_t i) {
            return std::sqrt(std::max(0.0, square(errors[i]) - square(novelty[i])) / variances[i]);
        });
        const Tails tails = tailsOf(sizes);
        m_factor = tails.factor;
        m_freedom = tails.freedom;

        // The recalibration is judged on each fold as the other folds would have fitted it.
        std::vector<Tails> byOthers(std::ranges::max(folds) + 1);
        const auto judge = [&](Calibration& calibration, double& nll) {
            const Column widths = columnOf(byOthers, [](const Tails& t) {
                return t.factor * tailQuantile(0.975, t.freedom) / z95;
            });
            calibration = Calibration(columnOf(all, [&](std::size_t i) {
                const Tails& t = byOthers[folds[i]];
                return std::pow(
                    10, -tailScore(-errors[i] / std::sqrt(variances[i]) / t.factor, t.freedom));
            }));
            // Eq. 7, in the target's unit, for the normal distribution with the same 95% band.
            nll = mean(columnOf(all, [&](std::size_t i) {
                const double variance = variances[i] * square(widths[folds[i]]);
                return (std::log(2 * std::numbers::pi * variance * square(m_spread)) +
                        square(errors[i]) / variance) /
                       2;
            }));
        };
        judge(m_before, m_nllBefore);
        for (std::size_t fold = 0; fold < byOthers.size(); ++fold)
            byOthers[fold] = tailsOf(pick(
                sizes, rowsWhere(all.size(), [&](std::size_t i) { return folds[i] != fold; })));
        judge(m_after, m_nllAfter);
    }

    Settings m_settings;
    QString m_tail;
    QString m_kind;
    InputWindows m_windows;
    Novelty m_novelty;
    std::vector<Network> m_members;
    double m_centre = 0;
    double m_spread = 1;
    double m_factor = 1;
    double m_freedom = infinity;
    double m_meanError = 0;
    double m_errorSpread = 1;
    /// As a model of format 1 has it, until it is fitted or loaded.
    Conditions m_unseen = Conditions::Muted;
    Calibration m_before;
    Calibration m_after;
    double m_nllBefore = missing;
    double m_nllAfter = missing;
};

} // namespace

DetectorSpec ensembleSpec()
{
    return {"ensemble",
            DataKind::History,
            Tr::tr("For one signal that follows from others, such as a bearing's temperature from "
                   "load and weather: predicts it with a confidence band."),
            {targetSetting(), tailSetting(), alphaSetting(1e-4),
             Setting::choice("score", Tr::tr("Score"),
                             Tr::tr("Against the ensemble's band as recalibrated and widened, or "
                                    "just as published; one member's band; or the spread of all "
                                    "training errors."),
                             {"informed", "published", "aleatoric", "conventional"}),
             Setting::choice(
                 "loss", Tr::tr("Loss"),
                 Tr::tr("NLL members predict a variance too; MSE members are the comparison."),
                 {"nll", "mse"}),
             Setting::choice("recalibrate", Tr::tr("Recalibrate"),
                             Tr::tr("Fit the band to the errors on held-out time."), {"yes", "no"}),
             windowSetting(144, InputWindows::blocks),
             Setting::integer("members", Tr::tr("Members"),
                              Tr::tr("How many networks make the ensemble."), 30, 2, 200),
             epochsSetting(20),
             Setting::real("dropout", Tr::tr("Dropout"),
                           Tr::tr("The share of channels dropped in each pass."), 0.05, 0, 0.8)},
            createDetector<Ensemble>,
            {"loss=mse", "score=published", "score=aleatoric", "score=conventional"}};
}

} // namespace lg
