#include "core/detectors/profiles/curve_features.h"
#include "core/detectors/profiles/oddness.h"

namespace lg {
namespace {

class VotedOddness : public Oddness
{
public:
    Oddity of(const Series& curve) const override
    {
        const Series scaled = m_golden.scale().apply(curve);
        const Column level = levelFeatures(scaled);
        const Matrix features = matrixOf({allFeatures(scaled, level)});
        const auto part = [this](std::size_t member, double score) {
            return 2 * std::asinh(m_scales[member](score) / 2);
        };
        const double vote =
            1.5 * part(0, m_forest->score(features).front()) + part(1, m_level.score(level)) +
            2 * part(2, m_shape.score(blockMeans(scaled, shapeBlocks(curve.values.size()))));
        return {squeezed(m_scales.back()(vote) - m_usual), features, features};
    }
    double strayOf(const Series& curve) const override { return m_golden.score(curve); }
    Explanation explain(const Series& curve) const override { return m_golden.explain(curve); }

    void serialize(Archive& archive) override
    {
        archive("golden", m_golden)("forest", *m_forest)("level", m_level)("shape", m_shape)(
            "scales", m_scales)("usual", m_usual);
    }

private:
    struct Distance
    {
        Scaling scaling;
        RobustGaussian gaussian;

        double score(const Column& features) const
        {
            return std::log(gaussian.squaredDistance(scaling.apply(matrixOf({features}))) + 1e-6);
        }
        void serialize(Archive& archive) { gaussian.serialize(archive("scaling", scaling)); }
    };

    GoldenCurve m_golden;
    Method m_forest = makeIsolationForest(300);
    Distance m_level;
    Distance m_shape;
    std::vector<ScoreScale> m_scales; ///< For the three members, and for their vote.
    double m_usual = 0;
};

} // namespace

std::unique_ptr<Oddness> makeVotedOddness()
{
    return std::make_unique<VotedOddness>();
}

} // namespace lg
