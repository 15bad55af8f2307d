#include "ui/import/import_preview.h"

#include "core/io/formats/registry.h"
#include "core/io/table/table.h"

#include <cmath>

namespace lg {
namespace {

/// As much as can be learnt of a file that cannot be imported yet, for the user to choose from.
void describeColumns(const Source& source, const SettingValues& reading, ImportReport& report)
{
    try {
        if (source.workbook)
            report.sheets = openRows(source, Settings(readingOptions(), {{"sheet", "1"}}))->sheets;
        const Table table(source, Settings(readingOptions(), reading));
        report.columns = table.names();
        report.understood = table.format();
    } catch (const Error&) {
        // The same problem again, which is on show already.
    }
}

ImportPreview previewOf(const std::vector<Source>& sources, const ImportOptions& options,
                        const Progress& progress = {})
{
    Import parsed(sources, options, progress);
    std::vector<ImportedPart> parts;
    parsed.drain([&parts](ImportedPart part) { parts.push_back(std::move(part)); });
    return {parsed.report(), std::make_shared<std::vector<ImportedPart>>(std::move(parts))};
}

std::vector<ImportPreview::Rival> rivalsOf(const std::vector<Source>& sources,
                                           const ImportOptions& options,
                                           const std::vector<SettingValues>& choices)
{
    std::vector<ImportPreview::Rival> rivals;
    for (const SettingValues& choice : choices) {
        ImportOptions tried = options;
        tried.reading.insert(choice);
        try {
            const ImportPreview shown = previewOf(sources, tried);
            const ImportReport& report = shown.report;
            rivals.push_back({choice, report.headline(),
                              previewPlot(*shown.parts, report.signals.front().name,
                                          report.dated && report.kind == DataKind::History)});
        } catch (const Error&) {
            // It suits the start of one file, and not the rest.
        }
    }
    return rivals;
}

} // namespace

ImportPreview previewImport(const QStringList& files, ImportOptions options,
                            const Progress& progress)
{
    ImportPreview preview;
    std::vector<Source> sources = sourcesIn(files);
    sources.resize(std::min<std::size_t>(sources.size(), 8));
    options.rowLimit = 3000;
    try {
        return previewOf(sources, options, progress);
    } catch (const Ambiguity& ambiguity) {
        preview.problem = ambiguity.message();
        preview.openOption = ambiguity.option();
        preview.rivals = rivalsOf(sources, options, ambiguity.rivals);
        if (!preview.rivals.empty())
            preview.problem = ambiguity.question;
    } catch (const Error& error) {
        preview.problem = error.message();
    }
    describeColumns(sources.front(), options.reading, preview.report);
    return preview;
}

TableContent previewTable(const ImportPreview& preview)
{
    const auto parts = preview.parts;
    const auto places =
        std::make_shared<std::vector<std::pair<const ImportedPart*, std::size_t>>>();
    for (const ImportedPart& part : *parts) {
        for (std::size_t row = 0; row < part.curve.size() && places->size() < 500; ++row)
            places->emplace_back(&part, row);
    }
    TableContent content{{}, places->size()};
    if (places->empty())
        return content;
    if (!parts->front().unit.isEmpty())
        content.columns.push_back(
            {preview.report.kind == DataKind::Profiles ? Tr::tr("Unit") : Tr::tr("Machine"),
             [parts, places](std::size_t i) { return (*places)[i].first->unit; }});
    const bool dated = preview.report.dated;
    content.columns.push_back(
        {dated ? withZone(Tr::tr("Time")) : Tr::tr("Time"), [parts, places, dated](std::size_t i) {
             return shownTime((*places)[i].first->curve.time[(*places)[i].second], dated);
         }});
    for (const Signal& signal : preview.report.signals) {
        const auto value = [parts, places, name = signal.name](std::size_t i) {
            const auto [part, row] = (*places)[i];
            const int column = indexOf(part->curve.signals, name);
            return column < 0 ? missing : part->curve.values[column][row];
        };
        content.columns.push_back(
            {signal.title(), [value](std::size_t i) { return shownNumber(value(i), 7); }, value});
    }
    content.columns.push_back({{}, [](std::size_t) { return QString(); }});
    return content;
}

PlotContent previewPlot(const std::vector<ImportedPart>& parts, const QString& signal, bool dated)
{
    PlotContent content{timeAxis(dated)};
    for (const ImportedPart& part :
         std::span(parts).first(std::min<std::size_t>(parts.size(), 8))) {
        const int column = indexOf(part.curve.signals, signal);
        if (column < 0)
            continue;
        content.y = {part.curve.signals[column].title()};
        const double start = dated ? 0 : part.curve.time.front();
        const auto line = std::make_shared<Polyline>(
            shared(columnOf(part.curve.time, [start](double t) { return t - start; })),
            shared(part.curve.values[column]), gapAfter(part.curve.typicalStep()));
        content.layers.insert(content.layers.begin(),
                              {PlotLayer::Style::Line,
                               content.layers.empty() ? Ink::Text : Ink::Faint,
                               content.layers.empty() ? part.unit : QString(), line});
    }
    return content;
}

} // namespace lg
