#pragma once

#include "core/data/live_status.h"
#include "core/workflow/histories/health.h"

namespace lg {

enum class Need { Nothing, Housekeeping, Worsening, Now };

/// How a line or a machine stands.
struct DatasetState
{
    Dataset dataset;
    /// What needs somebody, the most pressing first; empty if nothing does.
    QStringList concerns;
    Need need = Need::Nothing;
    /// Orders those of the same need: higher is worse.
    double badness = 0;

    // Of a line, within the period.
    double firstPassYield = missing;
    /// Not scored or not usable, with no decision; and those that were refused.
    double unjudged = missing;
    /// As TestFact::waiting.
    double undecided = missing;

    // Of a machine. Its health is the present one, whatever the period.
    std::optional<Health> health;
    double openEvents = missing;
    double blindShare = missing;

    bool drifts = false;
    double lastData = missing;
};

struct PlantState
{
    /// All that are not retired, the worst first.
    std::vector<DatasetState> datasets;
    double lastSync = missing;
};

/// `known` is any board of the workspace, which saves loading that one. A dataset that cannot be
/// loaded has that as its concern.
PlantState plantStateOf(Workspace& workspace, const Board& known, const Stretch& period,
                        const Progress& progress = {});

} // namespace lg
