#include "core/detectors/profiles/mode_map.h"

#include "core/detectors/classic/scaling.h"
#include "core/detectors/profiles/curve_features.h"

namespace lg {
namespace {

constexpr std::size_t fewestInMode = 12;
constexpr std::size_t fewestInRareMode = 8;
/// From here on, Kaufman and Rousseeuw speak of a reasonable structure.
constexpr double leastSilhouette = 0.5;

struct FoundMode
{
    Rows rows;
    bool rare = false;
};

/// How many of the clusters, from the largest on, are kinds of normal.
std::size_t normalAmong(const Clusters& clusters, std::size_t count, std::size_t fewest)
{
    std::size_t normal = 1;
    for (std::size_t left = count - clusters[0].size(); normal < clusters.size(); ++normal) {
        const std::size_t size = clusters[normal].size();
        const bool hasCompany = 2 * size >= clusters[normal - 1].size();
        const bool tooManyForFaults = 4 * size >= count || 3 * left >= count;
        if (size < fewest || !(hasCompany || tooManyForFaults))
            break;
        left -= size;
    }
    return normal;
}

/// The clearest split that has several kinds of normal; failing that, the clearest of any.
Clusters clearestSplit(const Matrix& points, std::size_t fewest, Rng& random)
{
    std::vector<Clusters> splits(5);
    std::vector<std::pair<bool, double>> merits(splits.size());
    parallelFor(splits.size(), [&, seed = random()](std::size_t i) {
        Rng own(seed + i);
        splits[i] = joinedWithoutGap(points, kMeans(points, i + 2, own));
        if (const double silhouette = silhouetteOf(points, splits[i]);
            silhouette >= leastSilhouette)
            merits[i] = {normalAmong(splits[i], points.rows(), fewest) > 1, silhouette};
    });
    const auto best = std::ranges::max_element(merits);
    return best->second > 0 ? splits[best - merits.begin()] : Clusters{allRows(points.rows())};
}

void findModes(const Matrix& all, const Rows& rows, int depth, Rng& random,
               std::vector<FoundMode>& found)
{
    const auto total = std::size_t(all.rows());
    const std::size_t fewest = std::max(fewestInMode, total / 15);
    const Clusters split = depth < 3 && rows.size() >= 2 * fewestInMode
                               ? clearestSplit(all(rows, Eigen::all), fewest, random)
                               : Clusters{allRows(rows.size())};
    const std::size_t normal = normalAmong(split, rows.size(), fewest);
    for (std::size_t c = 0; c < split.size(); ++c) {
        Rows members = pick(rows, split[c]);
        if (c < normal && normal > 1)
            findModes(all, members, depth + 1, random, found);
        else if (c == 0 || members.size() >= std::max(fewestInRareMode, total / 50))
            found.push_back({std::move(members), c > 0});
    }
}

} // namespace

ModeMap::ModeMap(const std::vector<Series>& curves, const CurveScale& scale, const Modes& ruled,
                 Rng& random)
    : m_duration(positiveOr(median(columnOf(curves, &Series::duration)), 1))
{
    const std::vector<Series> scaled = scale.apply(curves, allRows(curves.size()));
    for (std::size_t s = 0; s < curves.front().signals.size(); ++s) {
        Column values;
        for (const Series& curve : scaled)
            values.insert(values.end(), curve.values[s].begin(), curve.values[s].end());
        m_levels.push_back(mean(values));
        m_swings.push_back(positiveOr(standardDeviation(values), 1));
    }
    std::vector<Column> rows(scaled.size());
    parallelFor(rows.size(), [&](std::size_t i) { rows[i] = pointOf(scaled[i]); });
    const Matrix points = matrixOf(rows);

    std::vector<FoundMode> found;
    findModes(points, allRows(curves.size()), 0, random, found);
    std::ranges::stable_sort(found, std::greater(),
                             [](const FoundMode& mode) { return mode.rows.size(); });
    m_centres.resize(std::ssize(found), points.cols());
    for (const auto& [members, rare] : found) {
        const RowVector centre = medianRow(points, members);
        const Column distances = pick(distancesTo(points, centre), members);
        m_centres.row(std::ssize(m_modes)) = centre;
        m_radii.push_back(quantile(distances, 0.9));
        m_modes.push_back({curves[members[descendingOrder(distances).back()]],
                           double(members.size()) / double(curves.size()), rare});
    }
    for (const Mode& mode : ruled)
        adopt(mode, scale);
}

void ModeMap::adopt(const Mode& ruled, const CurveScale& scale)
{
    const Column distances =
        distancesTo(m_centres, matrixOf({pointOf(scale.apply(ruled.typical))}));
    const std::size_t nearest = descendingOrder(distances).back();
    if (distances[nearest] > m_radii[nearest])
        return;
    const ModeRuling before = std::exchange(m_modes[nearest].ruling, ruled.ruling);
    if (std::ranges::none_of(m_modes, &Mode::isNormal))
        m_modes[nearest].ruling = before;
}

Column ModeMap::pointOf(const Series& scaled) const
{
    const int blocks = shapeBlocks(m_levels.size());
    Column point = blockMeans(scaled, blocks);
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = std::clamp((point[i] - m_levels[i / blocks]) / m_swings[i / blocks], -1e6, 1e6);
    // The length weighs as much as a signal.
    point.push_back(std::sqrt(blocks) * std::log(std::max(scaled.duration() / m_duration, 1e-3)));
    return point;
}

ModeMap::Place ModeMap::placeOf(const Series& scaled) const
{
    if (m_modes.size() == 1)
        return {};
    const Column distances = distancesTo(m_centres, matrixOf({pointOf(scaled)}));
    const Rows order = descendingOrder(columnOf(distances, std::negate()));
    Place place{*std::ranges::find_if(order, [&](std::size_t m) { return m_modes[m].isNormal(); })};
    if (order[0] != place.normal && distances[order[0]] <= 2 * m_radii[order[0]])
        place.other = order[0];
    return place;
}

} // namespace lg
