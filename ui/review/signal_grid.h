#pragma once

#include "core/workflow/units/unit_view.h"
#include "ui/charts/plot.h"

#include <QGridLayout>
#include <QScrollArea>

namespace lg {

/// All of a unit's signals on their bands, the odd ones first, under one cursor.
class SignalGrid : public QScrollArea
{
    Q_OBJECT

public:
    SignalGrid();
    /// With other units' curves behind.
    void showUnit(const UnitView& view, const std::vector<Series>& others);

Q_SIGNALS:
    void chosen(const QString& signal);

private:
    void makePlots(qsizetype count);

    QList<Plot*> m_plots;
    QStringList m_signals;
};

} // namespace lg
