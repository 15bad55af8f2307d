#include "core/decision/sweep.h"
#include "core/detectors/classic/outlier_method.h"
#include "core/detectors/classic/robust_gaussian.h"
#include "core/detectors/profiles/curve_features.h"
#include "core/detectors/profiles/golden_curve.h"
#include "core/detectors/profiles/label_learner.h"

namespace lg {
namespace {

constexpr std::size_t mostUnlabelled = 1500;
constexpr std::size_t mostLabelled = 5000;

/// Puts scores on a common scale by their lower half, which bad units do not reach.
struct ScoreScale
{
    double centre = 0;
    double spread = 1;

    ScoreScale() = default;
    explicit ScoreScale(const Column& scores)
        : centre(median(scores)), spread(positiveOr(centre - quantile(scores, 0.16), 1))
    {}
    double operator()(double score) const { return (score - centre) / spread; }
    void serialize(Archive& archive) { archive("centre", centre)("spread", spread); }
};

struct CurveViews
{
    Matrix all;
    Matrix level;
    Matrix shape;
};

/// With no labels, three detectors vote: an isolation forest on all features, and robust
/// Mahalanobis distances on level and length, and on shape. None of them sees a label. LabelLearner
/// then adds what labels teach. The score runs from 0 to 1.
///
/// A unit whose label was learnt from keeps its out-of-fold score, which is looked up by its
/// samples.
class ProfileAuto : public ProfileDetector
{
public:
    explicit ProfileAuto(Settings settings) : m_settings(std::move(settings)) {}

    void fit(const ProfileTraining& training, const Progress& progress) override
    {
        m_golden.fit(training.curves, training.labels, training.seed, m_settings,
                     progress.part(0, 0.3));
        Rng random(training.seed);
        const CurveViews sample = viewsOf(
            pick(training.curves, sampleRows(training.curves.size(), mostUnlabelled, random)));
        fitWithoutLabels(sample, training.seed, progress.part(0.3, 0.6));

        Rows labelled = rowsWhere(training.curves.size(),
                                  [&](std::size_t i) { return isDefinite(training.labels[i]); });
        if (labelled.empty())
            return;
        // Where there are too many, the bad ones are the last to be dropped.
        labelled = pick(labelled, sampleRows(labelled.size(), labelled.size(), random));
        const auto bad =
            std::stable_partition(labelled.begin(), labelled.end(), [&](std::size_t i) {
                return training.labels[i] == Quality::Bad;
            });
        if (const auto half = labelled.begin() + std::min(labelled.size(), mostLabelled / 2);
            labelled.size() > mostLabelled && bad > half)
            std::rotate(half, bad, labelled.end());
        labelled.resize(std::min(labelled.size(), mostLabelled));
        std::ranges::sort(labelled);
        fitStrayLimit(training);
        fitWhitening(sample.all, random);
        learn(pick(training.curves, labelled), pick(training.labels, labelled), training.seed,
              progress.part(0.6, 1));
    }

    UnitScore score(const Series& curve) const override
    {
        double chance =
            m_learner.hasLabels() ? m_heldOut.value(curve.fingerprint(), missing) : missing;
        if (std::isnan(chance)) {
            const CurveViews views = viewsOf({curve});
            chance =
                m_learner.chance(views.all, m_learner.hasLabels() ? whitened(views.all) : views.all,
                                 oddnessOf(views).front());
            if (m_learner.hasLabels())
                chance += (1 - chance) * strayChance(curve);
        }
        return {chance, m_learner.isCalibrated() ? chance : missing};
    }

    Explanation explain(const Series& curve) const override { return m_golden.explain(curve); }

    Findings findings(const Signals& /*signals*/) const override
    {
        if (m_labelCounts.empty())
            return {};
        const double gain = m_precisions.back() - m_precisions[m_precisions.size() - 2];
        const QString verdict = gain > 0.01 || m_labelCounts.back() < 30
                                    ? Tr::tr("More labels still pay.")
                                    : Tr::tr("The last half of the labels gained little.");
        return {{.title = Tr::tr("Learning curve"),
                 .text = Tr::tr("Average precision on labelled units that the model had not seen: "
                                "%1, from %2 with no labels. %3")
                             .arg(shownPercent(m_precisions.back()),
                                  shownPercent(m_precisions.front()), verdict),
                 .xTitle = Tr::tr("Labels"),
                 .yTitle = Tr::tr("Average precision"),
                 .curves = {{{}, m_labelCounts, m_precisions}}}};
    }

    void serialize(Archive& archive) override
    {
        archive("golden", m_golden)("forest", *m_forest)("level", m_level)("shape", m_shape)(
            "scales", m_scales)("usual", m_usualOddness)("strayLimit", m_strayLimit);
        archive("columns", m_columns)("scaling", m_scaling)("whitener", m_whitener)(
            "learner", m_learner)("labelCounts", m_labelCounts)("precisions", m_precisions);
        archive("heldOutCurves", m_heldOutCurves)("heldOutChances", m_heldOutChances);
        if (archive.loading())
            indexHeldOut();
    }

private:
    CurveViews viewsOf(const std::vector<Series>& curves) const
    {
        const int blocks = std::clamp(200 / int(curves.front().values.size()), 2, 14);
        std::vector<Column> all(curves.size());
        std::vector<Column> level(curves.size());
        std::vector<Column> shape(curves.size());
        parallelFor(curves.size(), [&](std::size_t i) {
            const Series scaled = m_golden.scale().apply(curves[i]);
            level[i] = levelFeatures(scaled);
            all[i] = allFeatures(scaled, level[i]);
            shape[i] = blockMeans(scaled, blocks);
        });
        return {matrixOf(all), matrixOf(level), matrixOf(shape)};
    }

    void fitWithoutLabels(const CurveViews& views, std::uint64_t seed, const Progress& progress)
    {
        m_forest->fit(views.all, seed, progress.part(0, 0.2));
        const std::array scores{m_forest->score(views.all),
                                m_level.fit(views.level, Scaling::Kind::RobustSided),
                                m_shape.fit(views.shape, Scaling::Kind::Robust)};
        for (const Column& member : scores)
            m_scales.emplace_back(member);
        const Column votes = voteOf(scores);
        m_scales.emplace_back(votes);
        m_usualOddness = m_scales.back()(quantile(votes, 0.9));
    }

    Column voteOf(const std::array<Column, 3>& scores) const
    {
        // Softened, so that one member's wild score cannot outvote the others. The weights come
        // from cross-validation on training data.
        const auto part = [&](std::size_t member, std::size_t i) {
            return 2 * std::asinh(m_scales[member](scores[member][i]) / 2);
        };
        return columnOf(allRows(scores[0].size()), [&](std::size_t i) {
            return 1.5 * part(0, i) + part(1, i) + 2 * part(2, i);
        });
    }

    /// 0 at the 90th percentile of training. Squeezed above 10, so that the chance never rounds
    /// to 1.
    Column oddnessOf(const CurveViews& views) const
    {
        return columnOf(voteOf({m_forest->score(views.all), m_level.score(views.level),
                                m_shape.score(views.shape)}),
                        [this](double vote) {
                            const double oddness = m_scales.back()(vote) - m_usualOddness;
                            return oddness > 10 ? 10 + std::log1p(oddness - 10) : oddness;
                        });
    }

    /// The vote is softened, so on its own it makes too little of one stretch that lies far outside
    /// the band. This is the distance from the golden curve at which a unit is as likely bad as
    /// good: 1.5 times that of any good or ordinary unit.
    void fitStrayLimit(const ProfileTraining& training)
    {
        Column distances(training.curves.size());
        parallelFor(distances.size(),
                    [&](std::size_t i) { distances[i] = m_golden.score(training.curves[i]); });
        double furthest = farOutLimit(distances);
        for (std::size_t i = 0; i < distances.size(); ++i)
            furthest =
                std::fmax(furthest, training.labels[i] == Quality::Good ? distances[i] : missing);
        m_strayLimit = positiveOr(1.5 * furthest, infinity);
    }

    double strayChance(const Series& curve) const
    {
        return 0.9 / (1 + std::pow(m_strayLimit / m_golden.score(curve), 8));
    }

    void fitWhitening(const Matrix& features, Rng& random)
    {
        m_columns = sampleRows(features.cols(), 600, random);
        const Matrix chosen = features(Eigen::all, m_columns);
        m_scaling = Scaling(chosen, Scaling::Kind::Robust);
        Matrix scaled = m_scaling.apply(chosen);
        scaled.rowwise() -= scaled.colwise().mean().eval();
        m_whitener = whitenerOf(scaled, 1);
        m_whitener /=
            float(positiveOr(std::sqrt((scaled * m_whitener).rowwise().squaredNorm().mean()), 1));
    }

    Matrix whitened(const Matrix& features) const
    {
        return m_scaling.apply(features(Eigen::all, m_columns)) * m_whitener;
    }

    void learn(const std::vector<Series>& curves, const std::vector<Quality>& labels,
               std::uint64_t seed, const Progress& progress)
    {
        const CurveViews views = viewsOf(curves);
        Lessons lessons{views.all, whitened(views.all), oddnessOf(views)};
        for (std::size_t i = 0; i < curves.size(); ++i) {
            lessons.bad.push_back(labels[i] == Quality::Bad);
            m_heldOutCurves.push_back(curves[i].fingerprint());
        }
        m_heldOutChances =
            m_learner.fit(lessons, allRows(curves.size()), 480, seed, progress.part(0, 0.7));
        indexHeldOut();

        const auto precisionOf = [&](const Column& chances) {
            Cases cases;
            for (std::size_t i = 0; i < chances.size(); ++i)
                cases.push_back({chances[i], lessons.bad[i]});
            return Sweep(cases).averagePrecision();
        };
        const double withAll = precisionOf(m_heldOutChances);
        if (std::isnan(withAll))
            return;
        // The same units are judged at every point, by learners that were taught fewer labels.
        Rng random(seed);
        const Rows order = sampleRows(curves.size(), curves.size(), random);
        for (const std::size_t eighths : {0, 1, 2, 4}) {
            const Rows taught(order.begin(),
                              order.begin() + std::ptrdiff_t(order.size() * eighths / 8));
            m_labelCounts.push_back(double(taught.size()));
            m_precisions.push_back(precisionOf(LabelLearner().fit(lessons, taught, 128, seed)));
            progress.report(0.7 + 0.07 * double(eighths));
        }
        m_labelCounts.push_back(double(order.size()));
        m_precisions.push_back(withAll);
    }

    void indexHeldOut()
    {
        for (std::size_t i = 0; i < m_heldOutCurves.size(); ++i)
            m_heldOut[m_heldOutCurves[i]] = m_heldOutChances[i];
    }

    Settings m_settings;
    GoldenCurve m_golden;

    Method m_forest = makeIsolationForest(300);
    RobustGaussian m_level;
    RobustGaussian m_shape;
    std::vector<ScoreScale> m_scales; ///< For the three members, and for their vote.
    double m_usualOddness = 0;
    double m_strayLimit = infinity;

    Rows m_columns;
    Scaling m_scaling;
    Matrix m_whitener;
    LabelLearner m_learner;
    std::vector<QByteArray> m_heldOutCurves;
    Column m_heldOutChances;
    QHash<QByteArray, double> m_heldOut;
    Column m_labelCounts;
    Column m_precisions;
};

} // namespace

DetectorSpec profileAutoSpec()
{
    return {"auto", DataKind::Profiles,
            Tr::tr("For any test curves, and the one to start with: looks at shape, level and "
                   "length, and learns from every label."),
            GoldenCurve::settings(), createDetector<ProfileAuto>};
}

} // namespace lg
