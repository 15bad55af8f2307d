#include "core/live/growing_file.h"

#include "core/live/file_events.h"
#include "core/workflow/plant/importing.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>

namespace lg {
namespace {

/// Below this, reading a file again from its start costs nothing.
constexpr qint64 worthResuming = 64 << 10;
/// Rows of a history are read again this far back, so that a clock change is seen in context.
constexpr qint64 historyOverlap = 256 << 10;
/// How long a file is left alone after a change, in case the rest follows at once.
constexpr double breath = 0.04;

QByteArray bytesOf(QFile& file, qint64 from, qint64 to)
{
    return file.seek(from) ? file.read(to - from) : QByteArray();
}

QString digestOf(QFile& file, const FileMark& mark)
{
    return QCryptographicHash::hash(
               bytesOf(file, 0, mark.head) +
                   bytesOf(file, std::max(mark.head, mark.resume - 4096), mark.resume),
               QCryptographicHash::Md5)
        .toHex();
}

/// Where line number `line` starts; the size if there are fewer.
qint64 startOfLine(const QByteArray& text, qint64 line)
{
    qint64 at = 0;
    while (--line > 0 && at < text.size()) {
        const qint64 end = text.indexOf('\n', at);
        at = end < 0 ? text.size() : end + 1;
    }
    return at;
}

/// Text in which a line ends with the byte '\n': not UTF-16, an archive or a workbook.
bool hasByteLines(const QByteArray& start)
{
    return !start.contains('\0') && !start.startsWith("\x1f\x8b") && !start.startsWith("PK\3\4");
}

} // namespace

struct GrowingFile::Reading
{
    Delivery delivery;
    /// The file's head and its bytes from the last resume point; empty if it is not plain text.
    QByteArray text;
    qint64 skipped = 0;
    bool endsInMidLine = false;
};

GrowingFile::Reading GrowingFile::read(const Rules& rules, bool resume, bool wholeLinesOnly) const
{
    Reading reading{{m_path}};
    QFile file(m_path);
    std::vector<Source> sources;
    if (file.open(QIODevice::ReadOnly) && hasByteLines(file.peek(4096))) {
        if (resume && m_mark.resume > 0 && digestOf(file, m_mark) == m_mark.digest)
            reading.skipped = m_mark.resume - m_mark.head;
        const qint64 head = reading.skipped > 0 ? m_mark.head : 0;
        reading.text = bytesOf(file, 0, head) + bytesOf(file, head + reading.skipped, m_size);
        reading.endsInMidLine = !reading.text.endsWith('\n') && !reading.text.endsWith('\r');
        if (wholeLinesOnly && reading.endsInMidLine)
            reading.text.truncate(reading.text.lastIndexOf('\n') + 1);
        sources = {sourceOfBytes(m_path, reading.text)};
    } else {
        sources = sourcesIn({m_path});
    }
    for (Source& source : sources)
        source.oneOfMany = true;
    Import parsed = parseWithRecipe(sources, rules.options, rules.recipe);
    parsed.drain([&](ImportedPart part) { reading.delivery.parts.push_back(std::move(part)); });
    reading.delivery.report = parsed.report();
    return reading;
}

std::optional<Delivery> GrowingFile::look(const Rules& rules, double now)
{
    const QFileInfo info(m_path);
    m_done = !info.isFile();
    const qint64 modified = info.lastModified().toMSecsSinceEpoch();
    if (info.size() != m_size || modified != m_modified) {
        m_nextLook = std::min(m_size < 0 ? infinity : m_nextLook, now + breath);
        m_size = info.size();
        m_modified = modified;
        m_changed = now;
    }
    if (m_done || now < m_nextLook)
        return {};

    // While a writer has the file open, a pause may only be its buffer filling.
    const bool open = isBeingWritten(m_path);
    const bool settled = now - m_changed >= rules.settle;
    const bool closed = settled && !open;
    m_nextLook = settled ? now + 1 : std::min(now + 1, m_changed + rules.settle);
    std::optional<Delivery> delivery;
    try {
        try {
            delivery = take(read(rules, true, !closed), rules, now, open);
        } catch (const Error& error) {
            if (m_mark.resume == 0 || (!closed && !dynamic_cast<const Ambiguity*>(&error)))
                throw;
            // From the start, which may settle a doubt, and gives a message the right line number.
            delivery = take(read(rules, false, !closed), rules, now, open);
        }
    } catch (const Error& error) {
        // Until it has settled, a file that cannot be read is taken to be half-written.
        if (!settled || (open && now - m_changed < 12 * rules.settle))
            return {};
        delivery = Delivery{.source = m_path, .problem = error.message()};
        m_done = true;
    }
    if (m_done) {
        m_mark.size = m_size;
        m_mark.modified = m_modified;
    }
    return delivery->parts.empty() && delivery->problem.isEmpty() ? std::nullopt : delivery;
}

Delivery GrowingFile::take(Reading reading, const Rules& rules, double now, bool open)
{
    std::vector<ImportedPart>& parts = reading.delivery.parts;
    const bool cut = reading.endsInMidLine && (open || now - m_changed < rules.settle);
    qint64 lastStart = 0;
    qint64 resumeLine = 0;
    for (const ImportedPart& part : parts) {
        lastStart = std::max(lastStart, part.firstLine);
        resumeLine = std::max(resumeLine, part.lastLine + 1);
    }
    if (reading.delivery.report.kind == DataKind::History) {
        m_done = !cut;
        advance(reading,
                reading.text.first(std::max<qint64>(0, reading.text.size() - historyOverlap))
                    .count('\n'));
        return std::move(reading.delivery);
    }

    const bool rowPerUnit =
        reading.delivery.report.understood["layout"] == keyOf(Layout::RowPerUnit);
    QHash<QString, Growth> held;
    QSet<QString> handedOver;
    std::vector<ImportedPart> complete;
    QHash<QString, int> testsOf;
    for (const ImportedPart& part : parts) {
        const QString key = part.unit + '\n' + QString::number(++testsOf[part.unit]);
        Growth growth = m_held.value(key, {part.curve.size(), now});
        if (growth.rows != part.curve.size())
            growth = {part.curve.size(), now, true};
        const bool usual = part.curve.duration() >= rules.wholeDuration;
        const bool still =
            now - std::min(growth.since, m_changed) >= rules.settle * (open && !usual ? 12 : 1);
        const bool mayGoOn = cut && part.lastLine + 1 >= resumeLine;
        const QString content = part.unit + '\n' + part.curve.fingerprint().toHex();
        if (m_handedOver.contains(content) || rowPerUnit || part.lastLine < lastStart ||
            (!mayGoOn && (still || (usual && !growth.grew && !open)))) {
            handedOver << content;
            if (!m_handedOver.contains(content))
                complete.push_back(part);
        } else {
            held[key] = growth;
        }
    }
    // The next look starts at the first test that is held, but never inside another.
    std::for_each(parts.rbegin(), parts.rend(), [&](const ImportedPart& part) {
        if (held.contains(part.unit + '\n' + QString::number(testsOf[part.unit])) ||
            part.lastLine >= resumeLine)
            resumeLine = std::min(resumeLine, part.firstLine);
    });
    const bool splitsOne = std::ranges::any_of(parts, [&](const ImportedPart& p) {
        return p.firstLine < resumeLine && resumeLine <= p.lastLine;
    });
    if (!splitsOne)
        advance(reading, resumeLine);
    m_done = held.isEmpty() && !cut;
    m_held = held;
    m_handedOver = handedOver;
    parts = std::move(complete);
    return std::move(reading.delivery);
}

void GrowingFile::advance(const Reading& reading, qint64 line)
{
    const ImportReport& report = reading.delivery.report;
    if (reading.skipped == 0)
        m_mark.resume = 0;
    if (!report.rowsStandAlone)
        return;
    const qint64 head = startOfLine(reading.text, report.firstLine);
    const qint64 resume = startOfLine(reading.text, line) + reading.skipped;
    QFile file(m_path);
    if (line <= report.firstLine || resume < worthResuming || !file.open(QIODevice::ReadOnly))
        return;
    m_mark.head = head;
    m_mark.resume = resume;
    m_mark.digest = digestOf(file, m_mark);
}

} // namespace lg
