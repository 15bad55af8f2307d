#pragma once

#include "core/data/sheet.h"
#include "core/data/statistics.h"

namespace lg {

/// Something that a detector found in training, as a table or a chart that any page can show.
struct Finding
{
    struct Curve
    {
        QString name;
        Column x; ///< Ascending.
        Column y;
        /// Above y: the curve is a band.
        Column upper;
        bool dots = false;
    };

    QString title;
    QString text;

    Sheet table;

    QString xTitle;
    QString yTitle;
    std::vector<Curve> curves;

    /// A square heat map, row by row, whose entries under `matrixCut` are struck out.
    QStringList matrixNames;
    Column matrix;
    double matrixCut = 0;
};
using Findings = std::vector<Finding>;

} // namespace lg
