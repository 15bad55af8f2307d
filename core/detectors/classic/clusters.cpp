#include "core/detectors/classic/clusters.h"

#include <utility>

namespace lg {
namespace {

Clusters tidied(Clusters clusters)
{
    std::erase_if(clusters, [](const Rows& rows) { return rows.empty(); });
    for (Rows& rows : clusters)
        std::ranges::sort(rows);
    std::ranges::stable_sort(clusters, std::greater(), &Rows::size);
    return clusters;
}

/// Each further centre is drawn with a chance in proportion to its squared distance from the
/// others.
Matrix spreadCentres(const Matrix& points, std::size_t count, Rng& random)
{
    Rows chosen{random() % points.rows()};
    Eigen::VectorXf nearest = (points.rowwise() - points.row(chosen[0])).rowwise().squaredNorm();
    while (chosen.size() < count && nearest.maxCoeff() > 0) {
        chosen.push_back(
            std::discrete_distribution<std::size_t>(nearest.begin(), nearest.end())(random));
        nearest = nearest.cwiseMin(
            (points.rowwise() - points.row(chosen.back())).rowwise().squaredNorm());
    }
    return points(chosen, Eigen::all);
}

/// Returns the sum of squared distances, less that of the points' squared lengths.
double settle(const Matrix& points, Matrix centres, Clusters& clusters)
{
    double sum = 0;
    for (int step = 0; step < 25; ++step) {
        const Matrix costs = (-2 * productOf(points, centres.transpose())).rowwise() +
                             centres.rowwise().squaredNorm().transpose();
        const Clusters before = std::exchange(clusters, Clusters(centres.rows()));
        sum = 0;
        for (Eigen::Index row = 0; row < points.rows(); ++row) {
            Eigen::Index nearest = 0;
            sum += costs.row(row).minCoeff(&nearest);
            clusters[nearest].push_back(row);
        }
        if (clusters == before)
            break;
        for (std::size_t c = 0; c < clusters.size(); ++c) {
            if (!clusters[c].empty())
                centres.row(c).setZero();
            for (const std::size_t row : clusters[c])
                centres.row(c) += points.row(row) / float(clusters[c].size());
        }
    }
    return sum;
}

/// Along the line between their medians: the distance of these, over the reach of the two sides
/// that face each other. Two halves of one even range come to about 1.25.
double gapBetween(const Matrix& points, const Rows& first, const Rows& second)
{
    const RowVector line = medianRow(points, second) - medianRow(points, first);
    const auto along = [&](std::size_t row) { return points.row(row).dot(line); };
    const Column low = columnOf(first, along);
    const Column high = columnOf(second, along);
    const double reach = quantile(low, 0.9) - median(low) + median(high) - quantile(high, 0.1);
    return (median(high) - median(low)) / std::max(reach, 1e-12);
}

} // namespace

Clusters kMeans(const Matrix& points, std::size_t count, Rng& random)
{
    Clusters best;
    double lowest = infinity;
    for (int start = 0; start < 3; ++start) {
        Clusters clusters;
        const double sum = settle(points, spreadCentres(points, count, random), clusters);
        if (best.empty() || sum < lowest) {
            lowest = sum;
            best = std::move(clusters);
        }
    }
    return tidied(std::move(best));
}

Clusters joinedWithoutGap(const Matrix& points, Clusters clusters)
{
    constexpr double clearGap = 1.6;
    Rows joinedTo = allRows(clusters.size());
    for (std::size_t a = 0; a < clusters.size(); ++a) {
        for (std::size_t b = a + 1; b < clusters.size(); ++b) {
            if (joinedTo[a] != joinedTo[b] &&
                gapBetween(points, clusters[a], clusters[b]) < clearGap)
                std::ranges::replace(joinedTo, std::size_t(joinedTo[b]), std::size_t(joinedTo[a]));
        }
    }
    Clusters joined(clusters.size());
    for (std::size_t c = 0; c < clusters.size(); ++c)
        std::ranges::copy(clusters[c], std::back_inserter(joined[joinedTo[c]]));
    return tidied(std::move(joined));
}

double silhouetteOf(const Matrix& points, const Clusters& clusters)
{
    Column values;
    const std::size_t stride = points.rows() / 300 + 1;
    for (std::size_t own = 0; own < clusters.size() && clusters.size() > 1; ++own) {
        const auto size = double(clusters[own].size());
        for (std::size_t i = 0; i < clusters[own].size(); i += stride) {
            const Column distances = distancesTo(points, points.row(clusters[own][i]));
            Column means =
                columnOf(clusters, [&](const Rows& rows) { return mean(pick(distances, rows)); });
            const double within = share(std::exchange(means[own], infinity) * size, size - 1);
            const double between = std::ranges::min(means);
            values.push_back(size > 1 ? share(between - within, std::max(within, between)) : 0);
        }
    }
    return mean(values);
}

Clusters averageLinkage(Matrix likeness, double least)
{
    constexpr float never = std::numeric_limits<float>::lowest();
    Clusters clusters;
    for (const std::size_t row : allRows(likeness.rows()))
        clusters.push_back({row});
    likeness.diagonal().setConstant(never);
    Eigen::Index a = 0;
    Eigen::Index b = 0;
    while (likeness.size() > 0 && likeness.maxCoeff(&a, &b) >= least) {
        const float part =
            float(clusters[a].size()) / float(clusters[a].size() + clusters[b].size());
        const RowVector joined = part * likeness.row(a) + (1 - part) * likeness.row(b);
        likeness.row(a) = joined;
        likeness.col(a) = joined.transpose();
        likeness.row(b).setConstant(never);
        likeness.col(b).setConstant(never);
        likeness(a, a) = never;
        std::ranges::copy(std::exchange(clusters[b], {}), std::back_inserter(clusters[a]));
    }
    return tidied(std::move(clusters));
}

RowVector medianRow(const Matrix& points, const Rows& rows)
{
    RowVector middle(points.cols());
    std::vector<float> values(rows.size());
    for (Eigen::Index column = 0; column < points.cols(); ++column) {
        std::ranges::transform(rows, values.begin(),
                               [&](std::size_t row) { return points(row, column); });
        const auto half = values.begin() + std::ssize(values) / 2;
        std::ranges::nth_element(values, half);
        middle[column] = *half;
    }
    return middle;
}

Column distancesTo(const Matrix& points, const RowVector& point)
{
    return columnOf(allRows(points.rows()),
                    [&](std::size_t row) { return (points.row(row) - point).norm(); });
}

} // namespace lg
