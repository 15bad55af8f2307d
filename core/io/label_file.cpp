#include "core/io/label_file.h"

#include "core/io/table/time_column.h"
#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"

namespace lg {
namespace {

Table tableOfLabels(const Source& source, const SettingValues& reading)
{
    try {
        return {source, Settings(readingOptions(), reading)};
    } catch (const NoRows&) {
        throw Error(Tr::tr("%1 has no labels. Beside each unit or stretch, write 1, bad or NOK; 0, "
                           "good or OK; or unsure.")
                        .arg(source.name));
    }
}

int findLabelColumn(const Table& table)
{
    if (const auto given = table.columnGivenBy("label-column"); given >= 0)
        return *given;
    if (const int named = columnMeaning(table.names(), Meaning::Verdict); named >= 0)
        return named;
    for (int column = int(table.columns().size()) - 1; column > 0; --column) {
        const auto cells = table.sampleCells(column);
        if (2 * std::size_t(std::ranges::count_if(
                    cells, [](std::string_view c) { return parseQuality(c).has_value(); })) >
            cells.size())
            return column;
    }
    throw Error(
        Tr::tr("%1 has no column of labels. It needs the columns unit,label or from,to,label.")
            .arg(table.file()));
}

/// The column with this meaning, or else the nth of those that are not the label.
int columnFor(const Table& table, Meaning meaning, int nth, int label)
{
    const int named = columnMeaning(table.names(), meaning);
    const int column = named >= 0 ? named : nth + (label <= nth ? 1 : 0);
    if (column >= std::ssize(table.columns()) || table.sampleCells(column).empty())
        throw Error(Tr::tr("%1 does not fit this dataset. Test curves need the columns unit,label; "
                           "a history needs from,to,label.")
                        .arg(table.file()));
    return column;
}

} // namespace

std::vector<LabelRow> readLabelFile(const Source& source, DataKind kind,
                                    const SettingValues& reading, QString* note)
{
    Table table = tableOfLabels(source, reading);
    if (note)
        *note = table.encodingNote();
    const int label = findLabelColumn(table);
    const int faultCode = columnMeaning(table.names(), Meaning::FaultCode);
    const int remark = columnMeaning(table.names(), Meaning::Remark);
    const auto exported = [&](const char* name) { return indexOf(table.columns(), name); };
    const int dataset = exported("dataset");
    const int person = exported("person");
    const int origin = exported("origin");

    int unit = -1;
    std::optional<TimeReader> from;
    std::optional<TimeReader> to;
    if (kind == DataKind::Profiles) {
        unit =
            table.columnGivenBy("unit-column").value_or(columnFor(table, Meaning::Unit, 0, label));
    } else {
        const int start = columnFor(table, Meaning::From, 0, label);
        const int end = columnFor(table, Meaning::To, 1, label);
        from.emplace(table, start, -1, std::vector{end});
        to.emplace(table, end, -1, std::vector{start});
    }
    const int test = exported("test") != unit && origin >= 0 ? exported("test") : -1;

    std::vector<LabelRow> rows;
    std::optional<QString> doubt; // A row that is a footer unless labels follow it.
    for (Row row; table.next(row);) {
        const auto at = [&](const QString& problem) {
            return atLine(table.file(), row.line, problem);
        };
        const auto quality = parseQuality(row[label]);
        if (!quality) {

            const QString problem =
                at(Tr::tr("\"%1\" is not a label. Use 1, bad or NOK; 0, good or OK; or unsure.")
                       .arg(cellText(row[label]).left(60)));
            if (nameMeans(cellText(row[0]), Meaning::Total))
                doubt = problem;
            else if (!meansMissing(row[label]))
                throw Error(problem);
            continue;
        }
        if (doubt)
            throw Error(*doubt);
        LabelRow found{row.line,
                       cellText(row[dataset]),
                       cellText(row[unit]),
                       cellText(row[test]).toInt(),
                       {.quality = *quality,
                        .faultCode = cellText(row[faultCode]),
                        .note = cellText(row[remark]),
                        .origin = Origin::Imported,
                        .stamp = {cellText(row[person])}}};
        if (const QString key = cellText(row[origin]); keysOf<Origin>().contains(key))
            found.label.origin = fromKey<Origin>(key);
        if (from && (dataset < 0 || row[exported("unit")].empty())) {
            const auto start = from->read(row, missing);
            const auto end = to->read(row, missing);
            if (!start || !end || *end < *start)
                throw Error(at(Tr::tr("the stretch needs a start and an end that is not before it. "
                                      "Correct the times.")));
            found.label.subject.stretch = {*start, *end};
        }
        rows.push_back(std::move(found));
    }
    return rows;
}

} // namespace lg
