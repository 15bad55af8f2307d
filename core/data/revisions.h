#pragma once

#include <QtGlobal>

namespace lg {

/// The highest row id of each table, which tells cheaply what has been added since.
struct Revisions
{
    qint64 units = 0;
    qint64 blocks = 0;
    qint64 labels = 0;
    qint64 decisions = 0;
    qint64 thresholds = 0;
    qint64 choices = 0;
    qint64 models = 0;
    /// Of limits and waivers together.
    qint64 demands = 0;
    qint64 settings = 0;
    qint64 imports = 0;
    /// Grows whenever stored data is hidden or archived, or comes back.
    qint64 hiding = 0;

    /// False if the file has gone back in time, as when a backup is restored or an import undone.
    bool follows(const Revisions& earlier) const
    {
        return units >= earlier.units && blocks >= earlier.blocks && labels >= earlier.labels &&
               decisions >= earlier.decisions && models >= earlier.models &&
               hiding == earlier.hiding;
    }
    bool operator==(const Revisions&) const = default;
};

} // namespace lg
