#include "core/io/layouts/column_patterns.h"

#include "core/io/values/vocabulary.h"

#include <QRegularExpression>

namespace lg {
namespace {

Column numbersIn(const Table& table, int column)
{
    return sortedPresent(columnOf(table.sampleCells(column), [](std::string_view cell) {
        return parseNumber(cell, '.').value_or(missing);
    }));
}

/// "Time 2" and "time_b" have that of "Time" and "time_a"; "Step time" has another.
QString stemOf(const QString& name)
{
    static const QRegularExpression ending(R"([\s_.#-]*(\d+|(?<=[\s_])\w)$)");
    return name.toLower().remove(ending);
}

/// Whether both begin or end with the same word, as "Valve Time" and "Valve Value" do.
bool shareAWord(const QString& first, const QString& second)
{
    static const QRegularExpression separators(R"([\s_.:/-]+)");
    const QStringList a = first.split(separators);
    const QStringList b = second.split(separators);
    return a.size() > 1 && (a.first() == b.first() || a.last() == b.last());
}

} // namespace

std::vector<int> sideTableColumns(const Table& table, const AllTraits& traits)
{
    const std::vector<KeptRow>& rows = table.sample();
    // With several units in a file, each may be named in its first row only.
    if (std::ranges::none_of(traits, [&](const ColumnTraits& t) {
            return t.cells == rows.size() &&
                   (t.rising() || (t.dates + t.clocks > 0 && t.distinct == t.cells));
        }))
        return {};
    std::vector<int> columns;
    for (int column = 0; column + 1 < std::ssize(traits); ++column) {
        const ColumnTraits& names = traits[column];
        const QString& title = table.columns()[column].name;
        const auto isInside = [&](int other) {
            return other < std::ssize(traits) && std::ranges::none_of(rows, [&](const Row& row) {
                       return row[column].empty() && !row[other].empty();
                   });
        };
        const bool startsAtTop = !rows.front()[column].empty() && rows.back()[column].empty();
        if (!names.text() || names.distinct < names.cells || !startsAtTop ||
            traits[column + 1].cells == 0 || !isInside(column + 1) ||
            nameMeans(title, Meaning::Unit) || nameMeans(title, Meaning::Machine) ||
            nameMeans(title, Meaning::Product) || nameMeans(title, Meaning::Lot))
            continue;
        int end = column + 2;
        while (isInside(end) && (traits[end].cells > 0 || !table.isNamed(end)))
            ++end;
        for (int member = column; member < end; ++member)
            columns.push_back(member);
        column = end - 1;
    }
    return columns;
}

std::optional<std::pair<int, double>> fractionColumn(const Table& table, const AllTraits& traits,
                                                     const Plan& plan)
{
    if (plan.time < 0 || traits[plan.time].dates + traits[plan.time].clocks == 0)
        return {};
    const bool hasFraction = std::ranges::any_of(
        table.sampleCells(plan.clock < 0 ? plan.time : plan.clock), [](std::string_view cell) {
            const double clock = parseWrittenTime(cell).value_or(WrittenTime()).clock;
            return clock != std::floor(clock);
        });
    for (int column = 0; column < std::ssize(traits) && !hasFraction; ++column) {
        const Signal& signal = table.columns()[column];
        // "Cycle time (ms)" is a signal, unless it stands right after the time.
        const bool follows = column == std::max(plan.time, plan.clock) + 1;
        const double seconds =
            signal.name.startsWith("milli", Qt::CaseInsensitive) ? 1e-3
            : follows && nameMeans(signal.name, Meaning::Time)   ? secondsIn(signal.unit)
            : signal.unit.isEmpty() && (follows || signal.name == signal.name.toLower())
                ? secondsIn(signal.name)
                : missing;
        const Column values =
            seconds < 1 && traits[column].whole ? numbersIn(table, column) : Column();
        if (!values.empty() && values.front() >= 0 && values.back() * seconds < 1)
            return std::pair(column, seconds);
    }
    return {};
}

std::vector<int> ownTimeColumns(const Table& table, const AllTraits& traits, const Plan& plan)
{
    if (plan.time < 0 || plan.clock >= 0 || !table.hasHeader() || table.hasKnownColumns())
        return {};
    const QStringList names = table.names();
    const bool written = !traits[plan.time].numeric();
    std::vector<int> times;
    for (int column = plan.time + 2; column + 1 < names.size(); ++column) {
        const ColumnTraits& t = traits[column];
        const bool runs = written ? t.mostly(t.dates + t.clocks) : t.rising();
        const bool akin = stemOf(names[column]) == stemOf(names[plan.time]) ||
                          (namesATime(names[column]) &&
                           (written || shareAWord(names[column], names[column + 1])));
        if (runs && akin && traits[column + 1].numeric())
            times.push_back(column);
    }
    const bool namedAlike = std::ranges::all_of(times, [&](int column) {
        return stemOf(names[column]) == stemOf(names[plan.time]) ||
               shareAWord(names[column], names[column + 1]);
    });
    // Otherwise each has as many signals, which sets them apart from the time of a maximum, say.
    const auto signalsIn = [&](int from, int to) {
        return std::count_if(traits.begin() + from + 1, traits.begin() + to,
                             std::mem_fn(&ColumnTraits::numeric));
    };
    for (std::size_t i = 0; i < times.size() && !namedAlike; ++i) {
        if (signalsIn(times[i], i + 1 < times.size() ? times[i + 1] : int(names.size())) !=
            signalsIn(plan.time, times.front()))
            return {};
    }
    return times;
}

std::optional<Counted> countedTime(const Table& table, const AllTraits& traits, int time)
{
    static const QRegularExpression step("incr|interval|delta|step|period|^d[tx]$",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression start("start|origin|offset|zero|begin|^[tx]0$",
                                          QRegularExpression::CaseInsensitiveOption);
    if (time >= 0 && (!traits[time].whole || traits[time].counts + 1 < traits[time].cells))
        return {};
    Counted counted{.step = missing};
    for (int column = 0; column < std::ssize(traits); ++column) {
        const Signal& signal = table.columns()[column];
        const std::string text = QString(signal.unit).replace(',', '.').toStdString();
        const auto number = traits[column].cells == 0 ? parseNumber(text, '.') : std::nullopt;
        if (!number || !(signal.name.contains(step) || signal.name.contains(start)))
            continue;
        (signal.name.contains(step) ? counted.step : counted.start) = *number;
        counted.columns.push_back(column);
    }
    return counted.step > 0 ? std::optional(counted) : std::nullopt;
}

std::optional<Stretch> goodCodesIn(const Table& table, int column)
{
    static const QRegularExpression saysValid("^(valid|g[uü]ltig|good)",
                                              QRegularExpression::CaseInsensitiveOption);
    const Column codes = numbersIn(table, column);
    if (codes.empty())
        return {};
    if (table.columns()[column].name.contains(saysValid))
        return Stretch{1, 1};
    // As OPC has it, and what builds on it.
    const Stretch opc{128, 255};
    if (std::ranges::any_of(codes, [&](double code) { return code == 192 || code == opc.from; }))
        return opc;
    return {};
}

bool marksRowsAsData(const Table& table, int column)
{
    static const QRegularExpression marker("^(dat(a|en|os|i)|values?|record|sample):?$",
                                           QRegularExpression::CaseInsensitiveOption);
    const auto cells = table.sampleCells(column);
    return !cells.empty() && std::ranges::count(cells, cells.front()) == std::ssize(cells) &&
           (table.columns()[column].name.endsWith(':') || cellText(cells.front()).contains(marker));
}

} // namespace lg
