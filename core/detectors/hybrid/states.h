#pragma once

#include "core/neural/network.h"

namespace lg {

enum class MachineState { Steady, Transient, Outlier };

struct FoundStates
{
    std::vector<MachineState> states;
    /// Of the two k-means clusters.
    double silhouette = missing;
    /// Whether any sample is called transient.
    bool hasTransient = false;
    /// Of the chosen DBSCAN; 0 if none set any outliers apart.
    double eps = 0;
    int minSamples = 0;

    void serialize(auto& archive)
    {
        archive("states", states)("silhouette", silhouette)("hasTransient", hasTransient)(
            "eps", eps)("minSamples", minSamples);
    }
};

/// Labels samples on the PCA plane, in order of time. k-means splits them in two, and the first
/// sample's cluster is the transient. DBSCAN then finds the outliers of the steady state, with the
/// eps and min_samples whose split has the best silhouette.
///
/// Beyond the paper, a cluster to which the machine returns is no transient, and a standstill never
/// is the only steady state. `scaled` has the same samples with each signal from 0 to 1.
FoundStates findStates(const Matrix& plane, const Matrix& scaled);

/// The mean silhouette of two groups; missing if one is empty.
double silhouetteOf(const Matrix& points, const std::vector<bool>& inSecond);

} // namespace lg
