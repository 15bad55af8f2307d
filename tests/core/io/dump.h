#pragma once

#include "core/io/import.h"

namespace lg {

/// What a file is read as: "title|title; unit time value|value; ..", with labels after an arrow.
inline QString readingOf(const std::vector<Source>& sources, const SettingValues& reading = {},
                         QString* notes = nullptr)
{
    Import parsed(sources, {reading});
    const ImportReport& report = parsed.report();
    QStringList titles;
    for (const Signal& signal : report.signals)
        titles << signal.title();
    QStringList lines{titles.join('|')};
    parsed.drain([&](const ImportedPart& part) {
        Series rows(report.signals);
        rows.append(part.curve);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            QStringList values;
            for (const Column& column : rows.values)
                values << plainNumber(column[row]);
            lines << (part.unit + ' ' + plainTime(rows.time[row], report.dated) + ' ' +
                      values.join('|'))
                         .trimmed();
        }
        for (const Label& label : part.labels)
            lines.last() += " -> " + keyOf(label.quality);
    });
    if (notes)
        *notes = report.notes().join('\n');
    return lines.join("; ");
}

inline QString readingOf(const QByteArray& content, const SettingValues& reading = {},
                         QString* notes = nullptr)
{
    return readingOf(unpack(sourceOfBytes("data.csv", content)), reading, notes);
}

} // namespace lg
