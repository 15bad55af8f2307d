#pragma once

#include "core/io/formats/row_reader.h"

#include <optional>

namespace lg {

/// What stands above a table's data. Positions count through the rows that it was found in.
struct Head
{
    /// Of the body; 0 if no row holds a value.
    std::size_t width = 0;
    std::optional<KeptRow> names;
    std::optional<KeptRow> units;
    std::size_t preambleRows = 0;
    std::size_t firstRow = 0;
    /// From there on, those that hold values.
    Rows dataRows;
    /// Lines between names and data that hold values, such as limits.
    std::vector<qint64> skipped;
};

/// `rows` are the file's first that are not empty. The header is the one `given`, or is looked for
/// if one is `wanted`.
Head findHead(const std::vector<KeptRow>& rows, std::optional<std::size_t> given, bool wanted);

/// "#123" is a serial number; "# 123" and "#note" are comments.
bool isComment(const Row& row);

} // namespace lg
