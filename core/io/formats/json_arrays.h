#pragma once

#include "core/io/formats/json_context.h"
#include "core/io/formats/json_scope.h"

#include <deque>
#include <vector>

namespace lg {

struct JsonColumn
{
    Signal signal;
    JsonRole role = JsonRole::Other;
    /// Null where a value is missing.
    std::vector<const JsonValue*> cells;
};

/// Columns of one length, found in one place.
struct JsonTable
{
    const JsonScope* scope;
    const JsonValue* array;
    std::vector<JsonColumn> columns;
    /// Whether these are the times and values of one tag.
    bool tagged = false;

    std::size_t size() const { return columns.front().cells.size(); }
};

/// The arrays of a record, whatever their shape, as tables.
struct JsonArrays
{
    std::deque<JsonScope> scopes;
    std::vector<JsonTable> tables;
};

JsonArrays jsonArraysIn(const JsonValue& record, JsonContext& context);

} // namespace lg
