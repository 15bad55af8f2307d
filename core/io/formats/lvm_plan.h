#pragma once

#include "core/io/formats/registry.h"

#include <vector>

namespace lg {

/// Where the segments of a LabVIEW file belong: to which test, at what time, in which columns.
struct LvmPlan
{
    /// Segments in a row in which no channel has a time twice.
    struct Test
    {
        QString unit;
        /// Whether segments of other channels cover the same times, so that rows must be joined.
        bool sideBySide = false;
    };
    struct Placement
    {
        std::size_t test = 0;
        /// An index of `layouts`.
        std::size_t layout = 0;
        /// A sample's time is X - from + shift.
        double from = 0;
        double shift = 0;
    };
    enum class Times { Elapsed, Local, Utc };

    /// Of all segments, with different names.
    Signals channels;
    /// For each channel of a segment, its index in `channels`.
    std::vector<std::vector<std::size_t>> layouts;
    std::vector<Test> tests;
    /// For each segment that has samples.
    std::vector<Placement> segments;
    /// Dated times count from 1970.
    Times times = Times::Elapsed;
    bool namesUnits = false;
    QStringList notes;
};

/// Reads the whole file once.
LvmPlan planLvm(const OfferedFile& file);

} // namespace lg
