#pragma once

#include "core/neural/network.h"

namespace lg {

/// Groups of rows, none of them empty, the largest first.
using Clusters = std::vector<Rows>;

/// Lloyd's k-means: the tightest of three k-means++ starts. Fewer than `count` if rows repeat.
Clusters kMeans(const Matrix& points, std::size_t count, Rng& random);

/// Joins clusters with no clear gap between them. k-means cuts a continuous range into pieces;
/// this puts them together again.
Clusters joinedWithoutGap(const Matrix& points, Clusters clusters);

/// The mean silhouette (Rousseeuw 1987) of up to 300 rows; missing with fewer than two clusters.
double silhouetteOf(const Matrix& points, const Clusters& clusters);

/// Joins the two groups of the highest mean likeness for as long as that is `least` or more.
/// `likeness` is square and symmetric.
Clusters averageLinkage(Matrix likeness, double least);

/// The median of each column over these rows.
RowVector medianRow(const Matrix& points, const Rows& rows);
/// From `point` to each row.
Column distancesTo(const Matrix& points, const RowVector& point);

} // namespace lg
