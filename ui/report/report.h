#pragma once

#include "core/data/sheet.h"
#include "core/workflow/board.h"
#include "core/workflow/units/unit_record.h"
#include "ui/charts/plot_content.h"

#include <QImage>

namespace lg {

/// A document as plain values. It is made and written on any thread; only drawCharts() needs the
/// GUI thread.
struct Report
{
    struct Section
    {
        QString heading;
        QString text;
        /// With no header, its rows are names and values.
        Sheet table;
        std::optional<PlotContent> chart;
        PlotMarks marks;
        QImage picture;
    };
    QString title;
    QString subtitle;
    std::vector<Section> sections;
};

/// A test's record: verdict, curves on their bands, and every decision and label. Where it is
/// decided, the curves are as the model of that decision sees them.
Report unitReport(const UnitRecord& record, const Dataset& dataset);
Report periodReport(Workspace& workspace, const Board& board, const Stretch& period);

/// Fills in the pictures, in the light theme whatever the window's.
void drawCharts(Report& report);
/// On A4. The file appears whole or not at all.
void savePdf(const Report& report, const QString& path);

} // namespace lg
