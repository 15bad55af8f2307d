#pragma once

#include "core/io/formats/json_arrays.h"

#include <vector>

namespace lg {

/// Columns that share their times.
struct JsonCurve
{
    const JsonScope* scope = nullptr;
    /// The same for the curves of one step, and rising from step to step.
    int step = 0;
    std::vector<JsonColumn> columns;
    /// In seconds; missing for a sample that has none.
    Column time;
    /// The times as the file has them, where they are written dates.
    std::vector<const JsonValue*> written;
    /// Whether the times count from 1970.
    bool absolute = false;
    /// Whether they come from a start and a step so short that this is no history.
    bool brisk = false;
    bool counted = false;
    bool tagged = false;
};

/// Gives each table its times: its own, those of an array near it, or a start and a step.
std::vector<JsonCurve> jsonCurvesOf(JsonArrays& arrays, JsonContext& context);

} // namespace lg
