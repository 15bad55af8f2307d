#include "core/detectors/profiles/fault_learner.h"

#include <map>

namespace lg {
namespace {

constexpr std::size_t mostCodes = 24;
constexpr std::size_t mostExamples = 240;
constexpr std::size_t sharpnessFolds = 4;

/// The commonest first.
QStringList commonCodes(const QStringList& codes)
{
    std::map<QString, int> counts;
    for (const QString& code : codes)
        ++counts[code];
    counts.erase(QString());
    QStringList common;
    for (const auto& entry : counts)
        common << entry.first;
    std::stable_sort(common.begin(), common.end(),
                     [&](const QString& a, const QString& b) { return counts[a] > counts[b]; });
    return common.mid(0, mostCodes);
}

Forest forestFor(const QString& code, const FaultLessons& lessons, const Rows& rows, int trees,
                 std::uint64_t seed)
{
    std::vector<bool> isIt;
    for (const QString& given : lessons.codes)
        isIt.push_back(given == code);
    Rng random(seed);
    return growExtraTrees(lessons.features, rows, isIt, trees, random);
}

Column chancesFrom(const Column& votes, double sharpness)
{
    const Column weights =
        columnOf(votes, [=](double vote) { return std::pow(vote + 0.02, sharpness); });
    const double sum = mean(weights) * double(weights.size());
    return columnOf(weights, [=](double weight) { return weight / sum; });
}

/// Small departures are noise, and there are many of them.
RowVector directionOf(const RowVector& departures)
{
    return departures.cwiseProduct(departures.cwiseAbs()).normalized();
}

} // namespace

void FaultLearner::fit(const FaultLessons& lessons, std::uint64_t seed)
{
    const QStringList codes = commonCodes(lessons.codes);
    const Rows coded = rowsWhere(lessons.codes.size(),
                                 [&](std::size_t row) { return !lessons.codes[row].isEmpty(); });
    m_faults.resize(codes.size());
    parallelFor(m_faults.size(), [&](std::size_t f) {
        m_faults[f] = {codes[f], forestFor(codes[f], lessons, coded,
                                           std::clamp(600 / int(codes.size()), 40, 200), seed + f)};
    });
    Rng random(seed);
    keepExamples(lessons, random);
    if (m_faults.size() > 1)
        fitSharpness(lessons, coded, seed);
}

void FaultLearner::keepExamples(const FaultLessons& lessons, Rng& random)
{
    Rows kept;
    const auto keep = [&](const QString& code) {
        const Rows rows = rowsWhere(lessons.codes.size(),
                                    [&](std::size_t row) { return lessons.codes[row] == code; });
        Rows places;
        for (const std::size_t i :
             sampleRows(rows.size(), mostExamples / (m_faults.size() + 1), random)) {
            places.push_back(kept.size());
            kept.push_back(rows[i]);
        }
        return places;
    };
    for (Fault& fault : m_faults)
        fault.examples = keep(fault.code);
    keep({});
    m_examples.resize(std::ssize(kept), lessons.departures.cols());
    for (std::size_t i = 0; i < kept.size(); ++i) {
        m_examples.row(i) = directionOf(lessons.departures.row(kept[i]));
        m_names << lessons.names[kept[i]];
    }

    for (Fault& fault : m_faults) {
        // Each example's likeness to its nearest fellow.
        const Column nearest = columnOf(fault.examples, [&](std::size_t own) {
            double best = missing;
            for (const std::size_t other : fault.examples)
                best = other == own
                           ? best
                           : std::fmax(best, m_examples.row(own).dot(m_examples.row(other)));
            return best;
        });
        fault.leastLikeness =
            std::fmax(0.05, 0.65 * (nearest.size() > 1 ? quantile(nearest, 0.2) : 0.7));
    }
}

/// The power of the votes that gives held-out units' codes the highest likelihood.
void FaultLearner::fitSharpness(const FaultLessons& lessons, const Rows& coded, std::uint64_t seed)
{
    const auto foldOf = [&](std::size_t i) {
        return i * 3 * sharpnessFolds / coded.size() % sharpnessFolds;
    };
    std::vector<Column> votes(coded.size(), Column(m_faults.size()));
    parallelFor(sharpnessFolds * m_faults.size(), [&](std::size_t task) {
        const std::size_t fold = task % sharpnessFolds;
        const std::size_t f = task / sharpnessFolds;
        const Forest forest = forestFor(
            m_faults[f].code, lessons,
            pick(coded, rowsWhere(coded.size(), [&](std::size_t i) { return foldOf(i) != fold; })),
            24, seed + task);
        for (const std::size_t i :
             rowsWhere(coded.size(), [&](std::size_t other) { return foldOf(other) == fold; }))
            votes[i][f] = forest.meanLeaf(lessons.features.row(coded[i]).data());
    });
    m_sharpness =
        std::ranges::max(Column{0.5, 0.75, 1.0, 1.5, 2.0, 3.0}, {}, [&](double sharpness) {
            // The prior holds it near 1 while there are few examples.
            double logLikelihood = -2 * square(std::log(sharpness));
            for (std::size_t i = 0; i < coded.size(); ++i) {
                const auto own = std::ranges::find(m_faults, lessons.codes[coded[i]], &Fault::code);
                if (own != m_faults.end())
                    logLikelihood +=
                        std::log(chancesFrom(votes[i], sharpness)[own - m_faults.begin()]);
            }
            return logLikelihood;
        });
}

Column FaultLearner::likenessOf(const RowVector& departures) const
{
    const Eigen::VectorXf cosines = m_examples * directionOf(departures).transpose();
    return {cosines.begin(), cosines.end()};
}

LikelyFault FaultLearner::likeliest(const RowVector& features, const RowVector& departures) const
{
    if (m_faults.empty())
        return {};
    const Column chances = chancesFrom(
        columnOf(m_faults, [&](const Fault& f) { return f.forest.meanLeaf(features.data()); }),
        m_sharpness);
    const std::size_t best = descendingOrder(chances).front();
    const Fault& fault = m_faults[best];
    const double likeness = std::ranges::max(pick(likenessOf(departures), fault.examples));
    const double familiar = 1 / (1 + std::exp(6 * (1 - likeness / fault.leastLikeness)));
    // Laplace's rule of succession: a few examples do not make a certainty.
    const auto seen = double(fault.examples.size());
    return {fault.code, chances[best] * familiar * (seen + 1) / (seen + 2)};
}

QStringList FaultLearner::lookAlikes(const RowVector& departures) const
{
    const Column likeness = m_names.isEmpty() ? Column() : likenessOf(departures);
    QStringList names;
    for (const std::size_t i : descendingOrder(likeness)) {
        // A likeness of 1 is the unit itself.
        if (names.size() < 3 && likeness[i] >= 0.4 && likeness[i] < 0.99999 &&
            !m_names[i].isEmpty())
            names << m_names[i];
    }
    return names;
}

} // namespace lg
