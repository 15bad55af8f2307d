#pragma once

#include "core/io/formats/row_reader.h"

#include <optional>

namespace lg {

/// A file that the formats are asked about in turn.
class OfferedFile
{
public:
    OfferedFile(const Source& file, const Settings& options) : source(file), reading(options) {}

    const Source& source;
    const Settings& reading;

    /// Decoded on first use, and then shared by all formats of text. The one that takes the file
    /// moves it away.
    TextStream& text();

private:
    std::optional<TextStream> m_text;
};

/// A format is a function that returns a reader, or null for a file that is not its own.
using Format = std::unique_ptr<RowReader> (*)(OfferedFile& file);

/// By the first format that takes the file.
std::unique_ptr<RowReader> openRows(const Source& source, const Settings& reading);

} // namespace lg
