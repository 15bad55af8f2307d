#include "core/io/table/column_traits.h"

#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

#include <set>

namespace lg {

std::optional<Conversion> conversionOfSuffix(std::string_view from, std::string_view to)
{
    if (from == to)
        return Conversion();
    if (from.empty() || to.empty())
        return {};
    if (const auto known = conversionBetween(cellText(from), cellText(to)))
        return known;
    // Dashboards put a prefix before any unit.
    const auto prefixed = [](std::string_view longer, std::string_view base) {
        const std::string_view prefix =
            longer.ends_with(base) ? longer.substr(0, longer.size() - base.size()) : "";
        return prefix == "k"   ? 1e3
               : prefix == "M" ? 1e6
               : prefix == "G" ? 1e9
               : prefix == "m" ? 1e-3
               : prefix == "µ" ? 1e-6
                               : missing;
    };
    const double factor = std::fmax(prefixed(from, to), 1 / prefixed(to, from));
    return std::isnan(factor) ? std::nullopt : std::optional(Conversion{factor});
}

ColumnTraits traitsOf(const Table& table, int column)
{
    ColumnTraits traits;
    const auto cells = table.sampleCells(column);
    const QStringList alsoMissing = table.reading().list("missing");
    const bool hasNumbers = std::ranges::any_of(cells, isNumber);
    const QString& name = table.columns()[column].name;
    // 20250313 is a date under a name that says so, or where a file's times usually stand.
    const bool digitsAreDates =
        namesATime(name) ||
        (column == 0 && !nameMeans(name, Meaning::Unit) && !nameMeans(name, Meaning::Lot) &&
         table.hasHeader() && !cells.empty() && cells.front().size() == 14);
    std::string_view before;
    double last = missing;
    for (std::string_view cell : cells) {
        traits.repeats += std::exchange(before, cell) == cell ? 1 : 0;
        if (const auto suffix = unitSuffix(cell);
            !suffix.empty() && !parseWrittenTime(cell) &&
            (traits.numbers == 0 || conversionOfSuffix(suffix, traits.suffix))) {
            traits.suffix = traits.numbers == 0 ? suffix : traits.suffix;
            cell = trimmed(cell.substr(0, cell.size() - suffix.size()));
        }
        const auto time = parseWrittenTime(cell);
        if (isNumber(cell)) {
            ++traits.numbers;
            traits.marks.emplace(markEvidence(cell), cell);
            const double value =
                parseNumber(cell, '.').value_or(parseNumber(cell, ',').value_or(missing));
            traits.counts += value == last + 1 ? 1 : 0;
            traits.whole = traits.whole && value == std::round(value);
            traits.largest =
                isSentinel(value) ? traits.largest : std::fmax(traits.largest, std::abs(value));
            traits.rises += std::exchange(last, value) < value ? 1 : 0;
        } else if (!time && (meansMissing(cell) || (hasNumbers && tellsOfFailure(cell)) ||
                             alsoMissing.contains(cellText(cell), Qt::CaseInsensitive))) {
            continue;
        } else if (!time && parseSwitch(cell)) {
            ++traits.switches;
        } else if (!time && parseQuality(cell)) {
            ++traits.verdictWords;
        }
        if (time && (!isNumber(cell) || digitsAreDates))
            ++(time->hasDate ? traits.dates : traits.clocks);
        ++traits.cells;
    }
    traits.distinct = std::set(cells.begin(), cells.end()).size();
    return traits;
}

} // namespace lg
