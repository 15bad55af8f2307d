#pragma once

#include "core/decision/control_chart.h"
#include "core/workflow/overview/line_record.h"

namespace lg {

/// What was measured against one limit, on the usable tests that it holds for.
struct MeasurementStudy
{
    Limit limit;
    /// In order of time.
    Rows rows;
    Column values;
    Capability capability;

    /// With the product type, where the limit is for one.
    QString title() const { return Signal{limit.name, limit.product}.title(); }
};

/// One for each limit that has a bound.
std::vector<MeasurementStudy> studyMeasurements(const UnitBoard& board, const LineRecord& record);

} // namespace lg
