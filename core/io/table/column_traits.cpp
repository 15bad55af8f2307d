#include "core/io/table/column_traits.h"

#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

#include <set>

namespace lg {

ColumnTraits traitsOf(const Table& table, int column)
{
    ColumnTraits traits;
    const auto cells = table.sampleCells(column);
    const QStringList alsoMissing = table.reading().list("missing");
    std::string_view before;
    double last = missing;
    for (std::string_view cell : cells) {
        traits.repeats += std::exchange(before, cell) == cell ? 1 : 0;
        if (const auto suffix = unitSuffix(cell);
            !suffix.empty() && !parseWrittenTime(cell) &&
            (traits.numbers == 0 || suffix == traits.suffix)) {
            traits.suffix = suffix;
            cell = trimmed(cell.substr(0, cell.size() - suffix.size()));
        }
        const auto time = parseWrittenTime(cell);
        if (isNumber(cell)) {
            ++traits.numbers;
            traits.marks.emplace(markEvidence(cell), cell);
            const double value =
                parseNumber(cell, '.').value_or(parseNumber(cell, ',').value_or(missing));
            traits.rises += std::exchange(last, value) < value ? 1 : 0;
        } else if (!time && (meansMissing(cell) ||
                             alsoMissing.contains(cellText(cell), Qt::CaseInsensitive))) {
            continue;
        } else if (!time && parseSwitch(cell)) {
            ++traits.switches;
        } else if (!time && parseQuality(cell)) {
            ++traits.verdictWords;
        }
        if (time && (!isNumber(cell) || nameMeans(table.columns()[column].name, Meaning::Time)))
            ++(time->hasDate ? traits.dates : traits.clocks);
        ++traits.cells;
    }
    traits.distinct = std::set(cells.begin(), cells.end()).size();
    return traits;
}

} // namespace lg
