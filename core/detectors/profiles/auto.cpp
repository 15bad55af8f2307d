#include "core/decision/sweep.h"
#include "core/detectors/profiles/fault_learner.h"
#include "core/detectors/profiles/label_learner.h"
#include "core/detectors/profiles/oddness.h"

#include <QCryptographicHash>

namespace lg {
namespace {

constexpr std::size_t mostUnlabelled = 1500;
constexpr std::size_t mostLabelled = 5000;
constexpr std::size_t mostFaulty = 1500;

Rows ascendingSample(const Rows& rows, std::size_t most, Rng& random)
{
    Rows sample = pick(rows, sampleRows(rows.size(), most, random));
    std::ranges::sort(sample);
    return sample;
}

/// Where there are too many, the rarer class is the last to be dropped.
Rows labelledSample(const std::vector<Quality>& labels, Rng& random)
{
    const Rows good = rowsWhere(labels.size(), [&](auto i) { return labels[i] == Quality::Good; });
    const Rows bad = rowsWhere(labels.size(), [&](auto i) { return labels[i] == Quality::Bad; });
    Rows rows =
        ascendingSample(bad, mostLabelled - std::min(good.size(), mostLabelled / 2), random);
    std::ranges::copy(ascendingSample(good, mostLabelled - rows.size(), random),
                      std::back_inserter(rows));
    std::ranges::sort(rows);
    return rows;
}

double ninthDecileOf(Cases cases)
{
    std::ranges::sort(cases, std::greater(), &Case::score);
    double left = 0.1 * mean(columnOf(cases, &Case::weight)) * double(cases.size());
    for (const Case& c : cases) {
        left -= c.weight;
        if (left < 0)
            return c.score;
    }
    return missing;
}

Matrix stacked(const std::vector<Oddity>& oddities, RowVector Oddity::*part)
{
    Matrix matrix(oddities.size(), oddities.empty() ? 0 : (oddities.front().*part).size());
    for (std::size_t row = 0; row < oddities.size(); ++row)
        matrix.row(row) = oddities[row].*part;
    return matrix;
}

/// Oddness judges a unit without labels, LabelLearner adds what labels teach, and FaultLearner
/// names the fault. The score runs from 0 to 1.
///
/// A unit that was learnt from keeps the score that it got when it was held out, which is looked up
/// by its samples.
class ProfileAuto : public ProfileDetector
{
public:
    explicit ProfileAuto(Settings settings) : m_settings(std::move(settings)) {}

    void fit(const ProfileTraining& training, const Progress& progress) override
    {
        Rng random(training.seed);
        const Rows sample =
            ascendingSample(allRows(training.curves.size()), mostUnlabelled, random);
        auto byMode = std::make_unique<ModeOddness>();
        const std::vector<Oddity> sampled =
            byMode->fit(training, sample, m_settings, progress.part(0, 0.6));
        m_oddness = std::move(byMode);
        const auto odditiesOf = [&](const Rows& rows) {
            std::vector<Oddity> oddities(rows.size());
            parallelFor(rows.size(), [&](std::size_t i) {
                const auto place = std::ranges::lower_bound(sample, rows[i]);
                oddities[i] = place != sample.end() && *place == rows[i]
                                  ? sampled[place - sample.begin()]
                                  : m_oddness->of(training.curves[rows[i]]);
            });
            return oddities;
        };

        const Rows labelled = labelledSample(training.labels, random);
        if (!labelled.empty()) {
            fitStrayLimit(training, sample, labelled);
            fitWhitening(stacked(sampled, &Oddity::departures), random);
            learn(training, labelled, odditiesOf(labelled), progress.part(0.6, 0.9));
        }
        keepScores(training, sample, sampled);
        const Rows faulty = faultySample(training, random);
        learnFaults(training, faulty, odditiesOf(faulty));
    }

    double ownThreshold() const override { return m_threshold; }

    UnitScore score(const Series& curve) const override
    {
        double chance = m_heldOut.isEmpty() ? missing : m_heldOut.value(printOf(curve), missing);
        if (std::isnan(chance))
            chance = chanceOf(curve, m_oddness->of(curve));
        return {chance,
                m_learner.rarerCount() >= (m_voted ? 5 : fewestForChance) ? chance : missing};
    }

    double severity(const Series& curve) const override
    {
        const Oddity oddity = m_oddness->of(curve);
        const double chance = std::clamp(chanceOf(curve, oddity), 1e-12, 1 - 1e-12);
        // Parts of the chance level off, so a little of the oddness keeps a slope.
        return std::log(chance / (1 - chance)) + 0.1 * oddity.oddness;
    }

    Explanation explain(const Series& curve) const override { return m_oddness->explain(curve); }
    Modes modes() const override { return m_oddness->modes(); }
    bool knowsFaults() const override
    {
        return m_faults.knowsCodes() || std::ranges::any_of(modes(), [](const Mode& m) {
                   return !m.ruling.fault.isEmpty();
               });
    }

    LikelyFault likelyFault(const Series& curve) const override
    {
        const Oddity oddity = m_oddness->of(curve);
        return oddity.fault.isEmpty() ? m_faults.likeliest(oddity.features, oddity.departures)
                                      : LikelyFault{oddity.fault, inFaultyMode};
    }

    QStringList lookAlikes(const Series& curve) const override
    {
        if (!m_learner.hasLabels())
            return {};
        const Oddity oddity = m_oddness->of(curve);
        return m_learner.objects(oddity.features, whitened(oddity))
                   ? m_faults.lookAlikes(oddity.departures)
                   : QStringList();
    }

    Findings findings(const Signals& /*signals*/) const override
    {
        if (m_labelCounts.empty())
            return {};
        const double gain = m_precisions.back() - m_precisions[m_precisions.size() - 2];
        const QString verdict = gain > 0.01 || m_labelCounts.back() < 30
                                    ? Tr::tr("More labels still pay.")
                                    : Tr::tr("The last half of the labels gained little.");
        return {
            {.title = Tr::tr("Learning curve"),
             .text =
                 Tr::tr(
                     "Ranking (average precision) on labelled units that the model had not seen: "
                     "%1, from %2 with no labels. %3")
                     .arg(shownPercent(m_precisions.back()), shownPercent(m_precisions.front()),
                          verdict),
             .xTitle = Tr::tr("Labels"),
             .yTitle = Tr::tr("Ranking (average precision)"),
             .curves = {{{}, m_labelCounts, m_precisions}}}};
    }

    void serialize(Archive& archive) override
    {
        if (archive.loading()) {
            m_voted = !archive.map().contains(QLatin1String("map"));
            m_oddness = m_voted ? makeVotedOddness() : std::make_unique<ModeOddness>();
        }
        m_oddness->serialize(archive);
        archive("strayLimit", m_strayLimit)("columns", m_columns)("scaling", m_scaling)(
            "whitener", m_whitener)("learner", m_learner);
        archive("faults", m_faults)("threshold", m_threshold)("labelCounts", m_labelCounts)(
            "precisions", m_precisions);
        archive("heldOutCurves", m_heldOutCurves)("heldOutChances", m_heldOutChances);
        if (archive.loading())
            indexHeldOut();
    }

private:
    static constexpr double inFaultyMode = 0.95;
    /// With fewer labels of the rarer class, the score is not stated as a chance.
    static constexpr double fewestForChance = 10;

    /// Rounded, so that the same test in another unit of measure is still the same.
    QByteArray printOf(const Series& curve) const
    {
        if (m_voted)
            return curve.fingerprint();
        std::vector<float> samples(curve.time.begin(), curve.time.end());
        for (const Column& values : curve.values)
            samples.insert(samples.end(), values.begin(), values.end());
        return QCryptographicHash::hash(
            QByteArrayView(reinterpret_cast<const char*>(samples.data()),
                           qsizetype(samples.size() * sizeof(float))),
            QCryptographicHash::Md5);
    }

    double chanceOf(const Series& curve, const Oddity& oddity) const
    {
        if (!m_learner.hasLabels())
            return raised(m_learner.chance({}, {}, oddity.oddness), oddity);
        const double chance = m_learner.chance(oddity.features, whitened(oddity), oddity.oddness);
        const double stray = 0.9 / (1 + std::pow(m_strayLimit / m_oddness->strayOf(curve), 8));
        return raised(chance + (1 - chance) * stray, oddity);
    }

    static double raised(double chance, const Oddity& oddity)
    {
        return oddity.fault.isEmpty() ? chance : chance + (1 - chance) * inFaultyMode;
    }

    /// Features make too little of one stretch that lies far outside the band. This is the distance
    /// from the golden curve at which a unit is as likely bad as good: 1.5 times that of any good
    /// or ordinary unit.
    void fitStrayLimit(const ProfileTraining& training, const Rows& sample, Rows good)
    {
        const auto straysOf = [&](const Rows& rows) {
            Column strays(rows.size());
            parallelFor(rows.size(), [&](std::size_t i) {
                strays[i] = m_oddness->strayOf(training.curves[rows[i]]);
            });
            return strays;
        };
        std::erase_if(good, [&](std::size_t row) { return training.labels[row] != Quality::Good; });
        m_strayLimit = positiveOr(
            1.5 * std::fmax(farOutLimit(straysOf(sample)), quantile(straysOf(good), 1)), infinity);
    }

    void fitWhitening(const Matrix& departures, Rng& random)
    {
        m_columns = sampleRows(departures.cols(), 600, random);
        const Matrix chosen = departures(Eigen::all, m_columns);
        m_scaling = Scaling(chosen, Scaling::Kind::Standard);
        Matrix scaled = m_scaling.apply(chosen);
        scaled.rowwise() -= scaled.colwise().mean().eval();
        m_whitener = whitenerOf(scaled, 1);
        m_whitener /= float(
            positiveOr(std::sqrt(productOf(scaled, m_whitener).rowwise().squaredNorm().mean()), 1));
    }

    RowVector whitened(const Oddity& oddity) const
    {
        return m_scaling.apply(oddity.departures(m_columns)) * m_whitener;
    }

    /// Keeps the held-out scores of the sample, and sets a threshold that needs no costs: it flags
    /// a tenth of the good units, as the 90th percentile does without labels, but no unit that is
    /// less than half as likely bad as the average one.
    void keepScores(const ProfileTraining& training, const Rows& sample,
                    const std::vector<Oddity>& oddities)
    {
        Column chances(sample.size());
        std::vector<QByteArray> prints(sample.size());
        parallelFor(sample.size(), [&](std::size_t i) {
            const Series& curve = training.curves[sample[i]];
            prints[i] = printOf(curve);
            chances[i] = m_heldOut.value(prints[i], chanceOf(curve, oddities[i]));
        });
        for (std::size_t i = 0; i < sample.size(); ++i) {
            if (!m_heldOut.contains(prints[i])) {
                m_heldOutCurves.push_back(prints[i]);
                m_heldOutChances.push_back(chances[i]);
            }
        }
        indexHeldOut();

        const bool taught = m_learner.rarerCount() > 0;
        Cases good;
        for (std::size_t i = 0; i < sample.size(); ++i) {
            const Quality label = training.labels[sample[i]];
            if (label != Quality::Bad && oddities[i].fault.isEmpty())
                good.push_back(
                    {chances[i], false, taught && label != Quality::Good ? 1 - chances[i] : 1});
        }
        if (taught ||
            std::ranges::any_of(oddities, [](const Oddity& o) { return !o.fault.isEmpty(); }))
            m_threshold = std::fmax(ninthDecileOf(good), taught ? mean(chances) / 2 : 0);
    }

    static Rows faultySample(const ProfileTraining& training, Rng& random)
    {
        return ascendingSample(rowsWhere(training.curves.size(),
                                         [&](std::size_t row) {
                                             return training.labels[row] == Quality::Bad ||
                                                    !training.faults.value(row).isEmpty();
                                         }),
                               mostFaulty, random);
    }

    void learnFaults(const ProfileTraining& training, const Rows& rows,
                     std::vector<Oddity> oddities)
    {
        const auto doubted =
            std::span(training.doubted).last(std::min(training.doubted.size(), mostFaulty));
        for (const auto& test : doubted)
            oddities.push_back(m_oddness->of(test.first));
        if (oddities.empty())
            return;
        FaultLessons lessons{stacked(oddities, &Oddity::features),
                             stacked(oddities, &Oddity::departures)};
        for (const std::size_t row : rows) {
            lessons.codes << training.faults.value(row);
            lessons.names << (training.labels[row] == Quality::Bad ? training.names.value(row)
                                                                   : QString());
        }
        for (const auto& test : doubted) {
            lessons.codes << test.second;
            lessons.names << QString();
        }
        m_faults.fit(lessons, training.seed);
    }

    void learn(const ProfileTraining& training, const Rows& rows,
               const std::vector<Oddity>& oddities, const Progress& progress)
    {
        Lessons lessons{stacked(oddities, &Oddity::features), Matrix(rows.size(), m_columns.size()),
                        columnOf(oddities, &Oddity::oddness)};
        parallelFor(rows.size(),
                    [&](std::size_t i) { lessons.whitened.row(i) = whitened(oddities[i]); });
        for (const std::size_t row : rows) {
            lessons.bad.push_back(training.labels[row] == Quality::Bad);
            m_heldOutCurves.push_back(printOf(training.curves[row]));
        }
        m_heldOutChances =
            m_learner.fit(lessons, allRows(rows.size()), 480, training.seed, progress.part(0, 0.7));
        for (std::size_t i = 0; i < rows.size(); ++i)
            m_heldOutChances[i] = raised(m_heldOutChances[i], oddities[i]);
        indexHeldOut();
        fitLearningCurve(lessons, training.seed, progress);
    }

    void fitLearningCurve(const Lessons& lessons, std::uint64_t seed, const Progress& progress)
    {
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
        const Rows order = sampleRows(lessons.bad.size(), lessons.bad.size(), random);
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
    std::unique_ptr<Oddness> m_oddness;
    /// It was stored with makeVotedOddness(), and keeps the rules of that time.
    bool m_voted = false;
    double m_strayLimit = infinity;
    double m_threshold = missing;

    Rows m_columns;
    Scaling m_scaling;
    Matrix m_whitener;
    LabelLearner m_learner;
    FaultLearner m_faults;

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
