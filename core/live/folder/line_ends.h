#pragma once

#include <QByteArray>

#include <optional>

namespace lg {

/// Finds the lines in text that is not decoded: of single bytes, or UTF-16 in either byte order.
class LineEnds
{
public:
    /// By the file's first bytes. Nothing for an archive, a workbook or other binary data.
    static std::optional<LineEnds> of(const QByteArray& start);

    /// Where line number `line` starts; the size if there are fewer.
    qint64 startOfLine(const QByteArray& text, qint64 line) const;
    /// Where the line after the one at `at` starts; the size if there is none.
    qint64 nextLine(const QByteArray& text, qint64 at) const;
    /// How many lines have ended before `end`.
    qint64 linesBefore(const QByteArray& text, qint64 end) const;
    /// The length up to the end of the last whole line.
    qint64 wholeLength(const QByteArray& text) const;
    const QByteArray& lineFeed() const { return m_lineFeed; }

private:
    QByteArray m_lineFeed = "\n";
};

} // namespace lg
