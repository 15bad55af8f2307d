#pragma once

#include "core/workflow/units/unit_view.h"
#include "ui/charts/plot.h"
#include "ui/common/label_bar.h"
#include "ui/common/similar_line.h"
#include "ui/kit/table_view.h"
#include "ui/page.h"
#include "ui/review/signal_grid.h"
#include "ui/review/unit_filter_bar.h"

namespace lg {

/// The quality engineer's list of units, the chosen one in detail, and the trend of scores.
class UnitReviewPage : public PageOf<UnitBoard>
{
    Q_OBJECT

public:
    explicit UnitReviewPage(Session& session);

private:
    void refresh() override;
    void showCurrent() override;
    void listUnits();
    void showView();
    void markTrend();
    void chooseNear(QPointF at);

    TableView* m_table = new TableView(tr("Units"), "units");
    QLabel* m_count = makeLabel({}, "muted");
    UnitFilterBar* m_filters;
    Plot* m_trend = new Plot(tr("Trend of scores"), "trend");

    QLabel* m_title = makeLabel();
    QLabel* m_score = makeLabel({}, "muted");
    QComboBox* m_signal = makeCombo(tr("Signal"), "signal");
    QPushButton* m_allSignals = makeButton(tr("All signals"), "allSignals");
    QLabel* m_reason = makeText();
    QLabel* m_together = makeText({}, "notice");
    SignalGrid* m_grid = new SignalGrid;
    QWidget* m_single = nullptr;
    Plot* m_curve = new Plot(tr("Curve with its expected band"), "curve");
    Plot* m_residual = new Plot(tr("Residual with its band"), "residual");
    Plot* m_along = new Plot(tr("Score along the curve"), "along");
    LabelBar* m_labelBar;
    SimilarLine* m_similar;

    Job m_trendJob;
    Job m_viewJob;
    std::optional<UnitView> m_view;
    /// The rows that are selected beside that one, and the curves of the first of them.
    Rows m_others;
    bool m_isNewSelection = false;
    std::vector<Series> m_otherCurves;
};

} // namespace lg
