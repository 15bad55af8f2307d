#pragma once

#include "core/io/formats/json_records.h"

namespace lg {

/// From an array that names `count` columns, by strings or by objects with a name and a unit.
/// Empty for any other value.
Signals jsonNamesIn(const JsonValue& list, std::size_t count);
/// From such an array in this object, or in one within it that holds no curves. With `namedOnly`,
/// its key must be a word such as "columns".
Signals jsonNamesNear(const JsonValue& object, std::size_t count, bool namedOnly);

} // namespace lg
