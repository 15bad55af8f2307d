#pragma once

#include "core/workflow/overview/yields.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QButtonGroup>

namespace lg {

/// First-pass yield by lot, product type, station, shift or day: a control chart, and a list with
/// the worst first.
class YieldTab : public QWidget
{
    Q_OBJECT

public:
    explicit YieldTab(Session& session);
    void study(const SharedUnitBoard& board, const std::shared_ptr<const LineRecord>& record);

private:
    void regroup();
    void open(std::size_t group);

    Session& m_session;
    QButtonGroup m_groupings;
    Plot* m_plot = new Plot(tr("First-pass yield"), "yieldChart");
    TableView* m_table = new TableView(tr("First-pass yield"), "yields");
    SharedUnitBoard m_board;
    std::shared_ptr<const LineRecord> m_record;
    std::shared_ptr<const Yields> m_yields = std::make_shared<Yields>();
    bool m_chosen = false;
    Job m_job;
};

} // namespace lg
