#pragma once

#include "core/detectors/profiles/curve_scale.h"

namespace lg {

/// The typical curve with a 95% band, learnt robustly from production data that holds bad units.
///
/// At each point of a grid the centre is the median, and each side of the band has its own width
/// from the 5th or 95th percentile. A first fit finds the units far from the rest; the second
/// leaves them out, and is widened or narrowed until it holds 95% of the samples of held-out units.
class GoldenCurve
{
public:
    /// Scale and alignment.
    static SettingList settings();

    /// Curves labelled bad are left out, and those labelled good are always kept.
    void fit(const std::vector<Series>& training, const std::vector<Quality>& labels,
             std::uint64_t seed, const Settings& settings, const Progress& progress)
    {
        fit(training, labels, CurveScale(training, settings.text("scale")), seed, settings,
            progress);
    }
    void fit(const std::vector<Series>& training, const std::vector<Quality>& labels,
             const CurveScale& scale, std::uint64_t seed, const Settings& settings,
             const Progress& progress);

    /// sqrt(mean z² + z_length² / 4), where z counts standard deviations from the centre.
    double score(const Series& curve) const;
    Explanation explain(const Series& curve) const;
    const CurveScale& scale() const { return m_scale; }

    void serialize(Archive& archive) { archive("scale", m_scale)("shape", m_shape); }

private:
    /// The band for curves that are already on the model's scale.
    struct Shape
    {
        /// Curves are stretched to equal length, instead of being compared second by second.
        bool stretched = false;
        Column grid;
        std::vector<Column> centre;
        std::vector<Column> below; ///< Standard deviations.
        std::vector<Column> above;
        double duration = 0;
        double durationSpread = 1;

        Shape() = default;
        /// `tail` is the percentile that sets the widths.
        Shape(const std::vector<Series>& curves, const Rows& rows, bool stretch, double tail);
        Explanation explain(const Series& curve) const;
        double score(const Series& curve) const;
        double meanLogWidth() const;
        void serialize(Archive& archive);
    };

    void calibrate(const std::vector<Series>& curves, const Rows& typical);

    CurveScale m_scale;
    Shape m_shape;
};

/// The score above which a unit is far from the rest. At most a fifth of the units lie above it.
double farOutLimit(const Column& scores);

} // namespace lg
