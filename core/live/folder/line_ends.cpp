#include "core/live/folder/line_ends.h"

namespace lg {

std::optional<LineEnds> LineEnds::of(const QByteArray& start)
{
    const auto zerosAt = [&start](int first) {
        qsizetype count = 0;
        for (qsizetype at = first; at < start.size(); at += 2)
            count += start[at] == '\0' ? 1 : 0;
        const qsizetype pairs = start.size() / 2 + 1;
        return double(count) / double(pairs);
    };
    LineEnds ends;
    if (start.startsWith("\xff\xfe") || (zerosAt(1) > 0.7 && zerosAt(0) < 0.05))
        ends.m_lineFeed = QByteArray("\n\0", 2);
    else if (start.startsWith("\xfe\xff") || (zerosAt(0) > 0.7 && zerosAt(1) < 0.05))
        ends.m_lineFeed = QByteArray("\0\n", 2);
    else if (start.contains('\0') || start.startsWith("\x1f\x8b") || start.startsWith("PK\3\4"))
        return {};
    return ends;
}

qint64 LineEnds::nextLine(const QByteArray& text, qint64 at) const
{
    qint64 end = text.indexOf(m_lineFeed, at);
    // The halves of two letters can look like a line feed.
    while (end >= 0 && end % m_lineFeed.size() != 0)
        end = text.indexOf(m_lineFeed, end + 1);
    return end < 0 ? text.size() : end + m_lineFeed.size();
}

qint64 LineEnds::startOfLine(const QByteArray& text, qint64 line) const
{
    qint64 at = 0;
    while (--line > 0 && at < text.size())
        at = nextLine(text, at);
    return at;
}

qint64 LineEnds::linesBefore(const QByteArray& text, qint64 end) const
{
    qint64 count = 0;
    for (qint64 at = nextLine(text, 0); at < end; at = nextLine(text, at))
        ++count;
    return count;
}

qint64 LineEnds::wholeLength(const QByteArray& text) const
{
    const qint64 width = m_lineFeed.size();
    const QByteArray carriageReturn = QByteArray(m_lineFeed).replace('\n', '\r');
    qint64 end = text.size() - text.size() % width;
    for (; end > 0; end -= width) {
        if (const QByteArray last = text.sliced(end - width, width);
            last == m_lineFeed || last == carriageReturn)
            break;
    }
    return end;
}

} // namespace lg
