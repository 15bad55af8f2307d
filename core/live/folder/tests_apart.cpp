#include "core/live/folder/tests_apart.h"

#include "core/io/table/table.h"

#include <QCryptographicHash>

namespace lg {
namespace {

struct UnitLines
{
    QString unit;
    qint64 firstLine = 0;
};

/// The runs of lines with the same unit. Empty unless each unit has one run.
std::vector<UnitLines> unitLinesIn(const Source& source, const SettingValues& understood)
{
    SettingValues format;
    for (const char* key : {"delimiter", "encoding", "header-line", "unit-column"}) {
        if (understood.contains(key))
            format[key] = understood[key];
    }
    Table table(source, Settings(readingOptions(), format));
    const int column = table.columnGivenBy("unit-column").value_or(-1);
    std::vector<UnitLines> runs;
    bool longRuns = understood["layout"] == keyOf(Layout::RowPerUnit);
    for (Row row; column >= 0 && table.next(row);) {
        const QString unit = cellText(row[column]);
        if (runs.empty() || (unit != runs.back().unit && !unit.isEmpty()))
            runs.push_back({unit, row.line});
        longRuns = longRuns || row.line > runs.back().firstLine + 1;
    }
    // Units that are tested side by side take turns line by line.
    return longRuns ? runs : std::vector<UnitLines>();
}

/// As many of the first rows as can be read, which tell how the file is laid out.
std::optional<Delivery> soundStart(const QByteArray& text, const TextReader& read)
{
    for (const qint64 rows : {200, 20, 3, 1}) {
        try {
            return read(text, rows);
        } catch (const Error&) {
            // Fewer may stop short of the fault.
        }
    }
    return {};
}

} // namespace

std::optional<TestsApart> readTestsApart(const QByteArray& text, const LineEnds& ends,
                                         const TextReader& read, bool mayGrow)
{
    std::optional<Delivery> all = soundStart(text, read);
    if (!all || all->report.kind != DataKind::Profiles)
        return {};
    std::vector<UnitLines> runs =
        unitLinesIn(sourceOfBytes(all->source, text), all->report.understood);
    // The file holds one test, and is named after it.
    if (runs.empty() && all->parts.size() == 1)
        runs = {{all->parts.front().unit, all->report.firstLine}};
    if (runs.empty())
        return {};

    all->parts.clear();
    const QByteArray head = text.first(ends.startOfLine(text, runs.front().firstLine));
    qint64 at = head.size();
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const bool last = i + 1 == runs.size();
        const qint64 begin = at;
        for (qint64 line = runs[i].firstLine;
             at < text.size() && (last || line < runs[i + 1].firstLine); ++line)
            at = ends.nextLine(text, at);
        const QByteArray lines = text.sliced(begin, at - begin);
        // Empty lines in the place of the others keep the line numbers true.
        const qint64 above = runs[i].firstLine - runs.front().firstLine;
        try {
            Delivery one = read(head + ends.lineFeed().repeated(above) + lines, -1);
            if (one.report.signals != all->report.signals)
                return {};
            std::ranges::move(one.parts, std::back_inserter(all->parts));
        } catch (const Error& error) {
            if (last && mayGrow)
                return TestsApart{*all, true};
            all->refused.push_back({runs[i].unit, error.message(),
                                    QCryptographicHash::hash(lines, QCryptographicHash::Md5)});
        }
    }
    // Where no test is at fault, it is the file.
    return all->refused.empty() ? std::nullopt : std::optional(TestsApart{*all});
}

} // namespace lg
