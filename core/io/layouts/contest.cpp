#include "core/io/layouts/contest.h"

#include "core/io/formats/registry.h"
#include "core/io/layouts/reshaping.h"
#include "core/io/layouts/row_importer.h"
#include "core/io/table/column_traits.h"
#include "core/io/values/vocabulary.h"

#include <QRegularExpression>

namespace lg {
namespace {

constexpr qint64 trialRows = 1000;
constexpr int mostColumnsTried = 12;

bool mostCells(const Table& table, int column, const std::function<bool(std::string_view)>& test)
{
    const auto cells = table.sampleCells(column);
    return 2 * std::size_t(std::ranges::count_if(cells, test)) > cells.size();
}

std::optional<Ambiguity> flawInTime(const Table& table, const Plan& plan)
{
    const auto isMostlyDigits = [](std::string_view cell) {
        return 2 * std::size_t(
                       std::ranges::count_if(cell, [](char c) { return c >= '0' && c <= '9'; })) >=
                   cell.size() &&
               cell.find(':') != std::string_view::npos;
    };
    const bool hasClock =
        plan.clock >= 0 ||
        (plan.time >= 0 && !plan.timeIsGuessed &&
         std::ranges::any_of(table.sampleCells(plan.time), [](std::string_view cell) {
             return parseWrittenTime(cell).value_or(WrittenTime{.hasClock = true}).hasClock;
         }));
    std::vector<int> others = plan.leftOut;
    others.push_back(plan.unit);
    for (const int column : others) {
        if (column >= 0 && !hasClock && plan.time >= 0 && traitsOf(table, column).text() &&
            mostCells(table, column, isMostlyDigits))
            return Ambiguity(
                atLine(
                    table.file(), table.sample().front().line,
                    Tr::tr(
                        "\"%1\" in the column \"%2\" looks like a time, but its form is not known. "
                        "Export the times as 2025-03-13 07:00:00, or name another --time-column.")
                        .arg(cellText(table.sampleCells(column).front()).left(60),
                             table.names()[column])),
                "time-column");
    }
    return {};
}

std::optional<Ambiguity> flawInUnits(const Table& table, const Plan& plan)
{
    if (plan.unit < 0 || plan.layout != Layout::RowPerSample || table.sample().size() < 4)
        return {};
    const ColumnTraits names = traitsOf(table, plan.unit);
    if (names.cells < table.sample().size() || 10 * names.distinct < 9 * names.cells ||
        nameMeans(table.names()[plan.unit], Meaning::Machine) || plan.kind == DataKind::Profiles)
        return {};
    return Ambiguity(
        Tr::tr("%1: by \"%2\", nearly every row would be a machine of its own. Name the "
               "right column with --unit-column, or none.")
            .arg(table.file(), table.names()[plan.unit]),
        "unit-column");
}

std::optional<Ambiguity> flawInValues(const Table& table, const Plan& plan)
{
    static const QRegularExpression reading(
        R"(^[<>~=]? ?[-+]?\d+[.,]\d+([eE][-+]?\d+)?[^\d.,:/-])");
    for (const int column : plan.tag < 0 ? plan.leftOut : std::vector<int>()) {
        const ColumnTraits traits = traitsOf(table, column);
        if (traits.text() && traits.distinct > 2 &&
            !nameMeans(table.names()[column], Meaning::Remark) &&
            mostCells(table, column,
                      [](std::string_view cell) { return cellText(cell).contains(reading); }))
            return Ambiguity(
                Tr::tr("%1: \"%2\" holds readings such as \"%3\", which are no plain numbers. "
                       "Check --delimiter, or leave the column out with --ignore.")
                    .arg(table.file(), table.names()[column],
                         cellText(table.sampleCells(column).front()).left(60)),
                "ignore");
    }
    const auto valuesAsNames = std::ranges::count_if(plan.values, [](const ValueColumn& value) {
        return markEvidence(value.signal.name.toStdString()) != MarkEvidence::None;
    });
    if (plan.layout == Layout::RowPerSample && !isGiven(table.reading(), "header-line") &&
        2 * std::size_t(valuesAsNames) > plan.values.size() && plan.values.size() < 8)
        return Ambiguity(Tr::tr("%1: the names of the signals would be numbers. Give the line with "
                                "the names as --header-line, or none.")
                             .arg(table.file()),
                         "header-line");
    return {};
}

/// The signals and values that the file's start comes to; empty unless that is sound.
QByteArray outcomeOf(const Source& source, const SettingValues& reading,
                     std::optional<DataKind> usualKind)
{
    try {
        Table table(source, Settings(readingOptions(), reading));
        ImportReport report;
        Plan plan = planFor(table, usualKind, report);
        if (flawOf(table, plan))
            return {};
        Spool spool;
        importRows(table, plan, spool, report, trialRows, {});
        QByteArray outcome = keyOf(plan.kind).toUtf8() + table.reading().text("repeats").toUtf8();
        std::size_t rows = 0;
        std::size_t disorder = 0;
        for (Spool::Track& track : spool.tracks()) {
            const Series series = spool.drainWhole(track);
            outcome += track.unit.toUtf8() + track.tag.toUtf8() + series.fingerprint();
            rows += series.size();
            std::array<std::size_t, 2> steps{};
            for (std::size_t row = 1; row < series.size(); ++row)
                ++steps[series.time[row] < series.time[row - 1] ? 1 : 0];
            disorder += std::ranges::min(steps) +
                        (isGiven(table.reading(), "repeats") ? 0 : conflictingRepeats(series));
        }
        return rows >= 2 * spool.tracks().size() && 5 * disorder < rows ? outcome : QByteArray();
    } catch (const Error&) {
        return {};
    }
}

std::vector<SettingValues> tableCandidates(const Source& source, const SettingValues& reading)
{
    std::vector<SettingValues> candidates;
    const auto rows = openRows(source, Settings(readingOptions(), reading));
    if (!rows->columns.empty() || reading.contains("header-line"))
        return {};
    // The last line of words before each run of values.
    qint64 words = 0;
    Row row;
    for (int n = 0; n < trialRows && candidates.size() < 8 && rows->next(row); ++n) {
        const auto values = std::size_t(std::ranges::count_if(row.cells, isValue));
        if (values == 0 && row.width() > 1 && words == 0)
            words = row.line;
        else if (values > 0 && words > 0)
            candidates.push_back({{"header-line", QString::number(std::exchange(words, 0))}});
    }
    for (const char* delimiter : {"comma", "semicolon", "tab", "space"}) {
        if (rows->verbatim && !reading.contains("delimiter") &&
            rows->format["delimiter"] != delimiter)
            candidates.push_back({{"delimiter", delimiter}});
    }
    return candidates;
}

std::vector<SettingValues> candidatesFor(const Source& source, const SettingValues& reading,
                                         const QString& option)
{
    std::vector<SettingValues> candidates;
    const auto tryEach = [&](const QString& key, const QStringList& values) {
        for (const QString& value : values)
            candidates.push_back({{key, value}});
    };
    if (option == "sheet") {
        tryEach(option, openRows(source, Settings(readingOptions(), {{"sheet", "1"}}))
                            ->sheets.mid(0, mostColumnsTried));
    } else if (option == "date-order") {
        tryEach(option, {"dmy", "mdy", "ymd"});
    } else if (option == "decimal") {
        tryEach(option, {"point", "comma"});
    } else if (option == "layout") {
        tryEach(option, {"row-per-sample", "column-per-unit"});
    } else if (option.endsWith("-column") || option == "repeats") {
        const Table table(source, Settings(readingOptions(), reading));
        const QStringList names = table.names().mid(0, mostColumnsTried);
        for (const QString& key :
             option == "repeats" ? QStringList{"tag-column", "unit-column"} : QStringList{option}) {
            for (int column = 0; column < names.size(); ++column) {
                // What names a unit or a tag comes round again and again.
                const ColumnTraits traits = traitsOf(table, column);
                const bool isName = traits.whole && traits.dates + traits.clocks == 0 &&
                                    !namesATime(names[column]) &&
                                    2 * traits.distinct <= traits.cells;
                if (key == "time-column" ? traits.distinct > 1 : isName)
                    tryEach(key, {names[column]});
            }
        }
        tryEach(option, option == "repeats" ? QStringList{"spread", "first"} : QStringList{"none"});
    } else if (option != "time-zone") {
        candidates = tableCandidates(source, reading);
    }
    return candidates;
}

} // namespace

std::optional<Ambiguity> flawOf(const Table& table, const Plan& plan)
{
    const Settings& reading = table.reading();
    if (table.hasKnownColumns())
        return {};
    if (auto flaw = isGiven(reading, "time-column") ? std::nullopt : flawInTime(table, plan))
        return flaw;
    if (auto flaw = isGiven(reading, "unit-column") ? std::nullopt : flawInUnits(table, plan))
        return flaw;
    return flawInValues(table, plan);
}

std::vector<SettingValues> soundReadings(const Source& source, const SettingValues& reading,
                                         std::optional<DataKind> usualKind, const QString& option)
{
    std::vector<SettingValues> sound;
    std::vector<QByteArray> outcomes{QByteArray()};
    try {
        for (const SettingValues& candidate : candidatesFor(source, reading, option)) {
            SettingValues tried = reading;
            tried.insert(candidate);
            const QByteArray outcome =
                sound.size() < 4 ? outcomeOf(source, tried, usualKind) : QByteArray();
            if (std::ranges::count(outcomes, outcome) == 0) {
                outcomes.push_back(outcome);
                sound.push_back(candidate);
            }
        }
    } catch (const Error&) {
        // The file cannot be opened as a table at all, which the caller is about to say.
    }
    return sound;
}

bool isClearWinner(const std::vector<SettingValues>& readings)
{
    return readings.size() == 1 && readings.front().contains("delimiter");
}

Ambiguity withRivals(const Error& problem, const char* option, std::vector<SettingValues> rivals)
{
    QStringList ways;
    for (const SettingValues& rival : rivals)
        ways << optionsText(rival);
    Ambiguity question(ways.isEmpty()
                           ? problem.message()
                           : problem.message() + ' ' + Tr::tr("To try: %1").arg(ways.join(" | ")),
                       option);
    question.question = problem.message();
    question.rivals = std::move(rivals);
    return question;
}

} // namespace lg
