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
    /// The first 512 bytes, for a binary format to know its own.
    const QByteArray& start();

private:
    std::optional<TextStream> m_text;
    std::optional<QByteArray> m_start;
};

/// Writes the numbers that a format stores as such, so that they read back the same whatever the
/// decimal mark of the text cells is. Empty for one that is not finite.
class NumberWriter
{
public:
    explicit NumberWriter(const Settings& reading) : m_comma(reading.text("decimal") == "comma") {}
    std::string operator()(double value) const;
    /// With no more digits than a float has.
    std::string operator()(float value) const;

private:
    std::string marked(std::string number) const;
    bool m_comma;
};

/// A format is a function that returns a reader, or null for a file that is not its own.
using Format = std::unique_ptr<RowReader> (*)(OfferedFile& file);

/// By the first format that takes the file.
std::unique_ptr<RowReader> openRows(const Source& source, const Settings& reading);

} // namespace lg
