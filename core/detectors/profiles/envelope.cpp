#include "core/detectors/profiles/golden_curve.h"

namespace lg {
namespace {

/// Scores a curve by its distance from the golden curve, and by its length.
class Envelope : public ProfileDetector
{
public:
    explicit Envelope(Settings settings) : m_settings(std::move(settings)) {}

    void fit(const ProfileTraining& training, const Progress& progress) override
    {
        m_golden.fit(training.curves, std::vector(training.curves.size(), Quality::None),
                     training.seed, m_settings, progress);
    }
    UnitScore score(const Series& curve) const override { return {m_golden.score(curve)}; }
    Explanation explain(const Series& curve) const override { return m_golden.explain(curve); }
    void serialize(Archive& archive) override { archive("golden", m_golden); }

private:
    Settings m_settings;
    GoldenCurve m_golden;
};

} // namespace

DetectorSpec envelopeSpec()
{
    return {"envelope", DataKind::Profiles,
            Tr::tr("For test curves that should all look alike: a band around the typical curve, "
                   "and a check of the length."),
            GoldenCurve::settings(), createDetector<Envelope>};
}

} // namespace lg
