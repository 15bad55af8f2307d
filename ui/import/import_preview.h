#pragma once

#include "core/io/import.h"
#include "ui/charts/plot_content.h"
#include "ui/kit/table_model.h"

namespace lg {

/// The start of some files as it would be imported, or why it would not.
struct ImportPreview
{
    ImportReport report;
    std::shared_ptr<const std::vector<ImportedPart>> parts =
        std::make_shared<std::vector<ImportedPart>>();
    QString problem;
    /// The READING option that the user has to settle, if that is the problem.
    QString openOption;

    /// A way to read the files, with the options that it adds.
    struct Rival
    {
        SettingValues options;
        QString headline;
        PlotContent plot;
    };
    std::vector<Rival> rivals;
};

ImportPreview previewImport(const QStringList& files, ImportOptions options,
                            const Progress& progress);
TableContent previewTable(const ImportPreview& preview);
PlotContent previewPlot(const std::vector<ImportedPart>& parts, const QString& signal, bool dated);

} // namespace lg
