#include "core/live/folder/growing_file.h"

#include "core/live/folder/tests_apart.h"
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

Delivery parsed(std::vector<Source> sources, const GrowingFile::Rules& rules, qint64 rowLimit)
{
    for (Source& source : sources)
        source.oneOfMany = true;
    ImportOptions options = rules.options;
    options.rowLimit = rowLimit;
    Delivery delivery;
    Import import = parseWithRecipe(sources, options, rules.recipe);
    import.drain([&](ImportedPart part) { delivery.parts.push_back(std::move(part));
});
delivery.report = import.report();
return delivery;
} // namespace

} // namespace lg

struct GrowingFile::Reading
{
    Delivery delivery;
    /// The file's head and its bytes from the last resume point; empty if it is not plain text.
    QByteArray text;
    LineEnds ends;
    qint64 skipped = 0;
    bool endsInMidLine = false;
    /// Its last test cannot be read yet.
    bool unfinished = false;
};

GrowingFile::Reading GrowingFile::read(const Rules& rules, bool resume, bool closed,
                                       bool givenUp) const
{
    Reading reading;
    QFile file(place());
    const auto ends = file.open(QIODevice::ReadOnly) ? LineEnds::of(file.peek(4096)) : std::nullopt;
    if (!ends) {
        reading.delivery = parsed(sourcesIn({m_path}), rules, -1);
        reading.delivery.source = m_path;
        return reading;
    }
    reading.ends = *ends;
    if (resume && m_mark.resume > 0 && digestOf(file, m_mark) == m_mark.digest)
        reading.skipped = m_mark.resume - m_mark.head;
    const qint64 head = reading.skipped > 0 ? m_mark.head : 0;
    reading.text = bytesOf(file, 0, head) + bytesOf(file, head + reading.skipped, m_size);
    const qint64 whole = ends->wholeLength(reading.text);
    reading.endsInMidLine = whole < reading.text.size();
    if (!closed)
        reading.text.truncate(whole);
    const TextReader readText = [&](const QByteArray& text, qint64 rowLimit) {
        Delivery delivery = parsed({sourceOfBytes(m_path, text)}, rules, rowLimit);
        delivery.source = m_path;
        return delivery;
    };
    try {
        reading.delivery = readText(reading.text, -1);
    } catch (const Ambiguity&) {
        throw;
    } catch (const Error&) {
        auto apart = readTestsApart(reading.text, *ends, readText, !givenUp);
        if (!apart)
            throw;
        reading.delivery = std::move(apart->delivery);
        reading.unfinished = apart->unfinished;
    }
    return reading;
}

bool GrowingFile::measure(const Rules& rules, double now)
{
    m_moved = m_moved || (m_handle && !areSameFile(m_path, lastingName(m_handle->handle())));
    const QFileInfo info(place());
    const qint64 modified = info.lastModified().toMSecsSinceEpoch();
    if (!info.isFile() || (info.size() == m_size && modified == m_modified)) {
        m_done = m_done || !info.isFile();
        return false;
    }
    // On a share, a file that is held open could not be rotated by a Windows tester.
    if (auto file = std::make_unique<QFile>(m_path);
        m_size < 0 && isOnLocalDisk(m_path) && file->open(QIODevice::ReadOnly) &&
        LineEnds::of(file->peek(4096)) && !lastingName(file->handle()).isEmpty())
        m_handle = std::move(file);
    m_nextLook = std::min(m_size < 0 || m_done ? infinity : m_nextLook, now + breath);
    if (const QDateTime born = info.birthTime().isValid() ? info.birthTime() : info.lastModified();
        m_size < 0)
        m_unseen = double(born.toMSecsSinceEpoch()) / 1000 < rules.start;
    m_size = info.size();
    m_modified = modified;
    m_changed = now;
    m_done = false;
    return true;
}

std::optional<Delivery> GrowingFile::look(const Rules& rules, double now)
{
    measure(rules, now);
    if (m_done || now < m_nextLook)
        return {};

    // While a writer has the file open, a pause may only be its buffer filling. One that has closed
    // it may have written more since it was measured.
    Writing writing = rules.writingOf(place());
    if (measure(rules, now))
        writing = Writing::Yes;
    const bool open = writing == Writing::Yes;
    const bool settled = now - m_changed >= rules.settle;
    const bool closed = settled && !open;
    const bool givenUp = closed || now - m_changed >= 12 * rules.settle;
    m_nextLook = settled ? now + 1 : std::min(now + 1, m_changed + rules.settle);
    std::optional<Delivery> delivery;
    try {
        try {
            delivery = take(read(rules, true, closed, givenUp), rules, now, writing);
        } catch (const Error& error) {
            if (m_mark.resume == 0 || (!closed && !dynamic_cast<const Ambiguity*>(&error)))
                throw;
            // From the start, which may settle a doubt, and gives a message the right line number.
            delivery = take(read(rules, false, closed, givenUp), rules, now, writing);
        }
    } catch (const Error& error) {
        // Until it has settled, a file that cannot be read is taken to be half-written.
        if (!givenUp)
            return {};
        delivery = refusalOf(error.message());
        m_done = true;
    }
    if (m_done) {
        m_mark.size = m_size;
        m_mark.modified = m_modified;
    }
    // A share's clock cannot be trusted.
    if (isOnLocalDisk(place()))
        delivery->since =
            std::min(secondsNow(), double(m_modified) / 1000 + (m_unseen ? 0 : rules.settle));
    else if (m_unseen)
        delivery->since = 0;
    m_unseen = m_unseen && !m_held.isEmpty();
    return delivery->parts.empty() && delivery->refused.empty() ? std::nullopt : delivery;
}

Delivery GrowingFile::refusalOf(const QString& problem) const
{
    const QString state = QString("%1\n%2\n%3").arg(m_size).arg(m_modified).arg(m_path);
    return {.source = m_path, .refused = {{{}, problem, state.toUtf8()}}};
}

Delivery GrowingFile::take(Reading reading, const Rules& rules, double now, Writing writing)
{
    const bool open = writing == Writing::Yes;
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
                reading.ends.linesBefore(reading.text, reading.text.size() - historyOverlap));
        return std::move(reading.delivery);
    }

    const bool rowPerUnit =
        reading.delivery.report.understood["layout"] == keyOf(Layout::RowPerUnit);
    const bool mayHaveGrown = m_unseen && secondsNow() - double(m_modified) / 1000 < rules.settle;
    QHash<QString, Growth> held;
    QSet<QString> handedOver;
    std::vector<ImportedPart> complete;
    QHash<QString, int> testsOf;
    for (const ImportedPart& part : parts) {
        const QString key = part.unit + '\n' + QString::number(++testsOf[part.unit]);
        Growth growth = m_held.value(key, {part.curve.size(), now, mayHaveGrown});
        if (growth.rows != part.curve.size())
            growth = {part.curve.size(), now, true};
        const bool usual = part.curve.duration() >= rules.wholeDuration;
        const bool still =
            now - std::min(growth.since, m_changed) >= rules.settle * (open && !usual ? 12 : 1);
        const bool mayGoOn = cut && part.lastLine + 1 >= resumeLine;
        const QString content = part.unit + '\n' + part.curve.fingerprint().toHex();
        if (m_handedOver.contains(content) || rowPerUnit || part.lastLine < lastStart ||
            reading.unfinished ||
            (!mayGoOn && (still || (usual && !growth.grew && writing == Writing::No)))) {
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
    m_done = held.isEmpty() && !cut && !reading.unfinished;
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
    const qint64 head = reading.ends.startOfLine(reading.text, report.firstLine);
    const qint64 resume = reading.ends.startOfLine(reading.text, line) + reading.skipped;
    QFile file(place());
    if (line <= report.firstLine || resume < worthResuming || !file.open(QIODevice::ReadOnly))
        return;
    m_mark.head = head;
    m_mark.resume = resume;
    m_mark.digest = digestOf(file, m_mark);
}

} // namespace lg
