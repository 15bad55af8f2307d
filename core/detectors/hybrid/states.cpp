#include "core/detectors/hybrid/states.h"

#include "core/detectors/classic/neighbours.h"

#include <array>

namespace lg {
namespace {

constexpr int mostMinSamples = 8;

/// Lloyd's algorithm, starting from a cut across the first axis.
std::vector<bool> twoMeans(const Matrix& points)
{
    std::vector<bool> inSecond(points.rows());
    for (std::size_t i = 0; i < inSecond.size(); ++i)
        inSecond[i] = points(i, 0) > 0;
    for (int step = 0; step < 100; ++step) {
        const auto centre = [&](bool second) {
            return RowVector(points(rowsWhere(inSecond.size(),
                                              [&](std::size_t i) { return inSecond[i] == second; }),
                                    Eigen::all)
                                 .colwise()
                                 .mean());
        };
        const std::array centres{centre(false), centre(true)};
        const std::vector<bool> before = inSecond;
        for (std::size_t i = 0; i < inSecond.size(); ++i)
            inSecond[i] = (points.row(i) - centres[1]).squaredNorm() <
                          (points.row(i) - centres[0]).squaredNorm();
        if (inSecond == before)
            break;
    }
    return inSecond;
}

using Nearest = std::vector<std::vector<Neighbours::Neighbour>>;

/// DBSCAN's noise: the points within eps of no core point. A point that is no core has fewer than
/// min_samples neighbours within eps, so its nearest few are all that matter.
std::vector<bool> noiseOf(const Nearest& nearest, double eps, std::size_t minSamples)
{
    const auto isCore = [&](std::size_t i) {
        return nearest[i].size() >= minSamples && nearest[i][minSamples - 1].distance <= eps;
    };
    std::vector<bool> noise(nearest.size());
    for (std::size_t i = 0; i < noise.size(); ++i)
        noise[i] = std::ranges::none_of(nearest[i], [&](const Neighbours::Neighbour& n) {
            return n.distance <= eps && isCore(n.row);
        });
    return noise;
}

std::vector<bool> bestNoise(const Matrix& points, FoundStates& found)
{
    const Neighbours index(points);
    Nearest nearest(points.rows());
    for (std::size_t i = 0; i < nearest.size(); ++i)
        nearest[i] = index.nearest(points.row(i).data(), mostMinSamples);
    std::vector<bool> best(nearest.size());
    double bestSilhouette = -infinity;
    // The paper's eps runs from 0.010 to 0.030. With few samples that makes most of them noise, and
    // the range is doubled until it does not.
    for (int scale = 1; scale <= 16 && found.eps == 0; scale *= 2) {
        for (int thousandths = 10; thousandths <= 30; ++thousandths) {
            for (int minSamples = 2; minSamples <= mostMinSamples; ++minSamples) {
                const double eps = scale * thousandths / 1000.0;
                const std::vector<bool> noise = noiseOf(nearest, eps, minSamples);
                const double noiseShare =
                    double(std::count(noise.begin(), noise.end(), true)) / double(noise.size());
                if (const double silhouette = noiseShare >= 0.01 && noiseShare <= 0.25
                                                  ? silhouetteOf(points, noise)
                                                  : missing;
                    silhouette > bestSilhouette) {
                    bestSilhouette = silhouette;
                    best = noise;
                    found.eps = eps;
                    found.minSamples = minSamples;
                }
            }
        }
    }
    return best;
}

/// Whether the signals are lower and far quieter in these rows than in the `others`.
bool isStandstill(const Matrix& scaled, const Rows& rows, const Rows& others)
{
    const auto unrest = [&](const Rows& of) {
        return median(columnOf(of, [&](std::size_t row) {
            return row > 0 ? (scaled.row(row) - scaled.row(row - 1)).norm() : missing;
        }));
    };
    return 2 * unrest(rows) < unrest(others) &&
           scaled(rows, Eigen::all).mean() < scaled(others, Eigen::all).mean();
}

} // namespace

double silhouetteOf(const Matrix& points, const std::vector<bool>& inSecond)
{
    const Eigen::MatrixXf columns = points;
    Eigen::VectorXf second(points.rows());
    std::copy(inSecond.begin(), inSecond.end(), second.begin());
    const std::array<double, 2> sizes{double(points.rows()) - second.sum(), second.sum()};
    Column values;
    for (Eigen::Index i = 0; i < points.rows() && sizes[0] * sizes[1] > 0;
         i += points.rows() / 400 + 1) {
        const Eigen::VectorXf distances = (columns.rowwise() - points.row(i)).rowwise().norm();
        const std::array<double, 2> sums{distances.sum() - distances.dot(second),
                                         distances.dot(second)};
        const std::size_t own = inSecond[i] ? 1 : 0;
        const double within = share(sums[own], sizes[own] - 1);
        const double between = sums[1 - own] / sizes[1 - own];
        values.push_back(std::isnan(within) ? 0
                                            : share(between - within, std::max(within, between)));
    }
    return mean(values);
}

FoundStates findStates(const Matrix& plane, const Matrix& scaled)
{
    // One cloud, cut in two, has a silhouette of about 0.3 to 0.45.
    constexpr double leastSilhouette = 0.5;
    const std::vector<bool> inSecond = twoMeans(plane);
    FoundStates found{std::vector(inSecond.size(), MachineState::Transient),
                      silhouetteOf(plane, inSecond)};
    const auto cluster = [&](bool first) {
        return rowsWhere(inSecond.size(),
                         [&](std::size_t i) { return (inSecond[i] == inSecond[0]) == first; });
    };
    const Rows first = cluster(true);
    const Rows second = cluster(false);
    found.hasTransient = found.silhouette >= leastSilhouette &&
                         first[first.size() * 9 / 10] < second[second.size() / 4];
    const Rows steady = !found.hasTransient                   ? allRows(inSecond.size())
                        : isStandstill(scaled, second, first) ? first
                                                              : second;
    const std::vector<bool> noise = bestNoise(plane(steady, Eigen::all), found);
    for (std::size_t i = 0; i < steady.size(); ++i)
        found.states[steady[i]] = noise[i] ? MachineState::Outlier : MachineState::Steady;
    return found;
}

} // namespace lg
