#pragma once

#include <QStringList>

namespace lg {

struct KillOutcome
{
    /// Those that met a running program, and of them, those that left a transaction open.
    int kills = 0;
    int inMidWrite = 0;
    int confirmed = 0;
    /// What was confirmed and is gone, landed in part, or is damaged.
    QStringList faults;
};

/// Kills the real program `count` times at random moments of import, labelling, deciding, watching
/// and syncing, and checks the workspaces after each.
KillOutcome killAtRandom(int count, std::uint64_t seed);

} // namespace lg
