#pragma once

#include "core/workflow/units/unit_view.h"
#include "ui/charts/plot.h"
#include "ui/common/label_bar.h"
#include "ui/common/similar_line.h"
#include "ui/kit/table_view.h"
#include "ui/page.h"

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

    QLineEdit* m_search = makeField(tr("Search units, fault codes and notes"), "search");
    QComboBox* m_show = makeCombo(tr("Which units to show"), "show");
    QComboBox* m_product = makeCombo(tr("Product type"), "product");
    QComboBox* m_lot = makeCombo(tr("Lot"), "lot");
    TableView* m_table = new TableView(tr("Units"), "units");
    QLabel* m_count = makeLabel({}, "muted");
    Plot* m_trend = new Plot(tr("Trend of scores"), "trend");

    QLabel* m_title = makeLabel();
    QLabel* m_score = makeLabel({}, "muted");
    QComboBox* m_signal = makeCombo(tr("Signal"), "signal");
    QLabel* m_reason = makeText();
    Plot* m_curve = new Plot(tr("Curve with its expected band"), "curve");
    Plot* m_residual = new Plot(tr("Residual with its band"), "residual");
    Plot* m_along = new Plot(tr("Score along the curve"), "along");
    LabelBar* m_labelBar;
    SimilarLine* m_similar;

    Job m_trendJob;
    Job m_viewJob;
    std::optional<UnitView> m_view;
};

} // namespace lg
