#include "core/detectors/profiles/dropout_passes.h"
#include "core/detectors/profiles/golden_curve.h"
#include "core/neural/training.h"

namespace lg {
namespace {

constexpr int binnWindow = 8;

/// Carletti et al. 2019. A small CNN predicts each sample from the eight before it. With dropout
/// left on, its passes disagree where a curve is unfamiliar; the score is their variance, averaged
/// over the windows. The band is k · sqrt(that variance + noise²), with the noise and k of each
/// signal taken from held-out units.
class Binn : public ProfileDetector
{
public:
    explicit Binn(Settings settings)
        : m_settings(std::move(settings)), m_byResidual(m_settings.text("score") == "residual")
    {}

    std::size_t shortestCurve() const override { return binnWindow + 1; }

    void fit(const ProfileTraining& training, const Progress& progress) override
    {
        Rng random(training.seed);

        m_scale = CurveScale(training.curves, m_settings.text("scale"));
        std::vector<Series> curves =
            m_scale.apply(training.curves, sampleRows(training.curves.size(), 5000, random));
        const std::vector<Series> heldOut(curves.end() - std::ptrdiff_t(curves.size() / 6 + 1),
                                          curves.end());
        curves.resize(curves.size() - heldOut.size());

        Series joined(curves.front().signals);
        Examples examples;
        for (const Series& curve : curves) {
            for (std::size_t start = 0; start + binnWindow < curve.size(); ++start)
                examples.starts.push_back(joined.size() + start);
            joined.append(curve);
        }
        m_centre = columnOf(joined.values, mean);
        m_spread = columnOf(joined.values,
                            [](const Column& c) { return positiveOr(standardDeviation(c), 1); });
        const Matrix table = standardised(joined);
        examples.table = &table;
        examples.targets.resize(examples.starts.size(), table.cols());
        for (std::size_t i = 0; i < examples.starts.size(); ++i)
            examples.targets.row(i) = table.row(examples.starts[i] + binnWindow);

        const TrainingPlan plan{.shape = shape(int(table.cols())),
                                .epochs = m_settings.integer("epochs"),
                                .epochLimit = 100'000,
                                .seed = training.seed};
        m_network = trainNetworks(plan, examples, {}, progress.part(0, 0.97)).front();
        for (int pass = 0; pass < m_settings.integer("passes"); ++pass)
            m_masks.push_back(m_network.drawMasks(random));
        m_passes = DropoutPasses(m_network, m_masks);
        calibrate(heldOut);
    }

    UnitScore score(const Series& curve) const override
    {
        const Forecast forecast = forecastOf(m_scale.apply(curve));
        return {scoreParts(forecast).mean()};
    }

    Explanation explain(const Series& curve) const override
    {
        const Forecast forecast = forecastOf(m_scale.apply(curve));
        const Matrix parts = scoreParts(forecast);
        Explanation found{std::vector(m_centre.size(), Band(curve.size())),
                          Column(curve.size(), missing)};
        for (std::size_t row = binnWindow; row < curve.size(); ++row) {
            const Eigen::Index window = Eigen::Index(row) - binnWindow;
            found.scoreAlong[row] = parts.row(window).mean();
            for (std::size_t s = 0; s < m_centre.size(); ++s) {
                const double expected = m_centre[s] + m_spread[s] * forecast.mean(window, s);
                const double reach = m_spread[s] * m_reach[s] *
                                     std::sqrt(forecast.variance(window, s) + square(m_noise[s]));
                found.bands[s].expected[row] = expected;
                found.bands[s].lower[row] = expected - reach;
                found.bands[s].upper[row] = expected + reach;
            }
        }
        m_scale.undo(found.bands);
        return found;
    }

    void serialize(Archive& archive) override
    {
        archive("scale", m_scale)("centre", m_centre)("spread", m_spread)("network", m_network)(
            "masks", m_masks)("noise", m_noise)("reach", m_reach);
        if (archive.loading())
            m_passes = DropoutPasses(m_network, m_masks);
    }

private:
    struct Forecast : DropoutPasses::Moments
    {
        Matrix residual;
    };

    Network shape(int channels) const
    {
        const double dropout = m_settings.real("dropout");
        return {binnWindow,
                channels,
                {{2, 1, 32, Activation::Relu, dropout},
                 {2, 1, 16, Activation::Relu, dropout},
                 {binnWindow - 2, 1, 30, Activation::Relu, dropout},
                 {1, 1, channels}}};
    }

    Matrix standardised(const Series& curve) const
    {
        Matrix table(curve.size(), m_centre.size());
        for (std::size_t s = 0; s < m_centre.size(); ++s) {
            for (std::size_t row = 0; row < curve.size(); ++row)
                table(row, s) = float(
                    std::clamp((curve.values[s][row] - m_centre[s]) / m_spread[s], -1e6, 1e6));
        }
        return table;
    }

    Forecast forecastOf(const Series& scaled) const
    {
        const Matrix table = standardised(scaled);
        Forecast forecast{m_passes.run(table.topRows(table.rows() - 1))};
        forecast.residual = table.bottomRows(table.rows() - binnWindow) - forecast.mean;
        return forecast;
    }

    Matrix scoreParts(const Forecast& forecast) const
    {
        return m_byResidual ? forecast.residual.cwiseAbs2() : forecast.variance;
    }

    void calibrate(const std::vector<Series>& heldOut)
    {
        std::vector<Forecast> forecasts(heldOut.size());
        parallelFor(heldOut.size(), [&](std::size_t i) { forecasts[i] = forecastOf(heldOut[i]); });
        const auto misfit = [](const Forecast& f) { return double(f.residual.cwiseAbs().mean()); };
        const double limit = farOutLimit(columnOf(forecasts, misfit));
        std::erase_if(forecasts, [&](const Forecast& f) { return misfit(f) > limit; });
        for (std::size_t s = 0; s < m_centre.size(); ++s) {
            Column errors;
            Column variances;
            for (const Forecast& forecast : forecasts) {
                for (Eigen::Index row = 0; row < forecast.mean.rows(); ++row) {
                    errors.push_back(std::abs(forecast.residual(row, s)));
                    variances.push_back(forecast.variance(row, s));
                }
            }
            m_noise.push_back(std::max(1.4826 * median(errors), 1e-4));
            for (std::size_t i = 0; i < errors.size(); ++i)
                errors[i] /= std::sqrt(variances[i] + square(m_noise[s]));
            m_reach.push_back(std::max(quantile(errors, 0.95), 0.1));
        }
    }

    Settings m_settings;
    bool m_byResidual;
    CurveScale m_scale;
    Column m_centre;
    Column m_spread;
    Network m_network;
    std::vector<Network::Masks> m_masks;
    DropoutPasses m_passes;
    Column m_noise;
    Column m_reach;
};

} // namespace

DetectorSpec binnSpec()
{
    return {
        "binn",
        DataKind::Profiles,
        Tr::tr("For vacuum and pressure tests: a small neural network predicts each sample and "
               "says how unsure it is."),
        {Setting::choice("score", Tr::tr("Score"),
                         Tr::tr("The network's uncertainty, as published, or its squared error."),
                         {"variance", "residual"}),
         CurveScale::setting(), epochsSetting(20),
         Setting::real("dropout", Tr::tr("Dropout"),
                       Tr::tr("The share of channels dropped in each pass."), 0.1, 0.01, 0.8),
         Setting::integer("passes", Tr::tr("Passes"),
                          Tr::tr("Runs of the network for each window."), 50, 2, 1000)},
        createDetector<Binn>,
        {"score=residual"}};
}

} // namespace lg
