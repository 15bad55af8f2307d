#pragma once

#include "core/io/formats/json_context.h"

#include <memory>

namespace lg {

/// The columns are those of the records that start within this many bytes.
inline constexpr qint64 jsonSampleBytes = 2'000'000;

/// For records that are one sample each.
std::unique_ptr<RowReader> jsonSampleRows(JsonContext context);
/// For records that hold curves. With `whole`, an array at the top is one record.
std::unique_ptr<RowReader> jsonCurveRows(JsonContext context, bool whole);

} // namespace lg
