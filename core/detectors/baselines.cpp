// The five baselines, each for test curves and for histories.

#include "core/detectors/classic/outlier_method.h"
#include "core/detectors/classic/scaling.h"
#include "core/detectors/histories/segments.h"
#include "core/detectors/history_detector.h"
#include "core/detectors/profiles/curve_features.h"
#include "core/detectors/profiles/golden_curve.h"

namespace lg {
namespace {

constexpr std::size_t mostBaselineRows = 3000;

/// The golden curve gives the band and the reason; the method alone gives the score.
class ProfileBaseline : public ProfileDetector
{
public:
    ProfileBaseline(Settings settings, Method method)
        : m_settings(std::move(settings)), m_method(std::move(method))
    {}

    void fit(const ProfileTraining& training, const Progress& progress) override
    {
        m_golden.fit(training.curves, training.labels, training.seed, m_settings,
                     progress.part(0, 0.2));
        Rng random(training.seed);
        const Rows sample = sampleRows(training.curves.size(), mostBaselineRows, random);
        std::vector<Column> rows(sample.size());
        parallelFor(rows.size(),
                    [&](std::size_t i) { rows[i] = featuresOf(training.curves[sample[i]]); });
        m_scaling = Scaling(matrixOf(rows), Scaling::Kind::Standard);
        m_method->fit(m_scaling.apply(matrixOf(rows)), training.seed, progress.part(0.2, 1));
    }

    UnitScore score(const Series& curve) const override
    {
        return {m_method->score(m_scaling.apply(matrixOf({featuresOf(curve)}))).front()};
    }
    Explanation explain(const Series& curve) const override { return m_golden.explain(curve); }
    void serialize(Archive& archive) override
    {
        archive("golden", m_golden)("scaling", m_scaling)("method", *m_method);
    }

private:
    Column featuresOf(const Series& curve) const
    {
        return (m_settings.text("features") == "raw" ? rawSamples : windowFeatures)(
            m_golden.scale().apply(curve));
    }

    Settings m_settings;
    Method m_method;
    GoldenCurve m_golden;
    Scaling m_scaling;
};

/// Scores each sample by the window that ends with it.
class HistoryBaseline : public HistoryDetector
{
public:
    HistoryBaseline(const Settings& settings, Method method)
        : m_window(settings.integer("window")), m_raw(settings.text("features") == "raw"),
          m_method(std::move(method))
    {}

    std::size_t memory() const override { return 4 * m_window; }

    void fit(const HistoryTraining& training, const Progress& progress) override
    {
        const Series& history = training.history;
        m_step = history.typicalStep();
        const Segments segments(history.time, history.values, m_step);
        const Rows starts = segments.windowStarts(m_window);
        if (constexpr std::size_t fewest = 20; starts.size() < fewest)
            throw periodTooShort(segments.size(), fewest + m_window);
        Rng random(training.seed);
        const Matrix rows = windowsOf(
            history, segments, pick(starts, sampleRows(starts.size(), mostBaselineRows, random)));
        m_scaling = Scaling(rows, Scaling::Kind::Standard);
        m_method->fit(m_scaling.apply(rows), training.seed, progress);
    }

    Trace score(const Series& history) const override
    {
        Trace trace(history.size());
        const Segments segments(history.time, history.values, m_step);
        const Rows starts = segments.windowStarts(m_window);
        if (starts.empty())
            return trace;
        const Matrix rows = m_scaling.apply(windowsOf(history, segments, starts));
        const Column scores = m_method->score(rows);
        const Matrix blame = m_method->blame(rows);
        const auto perSignal = rows.cols() / Eigen::Index(history.values.size());
        for (std::size_t i = 0; i < starts.size(); ++i) {
            const std::size_t row = segments.rows[starts[i] + m_window - 1];
            trace.score[row] = scores[i];
            trace.setDrivers(row, columnOf(allRows(history.values.size()), [&](std::size_t s) {
                                 return sumOf(blame.row(i).segment(s * perSignal, perSignal));
                             }));
        }
        return trace;
    }

    void serialize(Archive& archive) override
    {
        archive("step", m_step)("scaling", m_scaling)("method", *m_method);
    }

private:
    Matrix windowsOf(const Series& history, const Segments& segments, const Rows& starts) const
    {
        std::vector<Column> rows(starts.size());
        for (const Column& signal : history.values) {
            const Column values = pick(signal, segments.rows);
            for (std::size_t i = 0; i < starts.size(); ++i) {
                const auto window = std::span(values).subspan(starts[i], m_window);
                if (m_raw)
                    rows[i].insert(rows[i].end(), window.begin(), window.end());
                else
                    std::ranges::copy(windowStatistics(window), std::back_inserter(rows[i]));
            }
        }
        return matrixOf(rows);
    }

    std::size_t m_window;
    bool m_raw;
    Method m_method;
    double m_step = 1;
    Scaling m_scaling;
};

DetectorSpec baselineSpec(DataKind kind, const QString& name, const QString& suits,
                          const Setting& own, const std::function<Method(const Settings&)>& make)
{
    SettingList settings{
        Setting::choice("features", Tr::tr("Works on"),
                        Tr::tr("Six statistics of each window, or the samples themselves."),
                        {"windows", "raw"}),
        own};
    if (kind == DataKind::Profiles)
        std::ranges::copy(GoldenCurve::settings(), std::back_inserter(settings));
    else
        settings.push_back(windowSetting(10, 1));
    return {name, kind, suits, settings,
            [kind, make](const Settings& chosen) -> std::unique_ptr<Detector> {
                if (kind == DataKind::Profiles)
                    return std::make_unique<ProfileBaseline>(chosen, make(chosen));
                return std::make_unique<HistoryBaseline>(chosen, make(chosen));
            }};
}

} // namespace

std::vector<DetectorSpec> baselineSpecs(DataKind kind)
{
    return {
        baselineSpec(
            kind, "pca",
            Tr::tr("A baseline for signals that move together: flags what the main patterns cannot "
                   "rebuild."),
            Setting::real("explained", Tr::tr("Variance kept"),
                          Tr::tr("The share of the variance that the main patterns explain."), 0.9,
                          0.01, 0.9999),
            [](const Settings& s) { return makePca(s.real("explained")); }),
        baselineSpec(
            kind, "ocsvm",
            Tr::tr(
                "A baseline for a few thousand examples: draws a frontier around the usual ones."),
            Setting::real(
                "nu", Tr::tr("Share outside"),
                Tr::tr("The share of the training data that may lie outside the frontier (nu)."),
                0.5, 0.001, 0.99),
            [](const Settings& s) { return makeOneClassSvm(s.real("nu")); }),
        baselineSpec(
            kind, "iforest",
            Tr::tr("A baseline for almost any data: flags what a few random cuts set apart."),
            Setting::integer("trees", Tr::tr("Trees"), Tr::tr("More trees give steadier scores."),
                             200, 1, 5000),
            [](const Settings& s) { return makeIsolationForest(s.integer("trees")); }),
        baselineSpec(
            kind, "lof",
            Tr::tr("A baseline for data with several normal states: flags what is lonelier than "
                   "its neighbours."),
            Setting::integer("neighbours", Tr::tr("Neighbours"),
                             Tr::tr("How many neighbours to compare with."), 20, 1, 500),
            [](const Settings& s) { return makeLocalOutlierFactor(s.integer("neighbours")); }),
        baselineSpec(
            kind, "autoencoder",
            Tr::tr(
                "A baseline for plenty of data: flags what a small neural network cannot rebuild."),
            epochsSetting(40),
            [](const Settings& s) { return makeAutoencoder({.epochs = s.integer("epochs")}); }),
    };
}

} // namespace lg
